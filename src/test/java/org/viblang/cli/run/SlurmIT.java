package org.viblang.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viblang.VibProcess;

/** Runs only beside the Slurm of .ci/with-slurm, so that no test lands in the queue of a real cluster. */
class SlurmIT {
    private static final String AWKWARD = "it's $(a) `b` \"c\" 100%j; d";

    @TempDir
    Path folder;

    private static String slurm(String... command) throws IOException {
        Process client = new ProcessBuilder(command).redirectErrorStream(true).start();
        return new String(client.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }

    private static void await(String what, Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plusSeconds(240);
        while (!condition.call()) {
            assertTrue(Instant.now().isBefore(deadline), "waited in vain for " + what);
            Thread.sleep(50);
        }
    }

    @Test
    void anArrayWithARequeuedTaskAndItsMergeEqualOneProcess() throws Exception {
        if (System.getenv("VIB_TEST_SLURM") == null) {
            System.err.println("Skipping the Slurm test: there is no test cluster. .ci/run starts one.");
        }
        assumeTrue(System.getenv("VIB_TEST_SLURM") != null, "no Slurm");
        Path home = Files.createDirectory(folder.resolve(AWKWARD));
        Path script = Runs.script("reducers.vib", home);
        Path out = home.resolve("results/reducers");
        String[] size = {"--set=points=8", "--set=count=1500"};
        String said = VibProcess.in(home)
                .run(
                        "submit",
                        "reducers.vib",
                        "--tasks=2",
                        size[0],
                        size[1],
                        "--set=note=" + AWKWARD,
                        "--",
                        "--time=10")
                .expect(0)
                .err();
        List<String> jobs = Pattern.compile("job (\\d+)")
                .matcher(said)
                .results()
                .map(id -> id.group(1))
                .toList();

        // Shard 0 starts with the even samples of the first point.
        File checkpoints = out.resolve(".vib/checkpoints").toFile();
        await(
                "a checkpoint",
                () -> checkpoints.exists()
                        && checkpoints.list((parent, name) -> name.endsWith("-0of2from0.checkpoint")).length > 0);
        String task = jobs.get(0) + "_0";
        assertEquals("", slurm("scontrol", "requeue", task));
        await(
                "the requeued task",
                () -> slurm("squeue", "--noheader", "--format=%T", "--jobs=" + task)
                        .equals("PENDING"));
        // Slurm would hold it back for two minutes.
        slurm("scontrol", "update", "JobId=" + task, "StartTime=now");
        await("the merge", () -> slurm("squeue", "--noheader").isEmpty());

        String log = Files.readString(out.resolve("slurm/shard-" + jobs.get(0) + "-0.log"));
        Runs.assertMentions(log, "interrupted", "shard 0/2 is done");
        assertFalse(log.contains("6000 samples computed"), log);
        Runs.assertMentions(Files.readString(out.resolve("slurm/merge-" + jobs.get(1) + ".log")), AWKWARD + "\n");
        Runs.vib("run", script, size[0], size[1], "--out", folder.resolve("whole"))
                .expect(0);
        assertEquals(Runs.tables(folder.resolve("whole")), Runs.tables(out));
    }
}
