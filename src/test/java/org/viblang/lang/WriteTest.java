package org.viblang.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viblang.Outcome;

class WriteTest {
    private static final String MATRIX = "let A = [[0.1, 1 / 3], [1e-300, -2]]\n";

    @TempDir
    Path folder;

    @Test
    void whatOneRunWritesTheNextReadsBackExactly() throws IOException {
        Outcome.ofScript(folder, MATRIX + """
                write("m/a.csv", A); write("a.npy", A); write("a.mtx", A * complex(1, 2)); write("v.npy", A[0])
                write("t.csv", table(x: [1, 2], y: A[0]))
                """).succeeded();
        Path reader = Files.writeString(folder.resolve("reader.vib"), MATRIX + """
                assert read_matrix("out/m/a.csv") == A and read_matrix("out/a.npy") == A
                assert read_matrix("out/a.mtx") == A * complex(1, 2)
                assert read_vector("out/v.npy") == A[0] and read_table("out/t.csv").y == A[0]
                print read_vector("out/t.csv", column: "x")
                """);
        assertEquals(
                "[1, 2]\n",
                Outcome.of("run", reader, "--out", folder.resolve("second"))
                        .succeeded()
                        .out());
    }
}
