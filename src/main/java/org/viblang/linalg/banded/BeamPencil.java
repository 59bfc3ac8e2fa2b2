package org.viblang.linalg.banded;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Monitor;
import org.viblang.base.Parallel;
import org.viblang.linalg.simd.VectorOps;
import org.viblang.linalg.storage.RowRanges;

/**
 * The pencil θᵀKθ = Σ hinge[i] (θ[i] − θ[i − 1])² + pin[i] θ[i]² and θᵀMθ = Σ mass[i] y[i]², where y[i] = y[i − 1] +
 * length[i] θ[i], and both θ and y are 0 before the first rod. Its eigenvalues span N⁴, so the entries of a band would
 * round the lowest away. They come from bisection on the counts of {@link BeamElimination}, which forms no entry.
 *
 * <p>The arrays are in units that bring their largest elements near 1.
 *
 * @param unit what an eigenvalue of 1 in these units stands for
 * @param modeUnit the same for a component of a mode with θᵀMθ = 1
 */
public record BeamPencil(double[] length, double[] mass, double[] hinge, double[] pin, double unit, double modeUnit) {
    /**
     * Bisection starts between these sizes, and an eigenvalue below the first is 0. They are not round, so that no shift
     * is, and round parameters make no pivot vanish.
     */
    private static final double LEAST = Math.PI * 0x1p-200;

    private static final double MOST = Math.E * 0x1p160;

    /** With no mass · length² below this, no eigenvalue exceeds {@link #MOST}. */
    private static final double LIGHTEST = 0x1p-150;

    /** The eigenvalues that are sought together, while their eliminations fit in the fastest cache. */
    private static final int BATCH = 256;

    /** Null if the numbers span too wide a range. Lengths and masses are positive, and some hinge is. */
    public static @Nullable BeamPencil of(double[] length, double[] mass, double[] hinge, double[] pin) {
        int lengths = exponent(length);
        int masses = exponent(mass);
        int springs = Math.max(exponent(hinge), exponent(pin));
        int values = springs - masses - 2 * lengths;
        BeamPencil pencil = new BeamPencil(
                scaled(length, lengths),
                scaled(mass, masses),
                scaled(hinge, springs),
                scaled(pin, springs),
                Math.scalb(1.0, values),
                Math.scalb(1 / Math.sqrt(Math.scalb(1.0, masses)), -lengths));
        double shortest = Arrays.stream(pencil.length).min().orElseThrow();
        double lightest = Arrays.stream(pencil.mass).min().orElseThrow() * shortest * shortest;
        return lightest > LIGHTEST && Math.abs(values) < 800 && springs <= Double.MAX_EXPONENT ? pencil : null;
    }

    private static int exponent(double[] values) {
        return Math.getExponent(VectorOps.largest(values, 0, values.length));
    }

    private static double[] scaled(double[] values, int exponent) {
        return Arrays.stream(values).map(x -> Math.scalb(x, -exponent)).toArray();
    }

    public int size() {
        return length.length;
    }

    /**
     * The round-off of an eigenvalue λ is relative to the larger of |λ| and this. Only negative pins cancel anything. If
     * they take the energy G from a mode, then λ − G is no less than the lowest eigenvalue with the pins doubled.
     */
    public double cancellation() {
        double least = LEAST / Math.ulp(1.0) * unit;
        if (Arrays.stream(pin).allMatch(spring -> spring >= 0)) {
            return least;
        }
        BeamPencil doubled = new BeamPencil(length, mass, hinge, scaled(pin, -1), unit, modeUnit);
        return Math.max(least, -doubled.eigenvalues(new int[1])[0]);
    }

    /** For each x, the number of eigenvalues less than x. */
    public int[] countBelow(double[] xs) {
        return count(Arrays.stream(xs)
                .map(x -> (x > 0 ? 1 : -1) * Math.max(LEAST, Math.min(MOST, Math.abs(x) / unit)))
                .toArray());
    }

    private int[] count(double[] shifts) {
        BeamElimination elimination = new BeamElimination(this, shifts);
        for (int rod = size() - 1; rod >= 0; rod--) {
            elimination.eliminate(rod);
        }
        Monitor.current().checkStop();
        return elimination.negativePivots();
    }

    /** The eigenvalues at ascending places, in O(N) time each. None depends on which others are asked for. */
    public double[] eigenvalues(int[] places) {
        double[] values = new double[places.length];
        Parallel.forEach(RowRanges.count(places.length, BATCH), batch -> {
            int from = batch * BATCH;
            double[] found = bisect(Arrays.copyOfRange(places, from, Math.min(places.length, from + BATCH)));
            System.arraycopy(found, 0, values, from, found.length);
            Monitor.current().progress("finding the frequencies", (double) from / places.length);
        });
        return values;
    }

    /** Halves the number of doubles in each interval, until one is left. Equal intervals share a count. */
    private double[] bisect(int[] places) {
        long top = Double.doubleToLongBits(MOST) - Double.doubleToLongBits(LEAST);
        long[] lower = new long[places.length];
        Arrays.fill(lower, -top);
        int[] interval = new int[places.length];
        double[] middles = new double[places.length];
        for (long step = Long.highestOneBit(2 * top); step > 0; step /= 2) {
            int distinct = 0;
            for (int k = 0; k < places.length; k++) {
                if (k == 0 || lower[k] != lower[k - 1]) {
                    middles[distinct++] = shift(lower[k] + step);
                }
                interval[k] = distinct - 1;
            }
            int[] counts = count(Arrays.copyOf(middles, distinct));
            for (int k = 0; k < places.length; k++) {
                lower[k] += counts[interval[k]] <= places[k] ? step : 0;
            }
        }
        return Arrays.stream(lower)
                .mapToDouble(k -> k == -1 ? 0 : shift(k) * unit)
                .toArray();
    }

    /** Numbers the doubles in order: 0 is {@link #LEAST}, and −1 its negative. */
    private static double shift(long k) {
        return k < 0 ? -shift(-1 - k) : Math.min(MOST, Double.longBitsToDouble(Double.doubleToLongBits(LEAST) + k));
    }
}
