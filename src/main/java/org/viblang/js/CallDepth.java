package org.viblang.js;

import java.util.Objects;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;

/**
 * Counts the JavaScript calls in progress on a thread. The engine's only limit is the thread's stack, and filling and
 * unwinding that takes many seconds and more than a gigabyte.
 */
final class CallDepth {
    static final int LIMIT = 100_000;

    /** What a call from vib counts. A failure walks the whole stack once for each of them that it passes. */
    private static final int CALL_FROM_VIB = 100;

    private static final ThreadLocal<CallDepth> CURRENT = ThreadLocal.withInitial(CallDepth::new);

    private int depth;

    private boolean exceeded;

    /** Whether a call from vib met the limit. All then fail until the outermost ends, whatever JavaScript catches. */
    private boolean refused;

    private @Nullable Context context;

    private CallDepth() {}

    /** A call beyond the limit cancels the context, since JavaScript could catch an exception. */
    static void enter() {
        CallDepth calls = CURRENT.get();
        if (++calls.depth > LIMIT && !calls.exceeded) {
            calls.exceeded = true;
            Objects.requireNonNull(calls.context).close(true);
        }
    }

    static void leave() {
        CURRENT.get().depth--;
    }

    /** Whether the limit is what ended the last call from vib on this thread. */
    static boolean exceeded() {
        return CURRENT.get().exceeded;
    }

    /** Runs a call from vib. */
    static <T> T bounded(Context context, Supplier<T> call) {
        CallDepth calls = CURRENT.get();
        int outer = calls.depth;
        calls.refused = outer + CALL_FROM_VIB >= LIMIT || (outer > 0 && calls.refused);
        calls.checkRefusal();
        calls.depth += CALL_FROM_VIB;
        calls.exceeded = false;
        Context outerContext = calls.context;
        calls.context = context;
        try {
            T result = call.get();
            if (calls.exceeded) {
                throw failure();
            }
            calls.checkRefusal();
            return result;
        } finally {
            calls.depth = outer;
            calls.context = outerContext;
        }
    }

    private void checkRefusal() {
        if (refused) {
            throw VibException.failure(
                    "vib and JavaScript call each other too deeply", "give the recursion a case that ends it");
        }
    }

    static VibException failure() {
        return VibException.failure(
                "JavaScript's calls are nested too deeply: the limit is " + LIMIT,
                "give the recursion a case that ends it, or use a loop");
    }
}
