package org.viblang.data.input;

import org.viblang.base.Memory;
import org.viblang.base.VibException;
import org.viblang.linalg.ComplexMatrix;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.RealMatrix;

/** A real or complex matrix of zeros that a reader fills. Its size is checked before it is allocated. */
public final class MatrixBuilder {
    private final int rows;
    private final int columns;
    private final boolean complex;
    private final double[] entries;

    /** {@code held} is how many bytes the reader keeps in memory meanwhile. */
    public MatrixBuilder(String file, long rows, long columns, boolean complex, double held) {
        // No rows and one column is an empty vector.
        if (columns == 0 || (rows == 0 && columns > 1)) {
            throw VibException.badInput(file + " holds no numbers");
        }
        String what = "the " + rows + " × " + columns + " matrix in " + file;
        double count = (complex ? 2.0 : 1.0) * (double) rows * (double) columns;
        Memory.require(held + Double.BYTES * count, what);
        entries = new double[Memory.doubles(count, what)];
        this.rows = (int) rows;
        this.columns = (int) columns;
        this.complex = complex;
    }

    /** A real matrix ignores {@code im}. */
    public void set(int row, int column, double re, double im) {
        int index = row * columns + column;
        if (complex) {
            entries[2 * index] = re;
            entries[2 * index + 1] = im;
        } else {
            entries[index] = re;
        }
    }

    void add(int row, int column, double re, double im) {
        int index = row * columns + column;
        if (complex) {
            entries[2 * index] += re;
            entries[2 * index + 1] += im;
        } else {
            entries[index] += re;
        }
    }

    public Matrix build() {
        return complex ? ComplexMatrix.wrap(rows, columns, entries) : RealMatrix.wrap(rows, columns, entries);
    }
}
