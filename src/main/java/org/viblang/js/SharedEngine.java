package org.viblang.js;

import java.io.OutputStream;
import java.lang.reflect.Field;
import org.graalvm.polyglot.Engine;

/** The one engine of the process, which keeps parsed code for all contexts. */
final class SharedEngine {
    static final Engine ENGINE = start();

    private SharedEngine() {}

    private static Engine start() {
        silenceUnsafeWarning();
        return Engine.newBuilder("js")
                .option("engine.WarnInterpreterOnly", "false")
                .logHandler(OutputStream.nullOutputStream())
                .out(System.err)
                .build();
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
