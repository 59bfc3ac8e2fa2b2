package org.viblang.lang.value;

import java.util.Arrays;
import java.util.List;
import org.viblang.base.Complex;
import org.viblang.base.Memory;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.linalg.Matrix;
import org.viblang.syntax.Spelling;

/**
 * Takes a Java value out of a script's value, or says why it does not fit. {@code what} names the value in that message.
 * A vector of one element serves as a number, since a table's column is a vector even for one row.
 */
public final class Convert {
    /** Up to here a double holds every whole number. */
    public static final long MAX_WHOLE = 1L << 53;

    private Convert() {}

    public static VibException wrong(String what, String wanted, Value found) {
        if (found instanceof Value.Traced) {
            return VibException.badInput("a derivative cannot pass through " + what, Value.Traced.HINT);
        }
        String hint = null;
        if (found instanceof DistributionValue) {
            hint = "draw from it with ~, or with draw(d, count)";
        } else if (found instanceof SystemValue) {
            hint = "solve(system) gives a sample";
        } else if (found instanceof TableValue table) {
            hint = "take one of its columns: " + String.join(", ", table.table().columnNames());
        } else if (found instanceof Value.ComplexNumber || (found instanceof Array array && array.isComplex())) {
            hint = "take real(z) or abs(z)";
        }
        return VibException.badInput(what + " must be " + wanted + ", and is " + found.noun(), hint);
    }

    public static double number(Value value, String what) {
        if (value instanceof Value.Real x) {
            return x.value();
        }
        Array array = Array.from(value);
        if (array == null || array.size() != 1 || array.isComplex()) {
            throw wrong(what, "a number", value);
        }
        return array.data()[0];
    }

    public static Complex complex(Value value, String what) {
        return value instanceof Value.ComplexNumber z ? z.value() : Complex.real(number(value, what));
    }

    public static long whole(Value value, String what, long least, long most) {
        double x = number(value, what);
        if (x != Math.rint(x)) {
            throw VibException.badInput(
                    what + " must be a whole number, and is " + Numbers.exact(x), "use round(x) or floor(x)");
        }
        if (x < (double) least || x > (double) most) {
            String bound = x < (double) least ? "at least " + least : "at most " + most;
            throw VibException.badInput(what + " must be " + bound + ", and is " + Numbers.exact(x));
        }
        return (long) x;
    }

    /** A size: a whole number from {@code least} up to the longest array. */
    public static int count(Value value, String what, int least) {
        return (int) whole(value, what, least, Memory.MAX_ARRAY);
    }

    public static long seed(Value value) {
        return whole(value, "seed", -MAX_WHOLE, MAX_WHOLE);
    }

    public static boolean truth(Value value, String what) {
        if (value instanceof Value.Truth b) {
            return b.value();
        }
        if (value instanceof Array array && array.element() == Array.Element.BOOLEAN) {
            if (array.size() == 1) {
                return array.data()[0] != 0;
            }
            throw VibException.badInput(
                    what + " must be one boolean, and is " + array.noun(),
                    "use all(c) or any(c), or where(c, a, b) to choose element by element");
        }
        throw wrong(what, "true or false", value);
    }

    public static String text(Value value, String what) {
        if (value instanceof Value.Text text) {
            return text.value();
        }
        throw wrong(what, "a string", value);
    }

    /** One of the strings in {@code choices}. */
    public static String option(Value value, String what, List<String> choices) {
        String text = text(value, what);
        if (!choices.contains(text)) {
            throw VibException.badInput(what + " cannot be \"" + text + "\"", Spelling.suggestOrList(text, choices));
        }
        return text;
    }

    /** A number, vector or matrix of any kind of element. */
    public static Array array(Value value, String what) {
        Array array = Array.from(value);
        if (array == null) {
            throw wrong(what, "a number, vector or matrix", value);
        }
        return array;
    }

    public static Array realArray(Value value, String what) {
        Array array = array(value, what);
        if (array.isComplex()) {
            throw wrong(what, "real", value);
        }
        return array;
    }

    public static Array booleans(Value value, String what) {
        Array array = Array.from(value);
        if (array == null || (array.element() != Array.Element.BOOLEAN && array.size() > 0)) {
            throw wrong(what, "true or false", value);
        }
        return array;
    }

    /** The elements of a real vector, not copied. */
    public static double[] vector(Value value, String what) {
        if (value instanceof Array array && array.rank() == 1 && !array.isComplex()) {
            return array.data();
        }
        throw wrong(what, "a vector of real numbers", value);
    }

    /** One number {@code count} times, or a {@link #vector}, whose length the caller must check. */
    public static double[] numberOrVector(Value value, String what, int count) {
        return value instanceof Value.Real x
                ? Array.tabulate(count, i -> x.value()).data()
                : vector(value, what);
    }

    /** A vector of two numbers. */
    public static double[] range(Value value, String what) {
        if (value instanceof Array array && array.rank() == 1 && array.size() == 2 && !array.isComplex()) {
            return array.data();
        }
        throw wrong(what, "two numbers, [lo, hi]", value);
    }

    /** The places among {@code length} that these indexes name, ascending and each once. −1 is the last. */
    public static int[] places(double[] indexes, String what, int length) {
        return Arrays.stream(indexes)
                .mapToInt(x -> Math.floorMod(whole(Value.of(x), what, -length, length - 1), length))
                .sorted()
                .distinct()
                .toArray();
    }

    public static Matrix matrix(Value value, String what) {
        if (SparseValue.ordinary(value) instanceof Array array && array.rank() == 2) {
            return array.matrix();
        }
        if (value instanceof Value.Items list
                && list.items().stream().allMatch(row -> row instanceof Array a && a.rank() == 1)) {
            throw VibException.badInput(what + " must be a matrix, and its rows differ in length");
        }
        throw wrong(what, "a matrix", value);
    }

    /** The value as a {@code type}, which messages call {@code wanted}. */
    public static <T extends Value> T as(Class<T> type, Value value, String what, String wanted) {
        if (type.isInstance(value)) {
            return type.cast(value);
        }
        throw wrong(what, wanted, value);
    }

    public static DistributionValue distribution(Value value, String what) {
        if (value instanceof FunctionValue function) {
            throw VibException.badInput(
                    what + " must be a distribution, and is a function", "call it: " + function.signature());
        }
        return as(DistributionValue.class, value, what, "a distribution");
    }
}
