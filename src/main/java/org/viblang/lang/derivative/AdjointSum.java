package org.viblang.lang.derivative;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viblang.lang.operation.Logic;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Value;
import org.viblang.syntax.Operator;

/** Gathers the adjoint of one node from all that were computed from it. */
final class AdjointSum {
    private final Array shape;
    private final List<Moves.Piece> pieces = new ArrayList<>(0);
    private @Nullable Value sum;

    /** Whether some term uses all elements. If not, those in use are marked by a term in {@link #used} or by a piece in {@link #marks}. */
    private boolean allUsed;

    private @Nullable Value used;
    private @Nullable Array marks;

    AdjointSum(Array shape) {
        this.shape = shape;
    }

    /** The term may have a shape that the node was broadcast to. */
    void add(Adjoint term) {
        sum = plus(sum, Operations.sumTo(term.value(), shape));
        Array some = term.used();
        allUsed |= some == null;
        if (some != null && !allUsed) {
            used = plus(used, Operations.sumTo(some.unwrapped(), shape));
        }
    }

    /**
     * Adds element {@code from[k]} of the term to element {@code to[k]}. Such pieces are put together only at the end, so
     * that a loop over the n elements of a vector costs n steps and not n².
     */
    void add(Adjoint term, int[] from, int[] to) {
        pieces.add(new Moves.Piece(term.value(), from, to));
        if (!allUsed) {
            marks = marks == null ? shape.blank(Array.Element.BOOLEAN) : marks;
            Array some = term.used();
            for (int k = 0; k < to.length; k++) {
                if (some == null || some.data()[from[k]] != 0) {
                    marks.data()[to[k]] = 1;
                }
            }
        }
    }

    private static Value plus(@Nullable Value sum, Value term) {
        return sum == null ? term : Operations.apply(Operator.PLUS, sum, term);
    }

    /** Null if no element is used. */
    @Nullable
    Adjoint total() {
        Value total = pieces.isEmpty() ? sum : plus(sum, Moves.assemble(shape, pieces));
        Value counts = allUsed ? null : marks == null ? used : plus(used, marks.unwrapped());
        if (total == null || (counts != null && Logic.find(Operations.array(counts), true) < 0)) {
            return null;
        }
        return new Adjoint(
                shape.isComplex() ? total : Operations.realPart(total),
                counts == null ? null : Adjoint.nonzero(counts));
    }
}
