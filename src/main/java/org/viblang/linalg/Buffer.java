package org.viblang.linalg;

import jdk.incubator.vector.DoubleVector;

/**
 * An array that knows where its cache lines start. A vector that straddles two lines is slower to load and store, by
 * enough to cost the reduction a third of its speed. Java hides addresses, so the start is found by timing. It decides
 * only where in the array the numbers lie, and never what they are.
 */
final class Buffer {
    /** The doubles in a cache line. */
    private static final int LINE = 8;

    private static final int PROBED = 64 * LINE;
    private static final int PASSES = 4;
    private static final int TRIALS = 3;

    /** The collector may move the array, so an answer is kept only this long. */
    private static final long FRESH_NANOS = 30_000_000;

    private final double[] data;
    private int origin;
    private long foundAt = System.nanoTime() - FRESH_NANOS;

    Buffer(int capacity) {
        data = new double[Math.max(capacity, PROBED) + LINE];
    }

    double[] data() {
        return data;
    }

    int capacity() {
        return data.length - LINE;
    }

    /** The index from which to use the array. Overwrites its contents. */
    int align() {
        if (System.nanoTime() - foundAt >= FRESH_NANOS) {
            origin = fastestOrigin();
            foundAt = System.nanoTime();
        }
        return origin;
    }

    private int fastestOrigin() {
        int best = 0;
        long fastest = Long.MAX_VALUE;
        for (int trial = 0; trial < TRIALS * Lanes.WIDTH; trial++) {
            long before = System.nanoTime();
            touch(data, trial % Lanes.WIDTH);
            long taken = System.nanoTime() - before;
            if (taken < fastest) {
                fastest = taken;
                best = trial % Lanes.WIDTH;
            }
        }
        return best;
    }

    private static void touch(double[] data, int offset) {
        DoubleVector zero = DoubleVector.zero(Lanes.SPECIES);
        for (int i = 0; i < PASSES * PROBED; i += Lanes.WIDTH) {
            zero.intoArray(data, offset + (i & (PROBED - 1)));
        }
    }
}
