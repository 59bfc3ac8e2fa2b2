package org.viblang.linalg;

import org.viblang.base.Monitor;
import org.viblang.base.Parallel;

/** Cuts a range of rows into pieces for {@link Parallel}. */
final class Pieces {
    private Pieces() {}

    @FunctionalInterface
    interface Task {
        void run(int first, int count);
    }

    /** How many pieces of that {@code size} cover {@code total}. */
    static int count(int total, int size) {
        return (total + size - 1) / size;
    }

    /** Starts from the last piece, which in a lower block is the largest. */
    static void forEach(int total, int size, Task task) {
        int count = count(total, size);
        Parallel.forEach(count, piece -> {
            Monitor.current().checkStop();
            int first = (count - 1 - piece) * size;
            task.run(first, Math.min(size, total - first));
        });
    }
}
