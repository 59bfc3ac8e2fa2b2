package org.viblang.model.solver;

/**
 * One computed ω², and how far it can be trusted.
 *
 * @param error a bound on what the solver has added to it, which is about ten times the usual error
 * @param rounding how far the rounding of K's own entries may have moved it, if {@code error} does not cover that
 * @param forgiven a value this far below 0 is still zero, so that the rounding of whatever built K stops no run
 * @param refined whether it comes from {@link RayleighRitz}
 */
public record Level(double value, double error, double rounding, double forgiven, boolean refined) {
    public static Level within(double value, double error) {
        return new Level(value, error, 0, error, false);
    }

    /** From a backward stable solver for that size: see {@link RoundOff}. */
    public static Level of(double value, int size, double scale) {
        return new Level(value, RoundOff.bound(size, scale), 0, RoundOff.negativeBound(size, scale), false);
    }

    public double uncertainty() {
        return error + rounding;
    }

    public boolean isUnstable() {
        return value < -Math.max(forgiven, uncertainty());
    }

    /** Whether it cannot be told from 0. */
    public boolean isZero() {
        return !isUnstable() && value <= uncertainty();
    }
}
