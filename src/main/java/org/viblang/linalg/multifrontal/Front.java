package org.viblang.linalg.multifrontal;

import org.viblang.base.Monitor;
import org.viblang.linalg.product.Product;
import org.viblang.linalg.simd.Lanes;
import org.viblang.linalg.simd.VectorOps;
import org.viblang.linalg.storage.MatrixView;
import org.viblang.linalg.storage.Workspace;

/**
 * Eliminates the last unknowns of a dense symmetric matrix, by LDLᵀ with pivots of size 1 or 2. A pivot is taken only
 * if no multiplier exceeds 1/{@link #THRESHOLD}; an unknown for which there is none is left to a later front. Pivots
 * are gathered in panels as in LAPACK's dlasyf, so that most work is one matrix product for each panel.
 *
 * <p>Elimination runs from the last row up. The Schur complement is then the start of the staircase, and the
 * multipliers of each pivot lie along its row.
 *
 * <p>Source: Duff and Reid (1983), "The multifrontal solution of indefinite sparse symmetric linear equations".
 */
final class Front {
    private static final double THRESHOLD = 0.05;

    /** Stands in for a pivot that is smaller, with all its column. The matrix must be scaled to entries near 1. */
    private static final double SMALLEST = 0x1p-70;

    private static final int DEEPEST = 64;

    private final MatrixView matrix;
    private final int[] unknowns;
    private final double[] diagonal;
    private final double[] coupling;

    /** The rows that are not eliminated. */
    private int active;

    int negatives;

    private final int boundary;

    /** For the pivots that the matrix has not yet seen: their columns LD in one half, and L in the other. */
    private final MatrixView columns;

    private final MatrixView multipliers;
    private int pending;

    /** {@code matrix} is a lower view, whose first {@code boundary} unknowns must stay. Both are permuted in place. */
    Front(MatrixView matrix, int[] unknowns, int boundary, Workspace workspace) {
        this.matrix = matrix;
        this.unknowns = unknowns;
        this.boundary = boundary;
        active = unknowns.length;
        diagonal = new double[active];
        coupling = new double[active];
        int depth = Math.min(active - boundary, active > 768 ? DEEPEST : DEEPEST / 2) + 1;
        MatrixView both = workspace.rectangle(2 * depth, active, false);
        columns = both.part(0, 0, depth, active);
        multipliers = both.part(depth, 0, depth, active);
    }

    /** Without a boundary this eliminates all, since the largest entry always gives a pivot. */
    Pivots eliminate() {
        int before;
        do {
            before = active;
            for (int refused = boundary; refused < active; ) {
                if (pending + 2 > columns.rows()) {
                    update();
                }
                if (!pivot()) {
                    swap(refused++, active - 1);
                }
            }
        } while (active < before && active > boundary);
        update();
        return new Pivots(unknowns, active, matrix, diagonal, coupling);
    }

    /** Tries the last active unknown alone, and then with the candidate to which it is coupled most strongly. */
    private boolean pivot() {
        double[] x = columns.data();
        int k = active - 1;
        int first = loadColumn(k, pending);
        double a = x[first + k];
        if (Math.abs(a) >= THRESHOLD * VectorOps.largest(x, first, k)) {
            double inverse = 1 / (Math.abs(a) >= SMALLEST ? a : a < 0 ? -SMALLEST : SMALLEST);
            negatives += inverse < 0 ? 1 : 0;
            accept(inverse, first, 0, first);
            return true;
        }
        if (k == boundary) {
            return false;
        }
        int partner = boundary;
        for (int i = boundary + 1; i < k; i++) {
            partner = Math.abs(x[first + i]) > Math.abs(x[first + partner]) ? i : partner;
        }
        int second = loadColumn(partner, pending + 1);
        double b = x[first + partner];
        double c = x[second + partner];
        double determinant = Math.fma(a, c, -b * b);
        double restOfFirst = largestBut(first, partner, k);
        double restOfSecond = largestBut(second, partner, k);
        double growth = Math.max(
                Math.abs(c) * restOfFirst + Math.abs(b) * restOfSecond,
                Math.abs(b) * restOfFirst + Math.abs(a) * restOfSecond);
        // The second test refuses a determinant that has cancelled.
        if (!(Math.abs(determinant) > THRESHOLD * growth && Math.abs(determinant) > 0.5 * b * b)) {
            return false;
        }
        swap(partner, k - 1);
        exchange(x, first + partner, first + k - 1);
        exchange(x, second + partner, second + k - 1);
        negatives += determinant < 0 ? 1 : a < 0 ? 2 : 0;
        coupling[k] = -b / determinant;
        x[accept(c / determinant, first, coupling[k], second) + k - 1] = 0;
        accept(a / determinant, second, coupling[k], first);
        return true;
    }

