package org.viblang.linalg.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixSparseCSC;
import org.viblang.base.Memory;

/**
 * A real matrix in EJML's compressed columns. It is never changed, so matrices may share their index arrays.
 *
 * @param ejml its rows ascend strictly within each column; it may store zeros
 */
public record SparseMatrix(DMatrixSparseCSC ejml) {
    /** Takes one stored entry. */
    public interface EntryVisitor {
        void visit(int row, int column, double value);
    }

    /** Gives the same entries in the same order each time it is called. */
    public interface Triplets {
        void forEach(EntryVisitor visitor);
    }

    /** Takes the arrays without copying. */
    public static SparseMatrix wrap(int rows, int[] columnStarts, int[] rowIndexes, double[] values) {
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(0, 0, 0);
        matrix.numRows = rows;
        matrix.numCols = columnStarts.length - 1;
        matrix.col_idx = columnStarts;
        matrix.nz_rows = rowIndexes;
        matrix.nz_values = values;
        matrix.nz_length = columnStarts[matrix.numCols];
        matrix.indicesSorted = true;
        return new SparseMatrix(matrix);
    }

    public static SparseMatrix diagonal(double[] values) {
        int[] counting = new int[values.length + 1];
        Arrays.setAll(counting, i -> i);
        return wrap(values.length, counting, counting, values);
    }

    /** Adds the entries at one place in their given order, after a stable counting sort by rows and one by columns. */
    public static SparseMatrix of(int rows, int columns, Triplets triplets) {
        Memory.require(16.0 * rows + 16.0 * columns, "a sparse " + rows + " × " + columns + " matrix");
        SparseMatrix byRows = sorted(columns, rows, visitor -> triplets.forEach((i, j, x) -> visitor.visit(j, i, x)));
        DMatrixSparseCSC a = byRows.transpose().ejml;
        int length = 0;
        for (int j = 0, at = 0; j < columns; j++) {
            for (int first = length; at < a.col_idx[j + 1]; at++) {
                if (length > first && a.nz_rows[length - 1] == a.nz_rows[at]) {
                    a.nz_values[length - 1] += a.nz_values[at];
                } else {
                    a.nz_rows[length] = a.nz_rows[at];
                    a.nz_values[length++] = a.nz_values[at] + 0.0;
                }
            }
            a.col_idx[j + 1] = length;
        }
        return wrap(rows, a.col_idx, a.nz_rows, a.nz_values);
    }

    /** Each column keeps its entries in their given order. */
    private static SparseMatrix sorted(int height, int width, Triplets triplets) {
        int[] starts = new int[width + 1];
        triplets.forEach((i, j, x) -> starts[j + 1]++);
        double count = Arrays.stream(starts).asDoubleStream().sum();
        Memory.require(24 * count, "this sparse matrix");
        double[] values = new double[Memory.doubles(count, "this sparse matrix")];
        int[] indexes = new int[values.length];
        for (int j = 0; j < width; j++) {
            starts[j + 1] += starts[j];
        }
        int[] next = starts.clone();
        triplets.forEach((i, j, x) -> {
            indexes[next[j]] = i;
            values[next[j]++] = x;
        });
        return wrap(height, starts, indexes, values);
    }

    public int rows() {
        return ejml.numRows;
    }

    public int columns() {
        return ejml.numCols;
    }

    /** How many numbers it stores. */
    public int entries() {
        return ejml.nz_length;
    }

    public double get(int row, int column) {
        int at = Arrays.binarySearch(ejml.nz_rows, ejml.col_idx[column], ejml.col_idx[column + 1], row);
        return at < 0 ? 0 : ejml.nz_values[at];
    }

    /** Column after column. */
    public void forEach(EntryVisitor visitor) {
        for (int j = 0; j < columns(); j++) {
            for (int at = ejml.col_idx[j]; at < ejml.col_idx[j + 1]; at++) {
                visitor.visit(ejml.nz_rows[at], j, ejml.nz_values[at]);
            }
        }
    }

    public SparseMatrix transpose() {
        return sorted(columns(), rows(), visitor -> forEach((i, j, x) -> visitor.visit(j, i, x)));
    }

    /** The square matrix with its lower triangle mirrored. */
    public SparseMatrix symmetric() {
        return isSymmetric() ? this : of(rows(), columns(), this::forEachMirrored);
    }

