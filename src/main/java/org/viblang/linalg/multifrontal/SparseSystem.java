package org.viblang.linalg.multifrontal;

import static org.viblang.linalg.simd.BlockOps.COLUMNS;

import java.util.Arrays;
import java.util.Random;
import org.viblang.base.Memory;
import org.viblang.base.Monitor;
import org.viblang.base.VibException;
import org.viblang.linalg.Algebra;
import org.viblang.linalg.Entries;
import org.viblang.linalg.LinearSystem;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.RealMatrix;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.linalg.storage.Workspace;

/**
 * Checked solutions of A·X = B for a sparse A, by {@link SparseLdl} and iterative refinement. An unsymmetric A is solved
 * through the symmetric system [0 A; Aᵀ 0]·[0; X] = [B; 0]. Its eigenvalues are ± the singular values of A, so it has
 * the same condition number.
 */
public final class SparseSystem {
    /** From this condition number on, a matrix is singular. {@link LinearSystem} has about that limit at 500 rows. */
    private static final double SINGULAR = 0x1p46;

    private static final int MOST_REFINEMENTS = 10;

    /** Each pass of the scaling halves the exponents that are left, and those of doubles span less than 2¹². */
    private static final int SCALING_PASSES = 12;

    /** S = diag(scale)·A·diag(scale), for the symmetric A. */
    private final SparseMatrix scaled;

    private final SparseLdl factors;

    /** ‖S‖ in the maximum norm, which bounds the 2-norm. */
    private final double norm;

    /** The backward error that round-off in the residual alone may show. It grows with the terms in a row. */
    private final double tolerance;

    private SparseSystem(SparseMatrix symmetric, double[] scale, Workspace storage) {
        int size = scale.length;
        double[] sums = new double[size];
        int[] terms = new int[size];
        scaled = symmetric.scaled(scale);
        scaled.forEach((i, j, x) -> {
            sums[j] += Math.abs(x);
            terms[j]++;
        });
        norm = Arrays.stream(sums).max().orElseThrow();
        tolerance = (Arrays.stream(terms).max().orElseThrow() + 4.0) * Math.ulp(1.0);
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        factors = new SparseLdl(AssemblyTree.of(scaled.ejml()), scaled.ejml(), ones, storage);
    }

    /**
     * The X with A·X = B, for an A of at least one row and a real or complex B.
     *
     * @throws VibException as {@link LinearSystem#solve} does, and if a residual stays above round-off
     */
    public static Matrix solve(SparseMatrix a, Matrix b) {
        int n = a.rows();
        LinearSystem.requireSolvable(
                n,
                a.columns(),
                b,
                Arrays.stream(a.ejml().nz_values, 0, a.entries()).allMatch(Double::isFinite));
        // X begins in this row of the symmetric system.
        int first = a.isSymmetric() ? 0 : n;
        Memory.require(
                8.0 * (6.0 * COLUMNS * (first + n) + 2.0 * Entries.of(b).length),
                "a sparse linear system of " + n + " rows");
        SparseMatrix symmetric = first == 0 ? a : augmented(a);
        double[] scale = equilibrate(symmetric, first);
        Matrix x = Entries.zeros(n, b.columns(), Entries.isComplex(b));
        try (Workspace storage = new Workspace()) {
            SparseSystem system = new SparseSystem(symmetric, scale, storage);
            system.requireRegular();
            // A is real, so real and imaginary parts are right sides of their own.
            int width = Entries.parts(b) * b.columns();
            double[] given = Entries.of(b);
            double[] found = Entries.of(x);
            for (int column = 0; column < width; column += COLUMNS) {
                int count = Math.min(COLUMNS, width - column);
                double[] right = new double[Memory.doubles((double) COLUMNS * scale.length, "a right side")];
                for (int i = 0; i < n; i++) {
                    for (int c = 0; c < count; c++) {
                        right[i * COLUMNS + c] = scale[i] * given[i * width + column + c];
                    }
                }
                double[] solution = system.refined(right);
                for (int i = 0; i < n; i++) {
                    for (int c = 0; c < count; c++) {
                        found[i * width + column + c] = scale[first + i] * solution[(first + i) * COLUMNS + c];
                    }
                }
            }
        }
        return x;
    }

