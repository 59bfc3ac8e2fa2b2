package org.viblang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples of each page from the top, in one folder. A block with a file name after its language is saved under
 * that name, and an {@code output} block is what the command before it prints.
 */
class ManualIT {
    private static final Pattern BLOCK =
            Pattern.compile("^```(\\w*) ?(\\S*)\\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)\\s]+))?\\)");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyExampleRuns(Path page) throws Exception {
        String printed = "";
        for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
            String text = block.group(3);
            String name = block.group(2).isEmpty() ? "example" + block.start() + "." + block.group(1) : block.group(2);
            Path file = Files.writeString(folder.resolve(name), text);
            switch (block.group(1)) {
                case "vib" ->
                    printed = Outcome.of("run", file, "--out", folder.resolve("out" + block.start()))
                            .succeeded()
                            .out();
                case "sh" -> printed = commands(text);
                case "java" ->
                    printed = program(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "--add-modules=jdk.incubator.vector",
                            VibProcess.JVM_OPTIONS,
                            "-cp",
                            System.getProperty("vib.jar", System.getProperty("java.class.path")),
                            name);
                case "python" -> printed = program(pythonWithNumPy(), name);
                case "output" -> assertEquals(text, printed);
                default -> {}
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(
                        BLOCK.matcher(Files.readString(page)).replaceAll("").replaceAll("`[^`]*`", ""))
                .results()
                .toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertTrue(Files.exists(target), link.group());
            assertTrue(link.group(2) == null || anchors(target).contains(link.group(2)), link.group());
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    /** Runs the lines that start with vib. Those of a checkout, ./vib and mvn, are the launcher's tests and the build. */
    private String commands(String text) throws Exception {
        String printed = "";
        for (String line : text.lines().filter(line -> line.startsWith("vib ")).toList()) {
            String[] words = WORD.matcher(line)
                    .results()
                    .skip(1)
                    .map(word -> word.group(word.group(1) == null ? 0 : 1))
                    .toArray(String[]::new);
            printed = VibProcess.in(folder).brief().run(words).expect(0).out();
        }
        return printed;
    }

    private String program(String... command) throws Exception {
        return VibProcess.in(folder).command(command).await().expect(0).out();
    }

    private String pythonWithNumPy() throws Exception {
        VibProcess.Ended found = VibProcess.in(folder)
                .command(
                        "sh",
                        "-c",
                        "for p in python3 /usr/bin/python3; do $p -c 'import numpy' && echo $p && exit; done; exit 1")
                .await();
        assumeTrue(found.exitCode() == 0, "there is no Python with NumPy");
        return found.out().strip();
    }
}
