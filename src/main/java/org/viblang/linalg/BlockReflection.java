package org.viblang.linalg;

/**
 * Several {@link Reflection}s as one, so that matrix products can apply them. With their vectors as the rows of U,
 * H₀H₁⋯ = 1 − U†S, where S = TU and T⁻¹ is the upper triangle of UU† with its diagonal halved.
 */
record BlockReflection(Block u, Block s) {
    /** The vectors in one thread's piece. */
    private static final int PIECE = 256;

    /** Parts of unit vectors with no larger entry are far below round-off, whatever reflections do to them. */
    private static final double NEGLIGIBLE = 0x1p-62;

    /** {@code room} receives S, and is at least as large as {@code u}. */
    static BlockReflection of(Block u, Block room) {
        int count = u.rows();
        Block s = room.part(0, 0, count, u.columns());
        Blocks.clear(s);
        Blocks.copy(u, s);
        try (Scratch scratch = new Scratch()) {
            Block overlaps = scratch.rectangle(count, count, u.isComplex()).lower(0);
            Product.withAdjoint(u, u).addTo(overlaps, 1);
            for (int i = 0; i < count; i++) {
                overlaps.set(i, i, overlaps.re(i, i) == 0 ? 1 : overlaps.re(i, i) / 2, 0);
            }
            Strips packed =
                    Strips.right(count, u.columns(), u.isComplex(), scratch).pack(s);
            Substitution.divideFromLeftByAdjoint(packed, overlaps);
            packed.unpack(s);
        }
        return new BlockReflection(u, s);
    }

    /** Z ← ⋯H₁H₀Z = Z − S†UZ, where the reflections act on the rows of Z from {@code row} on. */
    void applyTo(Strips z, int row) {
        int count = u.rows();
        int length = u.columns();
        try (Scratch shared = new Scratch()) {
            Strips project = Strips.left(length, count, u.isComplex(), shared).packAdjoint(u);
            Strips spread = Strips.left(count, length, u.isComplex(), shared).pack(s);
            Pieces.forEach(z.columns(), PIECE, (first, columns) -> {
                try (Scratch scratch = new Scratch()) {
                    Tiling tiling = new Tiling(u.isComplex(), scratch);
                    Strips projections = Strips.right(count, z.width(), u.isComplex(), scratch);
                    for (int group = first; group < first + columns; group += Tile.MAX_COLUMNS) {
                        Strips part = z.part(row, group, length, Math.min(Tile.MAX_COLUMNS, z.columns() - group));
                        if (isNegligible(part)) {
                            continue;
                        }
                        for (int column = 0; column < part.columns(); column += z.width()) {
                            projections.clear();
                            tiling.add(project, part.part(0, column, length, z.width()), projections.strip(0), 1);
                            tiling.add(spread, projections, part.strip(column), -1);
                        }
                    }
                }
            });
        }
    }

    /** Localised vectors vanish on many rows. As many are judged together as the widest tile holds, on every machine. */
    private static boolean isNegligible(Strips z) {
        for (int column = 0; column < z.columns(); column += z.width()) {
            for (int plane = 0; plane < z.planes(); plane++) {
                int start = z.start(0, column) + plane * z.imaginary();
                for (int at = start + z.rows() * z.width() - 1; at >= start; at--) {
                    if (Math.abs(z.data()[at]) > NEGLIGIBLE) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
