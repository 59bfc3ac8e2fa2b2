package org.viblang.linalg.sparse;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.viblang.linalg.Entries;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.RealMatrix;

/** An ordinary or a sparse matrix, for code that reads both in the same way. */
public final class StoredMatrix {
    private final @Nullable SparseMatrix sparse;
    private final Supplier<Matrix> dense;

    public StoredMatrix(Matrix matrix) {
        sparse = null;
        dense = () -> matrix;
    }

    public StoredMatrix(SparseMatrix matrix) {
        sparse = matrix;
        dense = () -> RealMatrix.wrap(matrix.rows(), matrix.columns(), matrix.dense());
    }

    /** Null for an ordinary matrix. */
    public @Nullable SparseMatrix sparse() {
        return sparse;
    }

    /** A sparse matrix is copied, each time. */
    public Matrix dense() {
        return dense.get();
    }

    public int rows() {
        return sparse != null ? sparse.rows() : dense().rows();
    }

    public boolean complex() {
        return sparse == null && Entries.isComplex(dense());
    }

    public double re(int row, int column) {
        return sparse != null ? sparse.get(row, column) : dense().re(row, column);
    }

    public double im(int row, int column) {
        return sparse != null ? 0 : dense().im(row, column);
    }

    /** Writes a row's real parts, and a complex row's imaginary ones, at least up to the diagonal. */
    public interface Rows {
        void read(int row, double[] re, double[] im);
    }

    public Rows lowerRows() {
        if (sparse == null) {
            Matrix a = dense();
            return (i, re, im) -> {
                for (int j = 0; j <= i; j++) {
                    re[j] = a.re(i, j);
                    im[j] = a.im(i, j);
                }
            };
        }
        DMatrixSparseCSC rows = sparse.transpose().ejml();
        return (i, re, im) -> {
            Arrays.fill(re, 0, i + 1, 0);
            for (int at = rows.col_idx[i]; at < rows.col_idx[i + 1]; at++) {
                re[rows.nz_rows[at]] = rows.nz_values[at];
            }
        };
    }

    /** Takes one entry. */
    public interface Visitor {
        void visit(int row, int column, double re, double im);
    }

    /** Visits the entries of the lower triangle that are not 0. */
    public void forEachLower(Visitor visitor) {
        if (sparse != null) {
            sparse.forEach((i, j, x) -> {
                if (i >= j && x != 0) {
                    visitor.visit(i, j, x, 0);
                }
            });
            return;
        }
        Matrix a = dense();
        for (int i = 0; i < a.rows(); i++) {
            for (int j = 0; j <= i; j++) {
                if (a.re(i, j) != 0 || a.im(i, j) != 0) {
                    visitor.visit(i, j, a.re(i, j), a.im(i, j));
                }
            }
        }
    }

    /** Whether the lower triangle is zero further than {@code width} from the diagonal. */
    public boolean isBanded(int width) {
        if (sparse != null) {
            boolean[] banded = {true};
            sparse.forEach((i, j, x) -> banded[0] &= x == 0 || i - j <= width);
            return banded[0];
        }
        double[] entries = Entries.of(dense());
        int parts = Entries.parts(dense());
        for (int i = 0, n = rows(); i < n; i++) {
            for (int at = parts * i * n; at < parts * (i * n + i - width); at++) {
                if (entries[at] != 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
