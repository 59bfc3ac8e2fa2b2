package org.viblang.linalg;

import org.ejml.data.DMatrixRMaj;

/** A real matrix. The array of {@code ejml} has exactly rows × columns elements. */
public record RealMatrix(DMatrixRMaj ejml) implements Matrix {
    /** Takes {@code entries}, row after row, without copying. */
    public static RealMatrix wrap(int rows, int columns, double[] entries) {
        return new RealMatrix(DMatrixRMaj.wrap(rows, columns, entries));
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
        return ejml.unsafe_get(row, column);
    }

    @Override
    public double im(int row, int column) {
        return 0;
    }
}
