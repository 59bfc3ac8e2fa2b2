package org.viblang.lang.derivative;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.viblang.base.VibException;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.Sequences;
import org.viblang.lang.value.Value;
import org.viblang.linalg.RealMatrix;
import org.viblang.syntax.Operator;
import org.viblang.syntax.Span;

/**
 * The derivatives of one function. The methods on values may be nested. Those on doubles are for built-ins and systems,
 * and fail if the function depends on the variable of an enclosing derivative.
 *
 * @param result how messages name what it returns, such as "the result of potential"
 */
public record Differentiable(UnaryOperator<Value> f, String result) {
    private static final Adjoint UNIT = new Adjoint(Value.of(1), null);

    public static Differentiable of(FunctionValue f, Span site, String result) {
        return new Differentiable(x -> f.apply(site, x), result);
    }

    /** Of a function that returns one number, in the shape of x. It takes one call and one sweep. */
    public Value gradient(Value x) {
        Tape tape = start(x);
        return tape.sweep(number(f.apply(tape.variable)), UNIT);
    }

    /** A row for each element of the result, and a column for each of x. It takes one call, and a sweep for each row. */
    public Value jacobian(Value x) {
        Tape tape = start(x);
        Value y = real(f.apply(tape.variable));
        Array shape = Operations.array(y);
        int n = tape.variable.array.size();
        Array.requireRoom(Array.Element.REAL, 2, shape.size(), n);
        List<Value> rows = new ArrayList<>();
        for (int i = 0; i < shape.size(); i++) {
            Array unit = shape.blank(Array.Element.REAL);
            unit.data()[i] = 1;
            Value row = tape.sweep(y, new Adjoint(unit.unwrapped(), Adjoint.nonzero(unit.unwrapped())));
            rows.add(Moves.reshape(row, 1, 1, n));
        }
        return Moves.reshape(Sequences.collect(rows), 2, rows.size(), n);
    }

    /** The Jacobian of the gradient, made exactly symmetric. */
    public Value hessian(Value x) {
        Value half = Operations.times(Value.of(0.5), new Differentiable(this::gradient, result).jacobian(x));
        return Operations.apply(Operator.PLUS, half, Moves.transpose(half));
    }

    /** Of a function that acts on each element, at each element of x. Of one number, it may also return an array. */
    public Value derivative(Value x, int order) {
        return order == 0 ? real(f.apply(x)) : new Differentiable(this::slope, result).derivative(x, order - 1);
    }

    private Value slope(Value x) {
        Tape tape = start(x);
        Value y = real(f.apply(tape.variable));
        Array shape = Operations.array(y);
        if (tape.variable.array.rank() == 0 && shape.rank() > 0) {
            // The sweep is linear in its seed, so its gradient by the seed is the derivative of each element.
            return new Differentiable(seed -> tape.sweep(y, new Adjoint(seed, null)), result)
                    .gradient(shape.blank(Array.Element.REAL));
        }
        Value slope = tape.sweep(y, new Adjoint(Operations.spread(Value.of(1), shape), null));
        boolean fits = Operations.sameShape(shape, tape.variable.array);
        if (tape.own(y) != null && (!fits || (tape.mixes && !isDiagonal(tape, y, Operations.array(slope))))) {
            throw VibException.badInput(
                    "each element of " + result + " must depend only on the element of the argument in its place",
                    "for a function of a whole vector, use gradient or jacobian");
        }
        return slope;
    }

    /** If the Jacobian is diagonal, seeds that are scattered powers of 2 scale each slope exactly, but for underflow. */
    private static boolean isDiagonal(Tape tape, Value y, Array slope) {
        Random scatter = new Random(0);
        Array seeds = Array.tabulate(slope.size(), i -> Math.scalb(1.0, i < 64 ? i : scatter.nextInt(64)));
        double[] scaled = Operations.array(tape.sweep(y, new Adjoint(Moves.like(slope, seeds), null)))
                .data();
        return IntStream.range(0, scaled.length)
                .noneMatch(i ->
                        Double.isFinite(scaled[i]) && Math.abs(scaled[i] / seeds.data()[i] - slope.data()[i]) > 1e-200);
    }

    /** Returns f(x), and fills {@code gradient}. */
    public double valueAndGradient(double[] x, double[] gradient) {
        Tape tape = new Tape(Array.vector(x));
        Value y = number(f.apply(tape.variable));
        double value = Convert.number(tape.peel(y), result);
        System.arraycopy(doubles(tape.sweep(y, UNIT)), 0, gradient, 0, x.length);
        return value;
    }

    /** A rough time for {@link #valueAndGradient}, from the operations of one call. */
    public double secondsPerGradient(double[] x) {
        Tape tape = new Tape(Array.vector(x));
        number(f.apply(tape.variable));
        return tape.sizes().mapToDouble(size -> 1e-6 + 5e-9 * size).sum();
    }

    public RealMatrix hessian(double[] x) {
        return RealMatrix.wrap(x.length, x.length, doubles(hessian(Array.vector(x))));
    }

    /** Row k has the derivative of order k, as {@link #derivative} gives it, at each x. All come from one call. */
    public double[][] derivativesUpTo(double[] x, int order) {
        double[][] rows = new double[order + 1][];
        UnaryOperator<Value> next = f;
        for (int k = 0; k < order; k++) {
            int row = k;
            UnaryOperator<Value> lower = next;
            UnaryOperator<Value> noting = at -> {
                Value y = lower.apply(at);
                rows[row] = forEach(Value.plain(y), x.length);
                return y;
            };
            next = new Differentiable(noting, result)::slope;
        }
        rows[order] = forEach(next.apply(Array.vector(x)), x.length);
        return rows;
    }

    private double[] forEach(Value y, int count) {
        double[] values = Convert.numberOrVector(y, result, count);
        if (values.length != count) {
            throw Convert.wrong(result, "a number for each of the " + count + " given", y);
        }
        return values;
    }

    private double[] doubles(Value value) {
        return Convert.realArray(value, result).data();
    }

    private static Tape start(Value x) {
        Convert.realArray(Value.plain(x), "the point of a derivative");
        // The product turns booleans into numbers.
        return new Tape(x instanceof Node ? x : Operations.times(Value.of(1), x));
    }

    private Value real(Value y) {
        Convert.realArray(Value.plain(y), result);
        return y;
    }

    private Value number(Value y) {
        Convert.number(Value.plain(y), result);
        return Operations.array(y).rank() == 0 ? y : Moves.reshape(y, 0, 1, 1);
    }
}
