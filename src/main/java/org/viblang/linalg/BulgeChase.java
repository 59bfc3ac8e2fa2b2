package org.viblang.linalg;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Monitor;
import org.viblang.base.Parallel;

/**
 * Reduces a band to a tridiagonal matrix, with one {@link Bulge} for each row from the last up. Step k of a bulge shares
 * rows with steps k and k + 1 of the one before, and with no later step. So bulges may follow each other two steps
 * apart, on one thread or several, and every entry still meets the same operations in the same order.
 */
final class BulgeChase {
    /** The bulges that one thread chases together, while their rows are in its cache. */
    private static final int CONVOY = 4;

    /** The bulges whose reflections are applied to eigenvectors together. */
    private static final int GROUP = 32;

    private static final int SPINS = 1000;

    private final Band band;
    private final @Nullable Block record;

    /** For each convoy, the steps that its last bulge has made. */
    private final AtomicIntegerArray done;

    private BulgeChase(Band band, @Nullable Block record) {
        this.band = band;
        this.record = record;
        done = new AtomicIntegerArray(Pieces.count(band.size(), CONVOY));
    }

    /** {@code record} is a lower block of zeros that receives the reflections, if eigenvectors are wanted. */
    static void reduce(Band band, @Nullable Block record) {
        for (int i = 0; i < band.size(); i++) {
            band.mirror(i, Math.min(Band.WIDE - 1, band.size() - 1 - i));
        }
        BulgeChase chase = new BulgeChase(band, record);
        Parallel.forEach(chase.done.length(), chase::chaseConvoy);
    }

    private void chaseConvoy(int convoy) {
        int row = band.size() - 1 - convoy * CONVOY;
        try (Scratch scratch = new Scratch()) {
            double left = (double) row / band.size();
            Monitor.current().progress("reducing the band", 1 - left * left);
            Monitor.current().checkStop();
            Bulge[] bulges = new Bulge[CONVOY];
            for (int k = 0; k < CONVOY; k++) {
                bulges[k] = new Bulge(band, row - k, record, scratch);
            }
            int lag = 2 * (CONVOY - 1);
            for (int step = 0; step < Pieces.count(row, Band.WIDE) + lag; step++) {
                await(convoy - 1, step + 2);
                for (int k = 0; k < CONVOY && 2 * k <= step; k++) {
                    bulges[k].step();
                }
                done.set(convoy, step + 1 - lag);
            }
        } finally {
            done.set(convoy, Integer.MAX_VALUE); // Also after a failure, so that nobody waits for ever.
        }
    }

    /** Convoys start in order, so the one ahead is running or finished. */
    private void await(int convoy, int steps) {
        int spins = 0;
        while (convoy >= 0 && done.get(convoy) < steps) {
            if (spins++ < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(1);
            }
        }
    }

    /**
     * Turns the tridiagonal matrix's eigenvectors into the band's. Both are columns. The reflections of
     * one step of successive bulges are shifted by a column each, and make one {@link BlockReflection}.
     */
    static void backTransform(Block record, Strips vectors) {
        int width = Band.WIDE;
        int size = record.rows();
        try (Scratch scratch = new Scratch()) {
            Block shifted = scratch.rectangle(GROUP, width + GROUP, record.isComplex());
            Block room = scratch.rectangle(GROUP, width + GROUP, record.isComplex());
            for (int first = 0; first < size; first += GROUP) {
                int count = Math.min(GROUP, size - first);
                for (int end = first; end + count > 0; end -= width) {
                    int column = Math.max(0, end - width);
                    Block u = shifted.part(0, 0, count, end + count - column);
                    Blocks.clear(u);
                    for (int k = Math.max(0, -end); k < count; k++) {
                        int from = Math.max(0, end + k - width);
                        Blocks.copy(record, first + k, from, u, k, from - column, end + k - from);
                    }
                    BlockReflection.of(u, room).applyTo(vectors, column);
                }
                Monitor.current().progress("transforming the band's modes", (double) first * first / size / size);
            }
        }
    }
}
