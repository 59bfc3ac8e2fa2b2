package org.viblang.data.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.zip.InflaterInputStream;
import org.viblang.base.Memory;
import org.viblang.base.Monitor;
import org.viblang.base.VibException;
import org.viblang.data.input.FileBytes;
import org.viblang.data.input.FileMatrix;
import org.viblang.data.input.MatrixBuilder;
import org.viblang.data.input.Place;
import org.viblang.data.input.ReadOptions;
import org.viblang.data.input.Symmetry;
import org.viblang.data.input.TripletBuilder;
import org.viblang.data.input.Unpacker;

/**
 * Reads a full or sparse matrix from a MAT-file of level 5, which MATLAB's -v6 and -v7 and SciPy's savemat write. The
 * file is a tree of elements, each a type, a length and data. Only the chosen array's numbers are decoded. The library
 * MFL refuses a whole file for one sparse matrix with spare room or logical entries, as MATLAB writes them, and to
 * repair those within structures would take this same parser.
 */
public final class MatlabFile {
    private static final int HEADER = 128;
    private static final int MAX_DEPTH = 200;

    // Types of element.
    private static final int UINT8 = 2;
    private static final int ARRAY = 14;
    private static final int COMPRESSED = 15;

    /** NumPy's code for each type of element that holds numbers. */
    private static final List<String> CODES =
            List.of("", "i1", "u1", "i2", "u2", "i4", "u4", "f4", "", "f8", "", "", "i8", "u8");

    // Classes of array, in the lowest byte of its flags, and two of the flags.
    private static final int CELL = 1;
    private static final int STRUCT = 2;
    private static final int OBJECT = 3;
    private static final int CHAR = 4;
    private static final int SPARSE = 5;
    private static final int FUNCTION = 16;
    private static final int OPAQUE = 17;
    private static final int LOGICAL = 0x200;
    private static final int COMPLEX = 0x800;

    /** Opaque classes that hold no matrix. Any other, such as a table, may be what the user wants. */
    private static final Set<String> TEXT_CLASSES = Set.of("string", "datetime", "categorical");

    private record Element(int type, ByteBuffer data) {
        String text() {
            return UTF_8.decode(data.duplicate()).toString();
        }
    }

    private final String file;
    private final int fileSize;
    private final Map<String, Supplier<FileMatrix>> arrays = new LinkedHashMap<>();

    private MatlabFile(String file, int fileSize) {
        this.file = file;
        this.fileSize = fileSize;
    }

    /** The header is free text, and ends in the version and the byte order. */
    public static boolean matches(byte[] bytes) {
        return FileBytes.startsWith(bytes, "MATLAB 5.0 MAT")
                || (bytes.length >= HEADER && new String(bytes, HEADER - 4, 4, UTF_8).matches("\0\1IM|\1\0MI"));
    }

    public static FileMatrix read(String file, byte[] bytes, ReadOptions options) {
        MatlabFile reader = new MatlabFile(file, bytes.length);
        try {
            reader.listVariables(bytes);
            return options.choose(reader.arrays, file, "arrays of numbers").get();
        } catch (IOException | BufferUnderflowException | IndexOutOfBoundsException e) {
            throw reader.damaged();
        }
    }

    private void listVariables(byte[] bytes) throws IOException {
        ByteOrder order = bytes[HEADER - 1] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        ByteBuffer in = ByteBuffer.wrap(bytes).order(order).position(HEADER);
        Unpacker unpacker = new Unpacker(file);
        while (!FileBytes.isPadding(bytes, in.position())) {
            Element variable = next(in);
            if (variable.type() == COMPRESSED) {
                ByteBuffer packed = variable.data();
                try (InputStream stream = new InflaterInputStream(
                        new ByteArrayInputStream(bytes, packed.arrayOffset(), packed.limit()))) {
                    // The stream's checksum vouches for its length, so the length in the inner tag is not needed.
                    ByteBuffer plain = ByteBuffer.wrap(unpacker.drain(stream)).order(order);
                    variable = new Element(
                            plain.getInt(), plain.slice(8, plain.limit() - 8).order(order));
                }
            }
            list("", variable, 0);
        }
    }

    /** An element of up to four bytes may share one word with its tag. All but compressed ones are padded to eight. */
    private static Element next(ByteBuffer in) {
        int tag = in.getInt();
        boolean small = tag >>> 16 != 0;
        int size = small ? tag >>> 16 : in.getInt();
        Element element =
                new Element(tag & 0xFFFF, in.slice(in.position(), size).order(in.order()));
        int padding = element.type() == COMPRESSED ? 0 : -size & (small ? 3 : 7);
        in.position(Math.min(in.limit(), in.position() + size + padding));
        return element;
    }

