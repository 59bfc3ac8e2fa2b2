package org.viblang.linalg;

/** M = LL† in place in a lower block, by halves, so that nearly all the work is in matrix products. */
final class Cholesky {
    private Cholesky() {}

    /** Throws {@link IndefiniteMassException} at the first pivot that is not positive. */
    static void factor(Block m) {
        factor(m, 0);
    }

    private static void factor(Block m, int firstRow) {
        int size = m.rows();
        if (size <= Substitution.SMALL) {
            factorByRows(m, firstRow);
            return;
        }
        int half = Substitution.half(size);
        Block top = m.part(0, 0, half, half);
        Block below = m.part(half, 0, size - half, half);
        Block rest = m.part(half, half, size - half, size - half);
        factor(top, firstRow);
        Substitution.divideByAdjointInParallel(below, top);
        Product.withAdjoint(below, below).addInParallelTo(rest, -1);
        factor(rest, firstRow + half);
    }

    private static void factorByRows(Block m, int firstRow) {
        for (int i = 0; i < m.rows(); i++) {
            Block row = Block.rectangle(m.data(), m.start(i), 0, m.imaginary(), 1, i);
            Substitution.divideByAdjoint(row, m.part(0, 0, i, i));
            double pivot = m.re(i, i) - Reflection.realDot(m, i, i, i);
            if (!(pivot > 0)) {
                throw new IndefiniteMassException(firstRow + i);
            }
            m.set(i, i, Math.sqrt(pivot), 0);
        }
    }
}
