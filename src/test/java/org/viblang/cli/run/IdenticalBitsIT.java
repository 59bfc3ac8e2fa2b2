package org.viblang.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viblang.VibProcess;

/** One script gives the same bytes however and wherever it is run. */
class IdenticalBitsIT {
    private static final List<String> SMALL = List.of("--set=real_size=1", "--set=complex_size=1", "--set=count=1");

    @TempDir
    static Path folder;

    private static Map<String, String> expected;

    @BeforeAll
    static void runOnOneThread() throws Exception {
        Runs.script("every-route.vib", folder);
        expected = tablesHere(List.of("--threads=1"));
    }

    private static String[] command(Path out, List<String> options) {
        Stream<String> start =
                Stream.of("run", folder.resolve("every-route.vib").toString(), "--out=" + out);
        return Stream.concat(start, options.stream()).toArray(String[]::new);
    }

    private static Map<String, String> tablesHere(List<String> options) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        Runs.vib((Object[]) command(out, options)).expect(0);
        return Runs.tables(out);
    }

    private static Map<String, String> tables(VibProcess vib, List<String> options) throws Exception {
        Path out = Files.createTempDirectory(folder, "out");
        vib.run(command(out, options)).expect(0);
        return Runs.tables(out);
    }

    private static List<String> small(String option) {
        return Stream.concat(SMALL.stream(), Stream.of(option)).toList();
    }

    /** Processors that are not x86 know no UseAVX. */
    private static VibProcess narrow(String option) {
        return VibProcess.in(folder).jvm("-XX:+IgnoreUnrecognizedVMOptions", option);
    }

    @Test
    void withFourLanesOnThreeThreadsInAnotherLocaleAndTimeZone() throws Exception {
        VibProcess vib = narrow("-XX:UseAVX=2")
                .jvm("-Duser.language=tr", "-Duser.country=TR", "-Dfile.encoding=ISO-8859-9")
                .env("TZ", "Asia/Kathmandu");
        assertEquals(expected, tables(vib, List.of("--threads=3")));
    }

    @Test
    void withTwoLanesInALocaleOfOtherDigits() throws Exception {
        assertEquals(
                expected,
                tables(narrow("-XX:MaxVectorSize=16").jvm("-Duser.language=ar", "-Duser.country=EG"), List.of()));
    }

    /** The interpreter is thousands of times slower at the Vector API, so it gets one system for each kind of kernel. */
    @Test
    void interpreted() throws Exception {
        List<String> options = small("--set=variety=3");
        assertEquals(tablesHere(options), tables(VibProcess.in(folder).jvm("-Xint"), options));
    }

    @Test
    void onAnotherJdk() throws Exception {
        Optional<Path> other = VibProcess.otherJdk();
        assumeTrue(other.isPresent(), "there is no second JDK; name one in VIB_OTHER_JDK");
        assertEquals(expected, tables(VibProcess.in(folder).javaHome(other.orElseThrow()), List.of()));
    }

    @Test
    void byTheReferenceRoute() throws Exception {
        List<String> options = small("--solver=reference");
        VibProcess other = narrow("-XX:UseAVX=0");
        VibProcess.otherJdk().ifPresent(other::javaHome);
        assertEquals(tablesHere(options), tables(other, options));
    }
}
