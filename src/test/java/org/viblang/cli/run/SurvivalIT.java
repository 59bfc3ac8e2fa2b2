package org.viblang.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.viblang.VibProcess;

/** Real processes are stopped, killed, starved of disk and run side by side. All must end with an unbroken run's bytes. */
@DisabledOnOs(OS.WINDOWS)
class SurvivalIT {
    private static final int CHECKPOINTS_PER_POINT = 6;

    /** The reference route runs well without the optimising compiler, which would cost each short process seconds. */
    private static final String[] SIZE = {"--set=count=300", "--solver=reference"};

    @TempDir
    Path folder;

    @TempDir
    Path out;

    private int points = 3;

    @BeforeEach
    void copyScript() throws IOException {
        Runs.script("reducers.vib", folder);
    }

    private void assertTablesOfAnUnbrokenRun() throws IOException {
        Path whole = folder.resolve("whole");
        Runs.vib("run", folder.resolve("reducers.vib"), SIZE[0], SIZE[1], "--set=points=" + points, "--out", whole)
                .expect(0);
        assertEquals(Runs.tables(whole), Runs.tables(out));
    }

    private VibProcess vib() {
        return VibProcess.in(folder).jvm("-XX:TieredStopAtLevel=1");
    }

    private String[] command(String... start) {
        return Stream.of(start, new String[] {"reducers.vib", "--out=" + out, "--set=points=" + points}, SIZE)
                .flatMap(Stream::of)
                .toArray(String[]::new);
    }

    private long checkpoints() {
        String[] names = out.resolve(".vib/checkpoints").toFile().list((parent, name) -> name.endsWith(".checkpoint"));
        return names == null ? 0 : names.length;
    }

    /** Sends the signal at a random moment soon after the run has saved one more sweep point. */
    private VibProcess.Ended interrupt(String signal, SplittableRandom random) throws Exception {
        long goal = checkpoints() + random.nextInt(1, CHECKPOINTS_PER_POINT + 2);
        try (VibProcess.Running run = vib().start(command("run"))) {
            while (checkpoints() < goal && run.process().isAlive()) {
                Thread.sleep(1);
            }
            Thread.sleep(random.nextInt(40));
            new ProcessBuilder(
                            "sh", "-c", "kill -" + signal + " " + run.process().pid())
                    .start()
                    .waitFor();
            return run.await();
        }
    }

    @Test
    void aRunGoesOnAfterEverySignal() throws Exception {
        points = 16; // Enough to outlast five signals.
        SplittableRandom random = new SplittableRandom(6);
        interrupt("KILL", random).expect(137);
        Runs.assertMentions(interrupt("TERM", random).expect(130).err(), "the same command goes on");
        interrupt("KILL", random).expect(137);
        interrupt("KILL", random).expect(137);
        assertFalse(Files.exists(out.resolve("e")));
        // A process that was started in the background may have inherited deafness to Ctrl-C.
        assertTrue(List.of(130, 0).contains(interrupt("INT", random).exitCode()));
        String err = vib().run(command("run")).expect(0).err();
        Runs.assertMentions(err, "from checkpoints");
        assertFalse(err.contains("damaged"), err);
        assertTablesOfAnUnbrokenRun();
    }

    /** A limit on the size of files fails a write midway, as a full disk does. */
    @Test
    void aRunGoesOnAfterAFullDisk() throws Exception {
        VibProcess cramped = vib().under("sh", "-c", "ulimit -f 80 && exec \"$@\"", "sh");
        Runs.assertMentions(cramped.run(command("run")).expect(3).err(), "cannot write", "the disk has room");
        Runs.assertMentions(vib().run(command("run")).expect(0).err(), "from checkpoints");
        assertTablesOfAnUnbrokenRun();
    }

    @Test
    void twoRunsOnOneFolderTakeTurns() throws Exception {
        try (VibProcess.Running first = vib().start(command("run"))) {
            String err = vib().run(command("run")).expect(0).err()
                    + first.await().expect(0).err();
            Runs.assertMentions(err, "all from checkpoints");
        }
        assertTablesOfAnUnbrokenRun();
    }

    @Test
    void shardsRunSideBySide() throws Exception {
        try (VibProcess.Running first = vib().start(command("run", "--shard=0/2"))) {
            String err = vib().run(command("run", "--shard=1/2")).expect(0).err()
                    + first.await().expect(0).err();
            assertFalse(err.contains("waiting"), err);
        }
        assertEquals("plain\n", vib().run(command("merge")).expect(0).out());
        assertTablesOfAnUnbrokenRun();
    }
}
