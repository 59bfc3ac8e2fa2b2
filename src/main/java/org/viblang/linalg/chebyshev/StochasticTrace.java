package org.viblang.linalg.chebyshev;

import static org.viblang.linalg.chebyshev.SlicedMatrix.ROWS;
import static org.viblang.linalg.simd.LaneOps.all;
import static org.viblang.linalg.simd.LaneOps.exact;
import static org.viblang.linalg.simd.LaneOps.load;
import static org.viblang.linalg.simd.Lanes.LOGICAL;

import java.util.Arrays;
import java.util.function.LongSupplier;
import jdk.incubator.vector.DoubleVector;
import org.ejml.data.DMatrixSparseCSC;
import org.viblang.base.Monitor;
import org.viblang.linalg.simd.Lanes;
import org.viblang.linalg.storage.MatrixView;
import org.viblang.linalg.storage.Workspace;

/**
 * Estimates the Chebyshev moments of H = M^(−1/2) K M^(−1/2), for a sparse symmetric K and a positive diagonal M, as the
 * mean of rᵀTₖ(X)r over vectors r of random signs. X is H with its band mapped onto [−1, 1]. With v₀ = r, v₁ = Xr and
 * vₖ₊₁ = 2Xvₖ − vₖ₋₁, each product gives two moments: μ₂ₖ = 2vₖ·vₖ − μ₀ and μ₂ₖ₊₁ = 2vₖ₊₁·vₖ − μ₁.
 *
 * <p>Eight vectors go through the matrix together, one to a lane, so that a coordinate fills one cache line. vₖ₊₁
 * overwrites vₖ₋₁.
 *
 * <p>Source: Weiße, Wellein, Alvermann and Fehske (2006), "The kernel polynomial method".
 */
public final class StochasticTrace {
    /** The products of one {@link Wavefront}. With more, the front of a large cubic lattice outgrows the cache. */
    private static final int DEPTH = 4;

    private final int n;
    private final SlicedMatrix twice;

    /** {@code roots} is the diagonal of M^(−1/2). */
    StochasticTrace(DMatrixSparseCSC stiffness, double[] roots, Band band) {
        n = roots.length;
        twice = SlicedMatrix.of(stiffness, roots, band.centre(), 2 / band.radius());
    }

    /** The memory that a matrix of that size takes here, beside its own. */
    public static double bytes(int size, long entries) {
        return (16.0 * LOGICAL + 8) * size + 14.0 * entries;
    }

    /** A rough time on one core. */
    public static double seconds(int size, long entries, int moments, int vectors) {
        return Math.ceil((double) vectors / LOGICAL) * moments / 2 * (3e-9 * size + 0.8e-9 * (double) entries);
    }

    /** {@code count} ≥ 2 moments, from {@code vectors} ≥ 1 vectors whose signs are {@code bits}. */
    double[] moments(int count, int vectors, LongSupplier bits) {
        Monitor monitor = Monitor.current();
        double[] products = new double[count + 1];
        int steps = (count + 1) / 2;
        int batches = (vectors - 1) / LOGICAL + 1;
        Wavefront wavefront = new Wavefront(twice);
        try (Workspace workspace = new Workspace()) {
            MatrixView even = workspace.zeros((double) LOGICAL * twice.diagonal().length, false);
            MatrixView odd = workspace.zeros((double) LOGICAL * twice.diagonal().length, false);
            for (int batch = 0; batch < batches; batch++) {
                drawSigns(even, Math.min(LOGICAL, vectors - batch * LOGICAL), bits);
                Arrays.fill(odd.data(), odd.origin(), odd.origin() + LOGICAL * n, 0);
                for (int k = 0; k < steps; k += DEPTH) {
                    advance(wavefront, new MatrixView[] {even, odd}, k, Math.min(DEPTH, steps - k), products);
                    monitor.checkStop();
                    monitor.progress("moments", (batch + Math.min(1.0, (double) (k + DEPTH) / steps)) / batches);
                }
            }
        }
        double[] moments = new double[count];
        Arrays.setAll(moments, k -> (k < 2 ? products[k] : 2 * products[k] - products[k % 2]) / vectors);
        return moments;
    }

