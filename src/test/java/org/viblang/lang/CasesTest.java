package org.viblang.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.viblang.Outcome;

/**
 * Runs the small scripts in src/test/cases. A case is "=== title", its script, then any of "--- file NAME" with that
 * file's text and "--- options WORDS", and last "--- exit CODE" with all that the run writes to its two streams.
 */
class CasesTest {
    private static final Path CASES = Path.of("src/test/cases");

    @TempDir
    Path scratch;

    @TestFactory
    List<DynamicTest> everyCaseGivesItsExpectedOutput() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(CASES)) {
            for (Path file : files.sorted().toList()) {
                Pattern.compile("^=== ", Pattern.MULTILINE)
                        .splitAsStream(Files.readString(file))
                        .skip(1)
                        .forEach(text -> {
                            String title = text.substring(0, text.indexOf('\n'));
                            tests.add(DynamicTest.dynamicTest(
                                    file.getFileName() + ": " + title,
                                    () -> check(text.substring(title.length() + 1))));
                        });
            }
        }
        return tests;
    }

    private void check(String text) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "case");
        List<String> parts =
                Pattern.compile("^--- ", Pattern.MULTILINE).splitAsStream(text).toList();
        String[] options = {};
        for (String part : parts.subList(1, parts.size() - 1)) {
            String head = part.substring(0, part.indexOf('\n'));
            if (head.startsWith("options ")) {
                options = head.substring("options ".length()).split(" ");
            } else {
                Path file = folder.resolve(head.substring("file ".length()));
                Files.createDirectories(file.getParent());
                Files.writeString(file, part.substring(head.length() + 1));
            }
        }
        Outcome outcome = Outcome.ofScript(folder, parts.get(0), options);
        String actual = "exit " + outcome.exit() + "\n" + outcome.out() + outcome.err();
        assertEquals(parts.get(parts.size() - 1).strip(), actual.strip());
    }
}
