package org.viblang.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.viblang.base.VibException;

/** Makes the Vector API available to a bare {@code java -jar}, and without the JVM's incubator warning. */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** The jar's manifest exports the JDK's internal loader to us. False where that does not work. */
    static boolean load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return true;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException | RuntimeException e) {
            return false;
        }
    }

    /** Runs the command in a second JVM that has the module from its start. */
    static int relaunch(String[] args) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(
                List.of("--add-modules=" + NAME, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(args));
        try {
            Process second = new ProcessBuilder(command).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(second::destroy));
            return second.waitFor();
        } catch (IOException e) {
            System.err.println("error: cannot start Java with the module " + NAME + ": " + e.getMessage());
            return VibException.Kind.FAILURE.exitCode();
        } catch (InterruptedException e) {
            return VibException.Kind.INTERRUPTED.exitCode();
        }
    }
}