    private void drawSigns(MatrixView vector, int used, LongSupplier bits) {
        long signs = 0;
        for (int at = 0; at < LOGICAL * n; at++) {
            signs = at % Long.SIZE == 0 ? bits.getAsLong() : signs >>> 1;
            vector.data()[vector.origin() + at] = at % LOGICAL < used ? 1 - 2 * (int) (signs & 1) : 0;
        }
    }

    /** Takes {@code count} steps from v[first] on, and adds vₖ·vₖ and vₖ·vₖ₊₁ to {@code products} at 2k and 2k + 1. */
    private void advance(Wavefront wavefront, MatrixView[] vectors, int first, int count, double[] products) {
        double[][] sums = new double[2 * count][wavefront.blocks()];
        wavefront.run(count, (block, step) -> {
            int k = first + step;
            double[] lanes = new double[2 * LOGICAL];
            for (int lane = 0; lane < LOGICAL; lane += Lanes.WIDTH) {
                stepInLanes(vectors[k % 2], vectors[1 - k % 2], k == 0 ? 0.5 : 1, block * Wavefront.BLOCK, lanes, lane);
            }
            sums[2 * step][block] = Lanes.sum(lanes, 0);
            sums[2 * step + 1][block] = Lanes.sum(lanes, LOGICAL);
        });
        for (int j = 0; j < sums.length; j++) {
            for (double sum : sums[j]) {
                products[2 * first + j] += sum;
            }
        }
    }

    /** Replaces w by factor·2Xv − w in one block, a slice of four rows a, b, c and d at a time. */
    private void stepInLanes(MatrixView present, MatrixView other, double factor, int first, double[] sums, int lane) {
        double[] v = present.data();
        double[] w = other.data();
        int vAt = present.origin() + lane;
        int wAt = other.origin() + lane;
        double[] diagonal = twice.diagonal();
        int[] starts = twice.starts();
        int[] columns = twice.columns();
        double[] entries = twice.entries();
        DoubleVector squares = all(0);
        DoubleVector overlaps = all(0);
        for (int i = first, last = Math.min(n, first + Wavefront.BLOCK); i < last; i += ROWS) {
            DoubleVector ownA = load(v, vAt + LOGICAL * i);
            DoubleVector ownB = load(v, vAt + LOGICAL * (i + 1));
            DoubleVector ownC = load(v, vAt + LOGICAL * (i + 2));
            DoubleVector ownD = load(v, vAt + LOGICAL * (i + 3));
            DoubleVector a = exact(ownA.mul(all(diagonal[i])));
            DoubleVector b = exact(ownB.mul(all(diagonal[i + 1])));
            DoubleVector c = exact(ownC.mul(all(diagonal[i + 2])));
            DoubleVector d = exact(ownD.mul(all(diagonal[i + 3])));
            for (int at = starts[i / ROWS], end = starts[i / ROWS + 1]; at < end; at += ROWS) {
                a = exact(load(v, vAt + LOGICAL * columns[at]).fma(all(entries[at]), a));
                b = exact(load(v, vAt + LOGICAL * columns[at + 1]).fma(all(entries[at + 1]), b));
                c = exact(load(v, vAt + LOGICAL * columns[at + 2]).fma(all(entries[at + 2]), c));
                d = exact(load(v, vAt + LOGICAL * columns[at + 3]).fma(all(entries[at + 3]), d));
            }
            int row = wAt + LOGICAL * i;
            a = exact(exact(all(factor).mul(a)).sub(load(w, row)));
            a.intoArray(w, row);
            b = exact(exact(all(factor).mul(b)).sub(load(w, row + LOGICAL)));
            b.intoArray(w, row + LOGICAL);
            c = exact(exact(all(factor).mul(c)).sub(load(w, row + 2 * LOGICAL)));
            c.intoArray(w, row + 2 * LOGICAL);
            d = exact(exact(all(factor).mul(d)).sub(load(w, row + 3 * LOGICAL)));
            d.intoArray(w, row + 3 * LOGICAL);
            squares = ownD.fma(ownD, ownC.fma(ownC, ownB.fma(ownB, ownA.fma(ownA, squares))));
            overlaps = ownD.fma(d, ownC.fma(c, ownB.fma(b, ownA.fma(a, overlaps))));
        }
        exact(squares).intoArray(sums, lane);
        exact(overlaps).intoArray(sums, LOGICAL + lane);
    }
}