    /** It must be square. */
    public boolean isSymmetric() {
        for (int j = 0; j < columns(); j++) {
            for (int at = ejml.col_idx[j]; at < ejml.col_idx[j + 1]; at++) {
                if (ejml.nz_values[at] != get(j, ejml.nz_rows[at])) {
                    return false;
                }
            }
        }
        return true;
    }

    private void forEachMirrored(EntryVisitor visitor) {
        forEach((i, j, x) -> {
            if (i >= j) {
                visitor.visit(i, j, x);
            }
            if (i > j) {
                visitor.visit(j, i, x);
            }
        });
    }

    /**
     * The square matrix without its stored blocks of {@code side} × {@code side} zeros. It must store each such block
     * whole or not at all.
     */
    public SparseMatrix withoutEmptyBlocks(int side) {
        int[] starts = ejml.col_idx;
        BitSet kept = new BitSet(entries());
        for (int j = 0; j < columns(); j++) {
            for (int at = starts[j]; at < starts[j + 1]; at++) {
                int corner = (at - starts[j]) / side * side;
                if (ejml.nz_values[at] != 0 && !kept.get(at)) {
                    for (int column = j - j % side; column < j - j % side + side; column++) {
                        kept.set(starts[column] + corner, starts[column] + corner + side);
                    }
                }
            }
        }
        if (kept.cardinality() == entries()) {
            return this;
        }
        int[] fewer = new int[columns() + 1];
        Arrays.setAll(
                fewer,
                j -> j == 0
                        ? 0
                        : fewer[j - 1] + kept.get(starts[j - 1], starts[j]).cardinality());
        return wrap(
                rows(),
                fewer,
                kept.stream().map(at -> ejml.nz_rows[at]).toArray(),
                kept.stream().mapToDouble(at -> ejml.nz_values[at]).toArray());
    }

    /** {@code f} must take 0 to 0. */
    public SparseMatrix map(DoubleUnaryOperator f) {
        double[] values = Arrays.stream(ejml.nz_values, 0, entries()).map(f).toArray();
        return wrap(rows(), ejml.col_idx, ejml.nz_rows, values);
    }

    /** Both have the same shape. */
    public SparseMatrix plus(SparseMatrix other) {
        return of(rows(), columns(), visitor -> {
            forEach(visitor);
            other.forEach(visitor);
        });
    }

    /** diag(s)·A·diag(s), for a square matrix. It stores no zeros. */
    public SparseMatrix scaled(double[] s) {
        return sorted(
                rows(),
                columns(),
                visitor -> forEach((i, j, x) -> {
                    if (x != 0) {
                        visitor.visit(i, j, x * s[Math.min(i, j)] * s[Math.max(i, j)]);
                    }
                }));
    }

    /** The block of those rows and columns, which may come in any order and more than once. */
    public SparseMatrix block(int[] rows, int[] columns) {
        return transposeOf(columns).transposeOf(rows);
    }

    private SparseMatrix transposeOf(int[] columns) {
        return sorted(columns.length, rows(), visitor -> {
            for (int k = 0; k < columns.length; k++) {
                for (int at = ejml.col_idx[columns[k]]; at < ejml.col_idx[columns[k] + 1]; at++) {
                    visitor.visit(k, ejml.nz_rows[at], ejml.nz_values[at]);
                }
            }
        });
    }

    /** A·B, for a B of {@code width} columns. Both B and the product are stored by rows. Each sum runs from left to right. */
    public double[] times(double[] b, int width) {
        double[] product = new double[Memory.doubles((double) rows() * width, "the product of a sparse matrix")];
        int[] rows = ejml.nz_rows;
        double[] values = ejml.nz_values;
        for (int j = 0, at = 0; j < columns(); j++) {
            for (int end = ejml.col_idx[j + 1]; at < end; at++) {
                if (width == 1) {
                    product[rows[at]] += values[at] * b[j];
                } else {
                    for (int k = 0; k < width; k++) {
                        product[rows[at] * width + k] += values[at] * b[j * width + k];
                    }
                }
            }
        }
        return product;
    }

    /** Its entries by rows, if they fit in memory. */
    public double[] dense() {
        String what = "a sparse " + rows() + " × " + columns() + " matrix, as an ordinary one,";
        double count = (double) rows() * columns();
        Memory.require(
                8 * count,
                what,
                "it stays sparse only in +, -, a number's *, transpose, @, indexing, diag, trace, solve_linear, write and pencil");
        double[] all = new double[Memory.doubles(count, what)];
        forEach((i, j, x) -> all[i * columns() + j] = x);
        return all;
    }
}
