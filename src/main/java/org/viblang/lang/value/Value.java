package org.viblang.lang.value;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Complex;
import org.viblang.base.VibException;

/** A value of the language. All are immutable, and safe to share between threads. */
public sealed interface Value
        permits Value.Real,
                Value.ComplexNumber,
                Value.Truth,
                Value.Text,
                Value.Items,
                Value.Pending,
                Value.Traced,
                Array,
                FunctionValue,
                DistributionValue,
                SystemValue,
                Value.Composite,
                SparseValue,
                TableValue,
                Results {

    /** What it is, for messages: "a number", "a vector of 3 numbers". */
    String noun();

    /** A value with named parts: a sample, or one that declares its {@link Parts}. */
    non-sealed interface Composite extends Value {
        List<String> partNames();

        Value part(String name);
    }

    static Real of(double value) {
        return new Real(value);
    }

    static ComplexNumber of(Complex value) {
        return new ComplexNumber(value);
    }

    static Truth of(boolean value) {
        return new Truth(value);
    }

    static Text of(String value) {
        return new Text(value, null);
    }

    /** {@code value} itself, or its array if it is pending. */
    static Value ready(Value value) {
        return value instanceof Pending pending ? pending.computed() : value;
    }

    /** An array that is not computed yet. Only code that says so takes or returns one, and a script never sees it. */
    abstract non-sealed class Pending implements Value {
        public abstract Array computed();
    }

    /** {@code value} without the trace of any derivative. */
    static Value plain(Value value) {
        return value instanceof Traced traced ? traced.plain() : value;
    }

    /**
     * A number or array that depends on the variable of a derivative under way. It is no {@link Real} or {@link Array},
     * so all code that does not know of it refuses it, and no derivative is dropped unnoticed.
     */
    abstract non-sealed class Traced implements Value {
        public static final String HINT = "write this part with arithmetic and the functions that have derivatives";

        public abstract Value plain();

        /** For {@link Sequences#items}, if it is an array. */
        public abstract List<Value> items();

        /** For {@link Sequences#collect}, if it is among the items. */
        public abstract Value collect(List<Value> items);
    }

    record Real(double value) implements Value {
        @Override
        public String noun() {
            return "a number";
        }
    }

    record ComplexNumber(Complex value) implements Value {
        @Override
        public String noun() {
            return "a complex number";
        }
    }

    record Truth(boolean value) implements Value {
        @Override
        public String noun() {
            return "a boolean";
        }
    }

    /** A string. As a path it is relative to {@code origin}, the file that spells it. */
    record Text(String value, @Nullable Path origin) implements Value {
        public static final int MAX_LENGTH = 100_000_000;

        /** Fails for a string that would be too long. */
        public static void requireLength(long length) {
            if (length > MAX_LENGTH) {
                throw VibException.badInput(
                        "the text is too long: the limit is " + MAX_LENGTH + " characters",
                        "save large values with write(path, value)");
            }
        }

        @Override
        public String noun() {
            return "a string";
        }
    }

    /** A list: whatever does not make a vector or a matrix. */
    record Items(List<Value> items) implements Value {
        @Override
        public String noun() {
            return "a list of " + items.size();
        }
    }
}
