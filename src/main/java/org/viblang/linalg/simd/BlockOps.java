package org.viblang.linalg.simd;

import static org.viblang.linalg.simd.LaneOps.all;
import static org.viblang.linalg.simd.LaneOps.exact;
import static org.viblang.linalg.simd.LaneOps.load;
import static org.viblang.linalg.simd.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Products of matrices that have eight columns and are stored by rows. Each column of a result has a lane of its own,
 * so the width of the vectors changes no bit. An array is followed by the index at which its matrix starts.
 */
public final class BlockOps {
    public static final int COLUMNS = Lanes.LOGICAL;

    /** The entries of an 8 × 8 matrix. */
    public static final int SQUARE = COLUMNS * COLUMNS;

    private BlockOps() {}

    /** C += AᵀB, where A and B have that many rows and C is 8 × 8. */
    public static void addGram(double[] a, int atA, double[] b, int atB, int rows, double[] c, int atC) {
        for (int lane = 0; lane < COLUMNS; lane += WIDTH) {
            addGramInLanes(a, atA, COLUMNS, b, atB + lane, COLUMNS, rows, c, atC + lane);
        }
    }

    /**
     * The same from the last row to the first, for an A of up to eight columns. Eight numbers are read from each row's
     * start, so the later rows of C are spoilt.
     */
    public static void addGramBackward(
            double[] a, int atA, int width, double[] b, int atB, int rows, double[] c, int atC) {
        int lastA = atA + (rows - 1) * width;
        int lastB = atB + (rows - 1) * COLUMNS;
        for (int lane = 0; lane < COLUMNS; lane += WIDTH) {
            addGramInLanes(a, lastA, -width, b, lastB + lane, -COLUMNS, rows, c, atC + lane);
        }
    }

    /** B += AC, where A and B have that many rows and C is 8 × 8. A and B must not overlap. */
    public static void addProduct(double[] a, int atA, double[] c, int atC, int rows, double[] b, int atB) {
        addProduct(a, atA, COLUMNS, c, atC, rows, b, atB);
    }

    /** For an A of fewer columns. Eight numbers are read from each row's start, so the later rows of C must be 0. */
    public static void addProduct(double[] a, int atA, int width, double[] c, int atC, int rows, double[] b, int atB) {
        for (int lane = 0; lane < COLUMNS; lane += WIDTH) {
            addProductInLanes(a, atA, width, c, atC + lane, rows, b, atB + lane);
        }
    }

    /** Row i of B becomes row {@code rows[i]} of A, for i from {@code first} to {@code end} − 1. */
    public static void gatherRows(double[] a, int atA, int[] rows, int first, int end, double[] b, int atB) {
        for (int lane = 0; lane < COLUMNS; lane += WIDTH) {
            gatherRowsInLanes(a, atA + lane, rows, first, end, b, atB + lane);
        }
    }

    private static void gatherRowsInLanes(double[] a, int atA, int[] rows, int first, int end, double[] b, int atB) {
        for (int i = first; i < end; i++) {
            load(a, atA + rows[i] * COLUMNS).intoArray(b, atB + i * COLUMNS);
        }
    }

    /** Likewise row {@code rows[i]} of B, which must be finite, becomes row i of A plus {@code kept} times itself. */
    public static void scatterRows(
            double[] a, int atA, int[] rows, int first, int end, double kept, double[] b, int atB) {
        for (int lane = 0; lane < COLUMNS; lane += WIDTH) {
            scatterRowsInLanes(a, atA + lane, rows, first, end, kept, b, atB + lane);
        }
    }

    private static void scatterRowsInLanes(
            double[] a, int atA, int[] rows, int first, int end, double kept, double[] b, int atB) {
        for (int i = first; i < end; i++) {
            int at = atB + rows[i] * COLUMNS;
            all(kept).fma(load(b, at), load(a, atA + i * COLUMNS)).intoArray(b, at);
        }
    }

    /** Row i of B becomes {@code times * weights[i]} times that of A, for so many rows from the first. */
    public static void scaleRows(double[] a, double times, double[] weights, int first, int rows, double[] b) {
        for (int lane = 0; lane < COLUMNS; lane += WIDTH) {
            scaleRowsInLanes(a, times, weights, first, first + rows, b, lane);
        }
    }

    private static void scaleRowsInLanes(
            double[] a, double times, double[] weights, int first, int end, double[] b, int lane) {
        for (int i = first; i < end; i++) {
            all(times * weights[i]).mul(load(a, i * COLUMNS + lane)).intoArray(b, i * COLUMNS + lane);
        }
    }

    /** B += AᵀX for a sparse A. */
    public static void addSparseProduct(DMatrixSparseCSC a, double[] x, double[] b) {
        for (int lane = 0; lane < COLUMNS; lane += WIDTH) {
            addSparseProductInLanes(a.col_idx, a.nz_rows, a.nz_values, a.numCols, x, b, lane);
        }
    }

