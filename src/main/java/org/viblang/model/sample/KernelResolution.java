package org.viblang.model.sample;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.linalg.chebyshev.ChebyshevSeries;

/** Judges whether the kernel of a series is narrow enough for the limits below which modes are counted. */
final class KernelResolution {
    /** Limits that differ by less than this share are one. */
    private static final double ROUND_OFF = 1e-13;

    /** So many widths of the kernel above 0, a count that grows as ω³ is 3% too large. */
    private static final double CLEARANCE = 10;

    /** The share of a count by which a kernel twice as wide may change it. Its own error is about a third of that. */
    private static final double TOLERANCE = 0.1;

    /** Fewer modes within the kernel than this blur nothing that an estimate could tell. */
    private static final double FEW = 2;

    private final ChebyshevSeries series;
    private final Counting counting;

    /** The finite limits as values of ω², strictly ascending. */
    private final double[] limits;

    /** The most moments that any limit needs so far, that limit, and the reason. */
    private double needed;

    private double worst;
    private String reason = "";

    KernelResolution(ChebyshevSeries series, Counting counting, double[] given) {
        this.series = series;
        this.counting = counting;
        double[] sorted = Arrays.stream(given).filter(Double::isFinite).sorted().toArray();
        // A row of limits that starts below 0 may miss 0 by round-off.
        double zero = sorted.length > 0 ? -ROUND_OFF * sorted[0] : 0;
        double[] omega2 = Arrays.stream(sorted)
                .map(x -> Math.abs(x) < zero ? 0 : counting.inOmega() ? Counting.square(x) : x)
                .toArray();
        limits = IntStream.range(0, omega2.length)
                .filter(k -> k == 0 || omega2[k] - omega2[k - 1] > ROUND_OFF * Math.abs(omega2[k]))
                .mapToDouble(k -> omega2[k])
                .toArray();
    }

    /** {@code binned} says that the limits are the edges of bins, so that only the last count is a result by itself. */
    void warnIfTooCoarse(boolean binned) {
        for (int k = 0; k < limits.length; k++) {
            double x = limits[k];
            if (!series.holds(x)) {
                continue;
            }
            double below = k > 0 ? x - limits[k - 1] : Double.POSITIVE_INFINITY;
            double above = k + 1 < limits.length ? limits[k + 1] - x : Double.POSITIVE_INFINITY;
            require(momentsFor(x, Math.min(below, above)), x, binned ? "the bins" : "the spacing of the limits");
            if (!binned || k + 1 == limits.length) {
                checkCount(x);
            } else if (k == 0 && x > 0 && spillsOver(x, limits[1])) {
                require(CLEARANCE * momentsFor(x, x), x, "the modes below the first bin, which spill into it");
            }
        }
        if (needed > 0) {
            Monitor.current().warn("resolution", message());
        }
    }

    /**
     * A count is blurred if the kernel reaches from its limit to 0, or if it depends on the kernel's width. The second
     * shows where a spectrum is squeezed into a few widths. At 0 itself no width is enough, so among other limits that
     * one is let pass.
     */
    private void checkCount(double x) {
        if (x == 0 && limits.length > 1) {
            return;
        }
        double toZero = x == 0 ? 0 : momentsFor(x, Math.abs(x));
        if (toZero > counting.moments()) {
            require(CLEARANCE * toZero, x, "the distance of this limit from 0");
        } else if (dependsOnWidth(x)) {
            double toEnd = Math.max(toZero, momentsFor(x, x - series.lowest()));
            require(Math.max(2.0 * counting.moments(), CLEARANCE * toEnd), x, "the count below this limit");
        }
    }

    /** The mean of the counts √3 widths to either side has the variance of a kernel that is twice as wide. */
    private boolean dependsOnWidth(double x) {
        double count = series.countBelow(x);
        double lower = series.countBelow(x, -Math.sqrt(3));
        double upper = series.countBelow(x, Math.sqrt(3));
        return upper - lower > FEW && Math.abs((lower + upper) / 2 - count) > TOLERANCE * count;
    }

    /** Whether the kernel reaches from the first edge to 0, and most of the first bin is within it, as zero modes are. */
    private boolean spillsOver(double edge, double next) {
        return momentsFor(edge, edge) > counting.moments()
                && series.countBelow(0, 1) > Math.max(FEW, series.countBelow(next) / 2);
    }

    /** For a kernel at x no wider than a distance. The band may end sooner on one side, so the other one counts. */
    private double momentsFor(double x, double distance) {
        return Math.min(series.momentsToResolve(x, x - distance), series.momentsToResolve(x, x + distance));
    }

    private void require(double moments, double x, String forWhat) {
        if (moments > Math.max(needed, counting.moments())) {
            needed = moments;
            worst = x;
            reason = forWhat;
        }
    }

    private String message() {
        double spread = series.spread(worst);
        double at = counting.inOmega() ? Math.sqrt(worst) : worst;
        double width = counting.inOmega() ? Math.sqrt(worst + spread) - at : spread;
        String advice = needed > Counting.MAX_MOMENTS
                ? "over " + Counting.MAX_MOMENTS + " moments, the most allowed, so"
                : "about " + roundedUp(needed) + " moments, or";
        return "with " + counting.moments() + " moments the resolution at " + (counting.inOmega() ? "ω" : "ω²") + " = "
                + Numbers.rounded(at, 4) + " is " + Numbers.rounded(width, 2) + ", too coarse for " + reason
                + "; that needs " + advice + " leave moments: out to count exactly";
    }

    /** To two digits. */
    private static long roundedUp(double x) {
        long unit = 1;
        while (x > 100 * unit) {
            unit *= 10;
        }
        return unit * (long) Math.ceil(x / unit);
    }
}
