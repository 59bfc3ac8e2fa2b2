package org.viblang.base;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the pieces meet at a Phaser, each is sure to be on a thread of its own. The timeout only ends a deadlock. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ParallelTest {
    /** Not thread-safe, like the monitors of users. */
    private static final class Listener extends Monitor {
        final Thread caller = Thread.currentThread();
        final List<String> heard = new ArrayList<>();
        final int threads;
        volatile boolean stop;

        Listener(int threads) {
            this.threads = threads;
        }

        void run(int count, IntConsumer piece) {
            during(() -> {
                Parallel.forEach(count, piece);
                return 0;
            });
        }

        @Override
        public void warn(String topic, String message) {
            assertSame(caller, Thread.currentThread());
            heard.add(message);
        }

        @Override
        public void progress(String step, double fraction) {
            assertSame(caller, Thread.currentThread());
        }

        @Override
        public boolean stopRequested() {
            return stop;
        }

        @Override
        public int threads() {
            return threads;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8})
    void warningsComeInTheOrderOfOneThread(int threads) {
        Listener listener = new Listener(threads);
        Phaser together = new Phaser(Math.min(threads, 3));
        listener.run(3, i -> {
            if (i < threads) {
                together.arriveAndAwaitAdvance();
            }
            Monitor.current().progress("step", 0.5);
            Parallel.forEach(2, j -> Monitor.current().warn("topic", i + "." + j));
            Monitor.current().warn("topic", i + " done");
        });
        assertEquals(List.of("0.0", "0.1", "0 done", "1.0", "1.1", "1 done", "2.0", "2.1", "2 done"), listener.heard);
    }

    @Test
    void theFirstPieceThatFailsDecides() {
        Listener listener = new Listener(4);
        Phaser together = new Phaser(4);
        Error error = assertThrows(
                Error.class,
                () -> listener.run(4, i -> {
                    together.arriveAndAwaitAdvance();
                    Monitor.current().warn("topic", "piece " + i);
                    if (i > 0) {
                        throw new Error("piece " + i);
                    }
                }));
        assertEquals("piece 1", error.getMessage());
        assertEquals(List.of("piece 0", "piece 1"), listener.heard);
    }

    @Test
    void everyThreadSeesARequestToStop() {
        Listener listener = new Listener(4);
        Phaser together = new Phaser(4);
        VibException stopped = assertThrows(
                VibException.class,
                () -> listener.run(
                        2,
                        i -> Parallel.forEach(2, j -> {
                            together.arriveAndAwaitAdvance();
                            listener.stop = true;
                            while (true) {
                                Monitor.current().checkStop();
                            }
                        })));
        assertEquals(VibException.Kind.INTERRUPTED, stopped.kind());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 7, 8})
    void thePiecesShareTheThreads(int threads) {
        Phaser together = new Phaser(3);
        AtomicInteger allowed = new AtomicInteger();
        new Listener(threads).run(3, i -> {
            together.arriveAndAwaitAdvance();
            allowed.addAndGet(Monitor.current().threads());
        });
        assertEquals(threads, allowed.get());
    }
}
