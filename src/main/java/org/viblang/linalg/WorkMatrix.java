package org.viblang.linalg;

/** The lower triangle of a square matrix, which a model fills row by row for an {@link Eigenproblem}. */
public final class WorkMatrix {
    private final int size;
    private final boolean complex;
    private Matrix matrix;
    private final double[] data;

    WorkMatrix(int size, boolean complex) {
        this.size = size;
        this.complex = complex;
        data = new double[size * size * (complex ? 2 : 1)];
        matrix = complex ? ComplexMatrix.wrap(size, size, data) : RealMatrix.wrap(size, size, data);
    }

    /** Copies entries 0 to {@code row} of a real row. Rows may be set in any order, and from several threads. */
    public void setRow(int row, double[] re) {
        int step = complex ? 2 : 1;
        for (int j = 0; j <= row; j++) {
            data[step * (row * size + j)] = re[j];
        }
    }

    /** Copies entries 0 to {@code row} of a row of a complex matrix. */
    public void setRow(int row, double[] re, double[] im) {
        setRow(row, re);
        for (int j = 0; j <= row; j++) {
            data[2 * (row * size + j) + 1] = im[j];
        }
    }

    /** Takes the rows set so far as a lower-triangular X, and replaces it by the Hermitian X·X†. */
    public void multiplyByAdjoint() {
        matrix = Algebra.gram(Algebra.adjoint(matrix));
    }

    Matrix matrix() {
        return matrix;
    }
}
