package org.viblang.linalg;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.viblang.base.Memory;
import org.viblang.base.VibException;
import org.viblang.linalg.storage.MatrixView;
import org.viblang.linalg.storage.Workspace;

/**
 * Builds matrices and reaches their arrays. <b>Internal:</b> it is public only for vib's own packages, and may change
 * in any release.
 */
public final class Entries {
    private Entries() {}

    /** Row after row; real and imaginary parts alternate. */
    public static double[] of(Matrix a) {
        return a instanceof RealMatrix real ? real.ejml().data : ((ComplexMatrix) a).ejml().data;
    }

    public static Matrix zeros(int rows, int columns, boolean complex) {
        double[] entries = new double
                [Memory.doubles((complex ? 2.0 : 1.0) * rows * columns, "a " + rows + " × " + columns + " matrix")];
        return complex ? ComplexMatrix.wrap(rows, columns, entries) : RealMatrix.wrap(rows, columns, entries);
    }

    public static Matrix diagonal(double[] values) {
        Matrix matrix = zeros(values.length, values.length, false);
        for (int i = 0; i < values.length; i++) {
            set(matrix, i, i, values[i], 0);
        }
        return matrix;
    }

    /** The doubles in one entry. */
    public static int parts(Matrix matrix) {
        return isComplex(matrix) ? 2 : 1;
    }

    public static boolean isComplex(Matrix matrix) {
        return matrix instanceof ComplexMatrix;
    }

    /** A real matrix drops {@code im}. */
    public static void set(Matrix matrix, int row, int column, double re, double im) {
        int at = parts(matrix) * (row * matrix.columns() + column);
        of(matrix)[at] = re;
        if (isComplex(matrix)) {
            of(matrix)[at + 1] = im;
        }
    }

    /** Sets a real entry and its mirror image. */
    public static void setPair(Matrix matrix, int i, int j, double value) {
        set(matrix, i, j, value, 0);
        set(matrix, j, i, value, 0);
    }

    public static DMatrixRMaj real(Matrix a) {
        return ((RealMatrix) a).ejml();
    }

    /** Shares the storage of a complex matrix, and copies a real one. */
    public static ZMatrixRMaj complex(Matrix a) {
        if (a instanceof ComplexMatrix complex) {
            return complex.ejml();
        }
        ZMatrixRMaj copy = complex(zeros(a.rows(), a.columns(), true));
        CommonOps_ZDRM.convert(real(a), copy);
        return copy;
    }

    static String shape(Matrix a) {
        return a.rows() + "×" + a.columns();
    }

    /** Returns the size of a square matrix. {@code what} reads like "the trace". */
    public static int requireSquare(Matrix a, String what) {
        return requireSquare(a.rows(), a.columns(), what);
    }

    public static int requireSquare(int rows, int columns, String what) {
        if (rows != columns) {
            throw VibException.badInput(what + " needs a square matrix, and this one is " + rows + " × " + columns);
        }
        return rows;
    }

    /** Returns the size of a pencil. */
    public static int requirePair(Matrix stiffness, Matrix mass) {
        int size = requireCoordinates(requireSquare(stiffness, "an eigenproblem"));
        if (mass.rows() != size || mass.columns() != size) {
            throw VibException.badInput(
                    "the stiffness matrix is " + shape(stiffness) + " and the mass matrix is " + shape(mass),
                    "give them the same size");
        }
        return size;
    }

    public static int requireCoordinates(int size) {
        if (size < 1) {
            throw VibException.badInput("an eigenproblem needs at least one coordinate");
        }
        return size;
    }

    /** The power of two that brings {@code size} into [1, 2), as far as it and its reciprocal stay normal numbers. */
    public static double unitScale(double size) {
        return size == 0 ? 1 : Math.scalb(1.0, -Math.max(-1022, Math.min(1022, Math.getExponent(size))));
    }

    /** The matrix as kernels read it. A real matrix shares its storage, and a complex one is copied. */
    public static MatrixView view(Matrix a, Workspace workspace) {
        double[] entries = of(a);
        if (a instanceof RealMatrix) {
            return MatrixView.rectangle(entries, 0, a.columns(), 0, a.rows(), a.columns());
        }
        MatrixView view = workspace.rectangle(a.rows(), a.columns(), true);
        for (int i = 0; i < a.rows(); i++) {
            for (int j = 0; j < a.columns(); j++) {
                view.set(i, j, a.re(i, j), a.im(i, j));
            }
        }
        return view;
    }

    /** Completes {@link #view}: gives {@code a} the entries of its view. */
    public static void store(MatrixView view, Matrix a) {
        if (a instanceof ComplexMatrix complex) {
            for (int i = 0; i < a.rows(); i++) {
                for (int j = 0; j < a.columns(); j++) {
                    complex.ejml().set(i, j, view.re(i, j), view.im(i, j));
                }
            }
        }
    }
}
