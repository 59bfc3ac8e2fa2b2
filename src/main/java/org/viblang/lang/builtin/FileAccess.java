package org.viblang.lang.builtin;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BiFunction;
import org.viblang.base.VibException;
import org.viblang.data.DataFiles;
import org.viblang.data.DataWriter;
import org.viblang.data.atoms.PositionFiles;
import org.viblang.data.input.FileBytes;
import org.viblang.data.input.FileMatrix;
import org.viblang.data.input.ReadOptions;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.builtin.declaration.Section;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.SparseValue;
import org.viblang.lang.value.TableValue;
import org.viblang.lang.value.Type;
import org.viblang.lang.value.Value;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.store.Content;

/** Data in and out. */
final class FileAccess {
    private FileAccess() {}

    static void declare(Section s) {
        s.numeric(
                "read_matrix(path, decimal:, delimiter:, header:, skip:, name:)",
                "A matrix from text in columns, Matrix Market, Harwell–Boeing, NumPy, MATLAB, Octave or .xlsx. header says whether the first row names the columns, after skip lines; name picks an array or a sheet.",
                a -> read("matrix", a, FileAccess::matrix));
        s.add(
                "read_table(path, decimal:, delimiter:, header:, skip:, name:)",
                "A table from CSV, blank-separated text or .xlsx, with a header row.",
                Type.Plain.UNKNOWN,
                a -> read("table", a, (path, options) -> new TableValue(DataFiles.readTable(path, options))));
        s.numeric(
                "read_vector(path, column:, decimal:, delimiter:, header:, skip:, name:)",
                "A vector from a file with one row or column of numbers, or from the named column.",
                a -> {
                    String column = a.optionalText("column");
                    return read(
                            column == null ? "vector" : "column " + column,
                            a,
                            (path, options) -> Array.vector(DataFiles.readVector(path, column, options)));
                });
        s.numeric(
                "read_positions(path, atoms:)",
                "Rows of x, y and z from the first model of an XYZ or PDB file. atoms: \"CA\" keeps the atoms of that name.",
                a -> {
                    String atoms = a.optionalText("atoms");
                    return a.context()
                            .read(
                                    path(a),
                                    atoms == null ? "positions" : "positions of " + atoms,
                                    a.site(),
                                    file -> Array.of(PositionFiles.read(FileBytes.read(file), file.toString(), atoms)));
                });
        s.add(
                "write(path, value)",
                "Saves a vector or matrix as .csv, .npy or .mtx, or a table as .csv, inside the output folder. The call needs no let or print before it.",
                Type.Plain.TEXT,
                a -> {
                    a.context().write(a.text("path"), content(a.text("path"), a));
                    return a.value("path");
                });
    }

    private static Value matrix(Path path, ReadOptions options) {
        FileMatrix stored = DataFiles.asStored(FileBytes.read(path), path.toString(), options);
        return stored instanceof FileMatrix.Compressed sparse
                ? new SparseValue(sparse.matrix())
                : Array.of(stored.dense());
    }

    private static Value read(String form, Arguments a, BiFunction<Path, ReadOptions, Value> reader) {
        ReadOptions options = new ReadOptions(
                a.optionalText("decimal"),
                a.optionalText("delimiter"),
                a.has("header") ? Convert.truth(a.value("header"), a.what("header")) : null,
                a.has("skip") ? a.count("skip", 0) : 0,
                a.optionalText("name"));
        return a.context().read(path(a), form + " " + options, a.site(), file -> reader.apply(file, options));
    }

    private static Value.Text path(Arguments a) {
        return a.as("path", Value.Text.class, "a string");
    }

    private static Content content(String name, Arguments a) {
        SparseMatrix sparse = a.sparse("value");
        if (sparse != null && name.toLowerCase(Locale.ROOT).endsWith(".mtx")) {
            return out -> DataWriter.writeCoordinates(name, sparse, out);
        }
        if (a.value("value") instanceof TableValue table) {
            if (!name.toLowerCase(Locale.ROOT).endsWith(".csv")) {
                throw VibException.badInput("a table is written as .csv", "for .npy or .mtx, write one of its columns");
            }
            return out -> DataWriter.write(name, table.table(), out);
        }
        Array array = a.array("value");
        if (array.rank() < 2 && !array.isComplex()) {
            return out -> DataWriter.write(name, array.data(), out);
        }
        Matrix matrix = (array.rank() == 2 ? array : array.reshaped(2, array.size(), 1)).matrix();
        return out -> DataWriter.write(name, matrix, out);
    }
}