    /** Lists the arrays within an element under the names that MATLAB gives them: K, Problem.A, K{2}, runs(3).K. */
    private void list(String path, Element array, int depth) {
        Monitor.current().checkStop();
        require(array.type() == ARRAY);
        if (depth > MAX_DEPTH) {
            throw VibException.badInput(
                    file + " nests cells or structures more than " + MAX_DEPTH + " deep", "save the matrix by itself");
        }
        ByteBuffer in = array.data();
        if (!in.hasRemaining()) {
            return;
        }
        int flags = next(in).data().getInt();
        int kind = flags & 0xFF;
        double[] shape = kind == OPAQUE ? new double[0] : numbers(next(in));
        String name = path + next(in).text();
        if (name.isEmpty() || kind == CHAR || kind == FUNCTION) {
            // An array without a name is MATLAB's own.
            return;
        }
        switch (kind) {
            case CELL -> {
                for (int k = 1; in.hasRemaining(); k++) {
                    list(name + "{" + k + "}", next(in), depth + 1);
                }
            }
            case STRUCT, OBJECT -> {
                if (kind == OBJECT) {
                    next(in); // The name of its class.
                }
                List<String> fields = fieldNames(in);
                boolean single = DoubleStream.of(shape).allMatch(size -> size == 1);
                for (int k = 0; !fields.isEmpty() && in.hasRemaining(); k++) {
                    String index = single ? "" : "(" + (k / fields.size() + 1) + ")";
                    list(name + index + "." + fields.get(k % fields.size()), next(in), depth + 1);
                }
            }
            case OPAQUE -> {
                next(in); // The system of types, such as MCOS.
                String type = next(in).text();
                if (!TEXT_CLASSES.contains(type)) {
                    arrays.put(name, () -> {
                        throw VibException.badInput(
                                Place.quote(name) + " in " + file + " is a MATLAB object of class " + Place.quote(type),
                                "save its numbers as a plain matrix, as table2array gives for a table");
                    });
                }
            }
            default -> arrays.put(name, () -> matrix(in, flags, shape));
        }
    }

    /** The names have one length, and are filled up with NUL. */
    private List<String> fieldNames(ByteBuffer in) {
        int length = next(in).data().getInt();
        ByteBuffer all = next(in).data();
        List<String> names = new ArrayList<>();
        for (int at = 0; length > 0 && at < all.limit(); at += length) {
            names.add(UTF_8.decode(all.slice(at, length)).toString().split("\0", -1)[0]);
        }
        return names;
    }

    private FileMatrix matrix(ByteBuffer in, int flags, double[] shape) {
        if (shape.length > 2) {
            throw VibException.badInput(
                    file + " holds an array of " + shape.length + " dimensions", "save a matrix or a vector");
        }
        int rows = (int) shape[0];
        int columns = (int) shape[1];
        require(rows >= 0 && columns >= 0);
        return (flags & 0xFF) == SPARSE ? sparse(in, flags, rows, columns) : full(in, flags, rows, columns);
    }

    private FileMatrix full(ByteBuffer in, int flags, int rows, int columns) {
        boolean complex = (flags & COMPLEX) != 0;
        Element re = next(in);
        Element im = complex ? next(in) : re;
        require(count(re) == (long) rows * columns && count(im) == count(re));
        MatrixBuilder matrix = new MatrixBuilder(file, rows, columns, complex, (double) fileSize + in.limit());
        DoubleSupplier nextRe = reader(re);
        DoubleSupplier nextIm = complex ? reader(im) : () -> 0;
        for (int j = 0; j < columns; j++) {
            Monitor.current().checkStop();
            for (int i = 0; i < rows; i++) {
                matrix.set(i, j, nextRe.getAsDouble(), nextIm.getAsDouble());
            }
        }
        return new FileMatrix.Full(matrix.build());
    }

    /** Compressed columns. The arrays may be longer than the entries need, since MATLAB keeps room for more. */
    private FileMatrix sparse(ByteBuffer in, int flags, int rows, int columns) {
        boolean complex = (flags & COMPLEX) != 0;
        DoubleSupplier nextRow = reader(next(in));
        double[] starts = numbers(next(in));
        require(starts.length > columns && starts[0] == 0);
        Element re = next(in);
        // MATLAB writes a byte for each logical entry, and labels them as doubles.
        boolean bytes = (flags & LOGICAL) != 0 && count(re) < starts[columns];
        DoubleSupplier nextRe = reader(bytes ? new Element(UINT8, re.data()) : re);
        DoubleSupplier nextIm = complex ? reader(next(in)) : () -> 0;
        TripletBuilder matrix = new TripletBuilder(file, rows, columns, complex, Symmetry.GENERAL);
        for (int j = 0; j < columns; j++) {
            require(starts[j] <= starts[j + 1]);
            for (long k = (long) starts[j]; k < starts[j + 1]; k++) {
                require(matrix.add((long) nextRow.getAsDouble(), j, nextRe.getAsDouble(), nextIm.getAsDouble())
                        == null);
            }
        }
        return matrix.build();
    }

    private double[] numbers(Element element) {
        Memory.require((double) Double.BYTES * count(element), "reading " + file);
        return DoubleStream.generate(reader(element)).limit(count(element)).toArray();
    }

    /** The type in which numbers are stored may be narrower than their array's class. */
    private DoubleSupplier reader(Element element) {
        ToDoubleFunction<ByteBuffer> decoder = Npy.decoder(code(element));
        return () -> decoder.applyAsDouble(element.data());
    }

    private int count(Element element) {
        return element.data().limit() / Integer.parseInt(code(element).substring(1));
    }

    private String code(Element element) {
        String code = CODES.get(element.type());
        require(!code.isEmpty());
        return code;
    }

    private void require(boolean sound) {
        if (!sound) {
            throw damaged();
        }
    }

    private VibException damaged() {
        return Unpacker.damaged(file, "MATLAB file");
    }
}
