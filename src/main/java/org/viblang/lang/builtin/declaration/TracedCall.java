package org.viblang.lang.builtin.declaration;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.lang.derivative.Tape;
import org.viblang.lang.value.Value;
import org.viblang.syntax.Span;

/** A call of a built-in whose arguments may be traced, as its {@link Rule} sees it. */
public record TracedCall(Builtin builtin, @Nullable Value[] values, Span site, RunContext context) {
    /** By the rule if an argument is traced. */
    Value run() {
        if (Tape.newest(values) == null) {
            return body();
        }
        List<String> names = builtin.signature().names();
        List<String> varying = builtin.rule().varies().apply(builtin.signature());
        for (int i = 0; i < names.size(); i++) {
            Value value = values[i];
            if (value instanceof Value.Traced && !varying.contains(names.get(i))) {
                throw VibException.badInput(
                        builtin.name().replaceFirst("^_", "") + " cannot be differentiated by its argument '"
                                + names.get(i) + "'",
                        Value.Traced.HINT);
            }
            values[i] = value == null ? null : Value.ready(value);
        }
        return builtin.rule().apply().apply(this);
    }

    Value body() {
        return Value.ready(builtin.body().apply(new Arguments(builtin.signature(), values, site, context)));
    }

    /** The result without any derivative. It checks the arguments as in any other call. */
    Value plain() {
        return map(Value::plain).body();
    }

    Tape tape() {
        return Objects.requireNonNull(Tape.newest(values));
    }

    /** The same call without the newest tape's trace. */
    TracedCall peeled() {
        return map(tape()::peel);
    }

    private TracedCall map(UnaryOperator<Value> f) {
        @Nullable Value[] mapped = new Value[values.length];
        for (int i = 0; i < values.length; i++) {
            Value value = values[i];
            mapped[i] = value == null ? null : f.apply(value);
        }
        return new TracedCall(builtin, mapped, site, context);
    }

    /** The same call with other first arguments. */
    TracedCall with(Value[] first) {
        @Nullable Value[] changed = values.clone();
        System.arraycopy(first, 0, changed, 0, first.length);
        return new TracedCall(builtin, changed, site, context);
    }

    boolean has(String parameter) {
        return argument(parameter) != null;
    }

    /** Null if it is not given, or no parameter. */
    @Nullable
    Value argument(String name) {
        int place = builtin.signature().indexOf(name);
        return place < 0 ? null : values[place];
    }
}
