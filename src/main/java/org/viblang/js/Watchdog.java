package org.viblang.js;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Context;
import org.viblang.base.Monitor;

/** Cancels a context whose call runs past the time limit, or whose user has asked to stop. */
final class Watchdog {
    private static final long PERIOD_MILLISECONDS = 50;
    private static final Set<Watchdog> ALL = ConcurrentHashMap.newKeySet();

    static {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
            Thread thread = new Thread(task, "vib-js-watchdog");
            thread.setDaemon(true);
            return thread;
        });
        var unused = timer.scheduleWithFixedDelay(
                () -> ALL.forEach(Watchdog::look), PERIOD_MILLISECONDS, PERIOD_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    private final Context context;
    private final double limitNanoseconds;
    private final Monitor monitor = Monitor.current();

    /** JavaScript may call back into vib, and that into JavaScript; the outermost call is timed. */
    private int depth;

    private volatile long started;
    private volatile boolean running;

    Watchdog(Context context, double seconds) {
        this.context = context;
        this.limitNanoseconds = seconds * 1e9;
        ALL.add(this);
    }

    void begin() {
        if (depth++ == 0) {
            started = System.nanoTime();
            running = true;
        }
    }

    void end() {
        running = --depth > 0;
    }

    void retire() {
        ALL.remove(this);
    }

    /** Closing waits until the call has ended, so each has a thread of its own and holds up no other. */
    private void look() {
        if (running && (monitor.stopRequested() || (double) (System.nanoTime() - started) > limitNanoseconds)) {
            retire();
            Thread closer = new Thread(() -> context.close(true), "vib-js-cancel");
            closer.setDaemon(true);
            closer.setUncaughtExceptionHandler((thread, e) -> {});
            closer.start();
        }
    }
}
