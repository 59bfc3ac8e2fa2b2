package org.viblang.linalg;

import static org.viblang.linalg.Lanes.LOGICAL;

/**
 * Applies reflections H = 1 − u†u, with a row vector u, to both sides of some rows of a Hermitian matrix:
 *
 * <pre>HAH = A + u†w + w†u,   w = ½ (y u†) u − y,   y = uA.</pre>
 *
 * The update of one reflection is left <em>pending</em>, with its u renamed v, and is made in the same pass that finds y
 * for the next. So the matrix crosses the cache once for each reflection.
 *
 * <p>The rows are worked on in a copy, as <em>braids</em>: four lines of numbers that take turns, eight columns at a time.
 * The lines are four real rows, or the parts of two complex ones; v, w, u and y are braided likewise. A kernel then needs
 * two indices in place of eight or twelve, and the compiler has registers for them.
 */
final class Sweep {
    /** The length of one turn of a braid. */
    static final int TURN = 4 * LOGICAL;

    // Where the vectors lie in a turn. Their imaginary parts follow in a turn of their own.
    static final int V = 0;
    static final int W = LOGICAL;
    static final int U = 2 * LOGICAL;
    static final int Y = 3 * LOGICAL;

    private final Block a;
    private final int from;
    private final int planes;

    private final double[] x;
    private final int vectors;

    /** The logical lanes of each row's product with u: by step, then plane, then row. */
    private final int sums;

    /** Their totals, in the same order, which is that of the vectors' turns. */
    private final int totals;

    /** The logical lanes of y u†. */
    private final int overlap;

    private final int braids;

    /** Copies rows {@code from}, a multiple of 8, to {@code to} − 1 of a lower block whose diagonal blocks are whole. */
    Sweep(Block a, int from, int to, Scratch scratch) {
        this.a = a;
        this.from = from;
        planes = a.planes();

        int head = LOGICAL + planes * (5 * Lanes.padded(to) + LOGICAL * Lanes.padded(to - from));
        Block storage = scratch.alignedRow(head + planes * (Block.stairsLength(to) - Block.stairsLength(from)));
        x = storage.data();
        vectors = storage.origin();
        totals = vectors + planes * 4 * Lanes.padded(to);
        sums = totals + planes * Lanes.padded(to);
        braids = vectors + head;
        overlap = braids - LOGICAL;
        Blocks.clear(x, vectors, head);
        // The last step of a staircase is stored whole, with zeros past the matrix.
        for (int i = from; i < Lanes.padded(to); i++) {
            for (int plane = 0; plane < planes; plane++) {
                int row = a.start(i) + plane * a.imaginary();
                Runs.copy(a.data(), row, LOGICAL, x, line(i) + plane * LOGICAL, TURN, LOGICAL, turns(i));
            }
        }
    }

    /** Makes the pending update of the last row that is left, and gives it back to the matrix. */
    void release(int i) {
        int own = entry(i);
        for (int lane = 0; lane < LOGICAL; lane += Lanes.WIDTH) {
            if (a.isComplex()) {
                ComplexRows.releaseInLanes(
                        x, line(i) + lane, vectors + lane, turns(i), own, a.data(), a.start(i) + lane, a.imaginary());
            } else {
                RealRows.releaseInLanes(x, line(i) + lane, vectors + lane, turns(i), own, a.data(), a.start(i) + lane);
            }
        }
        for (int plane = 0; plane < planes; plane++) {
            x[own + plane * TURN + V] = 0;
            x[own + plane * TURN + W] = 0;
        }
    }

    /** Reflects the rows before row {@code i} by the u that this row of the matrix holds, padded with zeros. Unless
     * all rows were copied, u must be zero on those that were. */
    void reflect(int i) {
        for (int plane = 0; plane < planes; plane++) {
            int row = a.start(i) + plane * a.imaginary();
            Runs.copy(a.data(), row, LOGICAL, x, vectors + plane * TURN + U, planes * TURN, LOGICAL, turns(i));
        }
        int braid = braids;
        for (int first = from; first < i; first += Block.STEP) {
            passStep(braid, first, Math.min(i, first + Block.STEP));
            braid += planes * Block.STEP * (first + Block.STEP);
        }
        addLanes(i);
        for (int lane = 0; lane < LOGICAL; lane += Lanes.WIDTH) {
            RealRows.completeInLanes(x, vectors + lane, totals + lane, planes * turns(i), overlap + lane);
        }
        double half = Lanes.sum(x, overlap) / 2;
        for (int lane = 0; lane < LOGICAL; lane += Lanes.WIDTH) {
            RealRows.advanceInLanes(x, vectors + lane, planes * turns(i), half);
        }
    }

    /** Makes the pending update of the rows of one step, and finds their share of y. */
    private void passStep(int braid, int first, int end) {
        int turns = turns(first);
        int lanes = sums + (first - from) * planes * LOGICAL;
        for (int lane = 0; lane < LOGICAL; lane += Lanes.WIDTH) {
            if (planes == 2) {
                ComplexRows.sweepInLanes(
                        x, braid + lane, vectors + lane, turns, entry(first), end - first, lanes + lane);
            } else {
                RealRows.sweepInLanes(x, braid + lane, vectors + lane, turns, entry(first), end - first, lanes + lane);
            }
        }
    }

    /** Totals the sums of the rows before {@code end}. Rows that have been released take no part. */
    private void addLanes(int end) {
        int first = totals + planes * from;
        int count = planes * Lanes.padded(end - from);
        for (int k = 0; k < count; k++) {
            x[first + k] = Lanes.sum(x, sums + k * LOGICAL);
        }
        for (int plane = 0; plane < planes; plane++) {
            int lastTurn = totals + planes * (end & -LOGICAL) + plane * LOGICAL;
            for (int k = end % LOGICAL; k < LOGICAL; k++) {
                x[lastTurn + k] = 0;
            }
        }
    }

    private static int turns(int row) {
        return row / LOGICAL + 1;
    }

    /** Where entry {@code j} of v lies. */
    private int entry(int j) {
        return vectors + (j & -LOGICAL) * 4 * planes + (j & (LOGICAL - 1));
    }

    /** Where the real parts of row {@code i} start. */
    private int line(int i) {
        int before = (int) (Block.stairsLength(i & -Block.STEP) - Block.stairsLength(from));
        int lines = (i & (Block.STEP - 1)) * planes;
        return braids + planes * before + lines / 4 * turns(i) * TURN + lines % 4 * LOGICAL;
    }
}
