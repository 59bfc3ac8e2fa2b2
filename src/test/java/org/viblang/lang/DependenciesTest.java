package org.viblang.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viblang.Outcome;

/** After an edit, a run with checkpoints gives what a run without them gives. */
class DependenciesTest {
    @TempDir
    Path folder;

    /** Two modules of the same text lie beside different data, and the script turns from one to the other. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fn load() = read_vector("m.csv")  |                 |                    | load()
            let file = "m.csv"                |                 |                    | read_vector(file)
            let file = "m.csv"                | let same = file |                    | read_vector(same)
            let files = ["m.csv"]             |                 | sweep f in files   | read_vector(f)
            let masses = read_vector("m.csv") |                 |                    | masses
            """)
    void anImportFromAnotherFolderReadsOtherData(String module, String top, String line, String mass)
            throws IOException {
        for (String value : List.of("1", "4")) {
            Path home = Files.createDirectory(folder.resolve(value));
            Files.writeString(home.resolve("l.vib"), module);
            Files.writeString(home.resolve("m.csv"), value + "\n");
            String script = """
                    import "./%s/l.vib"
                    %s
                    experiment e {
                      %s
                      system = chain { sites = 1; mass = %s; spring = 1 }
                      observe m = average(sample.mass[0])
                    }
                    print e.m.mean[0]
                    """.formatted(value, Objects.toString(top, ""), Objects.toString(line, ""), mass);
            assertEquals(
                    value + "\n", Outcome.ofScript(folder, script).succeeded().out());
        }
    }

    /** ω² is V″ / T″. Each edit is to a function that a field of the mechanism calls through another. */
    @Test
    void anEditToAFunctionOfAMechanismIsSeen() throws IOException {
        String script = """
                fn spring(x) = %d * x^2
                fn well(q) = spring(q[0])
                fn inertia(v) = %d * v @ v
                experiment e {
                  system = mechanism { start = [1]; kinetic = (q, v) => inertia(v); potential = well }
                  observe w = average(sample.omega2[0])
                }
                print round(e.w.mean[0], decimals: 9)
                """;
        assertEquals(
                "1\n",
                Outcome.ofScript(folder, script.formatted(1, 1)).succeeded().out());
        assertEquals(
                "8\n",
                Outcome.ofScript(folder, script.formatted(8, 1)).succeeded().out());
        assertEquals(
                "2\n",
                Outcome.ofScript(folder, script.formatted(8, 4)).succeeded().out());
    }
}
