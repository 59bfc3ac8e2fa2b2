package org.viblang.base;

import java.util.function.Supplier;

/**
 * How deep code reaches whoever runs it. Each thread has one; the default ignores warnings and progress and never
 * stops, so a Java program needs no set-up.
 */
public abstract class Monitor {
    private static final ThreadLocal<Monitor> CURRENT = ThreadLocal.withInitial(() -> new Monitor() {});

    public static Monitor current() {
        return CURRENT.get();
    }

    /** Runs {@code work} with this monitor as the calling thread's. */
    public final <T> T during(Supplier<T> work) {
        Monitor outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Tells the user of something doubtful. Of warnings with one {@code topic}, only the first is shown. */
    public void warn(String topic, String message) {}

    /** Reports how much of a long step within one sample is done, from 0 to 1. */
    public void progress(String step, double fraction) {}

    /** True once the user has asked to stop. */
    public boolean stopRequested() {
        return false;
    }

    /** The threads that one sample may use, the calling one included. Results never depend on it. */
    public int threads() {
        return 1;
    }

    /** Long loops call this now and then. */
    public final void checkStop() {
        if (stopRequested()) {
            throw VibException.interrupted();
        }
    }
}
