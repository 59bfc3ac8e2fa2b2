package org.viblang.linalg.structured;

import static org.viblang.linalg.structured.BlockTridiagonal.SIDE;

import java.util.ArrayDeque;
import java.util.Deque;
import org.viblang.base.Monitor;
import org.viblang.linalg.product.Product;
import org.viblang.linalg.reduction.BandMatrix;
import org.viblang.linalg.storage.MatrixView;
import org.viblang.linalg.storage.MatrixViews;
import org.viblang.linalg.storage.Workspace;

/**
 * Makes the leading blocks of a quasiseparable matrix block tridiagonal by an orthogonal similarity, with only the front
 * block coupled to the rest. Each new block of 32 rows makes 64 with the front. Their coupling to the rest has a
 * numerical rank of at most 32, so a rotation turns all of it into the new front, but for a remainder that is dropped.
 *
 * <p>The coupling is SJS′ᵀ, for the {@link Generators states} S of the 64 rows and S′ of all points after the cut. The
 * triangular factor R of S′ stands in for S′, since SJRᵀ has the same singular values and left singular vectors.
 * The remainders lie in orthogonal rows, so their squares add.
 */
final class HalfReduction {
    private final Generators own;
    private final Generators other;
    private final int[] cuts;

    /** The length of a state, and the columns that hold one. */
    private final int order;

    private final int columns;

    private final BlockTridiagonal reduced = new BlockTridiagonal();
    private final MatrixView front;
    private double droppedSquares;

    /**
     * @param other the reverse of {@code own}
     * @param cuts where each block starts, and then N. Only the first and the last block may have fewer than 32 rows.
     */
    HalfReduction(Generators own, Generators other, int[] cuts) {
        this.own = own;
        this.other = other;
        this.cuts = cuts;
        order = own.terms() + 1;
        columns = (order + HouseholderQr.STRIP - 1) & -HouseholderQr.STRIP;
        front = matrix(SIDE, columns);
    }

    /** Reduces that many blocks, at least one and not all. */
    void reduce(int blocks) {
        Deque<MatrixView> factors = factorsAfterCuts(blocks);
        MatrixView pair = matrix(2 * SIDE, columns);
        MatrixView arriving = matrix(SIDE, columns);
        for (int block = 0; block < blocks; block++) {
            int from = cuts[block];
            int to = cuts[block + 1];
            double[] link = BlockTridiagonal.zeros();
            if (block > 0) {
                // Seen from the other end, the rows of a block come in reverse.
                other.advance(arriving, size() - to, size() - from);
                double[] reversed = link(arriving, from);
                for (int i = 0; i < SIDE; i++) {
                    System.arraycopy(reversed, (SIDE - 1 - i) * SIDE, link, i * SIDE, SIDE);
                }
            }
            reduced.add(own.matrix().block(from, to, SIDE), link);
            MatrixViews.copy(front, pair.part(SIDE, 0, SIDE, columns));
            own.advance(pair, from, to);
            if (block > 0) {
                reduced.rotateFront(coupledSpan(pair, to, factors.pop()), pair);
            }
            MatrixViews.copy(pair.part(0, 0, SIDE, columns), front);
            Monitor.current().progress("reducing to a band", (double) block * block / blocks / blocks);
            Monitor.current().checkStop();
        }
    }

    /** The band of the whole matrix, once {@code rest} has reduced the other blocks from the other end. */
    BandMatrix join(HalfReduction rest, int cut, Workspace workspace) {
        return reduced.join(rest.reduced, link(rest.front, cut), size(), workspace);
    }

    /** The square of the Frobenius norm of what was dropped above the diagonal. */
    double droppedSquares() {
        return droppedSquares;
    }

    private int size() {
        return own.matrix().size();
    }

    /** The entries between 32 states after the cut, as rows, and the front. */
    private double[] link(MatrixView states, int cut) {
        double[] link = BlockTridiagonal.zeros();
        Product.withAdjoint(states.part(0, 0, SIDE, order), crossed(front, cut)).addTo(BlockTridiagonal.view(link), 1);
        return link;
    }

    private MatrixView crossed(MatrixView states, int cut) {
        MatrixView crossed = matrix(states.rows(), order);
        own.cross(states, cut, crossed);
        return crossed;
    }

    /** R for the cuts after blocks 1 to {@code blocks} − 1, in that order. Each is an update of the one after it. */
    private Deque<MatrixView> factorsAfterCuts(int blocks) {
        Deque<MatrixView> factors = new ArrayDeque<>();
        HouseholderQr qr = new HouseholderQr(SIDE + order, order);
        MatrixView stack = matrix(SIDE + order, columns);
        for (int block = cuts.length - 2; block >= 2; block--) {
            other.advance(stack, size() - cuts[block + 1], size() - cuts[block]);
            qr.factor(stack);
            if (block <= blocks) {
                factors.push(matrix(order, order));
                MatrixViews.copy(stack.part(0, 0, order, order), factors.element());
            }
            System.arraycopy(stack.data(), 0, stack.data(), stack.start(SIDE), stack.start(order));
            Monitor.current().checkStop();
        }
        return factors;
    }

    /** 32 orthonormal columns that span the coupling of 64 rows to the rest, with zeros below the 32nd subdiagonal. */
    private MatrixView coupledSpan(MatrixView states, int cut, MatrixView factor) {
        MatrixView coupling = matrix(2 * SIDE, columns);
        Product.withAdjoint(crossed(states, cut), factor).addTo(coupling.part(0, 0, 2 * SIDE, order), 1);
        HouseholderQr qr = new HouseholderQr(2 * SIDE, SIDE);
        droppedSquares += qr.factorLargestFirst(coupling);

        // The first 32 rows of Qᵀ span it. With the columns reversed, another QR gives them their zeros.
        int last = 2 * SIDE - 1;
        MatrixView rows = matrix(2 * SIDE, 2 * SIDE);
        for (int i = 0; i <= last; i++) {
            rows.set(i, last - i, 1, 0);
        }
        qr.reflect(rows);
        new HouseholderQr(SIDE, SIDE).factor(rows);
        MatrixView span = matrix(2 * SIDE, SIDE);
        for (int i = 0; i <= last; i++) {
            for (int j = 0; j < SIDE; j++) {
                span.set(i, j, rows.re(SIDE - 1 - j, last - i), 0);
            }
        }
        return span;
    }

    private static MatrixView matrix(int rows, int columns) {
        return MatrixView.rectangle(new double[rows * columns], 0, columns, 0, rows, columns);
    }
}
