package org.viblang.model.solver;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The sizes of round-off, and the limits by which a {@link Level} is judged.
 *
 * <p>A solver states the <em>scale</em> of a value: its round-off is about ε times that. For a backward stable solver
 * it is the largest |ω²|, or a norm close to it. It is 0 where small values are as accurate as large ones.
 */
public final class RoundOff {
    public static final double EPSILON = Math.ulp(1.0);

    /** A value below so many times its error bound has fewer than three digits. */
    public static final double LOST = 100;

    /** A value below so many times its error bound has fewer than six digits, and is worth a second look. */
    public static final double DOUBTFUL = 1e5;

    /** Below this part of its scale, a value may gain from a scale of its own. */
    public static final double SMALL = 1e-10;

    /** A computed zero is believed if it is this small beside the softest coordinate's K[i, i] / M[i, i]. */
    public static final double CLEARLY_ZERO = 1e-6;

    /** A scale this far above the softest coordinate's K[i, i] / M[i, i] comes from grading, which can be undone. */
    public static final double GRADED = 1e3;

    /** The relative change of a diagonal that shows how a value responds to rounding: clear of the solver's own noise. */
    public static final double NUDGE = 64 * EPSILON;

    /** The largest size whose low modes are recovered in O(N³). It is fixed, so that no result depends on the machine. */
    public static final int MOST_RECOVERED = 4096;

    private RoundOff() {}

    /** The largest ω² that round-off makes of a zero mode: (4 + √N) ε scale, since errors add up as a random walk. */
    public static double bound(int size, double scale) {
        return (4 + Math.sqrt(size)) * EPSILON * scale;
    }

    /** See {@link Level#forgiven}. */
    public static double negativeBound(int size, double scale) {
        return (1024.0 + size) * EPSILON * scale;
    }

    /** The largest size among ascending values. */
    public static double largest(double[] omega2) {
        return Math.max(Math.abs(omega2[0]), Math.abs(omega2[omega2.length - 1]));
    }

    /** The least size among the ratios K[i, i] / M[i, i] that are not 0; infinite if there is none. */
    public static double softest(int size, IntToDoubleFunction ratio) {
        double softest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            double own = Math.abs(ratio.applyAsDouble(i));
            softest = own > 0 && own < softest ? own : softest;
        }
        return softest;
    }

    /** How many values lie below {@link #SMALL} times the scale. */
    public static int small(double[] omega2, double scale) {
        int count = 0;
        for (double value : omega2) {
            count += Math.abs(value) < SMALL * scale ? 1 : 0;
        }
        return count;
    }

    /** One scale for so many values. */
    public static double[] uniform(int count, double scale) {
        double[] scales = new double[count];
        Arrays.fill(scales, scale);
        return scales;
    }
}
