package org.viblang.linalg;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.viblang.base.Memory;
import org.viblang.base.VibException;

/** What real and complex matrices share: one array of entries. */
final class Entries {
    private Entries() {}

    static double[] of(Matrix a) {
        return a instanceof RealMatrix real ? real.ejml().data : ((ComplexMatrix) a).ejml().data;
    }

    static Matrix zeros(int rows, int columns, boolean complex) {
        double[] entries = new double
                [Memory.doubles((complex ? 2.0 : 1.0) * rows * columns, "a " + rows + "×" + columns + " matrix")];
        return complex ? ComplexMatrix.wrap(rows, columns, entries) : RealMatrix.wrap(rows, columns, entries);
    }

    static DMatrixRMaj real(Matrix a) {
        return ((RealMatrix) a).ejml();
    }

    /** Shares the storage of a complex matrix, and copies a real one. */
    static ZMatrixRMaj complex(Matrix a) {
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
    static int requireSquare(Matrix a, String what) {
        if (a.rows() != a.columns()) {
            throw VibException.badInput(what + " needs a square matrix, and this one is " + shape(a));
        }
        return a.rows();
    }

    /** Returns the size of a pencil. */
    static int requirePair(Matrix stiffness, Matrix mass) {
        int size = requireCoordinates(requireSquare(stiffness, "an eigenproblem"));
        if (mass.rows() != size || mass.columns() != size) {
            throw VibException.badInput(
                    "the stiffness matrix is " + shape(stiffness) + " and the mass matrix is " + shape(mass),
                    "give them the same size");
        }
        return size;
    }

    static int requireCoordinates(int size) {
        if (size < 1) {
            throw VibException.badInput("an eigenproblem needs at least one coordinate");
        }
        return size;
    }

    /** The largest absolute value, or NaN if there is one. The bits of doubles without their sign are in that order. */
    static double largest(double[] entries, int start, int length) {
        int whole = length - length % Lanes.WIDTH;
        long[] lanes = new long[Lanes.WIDTH];
        if (whole > 0) {
            Runs.largestInLanes(entries, start, whole, lanes);
        }
        long largest = 0;
        for (long lane : lanes) {
            largest = Math.max(largest, lane);
        }
        for (int i = start + whole; i < start + length; i++) {
            long bits = Double.doubleToRawLongBits(entries[i]) & Long.MAX_VALUE;
            if (bits > largest) {
                largest = bits;
            }
        }
        return Double.longBitsToDouble(largest);
    }

    static void scale(double[] entries, int start, int length, double factor) {
        for (int i = start; i < start + length; i++) {
            entries[i] *= factor;
        }
    }

    /** The power of two that brings {@code size} into [1, 2), as far as it and its reciprocal stay normal numbers. */
    static double unitScale(double size) {
        return size == 0 ? 1 : Math.scalb(1.0, -Math.max(-1022, Math.min(1022, Math.getExponent(size))));
    }
}
