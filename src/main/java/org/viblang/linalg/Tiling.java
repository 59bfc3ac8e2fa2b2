package org.viblang.linalg;

/**
 * Covers C with {@link Tile}s for one packed part of B, whose corner is at {@code firstTerm} and {@code firstColumn}. A is
 * read in place.
 *
 * @param edge where a tile that would overhang C is worked on
 */
record Tiling(
        Product product,
        Block c,
        double factor,
        Strips strips,
        int firstTerm,
        int endTerm,
        int firstColumn,
        Block edge) {
    /** The row of tiles that starts at row {@code i}. */
    void addRow(int i, int endColumn) {
        int height = Math.min(Tile.ROWS, c.rows() - i);
        int terms = Math.min(endTerm, product.a().width(i));
        int j = firstColumn;
        while (j < endColumn) {
            int from = Math.max(firstTerm, product.firstTerm(j));
            int to = Math.min(terms, product.endTerm(j));
            int next = j + Tile.COLUMNS;
            boolean whole = height == Tile.ROWS && next <= endColumn;
            boolean pair = TilePair.FITS
                    && whole
                    && next + Tile.COLUMNS <= endColumn
                    && product.firstTerm(next) <= from
                    && Math.min(terms, product.endTerm(next)) == to;
            if (from < to) {
                Block target = whole ? c : edge;
                int breadth = Math.min(Tile.COLUMNS, endColumn - j);
                for (int k = 0; !whole && k < height; k++) {
                    Blocks.copy(c, i + k, j, edge, k, 0, breadth);
                }
                addTile(i, height, j, from, to, pair, target, whole ? c.start(i) + j : edge.start(0));
                for (int k = 0; !whole && k < height; k++) {
                    Blocks.copy(edge, k, 0, c, i + k, j, breadth);
                }
            }
            j = pair ? next + Tile.COLUMNS : next;
        }
    }

    /** Up to four real products: re·re, im·re, re·im, and im·im with the opposite sign. */
    private void addTile(int i, int height, int j, int from, int to, boolean pair, Block target, int corner) {
        Block a = product.a();
        int step = a.stride(i);
        int stride = target.stride(i);
        for (int parts = 0; parts < a.planes() * product.b().planes(); parts++) {
            int left = a.isComplex() ? parts & 1 : 0;
            int right = a.isComplex() ? parts >> 1 : parts;
            double signed = (left & right) == 0 ? factor : -factor;
            int at = corner + (left ^ right) * target.imaginary();
            int strip = strips.start(from - firstTerm, j - firstColumn, right);
            // The last row of A stands in for any that are missing.
            int row0 = a.start(i) + left * a.imaginary() + from;
            int row3 = row0 + (height - 1) * step;
            int row1 = Math.min(row0 + step, row3);
            int row2 = Math.min(row1 + step, row3);
            if (pair) {
                int nextStrip = strips.start(from - firstTerm, j - firstColumn + Tile.COLUMNS, right);
                TilePair.add(
                        a.data(),
                        row0,
                        row1,
                        row2,
                        row3,
                        strips.data(),
                        strip,
                        nextStrip,
                        to - from,
                        signed,
                        target.data(),
                        at,
                        stride);
            } else {
                Tile.add(
                        a.data(),
                        row0,
                        row1,
                        row2,
                        row3,
                        strips.data(),
                        strip,
                        to - from,
                        signed,
                        target.data(),
                        at,
                        stride);
            }
        }
    }
}
