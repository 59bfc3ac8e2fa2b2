package org.viblang.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.viblang.data.ReaderFixtures.assertRefused;
import static org.viblang.data.ReaderFixtures.matrix;
import static org.viblang.data.ReaderFixtures.resource;
import static org.viblang.data.ReaderFixtures.show;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viblang.data.input.ReadOptions;
import org.viblang.table.Column;
import org.viblang.table.Table;

/** The expected values are those that make_containers.py gave to SciPy and openpyxl. */
class OtherFormatsTest {
    private static final String PACKED_FIELDS = """
            Title
                         3             1             1             1
            RSA                        2             2             3             0
            (3I1)           (3I1)           (1P,3D9.2)
            134
            122
            -1.50D+00-2.00-100   25.000
            """;

    private static final String OCTAVE = """
            # Created by Octave
            # name: S
            # type: sparse matrix
            # nnz: 1
            # rows: 2
            # columns: 2
            2 1 1.5


            # name: Z
            # type: complex matrix
            # rows: 1
            # columns: 2
             (1,2) (3,-4)


            # name: D
            # type: diagonal matrix
            # rows: 2
            # columns: 2
            5
            6
            """;

    private static ReadOptions named(String name) {
        return new ReadOptions(null, null, null, 0, name);
    }

    private static String read(byte[] bytes, String name) {
        return show(DataFiles.matrix(bytes, "f", named(name)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            csr.npz   |           | 1.5 0 -3 / 0 0.125 6
            csc.npz   |           | 1.5 0 -3 / 0 0.125 6
            coo.npz   |           | 1.5 0 -3 / 0 0.125 6
            dia.npz   |           | 1.5 0 -3 / 0 0.125 6
            bsr.npz   |           | 1.5 0 -3 / 0 0.125 6
            blocks.npz |          | 1.5 0 / 0 0.125 / -3 6 / 0 1.5 / 0.125 0 / 6 -3
            coords.npz |          | 1.5 0 -3 / 0 0.125 6
            row.npz   |           | 1.5 / 0 / -3
            zeros.npz |           | 0 0
            cells.mat | K{2}      | 3 0 -6 / 0 0.25 12
            cells.mat | runs(2).A | 3 0 -6 / 0 0.25 12
            labels.mat |          | 1.5 0 -3 / 0 0.125 6
            two.npz   | A         | 1.5 0 -3 / 0 0.125 6
            one.mat   |           | 1.5 0 -3 / 0 0.125 6
            many.mat  | S         | 1.5 0 -3 / 0 0.125 6
            many.mat  | Problem.A | 1.5 0 -3 / 0 0.125 6
            many.mat  | Z         | 1.5:0 0:0.125 -3:6 / 0:1.5 0.125:0 6:-3
            many.mat  | SZ        | 1.5:0 0:0.125 -3:6 / 0:1.5 0.125:0 6:-3
            many.mat  | bytes     | 200
            many.mat  | mask      | 1 0 0 / 0 1 1
            many.mat  | gaps      | 0 0 2 0 / 0 0 3 0
            book.xlsx | A         | 1.5 0 -3 / 0 0.125 6
            scipy.rua |           | 1.5 0 -3 / 0 0.125 6 / 0 -1e-200 0
            """)
    void aMatrixIsReadPlainOrPacked(String file, String name, String expected) throws IOException {
        assertEquals(expected, read(resource(file), name));
        assertEquals(expected, read(gzip(resource(file)), name));
    }

    @Test
    void theHighestBitOfAnUnsignedIntegerIsNoSign() {
        assertEquals(
                0x1p63,
                DataFiles.matrix(resource("many.mat"), "f", named("large")).re(0, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            two.npz       |         | pick one with name:, out of "A", "v"
            two.npz       | K       | has no "K" among its arrays
            cells.mat     |         | out of "K{1}", "K{2}", "runs(1).A", "runs(2).A", "n"
            many.mat      | cube    | 3 dimensions
            version-4.mat |         | a MATLAB 4 file
            book.xlsx     |         | several sheets
            book.xlsx     | word    | f:2:2: "lost" is not a number
            book.xlsx     | formula | f:1:2: this formula was never calculated
            scipy.rua     | A       | leave out name:
            """)
    void aDoubtIsRefused(String file, String name, String expected) {
        assertRefused(expected, () -> read(resource(file), name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csr.npz", "one.mat", "many.mat", "book.xlsx"})
    void aFileCutShortIsRefused(String file) throws IOException {
        for (byte[] whole : List.of(resource(file), gzip(resource(file)))) {
            assertRefused("damaged", () -> read(Arrays.copyOf(whole, whole.length - 5), null));
        }
    }

    @Test
    void zerosMayFollowTheMembersOfAGzipFile() throws IOException {
        String member = new String(gzip("1 2\n".getBytes(UTF_8)), ISO_8859_1);
        assertEquals("1 2 / 1 2", read((member + "\0\0\0" + member + "\0".repeat(500)).getBytes(ISO_8859_1), null));
        assertRefused("4 bytes of something else", () -> read((member + "\0more").getBytes(ISO_8859_1), null));
    }

    /** MATLAB keeps room for more entries, and writes a logical one as a byte under the tag of a double. */
    @Test
    void aSparseMatrixMayBeAsMatlabWritesIt() {
        int[] head = {6, 8, 5, 3, 5, 8, 2, 2, 0x10001, 'K', 5, 12, 1, 0, 7, 0, 5, 12, 0, 1, 2, 0};
        assertEquals("0 -1 / 2 0", read(matFile(head, 9, 24, 0, 0x40000000, 0, 0xBFF00000, 7, 7), null));
        head[2] |= 0x200;
        assertEquals("0 1 / 1 0", read(matFile(head, 9, 2, 0x0101, 0), null));
    }

    @Test
    void aMatlabObjectIsNamed() {
        int[] table = {6, 8, 17, 0, 0x10001, 'T', 0x40001, 0x534F434D, 1, 5, 0x6C626174, 'e'};
        assertRefused("\"T\" in f is a MATLAB object of class \"table\"", () -> read(matFile(table), null));
    }

    /** A file of one array, given in words of 32 bits. */
    private static byte[] matFile(int[] head, int... data) {
        int size = 4 * (head.length + data.length);
        ByteBuffer file = ByteBuffer.allocate(136 + size).order(ByteOrder.LITTLE_ENDIAN);
        file.put(resource("one.mat"), 0, 128)
                .asIntBuffer()
                .put(14)
                .put(size)
                .put(head)
                .put(data);
        return file.array();
    }

    @Test
    void aSheetIsATable() {
        for (String decimal : Arrays.asList(null, ",")) {
            Table table = DataFiles.table(resource("book.xlsx"), "f", new ReadOptions(decimal, null, null, 0, "rods"));
            assertEquals(new Column.Texts(List.of("a \"1\"", "b")), table.column("rod"));
            assertArrayEquals(new double[] {1.234, Double.NaN}, ((Column.Numbers) table.column("mass")).values());
            assertEquals(new Column.Texts(List.of("2024-05-01T00:00", "")), table.column("day"));
        }
    }

    @Test
    void fortranFieldsMayTouchAndBeScaled() {
        assertEquals("-1.5 -2e-100 / -2e-100 2.5", show(matrix(PACKED_FIELDS)));
        assertRefused(
                "f:3:3: this Harwell–Boeing matrix is elemental", () -> matrix(PACKED_FIELDS.replace("RSA", "RSE")));
        assertRefused("f:6:2: \"3\" is no index", () -> matrix(PACKED_FIELDS.replace("122", "132")));
        assertRefused("f:8:1: there is more", () -> matrix(PACKED_FIELDS + "1.0\n"));
    }

    @Test
    void octaveVariablesAreToldApart() {
        byte[] bytes = OCTAVE.getBytes(UTF_8);
        assertEquals("0 0 / 1.5 0", read(bytes, "S"));
        assertEquals("1:2 3:-4", read(bytes, "Z"));
        assertEquals("5 0 / 0 6", read(bytes, "D"));
        assertRefused("several variables", () -> read(bytes, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BZh91AY&SY           | bzip2
            MATLAB 7.3 MAT-file  | -v7
            [[1, 2], [3, 4]]     | JSON
            {{1, 2}, {3, 4}}     | Mathematica
            <?xml version        | XML
            """)
    void otherFormatsAreRefusedByName(String start, String expected) {
        assertRefused(expected, () -> read(start.getBytes(ISO_8859_1), null));
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
