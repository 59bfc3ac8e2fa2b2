package org.viblang.lang.derivative;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.SparseValue;
import org.viblang.lang.value.Value;
import org.viblang.syntax.Operator;

/**
 * The derivative of C = A @ B: the adjoint G of C gives A the adjoint G Bᵀ, and B the adjoint Aᵀ G. A row of A or column
 * of B counts as 0 if no element that it went into is used. A sparse factor stays sparse.
 */
record MatrixProduct(Value a, Value b) {
    static Value record(Tape tape, Value result, Value left, Value right) {
        MatrixProduct product = new MatrixProduct(Value.ready(tape.peel(left)), Value.ready(tape.peel(right)));
        List<Node.Edge> edges = new ArrayList<>(2);
        Node first = tape.own(left);
        if (first != null) {
            edges.add(new Node.Edge(first, (adjoint, sum) -> sum.add(product.byLeft(adjoint))));
        }
        Node second = tape.own(right);
        if (second != null) {
            edges.add(new Node.Edge(second, (adjoint, sum) -> sum.add(product.byRight(adjoint))));
        }
        tape.mixes = true;
        return tape.record(result, edges);
    }

    private Adjoint byLeft(Adjoint adjoint) {
        Value g = adjoint.value();
        Value factor = Operations.only(usedColumns(adjoint), b);
        Value value = isVector(b)
                ? Operations.times(isVector(a) ? g : column(g), factor)
                : isVector(a) ? product(factor, g) : product(g, Moves.transpose(factor));
        return restricted(value, usedRows(adjoint));
    }

    private Adjoint byRight(Adjoint adjoint) {
        Value g = adjoint.value();
        Value factor = Operations.only(usedRows(adjoint), a);
        Value value = isVector(a)
                ? Operations.times(isVector(b) ? factor : column(factor), g)
                : isVector(b) ? product(g, factor) : product(Moves.transpose(factor), g);
        return restricted(value, usedColumns(adjoint));
    }

    private @Nullable Array usedRows(Adjoint adjoint) {
        Array used = adjoint.used();
        if (used == null || isVector(a) || a instanceof SparseValue) {
            return null;
        }
        Array rows = Array.zeros(Array.Element.REAL, 2, used.length(), 1);
        return Adjoint.nonzero(Operations.sumTo(isVector(b) ? column(used) : used, rows));
    }

    private @Nullable Array usedColumns(Adjoint adjoint) {
        Array used = adjoint.used();
        return used == null || isVector(b) || b instanceof SparseValue
                ? null
                : Adjoint.nonzero(Operations.sumTo(used, Array.zeros(Array.Element.REAL, 1, 1, used.columns())));
    }

    private static Adjoint restricted(Value value, @Nullable Array used) {
        return new Adjoint(
                Operations.only(used, value),
                used == null ? null : Adjoint.nonzero(Operations.spread(used, Operations.array(value))));
    }

    private static Value product(Value left, Value right) {
        return Operations.apply(Operator.MATRIX_PRODUCT, left, right);
    }

    private static Value column(Value vector) {
        return Moves.reshape(vector, 2, Operations.array(vector).size(), 1);
    }

    private static boolean isVector(Value factor) {
        return !(factor instanceof SparseValue) && Operations.array(factor).rank() == 1;
    }
}
