package org.viblang.linalg;

import org.ejml.data.ZMatrixRMaj;

/** A complex matrix. The array of {@code ejml} has exactly 2 × rows × columns elements. */
public record ComplexMatrix(ZMatrixRMaj ejml) implements Matrix {
    /** Takes {@code entries}, row after row with real and imaginary parts alternating, without copying. */
    public static ComplexMatrix wrap(int rows, int columns, double[] entries) {
        ZMatrixRMaj ejml = new ZMatrixRMaj(0, 0);
        ejml.data = entries;
        ejml.numRows = rows;
        ejml.numCols = columns;
        return new ComplexMatrix(ejml);
    }

    @Override
    public int rows() {
        return ejml.numRows;
    }

    @Override
    public int columns() {
        return ejml.numCols;
    }

    @Override
    public double re(int row, int column) {
        return ejml.getReal(row, column);
    }

    @Override
    public double im(int row, int column) {
        return ejml.getImag(row, column);
    }
}
