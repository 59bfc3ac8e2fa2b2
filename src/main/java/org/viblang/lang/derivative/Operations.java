package org.viblang.lang.derivative;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Complex;
import org.viblang.lang.operation.Arithmetic;
import org.viblang.lang.operation.ArrayFormula;
import org.viblang.lang.operation.Broadcast;
import org.viblang.lang.operation.Kernel;
import org.viblang.lang.operation.Logic;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Value;
import org.viblang.numerics.Moments;
import org.viblang.syntax.Operator;

/** The operators, for values that may be traced, and their derivatives. Results are never pending. */
public final class Operations {
    private static final Value ZERO = Value.of(0);
    private static final Value ONE = Value.of(1);
    private static final Map<Operator, BinaryOperator<Value>> PLAIN = new EnumMap<>(Operator.class);

    static {
        for (Operator operator : Operator.values()) {
            if (operator != Operator.NOT) {
                PLAIN.put(operator, plain(operator));
            }
        }
    }

    private Operations() {}

    /** The operator for values that are not traced. Its operands and result may be pending. */
    public static BinaryOperator<Value> plain(Operator operator) {
        return switch (operator) {
            case AND -> Logic::and;
            case OR -> Logic::or;
            default -> operator.compares() ? Logic.pendingComparison(operator) : Arithmetic.pending(operator);
        };
    }

    public static Value apply(Operator operator, Value left, Value right) {
        Tape tape = left instanceof Node || right instanceof Node ? Tape.newest(left, right) : null;
        if (tape == null) {
            return Value.ready(Objects.requireNonNull(PLAIN.get(operator)).apply(left, right));
        }
        Value x = Value.ready(tape.peel(left));
        Value y = Value.ready(tape.peel(right));
        Value z = apply(operator, x, y);
        Value[] operands = {left, right};
        return switch (operator) {
            case PLUS -> tape.elementwise(z, operands, i -> ONE);
            case MINUS -> tape.elementwise(z, operands, i -> Value.of(i == 0 ? 1 : -1));
            case TIMES ->
                tape.sloped(
                        z, operands, i -> Slope.ofProduct(i == 0 ? y : x, !(operands[1 - i] instanceof Node))::times);
            case DIVIDE ->
                tape.sloped(
                        z,
                        operands,
                        i -> i == 0
                                ? Slope.of(apply(Operator.DIVIDE, ONE, y))::times
                                : byNegativePower(y, Value.of(-1), z));
            case REMAINDER -> tape.elementwise(z, operands, i -> i == 0 ? ONE : minusQuotient(x, y, z));
            case POWER ->
                tape.sloped(
                        z,
                        operands,
                        i -> i == 0 && y instanceof Value.Real p && p.value() < 0
                                ? byNegativePower(x, y, z)
                                : Slope.of(i == 0 ? byBase(x, y) : byExponent(x, z))::times);
            case MATRIX_PRODUCT -> MatrixProduct.record(tape, z, left, right);
            default -> {
                Tape.allowStep(operands);
                yield z;
            }
        };
    }

    public static Value negate(Value x) {
        return x instanceof Node ? times(Value.of(-1), x) : Value.ready(Arithmetic.negate(x));
    }

    static Value times(Value x, Value y) {
        return apply(Operator.TIMES, x, y);
    }

    /** z p / x for z ∝ x^p, as two factors: their product may underflow where the adjoint is huge, as in log(1 + exp(400)). */
    private static UnaryOperator<Adjoint> byNegativePower(Value x, Value p, Value z) {
        Slope first = Slope.of(z);
        Slope second = Slope.of(apply(Operator.DIVIDE, p, x));
        return adjoint -> second.times(first.times(adjoint));
    }

    /** The whole number n with x % y = x + n y. */
    private static Value minusQuotient(Value x, Value y, Value remainder) {
        Value nearly = apply(Operator.DIVIDE, apply(Operator.MINUS, remainder, x), y);
        return Broadcast.map(array(nearly), Array.Element.REAL, Math::rint).unwrapped();
    }

