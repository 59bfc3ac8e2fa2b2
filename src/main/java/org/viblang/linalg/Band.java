package org.viblang.linalg;

/**
 * A Hermitian band matrix, with room beside each row for a bulge on the left and a diagonal block on the right. Rows of
 * zeros above the first let every window of {@link BulgeChase} be whole.
 *
 * @param entries indexed as the full matrix is; only those near the diagonal exist
 * @param width the number of subdiagonals
 */
record Band(Block entries, int width) {
    static Band zeros(int size, int width, boolean complex, Scratch scratch) {
        int stride = 2 * (width + Block.STEP);
        int margin = (width + Block.STEP + 1) * stride;
        Block planes = scratch.zeros(margin + (Lanes.padded(size) + 8.0) * (stride + 1), complex);
        return new Band(
                Block.rectangle(planes.data(), planes.origin() + margin, stride, planes.imaginary(), size, size),
                width);
    }

    int size() {
        return entries.rows();
    }
}