    private static void addSparseProductInLanes(
            int[] start, int[] rows, double[] values, int size, double[] x, double[] b, int lane) {
        for (int j = 0; j < size; j++) {
            DoubleVector sum = load(b, j * COLUMNS + lane);
            for (int e = start[j]; e < start[j + 1]; e++) {
                sum = all(values[e]).fma(load(x, rows[e] * COLUMNS + lane), sum);
            }
            exact(sum).intoArray(b, j * COLUMNS + lane);
        }
    }

    /**
     * Substitution in {@code size} rows of X, with a square T of that size: row i gains T[i, j] times row j for each j
     * above i, last row first; or, if {@code transposed}, T[j, i] times row j for each j below i, first row first.
     */
    public static void substitute(double[] t, int atT, int size, boolean transposed, double[] x, int atX) {
        for (int lane = 0; lane < COLUMNS; lane += WIDTH) {
            if (transposed) {
                substituteInLanes(t, atT, size, 1, size, x, atX + lane, COLUMNS);
            } else {
                substituteInLanes(
                        t, atT + size * size - 1, size, -size, -1, x, atX + (size - 1) * COLUMNS + lane, -COLUMNS);
            }
        }
    }

    private static void substituteInLanes(
            double[] t, int corner, int size, int down, int across, double[] x, int at, int step) {
        for (int i = 1; i < size; i++) {
            DoubleVector sum = load(x, at + i * step);
            for (int j = 0; j < i; j++) {
                sum = all(t[corner + i * down + j * across]).fma(load(x, at + j * step), sum);
            }
            exact(sum).intoArray(x, at + i * step);
        }
    }

    private static void addGramInLanes(
            double[] a, int atA, int stepA, double[] b, int atB, int stepB, int rows, double[] c, int atC) {
        DoubleVector c0 = load(c, atC);
        DoubleVector c1 = load(c, atC + COLUMNS);
        DoubleVector c2 = load(c, atC + 2 * COLUMNS);
        DoubleVector c3 = load(c, atC + 3 * COLUMNS);
        DoubleVector c4 = load(c, atC + 4 * COLUMNS);
        DoubleVector c5 = load(c, atC + 5 * COLUMNS);
        DoubleVector c6 = load(c, atC + 6 * COLUMNS);
        DoubleVector c7 = load(c, atC + 7 * COLUMNS);
        for (int i = 0; i < rows; i++) {
            int at = atA + i * stepA;
            DoubleVector row = load(b, atB + i * stepB);
            c0 = all(a[at]).fma(row, c0);
            c1 = all(a[at + 1]).fma(row, c1);
            c2 = all(a[at + 2]).fma(row, c2);
            c3 = all(a[at + 3]).fma(row, c3);
            c4 = all(a[at + 4]).fma(row, c4);
            c5 = all(a[at + 5]).fma(row, c5);
            c6 = all(a[at + 6]).fma(row, c6);
            c7 = all(a[at + 7]).fma(row, c7);
        }
        exact(c0).intoArray(c, atC);
        exact(c1).intoArray(c, atC + COLUMNS);
        exact(c2).intoArray(c, atC + 2 * COLUMNS);
        exact(c3).intoArray(c, atC + 3 * COLUMNS);
        exact(c4).intoArray(c, atC + 4 * COLUMNS);
        exact(c5).intoArray(c, atC + 5 * COLUMNS);
        exact(c6).intoArray(c, atC + 6 * COLUMNS);
        exact(c7).intoArray(c, atC + 7 * COLUMNS);
    }

    private static void addProductInLanes(
            double[] a, int atA, int width, double[] c, int atC, int rows, double[] b, int atB) {
        DoubleVector c0 = load(c, atC);
        DoubleVector c1 = load(c, atC + COLUMNS);
        DoubleVector c2 = load(c, atC + 2 * COLUMNS);
        DoubleVector c3 = load(c, atC + 3 * COLUMNS);
        DoubleVector c4 = load(c, atC + 4 * COLUMNS);
        DoubleVector c5 = load(c, atC + 5 * COLUMNS);
        DoubleVector c6 = load(c, atC + 6 * COLUMNS);
        DoubleVector c7 = load(c, atC + 7 * COLUMNS);
        for (int i = 0; i < rows; i++) {
            int at = atA + i * width;
            DoubleVector sum = load(b, atB + i * COLUMNS);
            sum = all(a[at]).fma(c0, sum);
            sum = all(a[at + 1]).fma(c1, sum);
            sum = all(a[at + 2]).fma(c2, sum);
            sum = all(a[at + 3]).fma(c3, sum);
            sum = all(a[at + 4]).fma(c4, sum);
            sum = all(a[at + 5]).fma(c5, sum);
            sum = all(a[at + 6]).fma(c6, sum);
            sum = all(a[at + 7]).fma(c7, sum);
            exact(sum).intoArray(b, atB + i * COLUMNS);
        }
    }
}
