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
    private static final int SQUARE = 256;

    /** The rows in one thread's piece. Each piece sums its share of Y apart, and the shares are added in order. */
    private static final int PIECE_ROWS = 2 * SQUARE;

    /** The pending update is the product of (U† W†) with W above U. */
    private final Block left;

    private final Block right;
    private int pendingTerms;

    private final Block room;
    private final Block adjointRoom;
    private final Block yRoom;
    private final Block overlapRoom;
    private final Block[] shares;

    PanelSweep(int size, int width, boolean complex, Scratch scratch) {
        left = scratch.rectangle(size, 2 * width, complex);
        right = scratch.rectangle(2 * width, size, complex);
        room = scratch.rectangle(width, size, complex);
        adjointRoom = scratch.rectangle(size, width, complex);
        yRoom = scratch.rectangle(width, size, complex);
        overlapRoom = scratch.rectangle(width, width, complex);
        shares = new Block[Pieces.count(size, PIECE_ROWS)];
        for (int piece = 0; piece < shares.length; piece++) {
            shares[piece] = scratch.rectangle(width, Math.min(size, (piece + 1) * PIECE_ROWS), complex);
        }
    }

    /** Makes the pending update of the part of A whose corner is at {@code row} and {@code column}. */
    void update(Block part, int row, int column) {
        Product.of(left.part(row, 0, part.rows(), pendingTerms), right.part(0, column, pendingTerms, part.columns()))
                .addTo(part, -1);
    }

    /** Makes the pending update of {@code a}, and leaves that of the reflections {@code u} pending. */
    void advance(Block u, Block a) {
        int count = u.rows();
        int size = a.rows();
        Block s = BlockReflection.of(u, room).s();
        Block sAdjoint = adjointRoom.part(0, 0, size, count);
        Blocks.adjoint(s, sAdjoint);

        Block y = yRoom.part(0, 0, count, size);
        Pieces.forEach(size, PIECE_ROWS, (first, rows) -> pass(a, first, first + rows, s, sAdjoint, y));
        for (int first = 0; first < size; first += PIECE_ROWS) {
            Blocks.add(shares[first / PIECE_ROWS].part(0, 0, count, Math.min(size, first + PIECE_ROWS)), y);
        }

        Block overlaps = overlapRoom.part(0, 0, count, count);
        Blocks.clear(overlaps);
        Product.of(y, sAdjoint).addTo(overlaps, 1);
        Block w = right.part(0, 0, count, size);
        Blocks.copy(y, w);
        Product.of(overlaps, u).addTo(w, -0.5);
        Blocks.copy(u, right.part(count, 0, count, size));
        Blocks.adjoint(u, left.part(0, 0, size, count));
        Blocks.adjoint(w, left.part(0, count, size, count));
        pendingTerms = 2 * count;
    }

    /**
     * A is its stored staircase plus the adjoint of what lies below the diagonal blocks. The first gives these rows' share
     * of Y, and the second starts Y off in the columns of the same numbers.
     */
    private void pass(Block a, int first, int end, Block s, Block sAdjoint, Block y) {
        int count = s.rows();
        Block share = shares[first / PIECE_ROWS].part(0, 0, count, end);
        Blocks.clear(share);
        for (int row = first; row < end; row += SQUARE) {
            int height = Math.min(SQUARE, end - row);
            try (Scratch scratch = new Scratch()) {
                Block mirrored = scratch.rectangle(height, count, a.isComplex());
                for (int column = 0; column <= row; column += SQUARE) {
                    int breadth = Math.min(SQUARE, end - column);
                    Block square = a.part(row, column, height, breadth);
                    update(square, row, column);
                    Product.of(square.lower(row - column - Block.STEP), sAdjoint.part(column, 0, breadth, count))
                            .addTo(mirrored, 1);
                    Product.of(s.part(0, row, count, height), square).addTo(share.part(0, column, count, breadth), 1);
                }
                Blocks.adjoint(mirrored, y.part(0, row, count, height));
            }
        }
    }
}
