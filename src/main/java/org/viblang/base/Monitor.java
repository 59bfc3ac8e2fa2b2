package org.viblang.base;

import java.util.function.Supplier;

/**
 * Receives a computation's warnings and progress, and tells it when to stop and how many threads to use. Each thread
 * has a current monitor. The default ignores warnings and progress, never stops and allows one thread, so a Java
 * program needs no set-up. To change that, override some methods and work inside {@link #during}:
 *
 * <pre>{@code
 * Monitor fourThreads = new Monitor() {
 *     public int threads() { return 4; }
 * };
 * Matrix product = fourThreads.during(() -> Algebra.multiply(a, b));
 * }</pre>
 */
public abstract class Monitor {
    private static final ThreadLocal<Monitor> CURRENT = ThreadLocal.withInitial(() -> new Monitor() {});

    /** For subclasses, which override what they need. */
    public Monitor() {}

    /** The calling thread's monitor: that of the innermost {@link #during}, or else the default. */
    public static Monitor current() {
        return CURRENT.get();
    }

    /**
     * Runs {@code work} with this monitor as the calling thread's, and restores the previous one however the work ends.
     * Threads that the work starts do not inherit it.
     *
     * @return what {@code work} returns
     */
    public final <T> T during(Supplier<T> work) {
        Monitor outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /**
     * Tells the user that a result is doubtful. The {@code vib} command shows the first warning of each topic from each
     * place in a script.
     *
     * @param topic a key that is the same for warnings of one kind
     * @param message the text for the user
     */
    public void warn(String topic, String message) {}

    /**
     * Reports how far a long step within one sample has come.
     *
     * @param step what is being done, such as "reducing the pencil"
     * @param fraction the part that is done, from 0 to 1
     */
    public void progress(String step, double fraction) {}

    /**
     * Whether to stop. Once this is true, the computation ends at its next {@link #checkStop}. It is asked often, and by
     * all the threads of a sample.
     */
    public boolean stopRequested() {
        return false;
    }

    /** The threads that one sample may use, the calling one included. Results never depend on it. */
    public int threads() {
        return 1;
    }

    /**
     * Ends the computation if {@link #stopRequested}. Long loops call this now and then.
     *
     * @throws VibException of the kind {@link VibException.Kind#INTERRUPTED}
     */
    public final void checkStop() {
        if (stopRequested()) {
            throw VibException.interrupted();
        }
    }
}
