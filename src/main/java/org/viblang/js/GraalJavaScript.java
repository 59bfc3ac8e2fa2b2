package org.viblang.js;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.JavaScript;
import org.viblang.lang.value.Signature;
import org.viblang.syntax.Source;
import org.viblang.syntax.Span;

/** JavaScript on GraalJS. Making one loads nothing: the engine starts with the first function or module. */
public final class GraalJavaScript implements JavaScript {
    public static final double DEFAULT_SECONDS = 60;

    private final double seconds;
    private @Nullable Library library;

    public GraalJavaScript() {
        this(DEFAULT_SECONDS);
    }

    /** {@code seconds} is the time limit of one call. */
    public GraalJavaScript(double seconds) {
        if (!(seconds > 0)) {
            throw VibException.badInput("the time limit of JavaScript must be a positive number of seconds");
        }
        this.seconds = seconds;
    }

    @Override
    public FunctionValue function(Signature signature, Span code) {
        return library().function(signature, code);
    }

    @Override
    public EsModule module(Source source) {
        return library().module(source);
    }

    private synchronized Library library() {
        if (library == null) {
            silenceUnsafeWarning();
            library = new Library(seconds);
        }
        return library;
    }

    /** From JDK 24 on, the engine's use of Unsafe prints a warning once, and no manifest entry allows it. */
    private static void silenceUnsafeWarning() {
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | RuntimeException e) {
            // An older JDK has no such warning.
        }
    }
}