    /** y x^(y − 1), which is 0 for 0^0. */
    private static Value byBase(Value x, Value y) {
        Value exponent = apply(Operator.MINUS, y, ONE);
        if (exponent.equals(ONE)) {
            return times(y, x);
        }
        if (Adjoint.nonzero(Value.plain(y)) != null) {
            Value both = apply(Operator.AND, apply(Operator.EQUAL, x, ZERO), apply(Operator.EQUAL, y, ZERO));
            exponent = apply(Operator.PLUS, exponent, both);
        }
        return times(y, apply(Operator.POWER, x, exponent));
    }

    /** z log x for z = x^y, but 0 for x = 0. The logarithm is complex if z is. */
    private static Value byExponent(Value x, Value z) {
        Value base = array(z).isComplex() ? apply(Operator.PLUS, x, Value.of(new Complex(0, 0))) : x;
        return times(z, log(apply(Operator.PLUS, base, apply(Operator.EQUAL, Value.plain(x), ZERO))));
    }

    private static Value log(Value x) {
        if (x instanceof Node node) {
            return node.tape.elementwise(
                    log(node.value), new Value[] {x}, i -> apply(Operator.DIVIDE, ONE, node.value));
        }
        Array z = array(x);
        return (z.isComplex()
                        ? Broadcast.mapComplex(z, Complex::log)
                        : Broadcast.map(z, Array.Element.REAL, StrictMath::log))
                .unwrapped();
    }

    /** The plain value of a number or array. */
    static Array array(Value value) {
        return value instanceof Node node ? node.array : Objects.requireNonNull(Array.from(value));
    }

    static Value realPart(Value z) {
        if (!array(z).isComplex()) {
            return z;
        }
        return z instanceof Node node
                ? node.tape.elementwise(realPart(node.value), new Value[] {z}, i -> ONE)
                : array(z).part(0).unwrapped();
    }

    /** x where {@code used} holds or is null, and 0 elsewhere. */
    static Value only(@Nullable Array used, Value x) {
        if (used == null) {
            return x;
        } else if (x instanceof Node node) {
            return node.tape.elementwise(only(used, node.value), new Value[] {x}, i -> used.unwrapped());
        }
        Array array = array(x);
        return Value.ready(ArrayFormula.of(
                Kernel.WHERE,
                array.element(),
                ArrayFormula.of(used),
                ArrayFormula.of(array),
                ArrayFormula.of(array(ZERO))));
    }

    /** x, broadcast to a shape. */
    static Value spread(Value x, Array shape) {
        return sameShape(array(x), shape)
                ? x
                : apply(Operator.PLUS, x, shape.blank(Array.Element.REAL).unwrapped());
    }

    /** The transpose of {@link #spread}: x, summed over the axes along which {@code shape} is broadcast to it. */
    static Value sumTo(Value x, Array shape) {
        Array terms = array(x);
        if (sameShape(terms, shape)) {
            return x;
        } else if (x instanceof Node node) {
            return node.tape.function(sumTo(node.value, shape), x, g -> g, true);
        }
        if (shape.size() == 1 && !terms.isComplex()) {
            return Moves.like(shape, Value.of(Moments.sumOver(terms.data(), 1)));
        }
        Array sums = shape.blank(terms.element().widest(Array.Element.REAL));
        double[] from = terms.data();
        double[] to = sums.data();
        int width = terms.element().width();
        int length = width * terms.columns();
        for (int row = 0; row < terms.rows(); row++) {
            if (shape.columns() == 1) {
                for (int k = 0, target = shape.rows() == 1 ? 0 : width * row; k < length; k++) {
                    to[target + (k & (width - 1))] += from[row * length + k];
                }
            } else {
                for (int k = 0, target = shape.rows() == 1 ? 0 : length * row; k < length; k++) {
                    to[target + k] += from[row * length + k];
                }
            }
        }
        return sums.unwrapped();
    }

    static boolean sameShape(Array a, Array b) {
        return a.rank() == b.rank() && a.rows() == b.rows() && a.columns() == b.columns();
    }
}
