package org.viblang.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.viblang.cli.run.Runs.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viblang.VibProcess;

/** After any edit, a run that finds checkpoints must give the tables of one that finds none. */
class EditedScriptTest {
    private static final String TOP = """
            param g = 1
            let k = 3
            fn f(x) = x + k
            """;
    private static final String SYSTEM = "system = chain { sites = 3; mass ~ uniform(1, 2); spring = g * k }";
    private static final String SWEEP = "sweep g in [1, 2]";
    private static final String OBSERVE = "observe a = average(sample.omega[-1] * g / g0)";

    /** Most of them hide a name of the top level or of vib, or use one that may be hidden. */
    private static final List<String> LINES = List.of(
            "let g0 = g",
            "let k0 = k",
            SYSTEM,
            "let p = f(pi)",
            SWEEP,
            "let k = 5",
            "let pi = 3",
            "fn f(x) = 2 * x",
            "let r ~ uniform(0, k)",
            "samples = 2",
            OBSERVE,
            "observe b = record([g0, k0, p, r, g, k, f(pi)])");

    @TempDir
    Path folder;

    private VibProcess.Ended vib(String command, String top, List<String> lines, String... options) throws IOException {
        Path script = Files.writeString(
                folder.resolve("s.vib"), top + "experiment e {\n" + String.join("\n", lines) + "\n}\n");
        List<Object> arguments = new ArrayList<>(List.of(command, script));
        arguments.addAll(List.of(options));
        if (!command.equals("verify")) {
            arguments.addAll(List.of("--out", folder.resolve("out")));
        }
        return Runs.vib(arguments.toArray());
    }

    /** Returns what the resumed run said. The inputs must notice each edit without the help of a fingerprint. */
    private String assertAsFresh(String top, List<String> lines) throws IOException {
        return assertAsFresh(vib("run", top, lines));
    }

    private String assertAsFresh(VibProcess.Ended run) throws IOException {
        String said = run.expect(0).err();
        Path fresh = Files.createTempDirectory(folder, "fresh");
        Runs.vib("run", folder.resolve("s.vib"), "--out", fresh).expect(0);
        Map<String, String> expected = Runs.tables(fresh);
        Map<String, String> resumed = new TreeMap<>(Runs.tables(folder.resolve("out")));
        resumed.keySet().retainAll(expected.keySet());
        assertEquals(expected, resumed, Files.readString(folder.resolve("s.vib")));
        assertFalse(said.contains("no longer gives"), said);
        return said;
    }

    @Test
    void anEditToAnInteractionLeavesNoStaleTable() throws IOException {
        List<String> lines = List.of(
                "system = pendulum { segments = 3; length = 1; mass = 1; gravity = 1; charge = 1; interaction = f }",
                "observe a = average(sample.omega2)");
        assertAsFresh(TOP, lines);
        assertTrue(assertAsFresh(TOP.replace("x + k", "k / x"), lines).contains("the function f changed"));
    }

    @Test
    void randomEditsNeverLeaveAStaleTable() throws IOException {
        Random random = new Random(12);
        List<String> lines = LINES;
        String top = TOP;
        assertAsFresh(top, lines);
        for (int edits = 0; edits < 30; ) {
            List<String> edited = new ArrayList<>(lines);
            int place = random.nextInt(edited.size());
            String digit = Integer.toString(2 + random.nextInt(3));
            switch (random.nextInt(8)) {
                case 0 -> edited.set(place, edited.get(place).replaceFirst("[2-5]", digit));
                case 1 -> top = top.replaceFirst("k = \\d", "k = " + digit);
                default -> edited.add(random.nextInt(edited.size() - 1), edited.remove(place));
            }
            // A line that has moved above a name that it needs is an error, and no edit.
            VibProcess.Ended run = vib("run", top, edited);
            if (!run.err().contains("unknown name")) {
                lines = edited;
                assertAsFresh(run);
                edits++;
            }
        }
    }

    @Test
    void aMovedSweepFoolsNeitherARunNorALock() throws IOException {
        List<String> below = List.of("let g0 = g", SYSTEM, SWEEP, "samples = 2", OBSERVE);
        List<String> above = List.of("let g0 = g", SWEEP, SYSTEM, "samples = 2", OBSERVE);
        vib("lock", TOP, below).expect(0);
        assertMentions(vib("verify", TOP, above, "--quick").expect(1).err(), "the meaning of a name changed");
        assertMentions(vib("lock", TOP, above).expect(0).err(), "recomputing e.a: the meaning of a name changed");
        vib("verify", TOP, above).expect(0);
        assertMentions(assertAsFresh(TOP, below), "all from checkpoints");
    }

    @Test
    void aMoveThatKeepsEveryMeaningRecomputesNothing() throws IOException {
        assertAsFresh(TOP, List.of("let g0 = g", SYSTEM, SWEEP, "samples = 2", OBSERVE));
        assertMentions(
                assertAsFresh("let unused = 1\n" + TOP, List.of("samples = 2", SYSTEM, "let g0 = g", SWEEP, OBSERVE)),
                "all from checkpoints");
    }

    @Test
    void javaScriptDependsOnTheJavaScriptBeforeIt() throws IOException {
        Files.writeString(folder.resolve("state.js"), """
                let scale = 1;
                export function put(s, x) { scale = x; return x; }
                export function get(s) { return scale; }
                """);
        String top = TOP + "import \"./state.js\"\n";
        String get = "observe a = average(get(sample))";
        String put = "observe b = average(put(sample, 4))";
        assertAsFresh(top, List.of(SYSTEM, "samples = 1", "let x = put(sample, 2)", get, put));
        for (List<String> lines : List.of(
                List.of(SYSTEM, "samples = 1", "let x = put(sample, 3)", get, put),
                List.of(SYSTEM, "samples = 1", "let x = put(sample, 3)", put, get))) {
            assertMentions(assertAsFresh(top, lines), "the JavaScript that a sample runs before it changed");
        }
    }
}
