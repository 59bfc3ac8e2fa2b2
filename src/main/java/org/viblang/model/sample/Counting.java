package org.viblang.model.sample;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.viblang.base.VibException;
import org.viblang.linalg.chebyshev.ChebyshevSeries;
import org.viblang.model.route.Need;

/**
 * How modes are counted: exactly, or by the kernel polynomial method.
 *
 * @param inOmega whether the limits are values of ω, not of ω²
 * @param moments at least 2, or 0 for exact counts
 * @param vectors the number of random vectors that estimate the moments
 */
public record Counting(boolean inOmega, int moments, int vectors) {
    public static final int MAX_MOMENTS = 1_000_000;
    public static final int MAX_VECTORS = 1_000_000;
    private static final int DEFAULT_VECTORS = 8;

    /** What a plan assumes where it cannot know the moments. */
    public static final Counting USUAL_ESTIMATE = new Counting(false, 512, DEFAULT_VECTORS);

    public static final Counting EXACT = new Counting(false, 0, 0);

    /** From a user's arguments, with 0 for a number that is left out. {@code caller} names the function. */
    public static Counting of(String caller, boolean omega2, boolean omega, int moments, int vectors) {
        if (omega == omega2) {
            throw VibException.badInput(caller + " needs either omega2: or omega:" + (omega ? ", and has both" : ""));
        }
        if (moments == 0 && vectors > 0) {
            throw VibException.badInput(
                    "vectors: belongs to the estimate by moments",
                    "add moments: 512, or leave it out to count exactly");
        }
        if (moments == 1) {
            throw VibException.badInput("moments must be at least 2", "512 is a usual number");
        }
        return new Counting(omega, moments, moments > 0 && vectors == 0 ? DEFAULT_VECTORS : vectors);
    }

    public Need need() {
        return moments == 0 ? Need.COUNTS : Need.MOMENTS;
    }

    /** The number of modes below each limit, none of which may be NaN. Exact counts in ω fail if a mode is unstable. */
    public double[] below(LazySample sample, double[] limits) {
        return below(sample, limits, false);
    }

    /**
     * The same at the edges of bins, where only the differences of the counts are wanted. The last edge is raised by a bit,
     * because its bin holds a level that lies on it, and infinity follows.
     */
    public double[] belowEdges(LazySample sample, double[] edges) {
        return below(sample, edges, true);
    }

    private double[] below(LazySample sample, double[] limits, boolean binned) {
        double[] omega2 = inOmega ? Arrays.stream(limits).map(Counting::square).toArray() : limits;
        if (moments > 0) {
            ChebyshevSeries series = sample.series(moments, vectors);
            new KernelResolution(series, this, limits).warnIfTooCoarse(binned);
            return Arrays.stream(omega2).map(series::countBelow).toArray();
        }
        if (inOmega) {
            sample.requireStable();
        }
        int last = omega2.length - 2;
        IntStream counts = binned
                ? IntStream.concat(
                        IntStream.of(sample.countBelow(Arrays.copyOf(omega2, last))),
                        IntStream.of(sample.countUpTo(Math.nextDown(omega2[last])), sample.modeCount()))
                : IntStream.of(sample.countBelow(omega2));
        return counts.asDoubleStream().toArray();
    }

    /** The least ω² whose rounded root is at least {@code omega}, so that counts agree with a sample's own ω. */
    public static double square(double omega) {
        if (omega <= 0) {
            return 0;
        }
        double square = omega * omega;
        while (Math.sqrt(square) < omega) {
            square = Math.nextUp(square);
        }
        while (Math.sqrt(Math.nextDown(square)) >= omega) {
            square = Math.nextDown(square);
        }
        return square;
    }
}
