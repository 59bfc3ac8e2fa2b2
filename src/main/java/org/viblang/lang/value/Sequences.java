package org.viblang.lang.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.viblang.base.Memory;
import org.viblang.base.VibException;

/** Vectors, matrices and lists as sequences of values. */
public final class Sequences {
    /** The most elements that a list or a comprehension collects one by one. */
    public static final int MAX_ITEMS = 20_000_000;

    private Sequences() {}

    /** Numbers make a vector, and vectors of one length a matrix; anything else stays a list. */
    public static Value collect(List<Value> items) {
        for (Value item : items) {
            if (item instanceof SparseValue) {
                return new Value.Items(List.copyOf(items));
            } else if (item instanceof Value.Traced traced) {
                return traced.collect(items);
            }
        }
        Array first = items.isEmpty() ? Array.vector() : Array.from(items.get(0));
        if (first == null || first.rank() == 2) {
            return new Value.Items(List.copyOf(items));
        }
        if (items.isEmpty()) {
            return first;
        }
        Array.Element element = first.element();
        for (Value item : items) {
            Array part = Array.from(item);
            if (part == null || part.rank() != first.rank() || part.size() != first.size()) {
                return new Value.Items(List.copyOf(items));
            }
            element = element.widest(part.element());
        }
        Array whole = first.rank() == 0
                ? Array.zeros(element, 1, 1, items.size())
                : Array.zeros(element, 2, items.size(), first.size());
        for (int i = 0; i < items.size(); i++) {
            whole.copy(i * first.size(), Objects.requireNonNull(Array.from(items.get(i))), 0, first.size());
        }
        return whole;
    }

    /** The elements of a vector or list, or the rows of a matrix, made one at a time. */
    public static List<Value> items(Value value, String what) {
        if (value instanceof Value.Items list) {
            return list.items();
        }
        if (value instanceof Value.Traced traced && traced.plain() instanceof Array) {
            return traced.items();
        }
        if (!(SparseValue.ordinary(value) instanceof Array array)) {
            throw Convert.wrong(what, "a vector or a list", Value.plain(value));
        }
        return new java.util.AbstractList<>() {
            @Override
            public Value get(int i) {
                if (array.rank() == 1) {
                    return array.at(i);
                }
                Array row = Array.zeros(array.element(), 1, 1, array.columns());
                row.copy(0, array, i * array.columns(), array.columns());
                return row;
            }

            @Override
            public int size() {
                return array.length();
            }
        };
    }

    /** Gathers values one by one, and refuses in time more than fit. */
    public static final class Collector {
        private final List<Value> values = new ArrayList<>();
        private double bytes;
        private double checked = 1 << 20;

        public void add(Value value) {
            // An array counts twice, since it is copied into the whole.
            bytes += 48 + (value instanceof Array array ? 16.0 * array.data().length : 0);
            if (bytes > checked || values.size() == MAX_ITEMS) {
                requireCount(values.size() + 1L);
                Memory.require(bytes, "this list");
                checked = bytes + (1 << 20);
            }
            values.add(value);
        }

        public Value value() {
            return collect(values);
        }
    }

    /** Fails for more values than {@link #MAX_ITEMS}, or than fit in memory one by one. */
    public static void requireCount(long count) {
        if (count > MAX_ITEMS) {
            throw VibException.badInput(
                    "the list is too long: the limit is " + MAX_ITEMS + " elements",
                    "operators and functions work on whole vectors, which may be longer");
        }
        if (count > 1 << 16) {
            Memory.require(48.0 * count, "a list of " + count + " values");
        }
    }
}
