package org.viblang.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code vib check}. */
@Command(description = "Finds a script's errors without running it.")
final class CheckCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    private ScriptOptions script = new ScriptOptions();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        script.load();
        terminal.err().println(script.file() + ": no errors");
    }
}
