package org.viblang.lang.derivative;

import org.jspecify.annotations.Nullable;
import org.viblang.lang.operation.Logic;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Value;

/**
 * The derivative of an elementwise operation by one operand.
 *
 * @param taken booleans: the elements that depend on the operand at all. Null if all do.
 */
record Slope(Value factor, @Nullable Array taken) {
    private static final Value ONE = Value.of(1);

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

    Adjoint times(Adjoint adjoint) {
        Array used = adjoint.used();
        if (taken != null) {
            Value both = used == null
                    ? Operations.spread(taken.unwrapped(), Operations.array(adjoint.value()))
                    : Logic.and(used.unwrapped(), taken.unwrapped());
            used = Adjoint.nonzero(Value.ready(both));
        }
        if (factor.equals(ONE)) {
            return new Adjoint(taken == null ? adjoint.value() : Operations.only(used, adjoint.value()), used);
        }
        return new Adjoint(Operations.only(used, Operations.times(adjoint.value(), factor)), used);
    }
}
