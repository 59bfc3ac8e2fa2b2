package org.viblang.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viblang.Outcome;

class ToolCommandsTest {
    @TempDir
    Path folder;

    @Test
    void theStarterRunsIsFormattedAndOverwritesNothing() throws IOException {
        Path file = folder.resolve("new/first.vib");
        Outcome.of("init", file).succeeded();
        Outcome.of("fmt", "--check", file).succeeded();
        Outcome run = Outcome.of("run", file, "--out", folder.resolve("out"), "--set", "N=10", "--quiet");
        assertTrue(run.succeeded().out().contains("disorder"), run.out());
        Files.writeString(file, "mine");
        assertEquals(2, Outcome.of("init", file).exit());
        assertEquals("mine", Files.readString(file));
    }

    @Test
    void jsonPlacesEachError() throws IOException {
        Path file = Files.writeString(folder.resolve("a.vib"), "let a = 1\nprint \"😀\", sqrtt(a)\n");
        Outcome outcome = Outcome.of("check", "--json", file);
        String expected = """
                {"format": 1, "file": "F", "ok": false, "diagnostics": [{"severity": "error", "file": "F",
                 "line": 2, "column": 12, "end_line": 2, "end_column": 17,
                 "message": "unknown name 'sqrtt'", "hint": "did you mean 'sqrt'?", "notes": []}]}
                """;
        String name = new ObjectMapper().writeValueAsString(file.toString());
        assertEquals(json(expected.replace("\"F\"", name)), json(outcome.out()));
        assertEquals(2, outcome.exit());
        assertEquals("", outcome.err());
    }

    @Test
    void jsonAlsoReportsAMissingFileAndSuccess() throws IOException {
        Path file = folder.resolve("a.vib");
        Outcome missing = Outcome.of("check", "--json", file);
        assertEquals(2, missing.exit());
        assertTrue(json(missing.out()).at("/diagnostics/0/line").isNull());
        Files.writeString(file, "print 1");
        JsonNode fine = json(Outcome.of("check", "--json", file).succeeded().out());
        assertTrue(fine.get("ok").asBoolean());
        assertEquals(json("[]"), fine.get("diagnostics"));
    }

    private static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text);
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @CsvSource({
        "ver, verify",
        "fmt --c, --check",
        "run a.vib --solver r, reference",
        "doc marchenko_p, marchenko_pastur",
        "completion z, zsh",
        "run a, ''"
    })
    void bashCompletes(String typed, String expected) throws IOException, InterruptedException {
        Path script = Files.writeString(
                folder.resolve("complete.bash"),
                Outcome.of("completion", "bash").succeeded().out() + "COMP_WORDS=(vib " + typed
                        + "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _vib; echo \"${COMPREPLY[*]}\"");
        Process bash = new ProcessBuilder("bash", script.toString())
                .redirectErrorStream(true)
                .start();
        assertEquals(expected + "\n", new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        assertEquals(0, bash.waitFor());
    }
}
