package org.viblang.linalg;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.viblang.base.Memory;

/**
 * Working storage, lent until {@link #close}. Each thread keeps what was given back, so that the next sample allocates
 * nothing large. It is kept weakly: the collector takes whatever is not in use.
 */
final class Scratch implements AutoCloseable {
    private static final ThreadLocal<List<WeakReference<Buffer>>> IDLE = ThreadLocal.withInitial(ArrayList::new);

    private final List<Buffer> lent = new ArrayList<>();

    /** Zeros. The stride is an odd number of cache lines, which spreads a column over the whole cache. */
    Block rectangle(int rows, int columns, boolean complex) {
        int stride = Lanes.padded(columns) | Lanes.LOGICAL;
        Block planes = zeros((double) rows * stride, complex);
        return Block.rectangle(planes.data(), planes.origin(), stride, planes.imaginary(), rows, columns);
    }

    /** A lower block of zeros, in about half the memory of a square. Its last step is stored whole, and it has a margin. */
    Block lower(int size, boolean complex) {
        int margin = UpperStrips.margin(size);
        Block planes = zeros(margin + Block.stairsLength(size), complex);
        return new Block(planes.data(), planes.origin() + margin, Block.STAIRS, planes.imaginary(), 0, size, size, 0);
    }

    /** One row of zeros. */
    Block zeros(double length, boolean complex) {
        Block row = row(length, complex);
        Blocks.clear(row.data(), row.origin(), row.imaginary() + row.columns());
        return row;
    }

    /** One row, holding whatever its last user left. */
    Block row(double length, boolean complex) {
        Buffer buffer = take((complex ? 2 : 1) * length);
        lent.add(buffer);
        return Block.rectangle(buffer.data(), buffer.origin(), 0, complex ? (int) length : 0, 1, (int) length);
    }

    /** The same for real numbers, starting on a cache line. */
    Block alignedRow(double length) {
        Buffer buffer = take(length);
        lent.add(buffer);
        buffer.align();
        return Block.rectangle(buffer.data(), buffer.origin(), 0, 0, 1, (int) length);
    }

    /** An idle buffer that is at most twice too long, or else a new one. */
    private static Buffer take(double length) {
        List<WeakReference<Buffer>> idle = IDLE.get();
        for (int i = idle.size() - 1; i >= 0; i--) {
            Buffer buffer = idle.get(i).get();
            if (buffer == null) {
                idle.remove(i);
            } else if (buffer.capacity() >= length && buffer.capacity() <= 2 * Math.max(length, Buffer.SMALLEST)) {
                idle.remove(i);
                return buffer;
            }
        }
        return new Buffer(Memory.doubles(length, "the working storage of a matrix"));
    }

    /** Gives back in reverse, so that the same requests meet the same buffers. */
    @Override
    public void close() {
        List<WeakReference<Buffer>> idle = IDLE.get();
        while (!lent.isEmpty()) {
            idle.add(new WeakReference<>(lent.remove(lent.size() - 1)));
        }
    }
}
