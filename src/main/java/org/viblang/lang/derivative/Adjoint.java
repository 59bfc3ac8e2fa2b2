package org.viblang.lang.derivative;

import org.jspecify.annotations.Nullable;
import org.viblang.lang.operation.Logic;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Value;
import org.viblang.syntax.Operator;

/**
 * The derivative g of the final result by each element z of a node. If z is complex, the result changes by Re(g dz).
 *
 * <p>An element that no branch or index took has g = 0, and must pass on 0 even through an infinite or NaN slope. One
 * whose g merely happens to be 0 must not: sqrt(x)^2 at 0 is to give NaN, and not 0. Hence {@code used}.
 *
 * @param used booleans in the shape of {@code value}; null if all elements are used
 */
record Adjoint(Value value, @Nullable Array used) {
    /** Where a plain value is not 0; null if that is everywhere. */
    static @Nullable Array nonzero(Value value) {
        Array array = Operations.array(value);
        if (array.isComplex() || Logic.find(array, false) < 0) {
            return null;
        }
        return array.element() == Array.Element.BOOLEAN
                ? array
                : Operations.array(Operations.apply(Operator.UNEQUAL, value, Value.of(0)));
    }
}
