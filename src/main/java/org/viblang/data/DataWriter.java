package org.viblang.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import org.ejml.data.DMatrixSparseCSC;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.linalg.ComplexMatrix;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.RealMatrix;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.table.Table;

/**
 * Writes matrices and vectors so that NumPy and SciPy read back every bit. The file name's ending picks the format.
 * The stream is flushed and left open.
 */
public final class DataWriter {
    private static final int NPY_PREAMBLE = 10;
    private static final int NPY_ALIGNMENT = 64;

    private DataWriter() {}

    public static void write(String fileName, Matrix m, OutputStream out) {
        write(fileName, m, "(" + m.rows() + ", " + m.columns() + ")", out);
    }

    /** A vector is one column in .csv and .mtx, and has one dimension in .npy. */
    public static void write(String fileName, double[] v, OutputStream out) {
        write(fileName, RealMatrix.wrap(v.length, 1, v), "(" + v.length + ",)", out);
    }

    private static void write(String fileName, Matrix m, String shape, OutputStream out) {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        try {
            switch (fileName.substring(Math.max(0, fileName.lastIndexOf('.'))).toLowerCase(Locale.ROOT)) {
                case ".csv" -> csv(m, text);
                case ".mtx" -> matrixMarket(m, text);
                case ".npy" -> npy(m, shape, out);
                default ->
                    throw VibException.badInput(
                            "the name \"" + fileName + "\" does not say which format to write",
                            "end it in .csv, .npy or .mtx");
            }
            text.flush();
        } catch (IOException e) {
            throw unwritten(fileName, e);
        }
    }

    /** A table is always CSV. */
    public static void write(String fileName, Table table, OutputStream out) {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        try {
            TableFile.write(fileName, table, text);
            text.flush();
        } catch (IOException e) {
            throw unwritten(fileName, e);
        }
    }

    /** Matrix Market's coordinate format. */
    public static void writeCoordinates(String fileName, SparseMatrix m, OutputStream out) {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        DMatrixSparseCSC a = m.ejml();
        try {
            text.write("%%MatrixMarket matrix coordinate real general\n");
            text.write(m.rows() + " " + m.columns() + " " + m.entries() + "\n");
            for (int j = 0; j < m.columns(); j++) {
                Monitor.current().checkStop();
                for (int at = a.col_idx[j]; at < a.col_idx[j + 1]; at++) {
                    text.write((a.nz_rows[at] + 1) + " " + (j + 1) + " " + Numbers.exact(a.nz_values[at]) + "\n");
                }
            }
            text.flush();
        } catch (IOException e) {
            throw unwritten(fileName, e);
        }
    }

    private static VibException unwritten(String fileName, IOException e) {
        return VibException.failure("cannot write " + fileName + ": " + e.getMessage(), "check that the disk has room");
    }

    /** No header, and complex numbers as Python spells them: what {@code numpy.loadtxt} expects. */
    private static void csv(Matrix m, Writer out) throws IOException {
        for (int i = 0; i < m.rows(); i++) {
            Monitor.current().checkStop();
            for (int j = 0; j < m.columns(); j++) {
                out.append(j == 0 ? "" : ",").append(Numbers.exact(m.re(i, j)));
                if (m instanceof ComplexMatrix) {
                    String im = Numbers.exact(m.im(i, j));
                    out.append(im.startsWith("-") ? "" : "+").append(im).append('j');
                }
            }
            out.write('\n');
        }
    }

    private static void matrixMarket(Matrix m, Writer out) throws IOException {
        boolean complex = m instanceof ComplexMatrix;
        out.write("%%MatrixMarket matrix array " + (complex ? "complex" : "real") + " general\n");
        out.write(m.rows() + " " + m.columns() + "\n");
        for (int j = 0; j < m.columns(); j++) {
            Monitor.current().checkStop();
            for (int i = 0; i < m.rows(); i++) {
                out.write(Numbers.exact(m.re(i, j)) + (complex ? " " + Numbers.exact(m.im(i, j)) : "") + "\n");
            }
        }
    }

    /** Version 1.0 of the format, little-endian, row after row. */
    private static void npy(Matrix m, String shape, OutputStream out) throws IOException {
        boolean complex = m instanceof ComplexMatrix;
        String fields =
                "{'descr': '" + (complex ? "<c16" : "<f8") + "', 'fortran_order': False, 'shape': " + shape + ", }";
        String header = fields + " ".repeat(Math.floorMod(-(NPY_PREAMBLE + fields.length() + 1), NPY_ALIGNMENT)) + "\n";
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
        buffer.put((byte) 0x93).put("NUMPY\1\0".getBytes(UTF_8));
        buffer.putShort((short) header.length()).put(header.getBytes(UTF_8));
        for (int i = 0; i < m.rows(); i++) {
            for (int j = 0; j < m.columns(); j++) {
                buffer.putDouble(m.re(i, j));
                if (complex) {
                    buffer.putDouble(m.im(i, j));
                }
                if (!buffer.hasRemaining()) {
                    Monitor.current().checkStop();
                    out.write(buffer.array());
                    buffer.clear();
                }
            }
        }
        out.write(buffer.array(), 0, buffer.position());
    }
}
