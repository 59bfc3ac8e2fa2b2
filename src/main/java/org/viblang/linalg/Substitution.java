package org.viblang.linalg;

/**
 * Divides rows from the right by a lower-triangular L with a real diagonal. L is halved until it is small, so that
 * nearly all the work is in matrix products. Nothing above its diagonal is read.
 */
final class Substitution {
    /** The size at which halving ends. */
    static final int SMALL = Tile.MAX_COLUMNS;

    /** The rows in one thread's piece. */
    static final int PIECE_ROWS = 256;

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

    static void divideByAdjointInParallel(Block x, Block l) {
        Pieces.forEach(
                x.rows(), PIECE_ROWS, (first, count) -> divideByAdjoint(x.part(first, 0, count, x.columns()), l));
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
        int fours = x.isComplex() ? 0 : x.rows() & -4;
        for (int i = 0; i < fours; i += 4) {
            solveFour(data, x.start(i), x.stride(i), j, from, to, weights, pivot);
        }
        for (int i = fours; i < x.rows(); i++) {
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

    /** Four real rows, whose sums do not wait for each other. */
    private static void solveFour(
            double[] x, int row, int stride, int j, int from, int to, double[] weights, double pivot) {
        double x0 = x[row + j];
        double x1 = x[row + stride + j];
        double x2 = x[row + 2 * stride + j];
        double x3 = x[row + 3 * stride + j];
        for (int k = from; k < to; k++) {
            x0 -= x[row + k] * weights[k];
            x1 -= x[row + stride + k] * weights[k];
            x2 -= x[row + 2 * stride + k] * weights[k];
            x3 -= x[row + 3 * stride + k] * weights[k];
        }
        x[row + j] = x0 / pivot;
        x[row + stride + j] = x1 / pivot;
        x[row + 2 * stride + j] = x2 / pivot;
        x[row + 3 * stride + j] = x3 / pivot;
    }
}
