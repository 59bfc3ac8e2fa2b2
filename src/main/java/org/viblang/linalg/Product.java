package org.viblang.linalg;

/**
 * The matrix product A·B or A·B†, to be added to a block. A part of B is packed to stay in the second-level cache, and A
 * is read in place. Zeros beyond the staircase of a lower block cost nothing, and of a lower C only the staircase is
 * computed. Each entry of C takes its terms in order, {@link #DEPTH} at a time, however the rest is cut up.
 */
final class Product {
    private static final int DEPTH = 256;

    /** The doubles of B that are packed at a time. */
    private static final int PACKED = 32 * 1024;

    /** The rows of C in one thread's piece: enough to repay packing. */
    private static final int PIECE_ROWS = 512;

    private final Block a;
    private final Block b;
    private final boolean adjoint;

    private Product(Block a, Block b, boolean adjoint) {
        this.a = a;
        this.b = b;
        this.adjoint = adjoint;
    }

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
        return PACKED / b.planes() / Math.max(DEPTH / 4, Math.min(DEPTH, a.columns())) & -Tile.MAX_COLUMNS;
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
                for (int i = firstRow; i < endRow; i += Tile.ROWS) {
                    addRows(c, factor, i, column, Math.min(column + columns, c.width(i)), strips, term, depth, edge);
                }
            }
        }
    }

    /** One row of tiles. A tile that would overhang C is worked on in {@code edge}. */
    private void addRows(
            Block c, double factor, int i, int column, int endColumn, Strips strips, int term, int depth, Block edge) {
        int height = Math.min(Tile.ROWS, c.rows() - i);
        int terms = Math.min(term + depth, a.width(i));
        int step = a.stride(i);
        for (int j = column; j < endColumn; j += Tile.COLUMNS) {
            int from = Math.max(term, firstTerm(j));
            int count = Math.min(terms, endTerm(j)) - from;
            int breadth = Math.min(Tile.COLUMNS, endColumn - j);
            boolean whole = height == Tile.ROWS && breadth == Tile.COLUMNS;
            if (count <= 0) {
                continue;
            }
            for (int k = 0; !whole && k < height; k++) {
                Blocks.copy(c, i + k, j, edge, k, 0, breadth);
            }
            Block target = whole ? c : edge;
            int corner = whole ? c.start(i) + j : edge.start(0);
            // Up to four real products: re·re, im·re, re·im, and im·im with the opposite sign.
            for (int pair = 0; pair < a.planes() * b.planes(); pair++) {
                int left = a.isComplex() ? pair & 1 : 0;
                int right = a.isComplex() ? pair >> 1 : pair;
                int row = a.start(i) + left * a.imaginary() + from;
                Tile.add(
                        a.data(),
                        row,
                        row + Math.min(1, height - 1) * step,
                        row + Math.min(2, height - 1) * step,
                        row + (height - 1) * step,
                        strips.data(),
                        strips.start(from - term, j - column, right),
                        count,
                        (left & right) == 0 ? factor : -factor,
                        target.data(),
                        corner + (left ^ right) * target.imaginary(),
                        target.stride(i));
            }
            for (int k = 0; !whole && k < height; k++) {
                Blocks.copy(edge, k, 0, c, i + k, j, breadth);
            }
        }
    }

    /** Terms before this one are zero in column {@code j}, and in its neighbours within the widest tile. */
    private int firstTerm(int j) {
        return adjoint ? 0 : Math.max(0, (j & -Tile.MAX_COLUMNS) - b.reach());
    }

    /** Likewise the terms from this one on. */
    private int endTerm(int j) {
        return adjoint ? b.width(j | (Tile.MAX_COLUMNS - 1)) : b.rows();
    }
}
