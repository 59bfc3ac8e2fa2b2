package org.viblang.base;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs work on a thread whose stack holds the deepest recursion that the language allows. */
public final class LargeStack {
    /** Only the part that is used takes memory. */
    public static final long BYTES = 256L << 20;

    private LargeStack() {}

    private static final class Deep extends Thread {
        Deep(Runnable task) {
            super(null, task, "vib", BYTES);
        }
    }

    /** Waits for {@code work}, which keeps the caller's {@link Monitor}. */
    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof Deep) {
            return work.get();
        }
        Monitor monitor = Monitor.current();
        FutureTask<T> task = new FutureTask<>(() -> monitor.during(work));
        Thread thread = new Deep(task);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw VibException.interrupted();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(e.getCause());
        }
    }
}
