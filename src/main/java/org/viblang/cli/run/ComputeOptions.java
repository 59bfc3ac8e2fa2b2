package org.viblang.cli.run;

import org.viblang.base.VibException;
import org.viblang.cli.Terminal;
import picocli.CommandLine.Option;

/** The options of every command that computes. */
final class ComputeOptions {
    private static final int MAX_THREADS = 4096;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores. No result depends on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--quiet", description = "Shows only what the script prints, warnings and errors.")
    private boolean quiet;

    Narrator narrator(Terminal terminal) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw VibException.badInput("--threads is " + threads + ", and must be from 1 to " + MAX_THREADS);
        }
        return new Narrator(terminal, quiet, threads);
    }
}
