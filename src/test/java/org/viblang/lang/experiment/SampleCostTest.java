package org.viblang.lang.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viblang.base.Memory;
import org.viblang.ensemble.plan.SweepPoint;
import org.viblang.js.GraalJavaScript;
import org.viblang.lang.Program;
import org.viblang.model.Solver;

/** The plan charges for what an experiment asks of its samples, however it asks. */
class SampleCostTest {
    private static final String CHAIN = "chain { sites = 300; mass ~ uniform(1, 2); spring = 1 }";
    private static final String MILLION = CHAIN.replace("300", "1e6");

    @TempDir
    Path folder;

    private SweepPoint plan(String top, String system, String observed) throws IOException {
        Path script = Files.writeString(
                folder.resolve("s.vib"),
                "%s\nexperiment e {\n  system = %s\n  observe v = average(%s)\n}\n".formatted(top, system, observed));
        List<SweepPoint> points = new ArrayList<>();
        Program.load(script, Map.of(), new GraalJavaScript())
                .experiments(Solver.AUTO, experiment -> points.addAll(experiment.points()));
        return points.get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fn f(s) = s.modes                          | f(sample)                         | sample.modes
            let fs = [s => s.K]                        | fs[0](sample)                     | sample.K
            import "./m.vib"                           | f(sample)                         | sample.participation
            import "./m.js"                            | f(sample)                         | sample.modes
            import "./m.js"                            | f(sample.mass)                    | sample.n
            js fn f(s) \"""return s['omega' + 2]\"""   | f(sample)                         | sample.omega2
            import "std/thermo"                        | sample.mass                       | sample.n
            let g = evolve                             | g(sample, 1, 0, [1])              | sample.modes @ sample.M
            let z = complex(0, 1)                      | resolvent(sample, z)              | sample.omega
            let z = complex(0, 1)                      | liouvillian_resolvent(sample, z)  | sample.omega
            let z = complex(0, 1)                      | resolvent(uniform(0, 1), z)       | sample.n
            fn evolve(s) = s.n                         | evolve(sample)                    | sample.n
            let t = table(modes: [1]); fn f(s) = s.n   | f(sample) * t.modes               | sample.n
            let a = solve(pencil { stiffness = [[1]] }).modes; fn f(s) = s.n | f(sample) * a | sample.n
            """)
    void anIndirectUseCostsWhatTheDirectOneDoes(String top, String indirect, String direct) throws IOException {
        Files.writeString(folder.resolve("m.vib"), "fn _g(s) = s.participation\nfn f(s) = _g(s)\n");
        Files.writeString(folder.resolve("m.js"), "export function f({ modes }) { return modes }\n");
        SweepPoint expected = plan("", CHAIN, direct);
        SweepPoint actual = plan(top, CHAIN, indirect);
        assertEquals(expected.bytesPerSample(), actual.bytesPerSample());
        assertEquals(expected.secondsPerSample(), actual.secondsPerSample());
    }

    @Test
    void aSampleThatIsNeverSolvedKeepsItsRouteAndCostsOnlyItsDraws() throws IOException {
        SweepPoint drawn = plan("", MILLION, "mean(sample.mass)");
        assertEquals("bidiagonal", drawn.route());
        assertTrue(drawn.secondsPerSample() < 0.1);
        assertTrue(plan("", MILLION, "sample.omega[0]").secondsPerSample() > 100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count_modes(sample, omega: 1)               | 1
            count_modes(sample, omega: 1, moments: 512) | 10
            select(sample, lowest: 3).omega             | 1
            select(sample, lowest: 3).modes[0]          | 10
            """)
    void aPartOfALongChainIsNotChargedTheWhole(String observed, double mostSeconds) throws IOException {
        SweepPoint part = plan("", MILLION, observed);
        assertTrue(part.secondsPerSample() > plan("", MILLION, "sample.n").secondsPerSample());
        assertTrue(part.secondsPerSample() < mostSeconds && part.bytesPerSample() < 1e9);
    }

    /** The factor of this solid has about 10⁸ numbers, and 40 vectors have 2·10⁶. */
    @Test
    void theLowestModesOfASolidNeedNoFactorAndAGuessRefusesNothing() throws IOException {
        String solid = "network { geometry = lattice(\"fcc\", 16); motion = \"vector\"; mass = 1; spring = 1 }";
        SweepPoint lowest = plan("", solid, "select(sample, lowest: 20).omega");
        SweepPoint window = plan("", solid, "select(sample, omega: 1, count: 20).omega");
        assertTrue(5 * lowest.bytesPerSample() < window.bytesPerSample());
        assertEquals(lowest.certainBytes(), window.certainBytes());
    }

    @Test
    void aComplexEntryTakesSixteenBytes() throws IOException {
        String system = "wishart { size = 100; m0 = 1 }";
        assertEquals(
                16.0 * 100 * 100,
                plan("", system, "sample.K + sample.M").bytesPerSample()
                        - plan("", system, "sample.K").bytesPerSample());
    }

    @Test
    void aWordInJavaScriptRefusesNoRun() throws IOException {
        String top = "js fn f(s) \"\"\"const K = 2; return K * s.n\"\"\"";
        assertTrue(plan(top, MILLION, "f(sample)").bytesPerSample() < Memory.available());
    }
}
