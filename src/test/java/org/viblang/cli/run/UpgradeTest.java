package org.viblang.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.viblang.cli.run.Runs.assertMentions;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.viblang.base.Hashes;
import org.viblang.base.Version;
import org.viblang.store.Disk;
import org.viblang.store.Fixture;
import org.viblang.store.Json;

/** Output folders that earlier releases wrote are reused by every later version. write.sh says how they were made. */
class UpgradeTest {
    private static final Path STORED = Path.of("src/test/resources/org/viblang/cli/run/upgrade");
    private static final String NOTE = "uses samples that vib 1.0.0 computed";
    private static final List<String> BOTH = List.of("1.0.0", Version.NUMBER);

    @TempDir
    Path folder;

    private Path script;
    private Path out;

    private void unpack(String name, String state) throws IOException {
        boolean shadowed = name.equals("shadowed");
        String lock = shadowed ? "shadowed.vib.lock" : "library.vib.lock";
        unpack(name, shadowed ? "shadowed-1.0.0.zip" : "1.0.0.zip", name + "-" + state, lock);
    }

    private void unpack(String name, String archive, String stored, String lock) throws IOException {
        Fixture.copy(STORED, folder);
        script = folder.resolve(name + ".vib");
        out = folder.resolve("out");
        try (FileSystem zip = FileSystems.newFileSystem(STORED.resolve(archive))) {
            Fixture.copy(zip.getPath(stored), out);
            Files.copy(zip.getPath(lock), folder.resolve(lock));
        }
    }

    /** Runs a command on the stored folder, and returns what it said. */
    private String vib(int code, String command, String... options) {
        return Runs.vib(Stream.concat(Stream.of(command, script, "--out", out), Stream.of(options))
                        .toArray())
                .expect(code)
                .err();
    }

    private void assertManifest(long computed, List<String> versions) {
        Json manifest = Json.read(out.resolve("manifest.json"), 1);
        assertEquals(Version.NUMBER, manifest.get("vib").text());
        for (Json experiment : manifest.get("experiments").items(item -> item)) {
            assertEquals(computed, experiment.get("computed").whole());
            assertEquals(versions, experiment.get("versions").items(Json::text));
        }
    }

    /** Versions may differ by round-off, so numbers must agree as closely as vib verify asks. */
    private void assertAsFresh(String... options) throws IOException {
        Path resumed = out;
        out = folder.resolve("fresh");
        vib(0, "run", options);
        assertEquals(Runs.tables(out).keySet(), Runs.tables(resumed).keySet());
        for (String table : Runs.tables(out).keySet()) {
            String[] expected = Files.readString(out.resolve(table)).split("[,\n]", -1);
            String[] actual = Files.readString(resumed.resolve(table)).split("[,\n]", -1);
            assertEquals(expected.length, actual.length, table);
            for (int i = 0; i < expected.length; i++) {
                if (!expected[i].equals(actual[i])) {
                    double value = Double.parseDouble(expected[i]);
                    assertEquals(value, Double.parseDouble(actual[i]), 1e-9 * Math.abs(value), table);
                }
            }
        }
        out = resumed;
    }

    private Map<Path, String> checkpoints() {
        Map<Path, String> hashes = new TreeMap<>();
        Fixture.files(out, "").forEach(file -> hashes.put(file, Disk.hash(file)));
        return hashes;
    }

    @ParameterizedTest
    @ValueSource(strings = {"reducers", "library", "foreign"})
    void aFinishedRunIsReusedAndExtended(String name) throws IOException {
        unpack(name, "finished");
        Map<String, String> before = Runs.tables(out);
        assertMentions(vib(0, "run"), NOTE);
        assertManifest(0, List.of("1.0.0"));
        assertEquals(before, Runs.tables(out));
        vib(0, "run", "--set", "count=13");
        assertManifest(name.equals("reducers") ? 2 : 1, BOTH);
        assertAsFresh("--set", "count=13");
    }

    @Test
    void aPartialRunIsContinuedAndLaterRunsStillNameBothVersions() throws IOException {
        unpack("reducers", "partial");
        assertMentions(vib(0, "run"), NOTE);
        assertManifest(14, BOTH);
        assertMentions(vib(0, "run"), NOTE);
        assertManifest(0, BOTH);
        assertAsFresh();
        assertFalse(vib(0, "run", "--fresh").contains(NOTE));
        vib(0, "run");
        assertManifest(0, List.of(Version.NUMBER));
    }

    @Test
    void finishedShardsAreMerged() throws IOException {
        unpack("reducers", "shards");
        assertMentions(vib(0, "merge"), NOTE);
        assertManifest(0, List.of("1.0.0"));
        assertEquals(14, Fixture.files(out, ".checkpoint").size());
        assertAsFresh();
    }

    @Test
    void unfinishedShardsAreContinuedAndMergedWithNewOnes() throws IOException {
        unpack("reducers", "partial-shards");
        assertMentions(vib(2, "merge"), "shard 1/3 is unfinished", "shard 2/3 is missing");
        assertMentions(vib(0, "run", "--shard", "0/3"), NOTE, " 0 samples computed");
        assertMentions(vib(0, "run", "--shard", "1/3"), NOTE, " 2 samples computed");
        vib(0, "run", "--shard", "2/3");
        vib(0, "merge");
        assertManifest(0, BOTH);
        assertAsFresh();
    }

