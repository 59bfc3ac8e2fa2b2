package org.viblang.lang.operation;

import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.SparseValue;
import org.viblang.lang.value.Value;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.syntax.Operator;

/** The operators that need no ordinary copy of a sparse matrix. */
final class SparseArithmetic {
    private SparseArithmetic() {}

    /** The operator, given what it does with all other values. */
    static BinaryOperator<Value> around(Operator operator, BinaryOperator<Value> ordinary) {
        return (left, right) -> {
            if (!(left instanceof SparseValue || right instanceof SparseValue)) {
                return ordinary.apply(left, right);
            }
            Value result = apply(operator, Value.ready(left), Value.ready(right));
            return result != null ? result : ordinary.apply(SparseValue.ordinary(left), SparseValue.ordinary(right));
        };
    }

    /** Null where zeros would not stay zero, as in a sum with a number or a product with infinity. */
    private static @Nullable Value apply(Operator operator, Value left, Value right) {
        if (left instanceof SparseValue a && right instanceof SparseValue b) {
            boolean adds = (operator == Operator.PLUS || operator == Operator.MINUS)
                    && a.matrix().rows() == b.matrix().rows()
                    && a.matrix().columns() == b.matrix().columns();
            return adds
                    ? new SparseValue(a.matrix()
                            .plus(
                                    operator == Operator.PLUS
                                            ? b.matrix()
                                            : b.matrix().map(x -> -x)))
                    : null;
        }
        boolean sparseFirst = left instanceof SparseValue;
        SparseValue sparse = (SparseValue) (sparseFirst ? left : right);
        SparseMatrix matrix = sparse.matrix();
        Value other = sparseFirst ? right : left;
        if (other instanceof Array array && operator == Operator.MATRIX_PRODUCT) {
            if (sparseFirst ? matrix.columns() != array.length() : array.columns() != matrix.rows()) {
                throw VibException.badInput("the sizes do not match for '@': " + left.noun() + " and " + right.noun());
            }
            // The dense kernels are faster for two matrices, as long as the copy is small.
            boolean direct = array.rank() == 1 || SparseValue.isLarge(sparse);
            return !direct ? null : sparseFirst ? times(sparse, array) : times(array, matrix);
        }
        Double factor = number(other);
        if (factor != null && operator == Operator.TIMES && Double.isFinite(factor)) {
            return new SparseValue(matrix.map(x -> x * factor));
        }
        return factor != null && operator == Operator.DIVIDE && sparseFirst && Math.abs(factor) > 0
                ? new SparseValue(matrix.map(x -> x / factor))
                : null;
    }

    private static @Nullable Double number(Value value) {
        return value instanceof Value.Real x ? x.value() : null;
    }

    private static Array times(SparseValue a, Array b) {
        int rows = a.matrix().rows();
        return b.rank() == 1
                ? new Array(kind(b), 1, 1, rows, a.times(b.data(), b.element().width()))
                : new Array(
                        kind(b),
                        2,
                        rows,
                        b.columns(),
                        a.times(b.data(), b.element().width() * b.columns()));
    }

    private static Array times(Array a, SparseMatrix b) {
        Array product = Array.zeros(kind(a), a.rank(), a.rows(), b.columns());
        int width = a.element().width();
        for (int part = 0; part < a.rows() * width; part++) {
            int from = part / width * width * a.columns() + part % width;
            int to = part / width * width * b.columns() + part % width;
            b.forEach((i, j, x) -> product.data()[to + j * width] += a.data()[from + i * width] * x);
        }
        return product;
    }

    private static Array.Element kind(Array factor) {
        return factor.element().widest(Array.Element.REAL);
    }
}
