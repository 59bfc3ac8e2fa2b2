package org.viblang.linalg;

import static org.viblang.linalg.Band.WIDE;
import static org.viblang.linalg.UpperStrips.GROUP;

/**
 * A {@link Sweep} with whole panels in place of vectors. It applies {@link BlockReflection}s P = 1 − U†S to both sides of
 * a Hermitian matrix:
 *
 * <pre>PAP† = A − U†W − W†U,   W = Y − ½ (YS†) U,   Y = SA.</pre>
 *
 * The update for one panel is left pending, and each part of A meets it and the next panel's product while it is in the
 * cache.
 */
final class PanelSweep {
    /** The part of A that stays in the second-level cache. */
    private static final int CACHED_ROWS = 256;

    private static final int CACHED_COLUMNS = 128;

    /** The columns in one thread's piece. Each piece sums its share of Y† apart, and the shares are added in order. */
    private static final int PIECE = 512;

    private final UpperStrips a;

    /** The pending update is L†R, where L is U above W, and R is W above U. */
    private final Strips left;

    private final Strips right;
    private int pendingTerms;

    private final Block sRoom;
    private final Strips sLeft;
    private final Strips sRight;
    private final Block yRoom;
    private final Block wRoom;
    private final Block overlapRoom;
    private final Block[] shares;

    /** Takes over the first {@code size} rows of a lower block, which are whole panels. */
    PanelSweep(Block lower, int size, Scratch scratch) {
        boolean complex = lower.isComplex();
        a = new UpperStrips(lower, size, scratch);
        left = Strips.left(2 * WIDE, size, complex, scratch);
        right = Strips.right(2 * WIDE, size, complex, scratch);
        sRoom = scratch.rectangle(WIDE, size, complex);
        sLeft = Strips.left(size, WIDE, complex, scratch);
        sRight = Strips.right(size, WIDE, complex, scratch);
        yRoom = scratch.rectangle(WIDE, size, complex);
        wRoom = scratch.rectangle(WIDE, size, complex);
        overlapRoom = scratch.rectangle(WIDE, WIDE, complex);
        shares = new Block[Pieces.count(size, PIECE)];
        for (int piece = 0; piece < shares.length; piece++) {
            shares[piece] = scratch.rectangle(Math.min(size, (piece + 1) * PIECE), WIDE, complex);
        }
    }

    /** Makes the pending update of the last panel that is left, and gives its rows back to the lower block. */
    void release(int first) {
        try (Scratch scratch = new Scratch()) {
            Tiling tiling = new Tiling(yRoom.isComplex(), scratch);
            for (int column = first + WIDE - GROUP; column >= first; column -= GROUP) {
                update(a.group(column), 0, column, tiling);
                a.release(column);
            }
        }
    }

    /** Makes the pending update of the part of a group whose corner is at {@code row} and {@code column}. */
    private void update(Strips part, int row, int column, Tiling tiling) {
        for (int j = 0; j < GROUP; j += Tile.COLUMNS) {
            tiling.add(
                    left.part(0, row, pendingTerms, part.rows()),
                    right.part(0, column + j, pendingTerms, Tile.COLUMNS),
                    part.strip(j),
                    -1);
        }
    }

    /** Makes the pending update of all that is left, and leaves that of the reflections {@code u} pending. */
    void advance(Block u) {
        int count = u.rows();
        int size = u.columns();
        // Rows of zeros fill a short panel up to whole tiles.
        Block s = sRoom.part(0, 0, WIDE, size);
        Blocks.clear(s.part(count, 0, WIDE - count, size));
        BlockReflection.of(u, s);
        Block w = multiply(s).part(0, 0, count, size);

        Block overlaps = overlapRoom.part(0, 0, count, count);
        Blocks.clear(overlaps);
        Product.withAdjoint(w, s.part(0, 0, count, size)).addTo(overlaps, 1);
        Product.of(overlaps, u).addTo(w, -0.5);
        left.pack(u);
        left.part(count, 0, count, size).pack(w);
        right.pack(w);
        right.part(count, 0, count, size).pack(u);
        pendingTerms = 2 * count;
    }

    /** Y = SA, after the pending update. A is its stored part plus the adjoint of what lies above the diagonal blocks. */
    private Block multiply(Block s) {
        int size = s.columns();
        sLeft.packAdjoint(s);
        sRight.packAdjoint(s);
        Pieces.forEach(size, PIECE, (first, count) -> pass(first, first + count));
        int last = (size - 1) / PIECE;
        for (int piece = 0; piece < last; piece++) {
            Blocks.add(shares[piece], shares[last]);
        }
        Block y = wRoom.part(0, 0, WIDE, size);
        Blocks.adjoint(shares[last].part(0, 0, size, WIDE), y);
        Blocks.add(yRoom.part(0, 0, WIDE, size), y);
        return y;
    }

    /** The stored part gives these columns of Y, and its adjoint a share of Y†. */
    private void pass(int first, int end) {
        Block share = shares[first / PIECE].part(0, 0, end, WIDE);
        Blocks.clear(share);
        Blocks.clear(yRoom.part(0, first, WIDE, end - first));
        try (Scratch scratch = new Scratch()) {
            Tiling tiling = new Tiling(yRoom.isComplex(), scratch);
            for (int column = first; column < end; column += CACHED_COLUMNS) {
                int stop = Math.min(end, column + CACHED_COLUMNS);
                int[] places = a.places(column, stop - column);
                Strips weights = sRight.part(column, 0, stop - column, WIDE);
                for (int row = 0; row < stop; row += CACHED_ROWS) {
                    int height = Math.min(CACHED_ROWS, stop - row);
                    for (int j = Math.max(row, column); j < stop; j += GROUP) {
                        Strips part = a.group(j).part(row, 0, Math.min(height, j + GROUP - row), GROUP);
                        update(part, row, j, tiling);
                        tiling.add(sLeft.part(row, 0, part.rows(), WIDE), part, yRoom.part(0, j, WIDE, GROUP), 1);
                    }
                    a.addProduct(row, column, places, weights, share.part(row, 0, height, WIDE));
                }
            }
        }
    }
}
