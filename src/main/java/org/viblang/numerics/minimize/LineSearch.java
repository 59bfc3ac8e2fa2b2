package org.viblang.numerics.minimize;

import java.util.Arrays;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;

/**
 * Finds a step that does not climb, and meets Wolfe's strong condition on the slope. Values place a minimum only to √ε,
 * so slopes alone choose the trials, and a value vetoes one only if it is too high by more than its noise.
 */
final class LineSearch {
    private static final int TRIALS = 100;

    /** Beyond any unit, with squares that are still finite. */
    private static final double FAR = 1e120;

    private LineSearch() {}

    /** The point at about {@code trial} times the downhill direction d, or {@code from} if no step is better. */
    static Point search(Objective f, Point from, double[] d, double trial, double noise) {
        double slope = from.slope(d);
        double longest = f.longestStep() / Point.largest(d);
        Point best = from;
        double lo = 0;
        double loSlope = slope;
        double hi = Double.POSITIVE_INFINITY;
        double hiSlope = Double.NaN;
        double t = Math.min(trial, longest);
        for (int k = 0; k < TRIALS && lo < 0.99 * hi && lo < longest; k++) {
            Monitor.current().checkStop();
            double[] x = from.along(d, t);
            if (Double.isFinite(hi) && Arrays.equals(x, best.x())) {
                break;
            }
            Point p = Point.of(f, x);
            double s = p.slope(d);
            boolean lower = p.value() <= best.value() + noise;
            if (lower && p.value() < from.value() && (p.value() < -FAR * FAR || Point.largest(x) > FAR)) {
                throw VibException.badInput(
                        "there is no minimum downhill from the start: the value keeps falling, to "
                                + Numbers.rounded(p.value(), 3) + " at coordinates as large as "
                                + Numbers.rounded(Point.largest(x), 3),
                        "check the signs, or start nearer to a minimum");
            }
            if (lower && Math.abs(s) <= -0.9 * Math.min(slope, loSlope)) {
                return p;
            }
            if (lower && s < 0) {
                best = p;
                lo = t;
                loSlope = s;
            } else {
                hi = t;
                hiSlope = s;
            }
            if (Double.isInfinite(hi)) {
                // The root keeps the step short of the next valley even if it starts at an inflection.
                double growth = 0.5 / Math.sqrt(Math.abs(s / slope - 1));
                t = Math.min(longest, t * Math.max(2, Math.min(growth, 1e4)));
            } else {
                double secant = hiSlope > 0 ? loSlope / (loSlope - hiSlope) : lo > 0 ? 0.5 : 0.1;
                t = lo + (hi - lo) * Math.max(lo > 0 ? 0.2 : 0.01, Math.min(secant, 0.8));
            }
        }
        return Arrays.equals(best.x(), from.x()) ? from : best;
    }
}
