package org.viblang.linalg;

/**
 * Several {@link Reflection}s as one, so that matrix products can apply them. With their vectors as the rows of U,
 * H₀H₁⋯ = 1 − U†S, where S = TU and T⁻¹ is the upper triangle of UU† with its diagonal halved.
 */
record BlockReflection(Block u, Block s) {
    private static final int PIECE_ROWS = 512;

    /** {@code room} receives S, and is at least as large as {@code u}. */
    static BlockReflection of(Block u, Block room) {
        int count = u.rows();
        Block s = room.part(0, 0, count, u.columns());
        try (Scratch scratch = new Scratch()) {
            Block overlaps = scratch.rectangle(count, count, u.isComplex());
            Block inverse = scratch.rectangle(count, count, u.isComplex());
            Product.withAdjoint(u, u).addTo(overlaps.lower(0), 1);
            for (int i = 0; i < count; i++) {
                overlaps.set(i, i, overlaps.re(i, i) == 0 ? 1 : overlaps.re(i, i) / 2, 0);
                inverse.set(i, i, 1, 0);
            }
            Substitution.divide(inverse, overlaps);
            Block t = overlaps;
            Blocks.adjoint(inverse, t);
            Blocks.clear(s);
            Product.of(t, u).addTo(s, 1);
        }
        return new BlockReflection(u, s);
    }

    /** X ← X·H₀H₁⋯, where the reflections act on the columns of X from {@code column} on. */
    void applyTo(Block x, int column) {
        Pieces.forEach(x.rows(), PIECE_ROWS, (first, count) -> {
            try (Scratch scratch = new Scratch()) {
                Block rows = x.part(first, column, count, u.columns());
                Block projections = scratch.rectangle(count, u.rows(), x.isComplex());
                Product.withAdjoint(rows, u).addTo(projections, 1);
                Product.of(projections, s).addTo(rows, -1);
            }
        });
    }
}
