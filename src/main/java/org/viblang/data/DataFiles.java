package org.viblang.data;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.data.input.FileBytes;
import org.viblang.data.input.FileMatrix;
import org.viblang.data.input.KnownFormats;
import org.viblang.data.input.ReadOptions;
import org.viblang.data.input.TextFiles;
import org.viblang.data.input.Unpacker;
import org.viblang.data.matrix.HarwellBoeing;
import org.viblang.data.matrix.MatlabFile;
import org.viblang.data.matrix.MatrixMarket;
import org.viblang.data.matrix.Npy;
import org.viblang.data.matrix.Npz;
import org.viblang.data.matrix.OctaveText;
import org.viblang.data.sheet.SheetReader;
import org.viblang.data.sheet.SheetText;
import org.viblang.data.sheet.Workbook;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.RealMatrix;
import org.viblang.table.Table;

/** Reads users' matrices, vectors and tables. The format is detected from the content. */
public final class DataFiles {
    /** What a file holds: rows and columns of cells, or a matrix in a format of its own. */
    private sealed interface FileContent {}

    private record Cells(SheetText text) implements FileContent {}

    private record StoredMatrix(Supplier<FileMatrix> reader) implements FileContent {}

    private DataFiles() {}

    public static Matrix readMatrix(Path path) {
        return readMatrix(path, ReadOptions.DETECT);
    }

    public static Matrix readMatrix(Path path, ReadOptions options) {
        return matrix(FileBytes.read(path), path.toString(), options);
    }

    public static Table readTable(Path path) {
        return readTable(path, ReadOptions.DETECT);
    }

    /** Columns of numbers, in which an empty cell or NA is NaN, and columns of text. */
    public static Table readTable(Path path, ReadOptions options) {
        return table(FileBytes.read(path), path.toString(), options);
    }

    public static double[] readVector(Path path, @Nullable String column) {
        return readVector(path, column, ReadOptions.DETECT);
    }

    /** The named column; without a name, the file's only column or only row. */
    public static double[] readVector(Path path, @Nullable String column, ReadOptions options) {
        return vector(FileBytes.read(path), path.toString(), column, options);
    }

    public static Matrix matrix(byte[] bytes, String file, ReadOptions options) {
        return asStored(bytes, file, options).dense();
    }

    /** A real matrix that the file gives entry by entry stays sparse. */
    public static FileMatrix asStored(byte[] bytes, String file, ReadOptions options) {
        FileContent content = open(bytes, file, options, false);
        FileMatrix matrix = content instanceof Cells cells
                ? new FileMatrix.Full(SheetReader.matrix(cells.text()))
                : ((StoredMatrix) content).reader().get();
        if (matrix instanceof FileMatrix.Full full && full.dense().rows() == 0) {
            throw VibException.badInput(file + " holds no numbers");
        }
        return matrix;
    }

    public static Table table(byte[] bytes, String file, ReadOptions options) {
        if (open(bytes, file, options, true) instanceof Cells cells) {
            return SheetReader.table(cells.text());
        }
        throw VibException.badInput(file + " holds a matrix, not a table", "read it with read_matrix");
    }

    public static double[] vector(byte[] bytes, String file, @Nullable String column, ReadOptions options) {
        FileContent content = open(bytes, file, options, column != null);
        return content instanceof Cells cells
                ? SheetReader.vector(cells.text(), column)
                : asVector(((StoredMatrix) content).reader().get().dense(), file, column);
    }

    private static FileContent open(byte[] packed, String file, ReadOptions options, boolean byColumns) {
        byte[] bytes = Unpacker.gunzip(packed, file);
        if (FileBytes.startsWith(bytes, FileBytes.NPY_MAGIC)) {
            options.refuseName(file);
            return stored(file, options, () -> new FileMatrix.Full(Npy.read(file, bytes)));
        }
        if (MatlabFile.matches(bytes)) {
            return stored(file, options, () -> MatlabFile.read(file, bytes, options));
        }
        if (FileBytes.startsWith(bytes, Unpacker.ZIP_MAGIC)) {
            Map<String, byte[]> parts = Unpacker.unzip(bytes, file);
            if (Workbook.matches(parts)) {
                return new Cells(Workbook.read(file, parts, options));
            }
            if (Npz.matches(parts)) {
                return stored(file, options, () -> Npz.read(file, parts, options));
            }
        }
        String whole = TextFiles.decode(bytes, file);
        if (OctaveText.matches(whole) && !(byColumns && OctaveText.isPlainRows(whole))) {
            return stored(file, options, () -> OctaveText.read(file, whole, options));
        }
        options.refuseName(file);
        // A .mtx file without its banner must not pass for three columns of numbers.
        if (MatrixMarket.hasBanner(whole) || file.matches("(?is).*\\.mtx(?:\\.gz)?")) {
            return stored(file, options, () -> MatrixMarket.read(file, whole, options));
        }
        if (HarwellBoeing.matches(whole)) {
            return stored(file, options, () -> HarwellBoeing.read(file, whole));
        }
        String text = options.skipIn(whole);
        KnownFormats.refuseText(text, file);
        return new Cells(new SheetText(file, text, options));
    }

    private static FileContent stored(String file, ReadOptions options, Supplier<FileMatrix> reader) {
        if (Boolean.TRUE.equals(options.header()) || options.skip() > 0) {
            throw VibException.badInput(
                    "the format of " + file + " says itself where its numbers begin", "leave out header: and skip:");
        }
        return new StoredMatrix(reader);
    }

    private static double[] asVector(Matrix m, String file, @Nullable String column) {
        if (column != null) {
            throw VibException.badInput(
                    "the columns of " + file + " have no names", "leave out column:, or write read_matrix(…)[:, k]");
        }
        if (!(m instanceof RealMatrix real) || (m.rows() > 1 && m.columns() > 1)) {
            throw VibException.badInput(
                    file + " holds a " + (m instanceof RealMatrix ? "" : "complex ") + m.rows() + " × " + m.columns()
                            + " matrix, not a real vector",
                    "read it with read_matrix");
        }
        return real.ejml().data;
    }
}
