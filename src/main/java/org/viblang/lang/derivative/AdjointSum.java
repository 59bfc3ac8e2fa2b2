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

    /** Marks the elements in use, unless all are. */
    private @Nullable Array used;

    private boolean allUsed;

    AdjointSum(Array shape) {
        this.shape = shape;
    }

    /** The term may have a shape that the node was broadcast to. */
    void add(Adjoint term) {
        addValue(Operations.sumTo(term.value(), shape));
        Array some = term.used();
        allUsed |= some == null;
        if (some != null && !allUsed) {
            double[] counts =
                    Operations.array(Operations.sumTo(some.unwrapped(), shape)).data();
            double[] marks = marks();
            for (int i = 0; i < marks.length; i++) {
                marks[i] += counts[i];
            }
        }
    }

    /**
     * Adds element {@code from[k]} of the term to element {@code to[k]}. Such pieces are put together only at the end, so
     * that a loop over the n elements of a vector costs n steps and not n².
     */
    void add(Adjoint term, int[] from, int[] to) {
        pieces.add(new Moves.Piece(term.value(), from, to));
        if (!allUsed) {
            double[] marks = marks();
            Array some = term.used();
            for (int k = 0; k < to.length; k++) {
                marks[to[k]] += some == null ? 1 : some.data()[from[k]];
            }
        }
    }

    private double[] marks() {
        if (used == null) {
            used = shape.blank(Array.Element.REAL);
        }
        return used.data();
    }

    private void addValue(Value term) {
        sum = sum == null ? term : Operations.apply(Operator.PLUS, sum, term);
    }

    /** Null if no element is used. It is asked once. */
    @Nullable
    Adjoint total() {
        if (!pieces.isEmpty()) {
            addValue(Moves.assemble(shape, pieces));
        }
        Array marks = allUsed ? null : used;
        if (sum == null || (marks != null && Logic.find(marks, true) < 0)) {
            return null;
        }
        return new Adjoint(
                shape.isComplex() ? sum : Operations.realPart(sum),
                marks == null ? null : Adjoint.nonzero(marks.unwrapped()));
    }
}
