package org.viblang.lang.value;

import org.viblang.base.Lazy;
import org.viblang.linalg.sparse.RepeatedProduct;
import org.viblang.linalg.sparse.SparseMatrix;

/** A sparse matrix. Whatever does not know of it sees an ordinary one, which is made once. */
public final class SparseValue implements Value {
    /** An ordinary matrix with more elements is too long to print. Results depend on it, through {@link #isLarge}. */
    private static final double MOST_SHOWN = 3e7;

    /** Up to so many elements, a block is an ordinary matrix and a linear system is solved as one. */
    private static final double MOST_ORDINARY = 500 * 500;

    private final SparseMatrix matrix;
    private final RepeatedProduct product;
    private final Lazy<Array> array;

    public SparseValue(SparseMatrix matrix) {
        this.matrix = matrix;
        product = new RepeatedProduct(matrix);
        array = new Lazy<>(() -> new Array(Array.Element.REAL, 2, matrix.rows(), matrix.columns(), matrix.dense()));
    }

    /** The array of a sparse matrix, and any other value as it is. */
    public static Value ordinary(Value value) {
        return value instanceof SparseValue sparse ? sparse.array() : value;
    }

    /** Whether it is a sparse matrix that is printed by its size alone, and gets no ordinary copy for a product. */
    public static boolean isLarge(Value value) {
        return value instanceof SparseValue sparse
                && (double) sparse.matrix.rows() * sparse.matrix.columns() > MOST_SHOWN;
    }

    /** Whether an ordinary matrix of that shape costs so little that it is used instead. Results depend on it. */
    public static boolean isSmall(int rows, int columns) {
        return (double) rows * columns <= MOST_ORDINARY;
    }

    public SparseMatrix matrix() {
        return matrix;
    }

    /** The product with a matrix of {@code width} columns, as {@link SparseMatrix#times}. */
    public double[] times(double[] b, int width) {
        return width == 1 ? product.times(b) : matrix.times(b, width);
    }

    /** Fails if it does not fit in memory. */
    public Array array() {
        return array.get();
    }

    @Override
    public String noun() {
        return "a " + matrix.rows() + " × " + matrix.columns() + " sparse matrix";
    }
}
