package org.viblang.data.matrix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.viblang.base.VibException;
import org.viblang.data.input.FileMatrix;
import org.viblang.data.input.Place;
import org.viblang.data.input.ReadOptions;
import org.viblang.data.input.Symmetry;
import org.viblang.data.input.TripletBuilder;
import org.viblang.data.input.Unpacker;
import org.viblang.linalg.ComplexMatrix;
import org.viblang.linalg.Matrix;

/** Reads a zip archive of .npy files: the arrays of numpy.savez, or the one matrix of scipy.sparse.save_npz. */
public final class Npz {
    private interface Entries {
        /** Puts entry k of the data into row i and column j. */
        void add(long i, long j, int k);
    }

    private final String file;
    private final Map<String, byte[]> arrays = new LinkedHashMap<>();

    private Npz(String file, Map<String, byte[]> parts) {
        this.file = file;
        parts.forEach((name, bytes) -> arrays.put(name.replaceFirst("\\.npy$", ""), bytes));
    }

    public static boolean matches(Map<String, byte[]> parts) {
        return parts.keySet().stream().allMatch(name -> name.endsWith(".npy"));
    }

    public static FileMatrix read(String file, Map<String, byte[]> parts, ReadOptions options) {
        Npz npz = new Npz(file, parts);
        byte[] format = parts.get("format.npy");
        if (format != null && parts.containsKey("shape.npy") && options.name() == null) {
            String text = new String(format, ISO_8859_1);
            return npz.sparse(text.substring(text.lastIndexOf('\n') + 1).replace("\0", ""));
        }
        return new FileMatrix.Full(Npy.read(file, options.choose(npz.arrays, file, "arrays")));
    }

    private FileMatrix sparse(String format) {
        if (!format.matches("csr|csc|bsr|coo|dia")) {
            throw VibException.badInput(
                    file + " holds a sparse matrix in SciPy's format " + Place.quote(format), "save matrix.tocsr()");
        }
        long[] stated = integers("shape");
        if (stated.length != 1 && stated.length != 2) {
            throw VibException.badInput(
                    file + " holds a sparse array of " + stated.length + " dimensions", "save a matrix or a vector");
        }
        boolean vector = stated.length == 1;
        long rows = stated[0];
        long columns = vector ? 1 : stated[1];
        require(rows >= 0 && columns >= 0);
        Npy.Array data = array("data");
        require(data.shape().length == (format.equals("bsr") ? 3 : format.equals("dia") ? 2 : 1));
        TripletBuilder matrix =
                new TripletBuilder(file, rows, columns, data.entries() instanceof ComplexMatrix, Symmetry.GENERAL);
        Entries entries = (i, j, k) ->
                require(matrix.add(i, j, data.entries().re(k, 0), data.entries().im(k, 0)) == null);
        if (format.equals("coo")) {
            coordinates(entries, data.entries().rows(), vector);
        } else if (format.equals("dia")) {
            diagonals(entries, data.shape(), rows, columns);
        } else if (format.equals("csc") || vector) {
            compressed((j, i, k) -> entries.add(i, j, k), data.shape(), columns);
        } else {
            compressed(entries, data.shape(), rows);
        }
        return matrix.build();
    }

    /** The indexes are the arrays row and col, or else the rows of coords. */
    private void coordinates(Entries entries, int count, boolean vector) {
        long[] indexes = arrays.containsKey("coords")
                ? integers("coords")
                : LongStream.concat(LongStream.of(integers("row")), LongStream.of(integers("col")))
                        .toArray();
        require(indexes.length == 2L * count || (vector && indexes.length == count));
        for (int k = 0; k < count; k++) {
            long last = indexes[indexes.length - count + k];
            entries.add(vector ? last : indexes[k], vector ? 0 : last, k);
        }
    }

    /** data[k, j] stands in column j of the diagonal offsets[k]. What falls outside the matrix is padding. */
    private void diagonals(Entries entries, long[] data, long rows, long columns) {
        long[] offsets = integers("offsets");
        require(offsets.length == data[0]);
        for (int k = 0; k < offsets.length; k++) {
            for (int j = 0; j < Math.min(data[1], columns); j++) {
                long i = j - offsets[k];
                if (i >= 0 && i < rows) {
                    entries.add(i, j, (int) (k * data[1] + j));
                }
            }
        }
    }

    /** Compressed rows of blocks, which have one entry unless the data have three dimensions. */
    private void compressed(Entries entries, long[] data, long rows) {
        long[] starts = integers("indptr");
        long[] indices = integers("indices");
        long height = data.length == 3 ? data[1] : 1;
        long width = data.length == 3 ? data[2] : 1;
        require(starts.length > 0
                && (starts.length - 1) * height == rows
                && starts[0] == 0
                && indices.length == data[0]);
        for (int row = 0; row + 1 < starts.length; row++) {
            require(starts[row] <= starts[row + 1] && starts[row + 1] <= indices.length);
            for (int block = (int) starts[row]; block < starts[row + 1]; block++) {
                for (int k = 0; k < height * width; k++) {
                    entries.add(row * height + k / width, indices[block] * width + k % width, (int)
                            (block * height * width + k));
                }
            }
        }
    }

    private long[] integers(String name) {
        Matrix array = array(name).entries();
        return IntStream.range(0, array.rows())
                .mapToLong(i -> (long) array.re(i, 0))
                .toArray();
    }

    private Npy.Array array(String name) {
        byte[] bytes = arrays.get(name);
        if (bytes == null) {
            throw VibException.badInput(
                    file + " names a sparse format, and lacks its array " + Place.quote(name),
                    "save the matrix with scipy.sparse.save_npz, or pick an array with name:");
        }
        return Npy.read(file, bytes, true);
    }

    private void require(boolean sound) {
        if (!sound) {
            throw Unpacker.damaged(file, "sparse .npz file");
        }
    }
}
