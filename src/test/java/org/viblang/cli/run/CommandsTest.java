package org.viblang.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.viblang.cli.run.Runs.assertMentions;
import static org.viblang.cli.run.Runs.vib;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.viblang.VibProcess;
import org.viblang.base.Hashes;

/** The commands as a user gives them, one after another on one folder. */
class CommandsTest {
    private static final String SCRIPT = """
            import "./shape.vib"
            param n = 3
            fn first(v) = v[0]
            experiment e {
              system = chain { sites = n; mass ~ choice(read_vector("masses.csv")); spring = stiff }
              samples = 20
              observe low = average(first(sample.omega))
            }
            """;

    @TempDir
    Path folder;

    private Path script;
    private Path out;

    @BeforeEach
    void writeScript() throws IOException {
        script = Files.writeString(folder.resolve("s.vib"), SCRIPT);
        Files.writeString(folder.resolve("shape.vib"), "let stiff = 2\n");
        Files.writeString(folder.resolve("masses.csv"), "1\n2\n");
        out = folder.resolve("out");
    }

    private VibProcess.Ended run(String text) throws IOException {
        Files.writeString(script, text);
        return vib("run", script, "--out", out);
    }

    @Test
    void aRunWritesTablesFiguresReportAndManifest() throws IOException {
        VibProcess.Ended run = run(SCRIPT + "plot p { show [1, 2], [3, 4] }\nprint n\nwrite(\"data/v.csv\", [1, 2])\n");
        assertEquals("3\n", run.expect(0).out());
        String manifest = Files.readString(out.resolve("manifest.json"));
        for (String file : List.of("e/low.csv", "p.png", "p.svg", "p.pdf", "report.html", "data/v.csv")) {
            assertMentions(manifest, '"' + file + "\": \"" + Hashes.of(Files.readAllBytes(out.resolve(file))));
        }
        assertMentions(manifest, "\"n\": \"3\"", "masses.csv", "\"seed\": 0", "\"solver\": \"auto\"");
        assertEquals("", vib("run", script, "--out", out, "--quiet").expect(0).err());
    }

    @Test
    void onlyAnEditThatMattersRecomputes() throws IOException {
        run(SCRIPT).expect(0);
        assertMentions(run("# A comment.\n" + SCRIPT + "print 1\n").err(), "all from checkpoints");
        assertMentions(run(SCRIPT.replace("= 20", "= 25")).err(), "25 samples, 20 from checkpoints");
        assertMentions(run(SCRIPT.replace("v[0]", "v[1]")).err(), "recomputing e.low: the function first changed");
        assertMentions(vib("run", script, "--out", out, "--set", "n=4").err(), "recomputing e.low: the parameter n");
        Files.writeString(folder.resolve("shape.vib"), "let stiff = 3\n");
        assertMentions(vib("run", script, "--out", out, "--set", "n=4").err(), "recomputing e.low", "stiff");
        Files.writeString(folder.resolve("masses.csv"), "1\n3\n");
        assertMentions(vib("run", script, "--out", out, "--set", "n=4").err(), "recomputing e.low", "masses.csv");
        assertFalse(vib("run", script, "--out", out, "--set", "n=4", "--fresh")
                .err()
                .contains("checkpoints"));
    }

