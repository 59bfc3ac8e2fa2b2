package org.viblang.js;

import java.io.OutputStream;
import org.graalvm.polyglot.Engine;

/** The one engine of the process, which keeps parsed code for all contexts. */
final class SharedEngine {
    static final Engine ENGINE = Engine.newBuilder("js")
            .option("engine.WarnInterpreterOnly", "false")
            .logHandler(OutputStream.nullOutputStream())
            .out(System.err)
            .build();

    static {
        CallWatcher.start(ENGINE);
    }

    private SharedEngine() {}
}
