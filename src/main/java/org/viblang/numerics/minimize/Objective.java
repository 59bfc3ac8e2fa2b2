package org.viblang.numerics.minimize;

/** A function to minimise. Its gradient must be continuous; its second derivatives may jump. */
@FunctionalInterface
public interface Objective {
    /**
     * Returns f(x), and writes its gradient into {@code gradient}, which arrives as zeros. Changes no element of x.
     * Outside the domain of f, the value or the gradient may be NaN or infinite.
     */
    double evaluate(double[] x, double[] gradient);

    /**
     * If all coordinates are of one kind, the farthest that one may move in a step: for particles, about a tenth of their
     * spacing. If it is infinite, each coordinate may have its own unit, which the search finds out.
     */
    default double longestStep() {
        return Double.POSITIVE_INFINITY;
    }
}
