package org.viblang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.viblang.base.Lazy;

/**
 * Starts vib as a process of its own: from the jar in the system property {@code vib.jar}, or else from the test class
 * path, with the launchers' JVM options. Each setting returns this launcher.
 */
public final class VibProcess {
    /** The argument that gives Java the launchers' options. Tests run in the project's folder. */
    public static final String JVM_OPTIONS =
            "@" + Path.of("src/package/jvm.options").toAbsolutePath();

    private static final Path THIS_JDK = Path.of(System.getProperty("java.home"));
    private static final int PATIENCE_SECONDS = 300;

    /** An archive of the jar's classes, as the launcher keeps one. It halves the time that a process takes to start. */
    private static final Lazy<Path> CLASSES = new Lazy<>(VibProcess::rehearse);

    private final Path directory;
    private final List<String> wrapper = new ArrayList<>();
    private final List<String> jvmOptions = new ArrayList<>(List.of(JVM_OPTIONS));
    private final Map<String, String> environment = new LinkedHashMap<>();
    private Path javaHome = THIS_JDK;

    /** What a process left behind. */
    public record Ended(int exitCode, String out, String err) {
        /** Fails the test, showing standard error, unless the exit code is this one. */
        public Ended expect(int code) {
            assertEquals(code, exitCode, err);
            return this;
        }
    }

    /** A process whose output goes to two temporary files. Closing kills it. */
    public record Running(Process process, Path out, Path err) implements AutoCloseable {
        public Ended await() throws IOException, InterruptedException {
            try {
                assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), "vib did not end");
                return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                close();
            }
        }

        @Override
        public void close() throws IOException {
            process.destroyForcibly();
            Files.deleteIfExists(out);
            Files.deleteIfExists(err);
        }
    }

    private VibProcess(Path directory) {
        this.directory = directory;
    }

    /** With this working directory. */
    public static VibProcess in(Path directory) {
        return new VibProcess(directory);
    }

    public VibProcess jvm(String... options) {
        jvmOptions.addAll(List.of(options));
        return this;
    }

    /** For a short run, which the optimising compiler would only slow down outside the kernels. */
    public VibProcess brief() {
        Path directives = Path.of("src/test/compiler-directives.json").toAbsolutePath();
        return jvm(
                "-XX:+UnlockDiagnosticVMOptions", "-XX:CompilerDirectivesFile=" + directives, "-XX:-DisplayVMOutput");
    }

    /** Without any JVM option, as by a plain {@code java -jar}. */
    public VibProcess bare() {
        jvmOptions.clear();
        return this;
    }

    public VibProcess javaHome(Path home) {
        javaHome = home;
        return this;
    }

    public VibProcess env(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** A command that is given the Java command line as its further arguments. */
    public VibProcess under(String... command) {
        wrapper.addAll(List.of(command));
        return this;
    }

    public Ended run(String... arguments) throws IOException, InterruptedException {
        return start(arguments).await();
    }

    public Running start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.add(javaHome.resolve("bin").resolve("java").toString());
        command.addAll(jvmOptions);
        if (!jvmOptions.isEmpty() && System.getProperty("vib.jar") != null && javaHome.equals(THIS_JDK)) {
            command.add("-XX:SharedArchiveFile=" + CLASSES.get());
        }
        command.addAll(program());
        command.addAll(List.of(arguments));
        return command(command.toArray(String[]::new));
    }

    /** Starts any program, in this launcher's directory and environment. */
    public Running command(String... command) throws IOException {
        Path out = Files.createTempFile("vib-", ".out");
        Path err = Files.createTempFile("vib-", ".err");
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().putAll(environment);
        return new Running(
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
    }

    /** The JDK that VIB_OTHER_JDK names, or else one of another release, 17 or newer, beside this one. */
    public static Optional<Path> otherJdk() throws IOException {
        String named = System.getenv("VIB_OTHER_JDK");
        if (named != null) {
            return Optional.of(Path.of(named));
        }
        try (Stream<Path> neighbours = Files.list(THIS_JDK.getParent())) {
            for (Path home : neighbours.sorted().toList()) {
                Path release = home.resolve("release");
                Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)")
                        .matcher(Files.isRegularFile(release) ? Files.readString(release) : "");
                int feature = version.find() ? Integer.parseInt(version.group(1)) : 0;
                if (feature >= 17 && feature != Runtime.version().feature()) {
                    return Optional.of(home);
                }
            }
        }
        return Optional.empty();
    }

    private static Path rehearse() {
        try {
            Path archive = Files.createTempFile("vib-", ".jsa");
            archive.toFile().deleteOnExit();
            List<String> command = new ArrayList<>(List.of(
                    THIS_JDK.resolve("bin/java").toString(),
                    JVM_OPTIONS,
                    "-XX:TieredStopAtLevel=1",
                    "-XX:ArchiveClassesAtExit=" + archive,
                    "-Dvib.rehearse=true"));
            command.addAll(program());
            in(archive.getParent())
                    .command(command.toArray(String[]::new))
                    .await()
                    .expect(0);
            return archive;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<String> program() {
        String jar = System.getProperty("vib.jar");
        if (jar != null) {
            return List.of("-jar", Path.of(jar).toAbsolutePath().toString());
        }
        String classPath = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        return List.of(
                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED", "-cp", classPath, "org.viblang.cli.Main");
    }
}
