package org.viblang.js;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.Sequences;
import org.viblang.lang.value.SparseValue;
import org.viblang.lang.value.TableValue;
import org.viblang.lang.value.Value;
import org.viblang.syntax.Span;

/** Copies vib values into a realm, for a call at {@code site}. */
record ToJavaScript(Sandbox realm, Span site) {
    /** Null, an argument that was left out, becomes {@code undefined}. */
    Object convert(@Nullable Value value) {
        if (value == null) {
            return realm.make("nothing");
        } else if (value instanceof Value.Real x) {
            return x.value();
        } else if (value instanceof Value.Truth truth) {
            return truth.value();
        } else if (value instanceof Value.Text text) {
            return text.value();
        } else if (value instanceof Value.ComplexNumber z) {
            return realm.make("complex", z.value().re(), z.value().im());
        } else if (value instanceof Array array && array.rank() == 1 && array.element() == Array.Element.REAL) {
            return numbers(array.data());
        } else if (value instanceof Array || value instanceof SparseValue || value instanceof Value.Items) {
            return list(Sequences.items(value, "an argument"));
        } else if (value instanceof Value.Composite composite) {
            return new LazyObject(composite.partNames(), name -> convert(composite.part(name)));
        } else if (value instanceof TableValue table) {
            return new LazyObject(table.table().columnNames(), name -> convert(table.column(name)));
        } else if (value instanceof FunctionValue function) {
            return callback(function);
        } else if (value instanceof Value.Traced) {
            throw VibException.badInput("JavaScript cannot be differentiated", "write this function in vib");
        }
        throw VibException.badInput(
                "JavaScript cannot take " + value.noun(),
                "pass numbers, arrays, strings, functions, tables or a sample");
    }

    private Object numbers(double[] values) {
        org.graalvm.polyglot.Value array = realm.make("numbers", values.length);
        org.graalvm.polyglot.Value buffer = array.getMember("buffer");
        for (int i = 0; i < values.length; i++) {
            buffer.writeBufferDouble(ByteOrder.nativeOrder(), 8L * i, values[i]);
        }
        return array;
    }

    private Object list(List<Value> items) {
        org.graalvm.polyglot.Value list = realm.make("list");
        for (int i = 0; i < items.size(); i++) {
            list.setArrayElement(i, convert(items.get(i)));
        }
        return list;
    }

    /** Further arguments are dropped, as JavaScript's own {@code map} expects. */
    private ProxyExecutable callback(FunctionValue function) {
        return arguments -> convert(function.apply(
                site,
                Arrays.stream(arguments)
                        .limit(function.signature().parameters().size())
                        .map(argument -> FromJavaScript.convert(
                                argument,
                                "JavaScript's argument to "
                                        + function.signature().name()))
                        .toArray(Value[]::new)));
    }

    /** A read-only object whose members are computed and copied on first use. */
    private final class LazyObject implements ProxyObject {
        private final List<String> names;
        private final Function<String, Object> compute;
        private final Map<String, Object> copies = new HashMap<>();

        LazyObject(List<String> names, Function<String, Object> compute) {
            this.names = names;
            this.compute = compute;
        }

        @Override
        public Object getMember(String name) {
            return copies.computeIfAbsent(name, compute);
        }

        @Override
        public Object getMemberKeys() {
            return list(names.stream().<Value>map(Value::of).toList());
        }

        @Override
        public boolean hasMember(String name) {
            return names.contains(name);
        }

        @Override
        public void putMember(String name, org.graalvm.polyglot.Value value) {
            throw VibException.failure("JavaScript cannot set '" + name + "': samples and tables are read-only");
        }
    }
}
