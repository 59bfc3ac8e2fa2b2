package org.viblang.linalg;

/**
 * A {@link Sweep} with whole panels in place of vectors. It applies {@link BlockReflection}s P = 1 − U†S to both sides of
 * a Hermitian matrix:
 *
 * <pre>PAP† = A − U†W − W†U,   W = Y − ½ (YS†) U,   Y = SA.</pre>
 *
 * The update for one panel is left pending, and each square of A meets it and the next panel's product while it is in the
 * cache.
 */
final class PanelSweep {
    private static final int SQUARE = 128;

    /** The rows in one thread's piece. Each piece sums its share of Y† apart, and the shares are added in order. */
    private static final int PIECE_ROWS = 512;

    /** The pending update is L†R, where L is U above W, and R is W above U. */
    private final Strips left;

    private final Strips right;
    private int pendingTerms;

    private final Block sRoom;
    private final Strips sAdjointRoom;
    private final Block yAdjointRoom;
    private final Block wRoom;
    private final Block overlapRoom;
    private final Block[] shares;

    PanelSweep(int size, int width, boolean complex, Scratch scratch) {
        left = Strips.left(2 * width, size, complex, scratch);
        right = Strips.right(2 * width, size, complex, scratch);
        sRoom = scratch.rectangle(width, size, complex);
        sAdjointRoom = Strips.right(size, width, complex, scratch);
        yAdjointRoom = scratch.rectangle(size, width, complex);
        wRoom = scratch.rectangle(width, size, complex);
        overlapRoom = scratch.rectangle(width, width, complex);
        shares = new Block[Pieces.count(size, PIECE_ROWS)];
        for (int piece = 0; piece < shares.length; piece++) {
            shares[piece] = scratch.rectangle(Math.min(size, (piece + 1) * PIECE_ROWS), width, complex);
        }
    }

    /** Makes the pending update of the part of A whose corner is at {@code row} and {@code column}. */
    void update(Block part, int row, int column, Tiling tiling) {
        tiling.add(
                left.part(0, row, pendingTerms, part.rows()),
                right.part(0, column, pendingTerms, part.columns()),
                part,
                -1);
    }

    /** Makes the pending update of {@code a}, and leaves that of the reflections {@code u} pending. */
    void advance(Block u, Block a) {
        int count = u.rows();
        int size = a.rows();
        Block s = BlockReflection.of(u, sRoom).s();
        Strips sAdjoint = sAdjointRoom.packAdjoint(s);

        Block yAdjoint = yAdjointRoom.part(0, 0, size, count);
        Pieces.forEach(size, PIECE_ROWS, (first, rows) -> pass(a, first, first + rows, sAdjoint, yAdjoint));
        for (int first = 0; first < size; first += PIECE_ROWS) {
            Blocks.add(shares[first / PIECE_ROWS].part(0, 0, Math.min(size, first + PIECE_ROWS), count), yAdjoint);
        }

        Block overlaps = overlapRoom.part(0, 0, count, count);
        Blocks.clear(overlaps);
        Block w = wRoom.part(0, 0, count, size);
        Blocks.adjoint(yAdjoint, w);
        Product.withAdjoint(w, s).addTo(overlaps, 1);
        Product.of(overlaps, u).addTo(w, -0.5);
        left.pack(u);
        left.part(count, 0, count, size).pack(w);
        right.pack(w);
        right.part(count, 0, count, size).pack(u);
        pendingTerms = 2 * count;
    }

    /**
     * A is the adjoint of its stored staircase plus what lies below the diagonal blocks. The first gives these rows' share
     * of Y† = AS†, and the second starts Y† off in these rows.
     */
    private void pass(Block a, int first, int end, Strips sAdjoint, Block yAdjoint) {
        int count = sAdjoint.columns();
        Block share = shares[first / PIECE_ROWS].part(0, 0, end, count);
        Blocks.clear(share);
        Blocks.clear(yAdjoint.part(first, 0, end - first, count));
        try (Scratch scratch = new Scratch()) {
            Tiling tiling = new Tiling(a.isComplex(), scratch);
            Strips room = Strips.left(SQUARE, SQUARE, a.isComplex(), scratch);
            for (int row = first; row < end; row += SQUARE) {
                int height = Math.min(SQUARE, end - row);
                for (int column = 0; column <= row; column += SQUARE) {
                    int breadth = Math.min(SQUARE, end - column);
                    Block square = a.part(row, column, height, breadth);
                    update(square, row, column, tiling);
                    tiling.add(
                            room.packAdjoint(square.lower(row - column - Block.STEP)),
                            sAdjoint.part(column, 0, breadth, count),
                            yAdjoint.part(row, 0, height, count),
                            1);
                    tiling.add(
                            room.pack(square),
                            sAdjoint.part(row, 0, height, count),
                            share.part(column, 0, breadth, count),
                            1);
                }
            }
        }
    }
}