    @ParameterizedTest
    @ValueSource(strings = {"finished", "partial", "shards"})
    void aLockRecomputesAndLeavesTheOldSamples(String state) throws IOException {
        unpack("reducers", state);
        Map<Path, String> before = checkpoints();
        String said = vib(0, "lock");
        assertMentions(said, "recomputing", "samples of vib 1.0.0", "e: 24 samples, in ");
        Map<Path, String> after = checkpoints();
        after.keySet().retainAll(before.keySet());
        assertEquals(before, after);
        assertMentions(vib(0, "lock"), "all from checkpoints");
        vib(0, "run");
        assertManifest(0, List.of(Version.NUMBER));
    }

    @Test
    void aLockRecomputesWhatBothVersionsComputed() throws IOException {
        unpack("reducers", "partial");
        vib(0, "run");
        assertMentions(vib(0, "lock"), "e: 24 samples, in ");
    }

    @Test
    void shardsAreStillUsedAfterALockThatCameLessFar() throws IOException {
        unpack("reducers", "partial-shards");
        vib(0, "lock", "--set", "count=7");
        vib(0, "run");
        assertManifest(8, BOTH);
    }

    @Test
    void anEditIsStillNoticed() throws IOException {
        unpack("reducers", "finished");
        assertMentions(vib(0, "run", "--set", "heaviest=2"), ": the parameter heaviest changed\n");
        assertManifest(24, List.of(Version.NUMBER));
        vib(0, "run");
        assertManifest(0, List.of("1.0.0"));
    }

    private void moveTheSweepUp() throws IOException {
        String sweep = "  sweep g in [1, 2]\n";
        Files.writeString(script, Files.readString(script).replace(sweep, "").replace("  system", sweep + "  system"));
    }

    @Test
    void samplesWithAHiddenNameAreCheckedAndUsed() throws IOException {
        unpack("shadowed", "finished");
        assertFalse(vib(0, "run").contains("warning"));
        assertManifest(0, List.of("1.0.0"));
        moveTheSweepUp();
        assertMentions(vib(0, "run"), "the meaning of a name changed");
        assertAsFresh();
    }

    @Test
    void staleSamplesAreNotTakenOver() throws IOException {
        unpack("shadowed", "finished");
        moveTheSweepUp();
        assertMentions(vib(0, "run"), "e.kept", "e.summed", "no longer gives");
        // At g = 1 the sweep's value is the parameter's.
        assertManifest(4, BOTH);
        assertAsFresh();
    }

    @Test
    void aQuickCheckSaysThatALockMayHoldStaleTables() throws IOException {
        unpack("shadowed", "finished");
        assertMentions(Runs.vib("verify", script, "--quick").expect(0).err(), "only vib verify without --quick");
        assertFalse(Runs.vib("verify", script).expect(0).err().contains("warning"));
    }

    @Test
    void aLockThatUsedTheLibraryHoldsAndBlamesNoneOfIt() throws IOException {
        unpack("library", "finished");
        String said = Runs.vib("verify", script).expect(0).err();
        assertMentions(said, "the lock is from vib 1.0.0");
        assertFalse(said.contains("two_level") || said.contains("gap_ratios"), said);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void aSparseMatrixIsRecognisedByItsFormerHash(String version) throws IOException {
        unpack("sparse", "sparse-" + version + ".zip", "finished", "sparse.vib.lock");
        assertMentions(vib(0, "run", "--set", "entry=2"), "the value K changed", "e: 12 samples, in ");
        assertMentions(vib(0, "run"), "all from checkpoints");
        assertMentions(vib(0, "run", "--set", "count=13"), "12 from checkpoints");
        assertAsFresh("--set", "count=13");
        Files.writeString(script, Files.readString(script).replace("(0.5, 1.5)", "(0.5, 2)"));
        assertMentions(Runs.vib("verify", script).expect(1).err(), "; the system changed\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void shardsWithASparseMatrixAreMergedWithNewOnes(String version) throws IOException {
        unpack("sparse", "sparse-" + version + ".zip", "shards", "sparse.vib.lock");
        assertMentions(vib(0, "run", "--shard", "1/2"), " 6 samples computed");
        vib(0, "merge");
        assertAsFresh();
    }

    @Test
    void aCheckpointOfALaterFormatIsLeftAsItIs() throws IOException {
        unpack("reducers", "shards");
        byte[] later = "vib checkpoint 99\nunknown".getBytes(StandardCharsets.UTF_8);
        Path file = Files.write(Fixture.files(out, "0of2from0.checkpoint").get(0), later);
        for (String command : List.of("merge", "run", "lock")) {
            assertMentions(vib(2, command), "is from a later version of vib", "format 99");
        }
        assertEquals(Hashes.of(later), Disk.hash(file));
    }
}