    /** Takes the last active unknown, with the multipliers inverse · column + joint · other. Returns where they are. */
    private int accept(double inverse, int column, double joint, int other) {
        int row = multipliers.start(pending++);
        diagonal[--active] = inverse;
        System.arraycopy(columns.data(), column, columns.data(), row, Lanes.padded(active));
        VectorOps.combineInLanes(columns.data(), row, inverse, other, joint, Lanes.padded(active));
        return row;
    }

    private double largestBut(int column, int skipped, int end) {
        return Math.max(
                VectorOps.largest(columns.data(), column, skipped),
                VectorOps.largest(columns.data(), column + skipped + 1, end - skipped - 1));
    }

    /** Puts column j, as the pending pivots have changed it, into a row of {@link #columns}. Returns where. */
    private int loadColumn(int j, int row) {
        double[] x = columns.data();
        int at = columns.start(row);
        System.arraycopy(matrix.data(), matrix.start(j), x, at, j + 1);
        for (int i = j + 1; i < Lanes.padded(active); i++) {
            x[at + i] = i < active ? matrix.re(i, j) : 0;
        }
        for (int t = 0; t < pending; t++) {
            VectorOps.combineInLanes(x, at, 1, columns.start(t), -multipliers.re(t, j), Lanes.padded(active));
        }
        return at;
    }

    /** Subtracts LDLᵀ of the pending pivots, and stores their multipliers. */
    private void update() {
        if (pending > 0 && active > 0) {
            Monitor.current().checkStop();
            Product.ofAdjoint(multipliers.part(0, 0, pending, active), columns.part(0, 0, pending, active))
                    .addTo(matrix.part(0, 0, active, active), -1);
        }
        for (int t = 0; t < pending; t++) {
            int row = active + pending - 1 - t;
            System.arraycopy(columns.data(), multipliers.start(t), matrix.data(), matrix.start(row), row);
        }
        pending = 0;
    }

    /** Exchanges the active unknowns i ≤ j, also in the multipliers that are already known. */
    private void swap(int i, int j) {
        if (i == j) {
            return;
        }
        double[] a = matrix.data();
        int rowI = matrix.start(i);
        int rowJ = matrix.start(j);
        for (int c = 0; c < i; c++) {
            exchange(a, rowI + c, rowJ + c);
        }
        exchange(a, rowI + i, rowJ + j);
        for (int r = i + 1; r < unknowns.length; r++) {
            if (r != j) {
                exchange(a, matrix.start(r) + i, r < j ? rowJ + r : matrix.start(r) + j);
            }
        }
        for (int t = 0; t < pending; t++) {
            exchange(columns.data(), columns.start(t) + i, columns.start(t) + j);
            exchange(columns.data(), multipliers.start(t) + i, multipliers.start(t) + j);
        }
        int unknown = unknowns[i];
        unknowns[i] = unknowns[j];
        unknowns[j] = unknown;
    }

    private static void exchange(double[] x, int i, int j) {
        double kept = x[i];
        x[i] = x[j];
        x[j] = kept;
    }
}
