package org.viblang.data.matrix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.data.input.FileBytes;
import org.viblang.data.input.MatrixBuilder;
import org.viblang.data.input.Place;
import org.viblang.linalg.Matrix;

/** Reads versions 1 to 3 of NumPy's .npy format. An array of one dimension becomes a column. */
public final class Npy {
    private static final Pattern TYPE = field("descr", "['\"]([^'\"]*+)['\"]|(?=\\[)");
    private static final Pattern FORTRAN_ORDER = field("fortran_order", "(True|False)");
    private static final Pattern SHAPE = field("shape", "\\(((?: *+\\d{1,18}+L? *+(?:,|(?=\\)))){0,64}+) *+\\)");

    private static final int STOP_INTERVAL = 1 << 16;

    record Array(long[] shape, Matrix entries) {}

    private Npy() {}

    public static Matrix read(String file, byte[] bytes) {
        return read(file, bytes, false).entries();
    }

    /** A flat array may have any number of dimensions, and its entries are one column, in C's order. */
    static Array read(String file, byte[] bytes, boolean flat) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        String header = header(file, in);
        String type = find(TYPE, header, file);
        if (!type.matches("[<>|=]?(?:b1|[iu][1248]|f[248]|c8|c16)")) {
            throw VibException.badInput(
                    file + " holds " + (type.isEmpty() ? "records" : "values of type " + Place.quote(type))
                            + ", which vib does not read",
                    "save array.astype(float) or array.astype(complex)");
        }
        boolean byColumns = find(FORTRAN_ORDER, header, file).equals("True");
        long[] shape = Pattern.compile("\\d+")
                .matcher(find(SHAPE, header, file))
                .results()
                .mapToLong(size -> Long.parseLong(size.group()))
                .toArray();
        if (shape.length > 2 && !flat) {
            throw VibException.badInput(
                    file + " holds an array of " + shape.length + " dimensions, " + Arrays.toString(shape),
                    "save one matrix or vector to a file");
        }
        double count = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
        String code = type.replaceFirst("^[<>|=]", "");
        double promised = count * Integer.parseInt(code.substring(1));
        if (promised != in.remaining()) {
            throw VibException.badInput(
                    "the header of " + file + " promises " + Numbers.exact(promised) + " bytes of data, and there are "
                            + in.remaining(),
                    promised > in.remaining()
                            ? "the file may have been cut short; copy it again"
                            : "save one array to a file");
        }
        boolean complex = code.startsWith("c");
        long columns = flat || shape.length < 2 ? 1 : shape[1];
        long rows = columns == 1 ? (long) count : shape[0];
        MatrixBuilder matrix = new MatrixBuilder(file, rows, columns, complex, bytes.length);
        in.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        ToDoubleFunction<ByteBuffer> next = decoder(code);
        for (int k = 0; k < count; k++) {
            if (k % STOP_INTERVAL == 0) {
                Monitor.current().checkStop();
            }
            double re = next.applyAsDouble(in);
            double im = complex ? next.applyAsDouble(in) : 0;
            int at = byColumns ? inRowOrder(k, shape) : k;
            matrix.set(at / (int) columns, at % (int) columns, re, im);
        }
        return new Array(shape, matrix.build());
    }

    /** The place in C's order, where the last index runs fastest, of entry k in Fortran's, where the first does. */
    private static int inRowOrder(int k, long[] shape) {
        int at = 0;
        int rest = k;
        for (long size : shape) {
            at = at * (int) size + rest % (int) size;
            rest /= (int) size;
        }
        return at;
    }

    /** Leaves {@code in} at the first byte of data. */
    private static String header(String file, ByteBuffer in) {
        if (in.remaining() < FileBytes.NPY_MAGIC.length() + 6) {
            throw damaged(file);
        }
        int version = in.position(FileBytes.NPY_MAGIC.length()).getShort() & 0xFF;
        if (version < 1 || version > 3) {
            throw VibException.badInput(
                    file + " is in version " + version + " of the .npy format, and vib reads versions 1 to 3");
        }
        int length = version == 1 ? Short.toUnsignedInt(in.getShort()) : in.getInt();
        if (length < 0 || length > in.remaining()) {
            throw damaged(file);
        }
        byte[] header = new byte[length];
        in.get(header);
        return new String(header, ISO_8859_1);
    }

    /** {@code code} is a kind and a number of bytes, such as "f8". */
    static ToDoubleFunction<ByteBuffer> decoder(String code) {
        return switch (code) {
            case "b1" -> in -> in.get() == 0 ? 0 : 1;
            case "i1" -> ByteBuffer::get;
            case "i2" -> ByteBuffer::getShort;
            case "i4" -> ByteBuffer::getInt;
            case "i8" -> in -> (double) in.getLong();
            case "u1" -> in -> Byte.toUnsignedInt(in.get());
            case "u2" -> in -> Short.toUnsignedInt(in.getShort());
            case "u4" -> in -> (double) Integer.toUnsignedLong(in.getInt());
            case "u8" -> in -> unsigned(in.getLong());
            case "f2" -> in -> half(in.getShort());
            case "f4", "c8" -> ByteBuffer::getFloat;
            default -> ByteBuffer::getDouble;
        };
    }

    /** Halves the value and keeps its lowest bit as a sticky bit, so that the conversion rounds only once. */
    private static double unsigned(long bits) {
        return bits >= 0 ? (double) bits : 2 * (double) ((bits >>> 1) | (bits & 1));
    }

    /** IEEE 754 binary16: a sign, five bits of exponent with bias 15, and ten of fraction. */
    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1F;
        int fraction = bits & 0x3FF;
        double size = exponent == 0x1F
                ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
                : Math.scalb(exponent == 0 ? 2.0 * fraction : 1024.0 + fraction, exponent - 25);
        return bits < 0 ? -size : size;
    }

    private static Pattern field(String name, String value) {
        return Pattern.compile("['\"]" + name + "['\"] *+: *+(?:" + value + ")");
    }

    private static String find(Pattern field, String header, String file) {
        Matcher matcher = field.matcher(header);
        if (!matcher.find()) {
            throw damaged(file);
        }
        return matcher.group(1) == null ? "" : matcher.group(1);
    }

    private static VibException damaged(String file) {
        return VibException.badInput("the .npy header of " + file + " is damaged", "save the array again");
    }
}