    @Test
    void aFailedAssertionStillLeavesAReportButAnErrorLeavesTheEarlierResults() throws IOException {
        run(SCRIPT + "assert e.low.mean < 0, \"too \" + \"high\"\n").expect(1);
        assertMentions(Files.readString(out.resolve("report.html")), "too high");
        Map<String, String> earlier = Runs.tables(out);
        String manifest = Files.readString(out.resolve("manifest.json"));
        assertNotEquals(
                0, run(SCRIPT.replace("v[0]", "v[1]") + "print e.low.mean[7]\n").exitCode());
        run("assert false\n" + SCRIPT).expect(1);
        assertEquals(earlier, Runs.tables(out));
        assertEquals(manifest, Files.readString(out.resolve("manifest.json")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--threads=2", "--quick"})
    void verifyUsesTheLockedSettingsAndNamesWhatChanged(String option) throws IOException {
        assertMentions(vib("verify", script, option).expect(2).err(), "vib lock");
        vib("lock", script, "--out", out, "--set", "n=5").expect(0);
        assertMentions(vib("verify", script, option).expect(0).err(), "e.low: identical");
        assertMentions(
                vib("verify", script, option, "--solver=reference").expect(0).err(), "the solver was auto");
        assertMentions(vib("verify", script, option, "--set=n=4").expect(1).err(), "the parameter n was 5, and is 4");
        Files.writeString(folder.resolve("masses.csv"), "1\n2.1\n");
        assertMentions(
                vib("verify", script, option).expect(1).err(), "e.low: differs by a relative", "masses.csv changed");
    }

    @Test
    void anExperimentThatNeedsAnotherIsNotSharded() throws IOException {
        run(SCRIPT + "experiment f {\n system = chain { sites = 2; mass = e.low.mean[0]; spring = 1 }\n"
                        + " observe w = average(sample.omega)\n}\n")
                .expect(0);
        assertMentions(vib("run", script, "--out", out, "--shard=0/2").expect(2).err(), "f uses the results of e");
        vib("submit", script, "--dry-run").expect(2);
        assertMentions(vib("plan", script).expect(0).out(), "cannot be planned before e has run");
    }

    @Test
    void planNamesTheTopLevelWorkThatItLeavesOut() throws IOException {
        String light = """
                let beads = chain { sites = 4; mass ~ uniform(1, 2); spring = 1 }
                fn lowest(i) = solve(beads, index: i).omega[0]
                experiment e { system = beads; observe w = average(sample.omega) }
                plot p { show e.w; show sqrt }
                print e.w
                """;
        Files.writeString(script, light);
        assertFalse(vib("plan", script).expect(0).out().contains("leaves out"));
        Files.writeString(script, light + "assert lowest(0) > 0\nprint integrate(sqrt, 0, 1)\n");
        assertMentions(vib("plan", script).expect(0).out(), "leaves out", "outside experiments: line 6, line 7");
    }

    @Test
    void planShowsEachPointAndRefusesWhatCannotFit() throws IOException {
        Files.writeString(script, """
                param top = 20
                experiment e {
                  sweep n in [10, top]
                  system = wishart { size = n; m0 = 1 }
                  observe all = record(sample.omega)
                }
                """);
        assertMentions(vib("plan", script).expect(0).out(), "n = 10", "n = 20", "memory", "keeps its values on disk");
        assertMentions(vib("plan", script, "--set=top=1e6").expect(3).err(), "TB of memory, and there are");
        assertMentions(
                vib("run", script, "--set=top=1e6", "--out", out).expect(3).err(), "TB of memory");
    }

    @Test
    void theJobsGetTheOptionsAsTheyWereTyped() {
        assertMentions(
                vib("submit", script, "--dry-run", "--set", "n=1 + 2", "--solver", "reference", "--js-timeout=7")
                        .expect(0)
                        .out(),
                "'--set=n=1 + 2' --solver=reference --js-timeout=7\n");
    }

    @Test
    void aDryRunShowsBothJobsAndMakesNothing() {
        String jobs = vib(
                        "submit", script, "--out", out, "--tasks=3", "--dry-run", "--", "--array", "0-2%1", "-p", "a b")
                .expect(0)
                .out();
        assertMentions(
                jobs, "#SBATCH --array=0-2\n", "--array 0-2%1 -p 'a b' <<", ".log -p 'a b' --dependency=afterok:");
        assertMentions(jobs, "#SBATCH --mem=");
        assertFalse(vib("submit", script, "--dry-run", "--", "--mem-per-cpu=1G")
                .expect(0)
                .out()
                .contains("--mem="));
        assertFalse(Files.exists(out));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--threads=0", "--shard=2/2", "--solver=fast"})
    void aBadOptionIsRefusedBeforeAnythingIsWritten(String option) {
        vib("run", script, "--out", out, option).expect(2);
        assertFalse(Files.exists(out));
    }
}
