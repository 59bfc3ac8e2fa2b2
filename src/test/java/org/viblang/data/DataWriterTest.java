package org.viblang.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.viblang.data.ReaderFixtures.assertRefused;
import static org.viblang.data.ReaderFixtures.fixture;
import static org.viblang.data.ReaderFixtures.matrix;
import static org.viblang.data.ReaderFixtures.show;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.viblang.data.input.ReadOptions;
import org.viblang.linalg.ComplexMatrix;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.RealMatrix;

class DataWriterTest {
    private static byte[] written(String name, Matrix m) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DataWriter.write(name, m, out);
        return out.toByteArray();
    }

    private static byte[] written(String name, double[] v) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DataWriter.write(name, v, out);
        return out.toByteArray();
    }

    @Test
    void npyFilesAreNumPysByteForByte() {
        assertArrayEquals(fixture("f8"), written("a.npy", matrix("1 -2 3\n4 5 -6")));
        assertArrayEquals(fixture("c16"), written("a.npy", matrix("1+4j -2+5j 3-6j\n4+1j 5-2j -6+3j")));
        assertArrayEquals(fixture("vector"), written("a.NPY", new double[] {0.1, -0.0, 1e-300}));
    }

    @Test
    void textIsSpelledAsNumPyAndSciPyExpect() {
        assertEquals("1+2j,0.5-1e-7j\n", new String(written("a.csv", matrix("1+2j 0.5-1e-7j")), UTF_8));
        assertEquals(
                "%%MatrixMarket matrix array real general\n2 2\n1\n3\n2\n4\n",
                new String(written("a.mtx", matrix("1 2\n3 4")), UTF_8));
        assertRefused("end it in .csv, .npy or .mtx", () -> written("a.xlsx", new double[1]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.csv", "a.npy", "a.mtx"})
    void everyBitReadsBack(String name) {
        Random random = new Random(3);
        double[] special = {
            0, -0.0, 1, 12, 1.234, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE, Double.MAX_VALUE
        };
        for (int trial = 0; trial < 150; trial++) {
            int rows = trial == 0 ? 3000 : random.nextInt(1, 4);
            int columns = trial == 0 ? 3 : random.nextInt(1, 4);
            boolean complex = trial % 3 == 1;
            double[] entries = random.longs((complex ? 2L : 1L) * rows * columns)
                    .mapToDouble(bits -> bits % 4 == 0
                            ? Double.longBitsToDouble(bits)
                            : special[Math.floorMod(bits, special.length)])
                    .toArray();
            Matrix m = complex ? ComplexMatrix.wrap(rows, columns, entries) : RealMatrix.wrap(rows, columns, entries);
            assertEquals(show(m), show(DataFiles.matrix(written(name, m), name, ReadOptions.DETECT)));
            assertArrayEquals(entries, DataFiles.vector(written(name, entries), name, null, ReadOptions.DETECT));
        }
    }
}
