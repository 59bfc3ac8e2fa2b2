package org.viblang.linalg;

/**
 * Divides rows from the right by a lower-triangular L with a real diagonal. L is halved until it is small, so that
 * nearly all the work is in matrix products. Nothing above its diagonal is read.
 */
final class Substitution {
    /** The size at which halving ends. */
    static final int SMALL = Tile.MAX_COLUMNS;

    private Substitution() {}

    /** Where to cut a triangle larger than {@link #SMALL}. */
    static int half(int size) {
        return Pieces.count(size / 2, SMALL) * SMALL;
    }

    /** X ← X·L⁻¹. */
    static void divide(Block x, Block l) {
        int size = l.rows();
        if (size <= SMALL) {
            for (int j = size - 1; j >= 0; j--) {
                solveColumn(x, l, j, j + 1, size, false);
            }
            return;
        }
        int half = half(size);
        Block left = x.part(0, 0, x.rows(), half);
        Block right = x.part(0, half, x.rows(), size - half);
        divide(right, l.part(half, half, size - half, size - half));
        Product.of(right, l.part(half, 0, size - half, half)).addTo(left, -1);
        divide(left, l.part(0, 0, half, half));
    }

    /** X ← X·L⁻†. */
    static void divideByAdjoint(Block x, Block l) {
        int size = l.rows();
        if (size <= SMALL) {
            for (int j = 0; j < size; j++) {
                solveColumn(x, l, j, 0, j, true);
            }
            return;
        }
        int half = half(size);
        Block left = x.part(0, 0, x.rows(), half);
        Block right = x.part(0, half, x.rows(), size - half);
        divideByAdjoint(left, l.part(0, 0, half, half));
        Product.withAdjoint(left, l.part(half, 0, size - half, half)).addTo(right, -1);
        divideByAdjoint(right, l.part(half, half, size - half, size - half));
    }

    /** Finds column {@code j} of X from its solved columns {@code from} to {@code to} − 1. */
    private static void solveColumn(Block x, Block l, int j, int from, int to, boolean adjoint) {
        double[] weights = new double[2 * SMALL];
        for (int k = from; k < to; k++) {
            weights[k] = adjoint ? l.re(j, k) : l.re(k, j);
            weights[SMALL + k] = adjoint ? -l.im(j, k) : l.im(k, j);
        }
        double pivot = l.re(j, j);
        double[] data = x.data();
        for (int i = 0; i < x.rows(); i++) {
            if (x.width(i) <= j) {
                continue;
            }
            int row = x.start(i);
            double re = data[row + j];
            if (x.isComplex()) {
                int rowIm = row + x.imaginary();
                double im = data[rowIm + j];
                for (int k = from; k < to; k++) {
                    re -= data[row + k] * weights[k] - data[rowIm + k] * weights[SMALL + k];
                    im -= data[row + k] * weights[SMALL + k] + data[rowIm + k] * weights[k];
                }
                data[rowIm + j] = im / pivot;
            } else {
                for (int k = from; k < to; k++) {
                    re -= data[row + k] * weights[k];
                }
            }
            data[row + j] = re / pivot;
        }
    }
}
