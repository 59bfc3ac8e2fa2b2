package org.viblang.lang.derivative;

import org.jspecify.annotations.Nullable;
import org.viblang.lang.operation.Logic;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Value;

/**
 * The derivative of an elementwise operation by one operand.
 *
 * @param taken booleans: the elements that depend on the operand at all. Null if all do.
 * @param tame whether the factor is finite and not traced, so that it turns no 0 into NaN, now or in an outer sweep
 */
record Slope(Value factor, @Nullable Array taken, boolean tame) {
    private static final Value ONE = Value.of(1);

    private Slope(Value factor, @Nullable Array taken) {
        this(
                factor,
                taken,
                !(factor instanceof Node) && isFinite(Operations.array(factor).data()));
    }

    /** Booleans choose elements, as {@code where} does. */
    static Slope of(Value slope) {
        return Operations.array(slope).element() == Array.Element.BOOLEAN
                ? new Slope(ONE, Adjoint.nonzero(slope))
                : new Slope(slope, null);
    }

    /** That of a product by one factor, which is the other. A constant 0 takes nothing. */
    static Slope ofProduct(Value other, boolean constant) {
        return new Slope(other, constant ? Adjoint.nonzero(other) : null);
    }

    private static boolean isFinite(double[] values) {
        for (double x : values) {
            if (!Double.isFinite(x)) {
                return false;
            }
        }
        return true;
    }

    Adjoint times(Adjoint adjoint) {
        Array used = adjoint.used();
        if (taken != null) {
            Value both = used == null
                    ? Operations.spread(taken.unwrapped(), Operations.array(adjoint.value()))
                    : Logic.and(used.unwrapped(), taken.unwrapped());
            used = Adjoint.nonzero(Value.ready(both));
        }
        Value term = factor.equals(ONE) ? adjoint.value() : Operations.times(adjoint.value(), factor);
        return new Adjoint(tame && taken == null ? term : Operations.only(used, term), used);
    }
}
