package org.viblang.linalg;

/**
 * The matrix product A·B or A·B†, to be added to a block. Zeros beyond the staircase of a lower block cost nothing, and of
 * a lower C only the staircase is computed. Each entry of C takes its terms in order, {@link #DEPTH} at a time, however
 * the rest is cut up.
 */
record Product(Block a, Block b, boolean adjoint) {
    private static final int DEPTH = 256;

    /** The doubles of B that are packed at a time, to stay in the second-level cache. */
    private static final int PACKED = 32 * 1024;

    /** The rows of C in one thread's piece: enough to repay packing. */
    private static final int PIECE_ROWS = 512;

    static Product of(Block a, Block b) {
        return new Product(a, b, false);
    }

    static Product withAdjoint(Block a, Block b) {
        return new Product(a, b, true);
    }

    /** C += factor · product, on the calling thread. C must not overlap A or B. */
    void addTo(Block c, double factor) {
        int breadth = breadth();
        for (int column = 0; column < c.columns(); column += breadth) {
            addPiece(c, factor, 0, c.rows(), column, Math.min(breadth, c.columns() - column));
        }
    }

    /** The same, on all the threads that the sample may use. */
    void addInParallelTo(Block c, double factor) {
        int breadth = breadth();
        int across = Pieces.count(c.columns(), breadth);
        Pieces.forEach(Pieces.count(c.rows(), PIECE_ROWS) * across, 1, (piece, one) -> {
            int row = piece / across * PIECE_ROWS;
            int column = (across - 1 - piece % across) * breadth;
            addPiece(
                    c,
                    factor,
                    row,
                    Math.min(c.rows(), row + PIECE_ROWS),
                    column,
                    Math.min(breadth, c.columns() - column));
        });
    }

    private int breadth() {
        return PACKED / b.planes() / Math.max(DEPTH / 4, Math.min(DEPTH, a.columns())) & -(2 * Tile.MAX_COLUMNS);
    }

    private void addPiece(Block c, double factor, int firstRow, int endRow, int column, int breadth) {
        if (endRow == 0 || c.width(endRow - 1) <= column) {
            return;
        }
        int columns = Math.min(breadth, c.width(endRow - 1) - column);
        int terms = Math.min(a.width(endRow - 1), endTerm(column + columns - 1));
        try (Scratch scratch = new Scratch()) {
            Strips strips = new Strips(Math.min(DEPTH, a.columns()), columns, b.isComplex(), scratch);
            Block edge = scratch.rectangle(Tile.ROWS, Tile.COLUMNS, c.isComplex());
            for (int term = firstTerm(column) / DEPTH * DEPTH; term < terms; term += DEPTH) {
                int depth = Math.min(DEPTH, terms - term);
                if (adjoint) {
                    strips.packAdjoint(b.part(column, term, columns, depth));
                } else {
                    strips.pack(b.part(term, column, depth, columns));
                }
                Tiling tiling = new Tiling(this, c, factor, strips, term, term + depth, column, edge);
                for (int i = firstRow; i < endRow; i += Tile.ROWS) {
                    tiling.addRow(i, Math.min(column + columns, c.width(i)));
                }
            }
        }
    }

    /** Terms before this one are zero in column {@code j}, and in its neighbours within the widest tile. */
    int firstTerm(int j) {
        return adjoint ? 0 : Math.max(0, (j & -Tile.MAX_COLUMNS) - b.reach());
    }

    /** Likewise the terms from this one on. */
    int endTerm(int j) {
        return adjoint ? b.width(j | (Tile.MAX_COLUMNS - 1)) : b.rows();
    }
}