    private static SparseMatrix augmented(SparseMatrix a) {
        int n = a.rows();
        return SparseMatrix.of(
                2 * n,
                2 * n,
                visitor -> a.forEach((i, j, x) -> {
                    visitor.visit(i, n + j, x);
                    visitor.visit(n + j, i, x);
                }));
    }

    /**
     * Powers of two that bring the largest entry of each row near 1, so that a matrix is not called singular for its units.
     * Each pass divides row and column i by the root of that entry. The first {@code equations} rows, those of an
     * unsymmetric A, are scaled in full beforehand, since each equation may have any factor.
     */
    private static double[] equilibrate(SparseMatrix symmetric, int equations) {
        double[] scale = new double[symmetric.rows()];
        Arrays.fill(scale, 1);
        for (int pass = 0; pass <= SCALING_PASSES; pass++) {
            double[] largest = new double[scale.length];
            symmetric.forEach((i, j, x) -> largest[j] = Math.max(largest[j], Math.abs(x * scale[i] * scale[j])));
            for (int i = 0; i < (pass == 0 ? equations : scale.length); i++) {
                scale[i] *= Entries.unitScale(pass == 0 ? largest[i] : Math.sqrt(largest[i]));
            }
        }
        return scale;
    }

    /**
     * Two steps of inverse iteration from irregular vectors of norm 1 estimate ‖S⁻¹‖ from below. The factors are those
     * of a matrix near S, which may be regular though S is not. Then the second right side is nearly a null vector of S,
     * and no solution can reduce its residual.
     */
    private void requireRegular() {
        double[] x = new double[COLUMNS * scaled.rows()];
        double[] b = new double[x.length];
        Random random = new Random(0);
        Arrays.setAll(x, i -> random.nextDouble() - 0.5);
        for (int step = 0; step < 2; step++) {
            double length = length(x);
            Arrays.setAll(b, i -> x[i] / length);
            factors.solve(b, 1, x);
        }
        if (!(norm * length(x) < SINGULAR && length(residual(b, x)) < 0.5)) {
            throw LinearSystem.singular();
        }
    }

    /** Refines at least once, since the pivots are chosen for sparsity as well as size. */
    private double[] refined(double[] b) {
        double[] x = new double[b.length];
        double[] correction = new double[b.length];
        double[] r = b;
        for (int step = 0; step <= MOST_REFINEMENTS; step++) {
            Monitor.current().checkStop();
            factors.solve(r, 1, correction);
            Arrays.setAll(x, i -> x[i] + correction[i]);
            r = residual(b, x);
            if (step > 0 && isRoundOff(r, b, x)) {
                return x;
            }
        }
        throw VibException.failure(
                "the solution of a sparse linear system keeps a residual above round-off",
                "the matrix is nearly singular; look for rows that are almost combinations of others");
    }

    /** Whether ‖r‖ ≤ tolerance · (‖S‖‖x‖ + ‖b‖) in each column. One that has overflowed or holds NaN shows that itself. */
    private boolean isRoundOff(double[] r, double[] b, double[] x) {
        for (int c = 0; c < COLUMNS; c++) {
            if (largest(r, c) > tolerance * (norm * largest(x, c) + largest(b, c)) + Double.MIN_NORMAL) {
                return false;
            }
        }
        return true;
    }

    private double[] residual(double[] b, double[] x) {
        double[] r = scaled.times(x, COLUMNS);
        Arrays.setAll(r, i -> b[i] - r[i]);
        return r;
    }

    private static double largest(double[] block, int column) {
        double largest = 0;
        for (int i = column; i < block.length; i += COLUMNS) {
            largest = Math.max(largest, Math.abs(block[i]));
        }
        return largest;
    }

    private static double length(double[] x) {
        return Algebra.norm(RealMatrix.wrap(1, x.length, x));
    }
}
