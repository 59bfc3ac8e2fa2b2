package org.viblang.base;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * Spreads the independent pieces of one sample over the threads that its {@link Monitor} allows. The caller gets the
 * warnings and the failure that it would get on one thread, and every piece sees a request to stop.
 */
public final class Parallel {
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "vib-kernel");
        thread.setDaemon(true);
        return thread;
    });

    private final int count;
    private final IntConsumer piece;
    private final AtomicInteger next = new AtomicInteger();

    /** By piece, what is left for the calling thread to do: to warn, or to throw. */
    private final NavigableMap<Integer, List<Runnable>> reports = new ConcurrentSkipListMap<>();

    private Parallel(int count, IntConsumer piece) {
        this.count = count;
        this.piece = piece;
    }

    /**
     * Runs pieces 0 to {@code count} − 1, started in that order, and waits for all. For identical bits the pieces must
     * write to separate places, and any whose cuts reach a result must follow from the problem alone. Threads that are
     * left over are shared out among the pieces, for calls within them.
     */
    public static void forEach(int count, IntConsumer piece) {
        int threads = Monitor.current().threads();
        int workers = Math.min(count, threads);
        if (workers <= 1) {
            for (int i = 0; i < count; i++) {
                piece.accept(i);
            }
            return;
        }
        Parallel call = new Parallel(count, piece);
        CompletableFuture<?>[] others = new CompletableFuture<?>[workers - 1];
        for (int i = 0; i < others.length; i++) {
            others[i] = CompletableFuture.runAsync(call.new Worker((threads + i) / workers, false), HELPERS);
        }
        call.new Worker((threads + workers - 1) / workers, true).run();
        CompletableFuture.allOf(others).join();
        call.reports.values().forEach(report -> report.forEach(Runnable::run));
    }

    /** One thread's work, and its monitor. Only the calling thread reports progress, so no monitor needs a lock. */
    private final class Worker extends QuietMonitor implements Runnable {
        private final int threads;
        private final boolean isCaller;
        private int running;

        Worker(int threads, boolean isCaller) {
            this.threads = threads;
            this.isCaller = isCaller;
        }

        @Override
        public void run() {
            try {
                during(() -> {
                    for (running = next.getAndIncrement(); running < count; running = next.getAndIncrement()) {
                        piece.accept(running);
                    }
                    return count;
                });
            } catch (RuntimeException | Error e) {
                next.set(count);
                report(() -> {
                    throw e;
                });
            }
        }

        private void report(Runnable action) {
            reports.computeIfAbsent(running, key -> new ArrayList<>()).add(action);
        }

        @Override
        public void warn(String topic, String message) {
            report(() -> outer.warn(topic, message));
        }

        @Override
        public void progress(String step, double fraction) {
            if (isCaller) {
                outer.progress(step, fraction);
            }
        }

        @Override
        public int threads() {
            return threads;
        }
    }
}
