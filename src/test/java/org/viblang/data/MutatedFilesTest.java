package org.viblang.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.viblang.data.ReaderFixtures.fixture;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.viblang.base.VibException;
import org.viblang.data.input.ReadOptions;

/** Whatever the bytes, a reader gives a result or a VibException. Each character here stands for one byte. */
@Timeout(120)
class MutatedFilesTest {
    private static final List<String> SEEDS = List.of(
            "Title\n# note\nname,x,y\n\"a, b\",1.5,2e3\nc,,-4\n",
            "x;y\n(m);(s)\n1,5;1.234,5\n;;\n3;4\n",
            "# x y\n1.0D-03 (1+2j)\n3 nan\n",
            "mass\n1,5\n2,25\n",
            "%%MatrixMarket matrix coordinate complex hermitian\n% c\n2 2 2\n1 1 1 0\n2 1 3 4\n",
            "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n2\n3\n",
            new String("a\tb\r\n1\t2\r\n".getBytes(UTF_16), ISO_8859_1),
            "# name: S\n# type: sparse matrix\n# nnz: 1\n# rows: 2\n# columns: 2\n2 1 1.5\n",
            new String(ReaderFixtures.resource("scipy.rua"), ISO_8859_1),
            new String(ReaderFixtures.resource("one.mat"), ISO_8859_1),
            new String(ReaderFixtures.resource("csr.npz"), ISO_8859_1),
            new String(ReaderFixtures.resource("cells.mat"), ISO_8859_1),
            new String(ReaderFixtures.resource("iso-dates.xlsx"), ISO_8859_1),
            "\"1\",\"y\"\n\"\",nan\n",
            "# m l\n# kg m\nlot 7 # 2,1 # a\n",
            new String(fixture("c16"), ISO_8859_1),
            new String(fixture("version-2"), ISO_8859_1));

    private static final List<String> PIECES = List.of(
            "\n",
            "\"",
            "\"\"",
            ",",
            ";",
            "\t",
            " ",
            "#",
            "%",
            "-",
            ".",
            "e",
            "j",
            "(",
            ")",
            "0",
            "9999999999999",
            "\0",
            "\377",
            "sep=;\n");

    private static final List<ReadOptions> OPTIONS = List.of(
            ReadOptions.DETECT,
            ReadOptions.DETECT,
            new ReadOptions(",", null),
            new ReadOptions(".", " "),
            new ReadOptions(null, null, true, 1, null),
            new ReadOptions(null, null, false, 0, null),
            new ReadOptions(",", ","));

    /** How many of the four ways of reading gave a result. */
    private static int read(String file, ReadOptions options) {
        byte[] bytes = file.getBytes(ISO_8859_1);
        int results = 0;
        for (Runnable reader : List.<Runnable>of(
                () -> DataFiles.matrix(bytes, "f", options),
                () -> DataFiles.table(bytes, "f", options),
                () -> DataFiles.vector(bytes, "f", null, options),
                () -> DataFiles.vector(bytes, "f", "y", options))) {
            try {
                reader.run();
                results++;
            } catch (VibException e) {
                assertTrue(
                        e.reason().length() < 500 && e.reason().chars().noneMatch(Character::isISOControl), e.reason());
            }
        }
        return results;
    }

    @Test
    void mutations() {
        Random random = new Random(4);
        int results = 0;
        for (int trial = 0; trial < 2000; trial++) {
            StringBuilder file = new StringBuilder(SEEDS.get(trial % SEEDS.size()));
            for (int edits = random.nextInt(1, 6); edits > 0 && !file.isEmpty(); edits--) {
                int at = random.nextInt(file.length());
                switch (random.nextInt(4)) {
                    case 0 -> file.delete(at, at + random.nextInt(1, 30));
                    case 1 -> file.setCharAt(at, (char) random.nextInt(256));
                    case 2 -> file.replace(at, at + 1, PIECES.get(random.nextInt(PIECES.size())));
                    default -> file.insert(at, PIECES.get(random.nextInt(PIECES.size())));
                }
            }
            ReadOptions options = OPTIONS.get(random.nextInt(OPTIONS.size()));
            results += assertDoesNotThrow(() -> read(file.toString(), options), file::toString);
        }
        assertTrue(results > 200, "the mutations should leave some files readable");
    }

    @Test
    void longRunsOverflowNoStack() {
        for (String piece : List.of("1", "1,", "\"", " ", "a (", "#\n", "1'000", "-", "1 ", "1 # ")) {
            assertDoesNotThrow(() -> read("x\n1" + piece.repeat(20_000) + "j", ReadOptions.DETECT), piece);
        }
    }
}
