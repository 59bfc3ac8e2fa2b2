package org.viblang.model;

import org.viblang.base.Memory;
import org.viblang.linalg.ComplexMatrix;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.RealMatrix;

/** The arrays behind real and complex matrices, for code that treats both alike. */
final class Storage {
    private Storage() {}

    static Matrix zeros(int rows, int columns, boolean complex) {
        double count = (complex ? 2.0 : 1.0) * rows * columns;
        double[] entries = new double[Memory.doubles(count, "a " + rows + " × " + columns + " matrix")];
        return complex ? ComplexMatrix.wrap(rows, columns, entries) : RealMatrix.wrap(rows, columns, entries);
    }

    static Matrix diagonal(double[] values) {
        Matrix matrix = zeros(values.length, values.length, false);
        for (int i = 0; i < values.length; i++) {
            set(matrix, i, i, values[i], 0);
        }
        return matrix;
    }

    /** Row after row; real and imaginary parts alternate. */
    static double[] entries(Matrix matrix) {
        return matrix instanceof RealMatrix real ? real.ejml().data : ((ComplexMatrix) matrix).ejml().data;
    }

    /** The doubles in one entry. */
    static int parts(Matrix matrix) {
        return isComplex(matrix) ? 2 : 1;
    }

    static boolean isComplex(Matrix matrix) {
        return matrix instanceof ComplexMatrix;
    }

    /** A real matrix drops {@code im}. */
    static void set(Matrix matrix, int row, int column, double re, double im) {
        int at = parts(matrix) * (row * matrix.columns() + column);
        entries(matrix)[at] = re;
        if (isComplex(matrix)) {
            entries(matrix)[at + 1] = im;
        }
    }

    /** Sets a real entry and its mirror image. */
    static void setPair(Matrix matrix, int i, int j, double value) {
        set(matrix, i, j, value, 0);
        set(matrix, j, i, value, 0);
    }
}
