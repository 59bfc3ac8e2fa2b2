package org.viblang.lang.builtin.declaration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.viblang.lang.operation.ArrayFormula;
import org.viblang.lang.operation.Broadcast;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.DistributionValue;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.SampleValue;
import org.viblang.lang.value.Sequences;
import org.viblang.lang.value.Signature;
import org.viblang.lang.value.SparseValue;
import org.viblang.lang.value.Value;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.model.sample.LazySample;
import org.viblang.probability.Distribution;
import org.viblang.syntax.Span;

/** The arguments of one call of a built-in, by name, with defaults filled in. ArgumentNamesTest checks the names. */
public final class Arguments {
    private final Signature signature;
    private final @Nullable Value[] values;
    private final Span site;
    private final RunContext context;

    public Arguments(Signature signature, @Nullable Value[] values, Span site, RunContext context) {
        this.signature = signature;
        this.values = values;
        this.site = site;
        this.context = context;
    }

    public Span site() {
        return site;
    }

    public RunContext context() {
        return context;
    }

    public boolean has(String name) {
        return values[signature.indexOf(name)] != null;
    }

    /** Null unless it is a sparse matrix, which all other methods give as an ordinary one. */
    public @Nullable SparseMatrix sparse(String name) {
        return values[signature.indexOf(name)] instanceof SparseValue sparse ? sparse.matrix() : null;
    }

    public Value value(String name) {
        int i = signature.indexOf(name);
        if (values[i] instanceof Value.Pending pending) {
            values[i] = pending.computed();
        }
        return pending(name);
    }

    /** The argument, which may be an array that is not computed yet. */
    public Value pending(String name) {
        int i = signature.indexOf(name);
        Value given = values[i];
        return given != null
                ? SparseValue.ordinary(given)
                : signature.parameters().get(i).defaultValue();
    }

    /** As {@link #array}, but without computing it. */
    public ArrayFormula formula(String name) {
        ArrayFormula formula = ArrayFormula.from(pending(name));
        return formula != null ? formula : ArrayFormula.of(array(name));
    }

    public ArrayFormula realFormula(String name) {
        ArrayFormula formula = formula(name);
        return formula.isComplex() ? ArrayFormula.of(realArray(name)) : formula;
    }

    /** The named arguments of an open signature. */
    public Map<String, Value> named() {
        Map<String, Value> named = new LinkedHashMap<>();
        if (values[values.length - 1] instanceof Value.Items pairs) {
            for (Value pair : pairs.items()) {
                List<Value> both = ((Value.Items) pair).items();
                named.put(((Value.Text) both.get(0)).value(), both.get(1));
            }
        }
        return named;
    }

    /** The parameters that the call gives, in the signature's order. */
    public List<String> given() {
        return signature.names().stream().filter(this::has).toList();
    }

    /** How messages name the argument. */
    public String what(String name) {
        return "the argument '" + name + "' of "
                + signature.name().substring(signature.name().startsWith("_") ? 1 : 0);
    }

    public double number(String name) {
        return value(name) instanceof Value.Real x ? x.value() : Convert.number(value(name), what(name));
    }

    public int count(String name, int least) {
        return Convert.count(value(name), what(name), least);
    }

    public int whole(String name, int least, int most) {
        return (int) Convert.whole(value(name), what(name), least, most);
    }

    public @Nullable String optionalText(String name) {
        return has(name) ? text(name) : null;
    }

    public String text(String name) {
        return Convert.text(value(name), what(name));
    }

    /** One of the strings that the signature lists. */
    public String option(String name) {
        return Convert.option(
                value(name),
                what(name),
                signature.parameters().get(signature.indexOf(name)).options());
    }

    public Array array(String name) {
        Array array = Array.from(value(name));
        return array != null ? array : Convert.array(value(name), what(name));
    }

    public Array realArray(String name) {
        Array array = array(name);
        return array.isComplex() ? Convert.realArray(array, what(name)) : array;
    }

    public double[] vector(String name) {
        return Convert.vector(value(name), what(name));
    }

    public double @Nullable [] optionalVector(String name) {
        return has(name) ? vector(name) : null;
    }

    /** A vector, or one number that stands for {@code length} equal ones. */
    public double[] numberOrVector(String name, int length) {
        return Convert.numberOrVector(value(name), what(name), length);
    }

    /** A real or complex vector. */
    public Array anyVector(String name) {
        if (value(name) instanceof Array array && array.rank() == 1) {
            return array;
        }
        throw Convert.wrong(what(name), "a vector", value(name));
    }

    public List<Value> items(String name) {
        return Sequences.items(value(name), what(name));
    }

    public Matrix matrix(String name) {
        return Convert.matrix(value(name), what(name));
    }

    /** A value of that type, which messages call {@code noun}. */
    public <T extends Value> T as(String name, Class<T> type, String noun) {
        return Convert.as(type, value(name), what(name), noun);
    }

    public FunctionValue function(String name) {
        return as(name, FunctionValue.class, "a function");
    }

    public DistributionValue distribution(String name) {
        return Convert.distribution(value(name), what(name));
    }

    public Distribution law(String name) {
        return distribution(name).law();
    }

    public LazySample sample(String name) {
        return as(name, SampleValue.class, "a sample").sample();
    }

    /** Applies {@code f} to the argument, a number or each element of a real array. */
    public Value map(String name, DoubleUnaryOperator f) {
        return value(name) instanceof Value.Real x
                ? Value.of(f.applyAsDouble(x.value()))
                : Broadcast.map(realArray(name), Array.Element.REAL, f).unwrapped();
    }
}
