package org.viblang.linalg.chebyshev;

import static org.viblang.linalg.chebyshev.SlicedMatrix.ROWS;
import static org.viblang.linalg.simd.LaneOps.all;
import static org.viblang.linalg.simd.LaneOps.exact;
import static org.viblang.linalg.simd.LaneOps.load;
import static org.viblang.linalg.simd.Lanes.LOGICAL;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import jdk.incubator.vector.DoubleVector;
import org.ejml.data.DMatrixSparseCSC;
import org.viblang.base.Monitor;
import org.viblang.linalg.simd.Lanes;
import org.viblang.linalg.storage.MatrixView;
import org.viblang.linalg.storage.MatrixViews;
import org.viblang.linalg.storage.Workspace;

/**
 * The vectors vₖ = Tₖ(X)v₀, from v₁ = Xv₀ and vₖ₊₁ = 2Xvₖ − vₖ₋₁. X is H = M^(−1/2) K M^(−1/2) with a band mapped onto
 * [−1, 1], for a sparse symmetric K and a positive diagonal M.
 *
 * <p>Eight vectors go through the matrix together, one to a lane, so that a coordinate fills one cache line. vₖ₊₁
 * overwrites vₖ₋₁. One thread at a time may use it.
 */
final class ChebyshevRecurrence {
    /** The products of one {@link Wavefront}. With more, the front of a large cubic lattice outgrows the cache. */
    private static final int DEPTH = 4;

    private final int n;
    private final Band stored;
    /** A = 2X for the stored band. */
    private final SlicedMatrix matrix;

    private final Wavefront wavefront;
    private final MatrixView[] vectors = new MatrixView[2];

    /** {@code roots} is the diagonal of M^(−1/2). Other bands should be about as wide as the {@code stored} one. */
    ChebyshevRecurrence(DMatrixSparseCSC stiffness, double[] roots, Band stored, Workspace workspace) {
        n = roots.length;
        this.stored = stored;
        matrix = SlicedMatrix.of(stiffness, roots, stored.centre(), 2 / stored.radius());
        wavefront = new Wavefront(matrix);
        Arrays.setAll(vectors, k -> workspace.zeros((double) LOGICAL * matrix.diagonal().length, false));
    }

    /** The place of v₀, which the caller fills before each {@link #run}: a row of eight numbers for each coordinate. */
    MatrixView start() {
        return vectors[0];
    }

    /**
     * Takes so many steps, and returns the last vectors.
     *
     * @param products gains vₖ·vₖ at 2k and vₖ·vₖ₊₁ at 2k + 1, summed over the eight
     * @param progress is told the share that is done
     */
    MatrixView run(Band band, int steps, double[] products, DoubleConsumer progress) {
        MatrixViews.clear(vectors[1].data(), vectors[1].origin(), LOGICAL * n);
        for (int k = 0; k < steps; k += DEPTH) {
            advance(band, k, Math.min(DEPTH, steps - k), products);
            Monitor.current().checkStop();
            progress.accept(Math.min(1.0, (double) (k + DEPTH) / steps));
        }
        return vectors[steps % 2];
    }

    private void advance(Band band, int first, int count, double[] products) {
        double scale = stored.radius() / band.radius();
        double offset = 2 * (stored.centre() - band.centre()) / stored.radius();
        double[][] sums = new double[2 * count][wavefront.blocks()];
        wavefront.run(count, (block, step) -> {
            int k = first + step;
            double factor = k == 0 ? scale / 2 : scale;
            double[] lanes = new double[2 * LOGICAL];
            for (int lane = 0; lane < LOGICAL; lane += Lanes.WIDTH) {
                stepInLanes(vectors[k % 2], vectors[1 - k % 2], factor, offset, block * Wavefront.BLOCK, lanes, lane);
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

    /** Replaces w by factor·(A + offset)v − w in one block, a slice of four rows a, b, c and d at a time. */
    private void stepInLanes(
            MatrixView present, MatrixView other, double factor, double offset, int first, double[] sums, int lane) {
        double[] v = present.data();
        double[] w = other.data();
        int vAt = present.origin() + lane;
        int wAt = other.origin() + lane;
        double[] diagonal = matrix.diagonal();
        int[] starts = matrix.starts();
        int[] columns = matrix.columns();
        double[] entries = matrix.entries();
        DoubleVector squares = all(0);
        DoubleVector overlaps = all(0);
        for (int i = first, last = Math.min(n, first + Wavefront.BLOCK); i < last; i += ROWS) {
            DoubleVector ownA = load(v, vAt + LOGICAL * i);
            DoubleVector ownB = load(v, vAt + LOGICAL * (i + 1));
            DoubleVector ownC = load(v, vAt + LOGICAL * (i + 2));
            DoubleVector ownD = load(v, vAt + LOGICAL * (i + 3));
            DoubleVector a = exact(ownA.mul(all(diagonal[i] + offset)));
            DoubleVector b = exact(ownB.mul(all(diagonal[i + 1] + offset)));
            DoubleVector c = exact(ownC.mul(all(diagonal[i + 2] + offset)));
            DoubleVector d = exact(ownD.mul(all(diagonal[i + 3] + offset)));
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
