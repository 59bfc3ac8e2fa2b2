package org.viblang.base;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Spreads the independent pieces of one sample over the threads that its {@link Monitor} allows. */
public final class Parallel {
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "vib-kernel");
        thread.setDaemon(true);
        return thread;
    });

    private Parallel() {}

    /**
     * Runs pieces 0 to {@code count} − 1, started in that order, and waits for all. For identical bits the pieces must
     * write to separate places, and any whose cuts reach a result must follow from the problem alone.
     */
    public static void forEach(int count, IntConsumer piece) {
        int threads = Math.min(count, Monitor.current().threads());
        if (threads <= 1) {
            for (int i = 0; i < count; i++) {
                piece.accept(i);
            }
            return;
        }
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable share = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    piece.accept(i);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                next.set(count);
            }
        };
        CompletableFuture<?>[] others = new CompletableFuture<?>[threads - 1];
        for (int i = 0; i < others.length; i++) {
            others[i] = CompletableFuture.runAsync(share, HELPERS);
        }
        share.run();
        CompletableFuture.allOf(others).join();
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
    }
}
