package org.viblang.linalg;

/**
 * An array that knows where its cache lines start. A vector that straddles two lines is slower to load and store, by
 * enough to cost a {@link Sweep} a third of its speed. Java hides addresses, so the start is found by timing the sweep's
 * own kernel at each offset. That decides only where in the array the numbers lie, and never what they are.
 */
final class Buffer {
    /** The least capacity, which has room for the trial. */
    static final int SMALLEST = 2048;

    private static final int TRIAL_TURNS = 20;
    private static final int TRIALS = 3;

    /** The collector may move the array, so an answer is kept only this long, or for 100 times what it cost. */
    private static final long FRESH_NANOS = 30_000_000;

    private final double[] data;
    private int origin;
    private long staleAt = System.nanoTime();

    Buffer(int capacity) {
        data = new double[Math.max(capacity, SMALLEST) + Lanes.LOGICAL];
    }

    double[] data() {
        return data;
    }

    int capacity() {
        return data.length - Lanes.LOGICAL;
    }

    /** The index from which to use the array. Overwrites its contents. */
    int align() {
        if (System.nanoTime() - staleAt >= 0) {
            findOrigin();
        }
        return origin;
    }

    private void findOrigin() {
        Blocks.clear(data, 0, SMALLEST);
        long fastest = Long.MAX_VALUE;
        for (int trial = 0; trial < TRIALS * Lanes.WIDTH; trial++) {
            long before = System.nanoTime();
            sweepZeros(trial % Lanes.WIDTH);
            long taken = System.nanoTime() - before;
            if (taken < fastest) {
                fastest = taken;
                origin = trial % Lanes.WIDTH;
            }
        }
        staleAt = System.nanoTime() + Math.max(FRESH_NANOS, fastest * TRIALS * Lanes.WIDTH * 100);
    }

    private void sweepZeros(int offset) {
        int length = TRIAL_TURNS * Sweep.TURN;
        for (int lane = offset; lane < offset + Lanes.LOGICAL; lane += Lanes.WIDTH) {
            RealRows.sweepInLanes(data, lane, lane + length, TRIAL_TURNS, length, 4, lane + 2 * length);
        }
    }
}
