package org.viblang.data.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.viblang.data.ReaderFixtures.assertRefused;
import static org.viblang.data.ReaderFixtures.show;
import static org.viblang.data.ReaderFixtures.warnings;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.viblang.data.DataFiles;
import org.viblang.data.DataWriter;
import org.viblang.data.input.ReadOptions;
import org.viblang.table.Column;
import org.viblang.table.Table;

class TableFileTest {
    private static final List<String> WORDS = List.of("a", "mass", "m", "kg", "ω", "rod 7", "x y", "V1", "Total");

    private static final List<String> AWKWARD = List.of(
            "",
            " ",
            "  ",
            "\t",
            "\n",
            "\r",
            "\0",
            "\u00a0",
            "\ufeff",
            ",",
            ", ",
            ";",
            "|",
            "\"",
            "'",
            "\\",
            "#",
            "#c",
            "# ",
            " # ",
            "7 # 2",
            "%",
            "//",
            "=",
            "-",
            "+",
            "@",
            "0",
            "1",
            "2.5",
            "1,5",
            "1e3",
            "2j",
            "nan",
            "NA",
            "missing",
            "none",
            "#N/A",
            "(m)",
            "[kg]",
            "(1)",
            "[",
            "{",
            "<html",
            "sep=;",
            "column1",
            ".",
            ":",
            "😀",
            "SQLite",
            "%%MatrixMarket",
            "# name: a");

    private static final double[] NUMBERS = {
        Double.NaN, Double.NaN, 0, -0.0, 1, 2, 5, 1.234, 1e-7, 3e9, Double.NEGATIVE_INFINITY, Double.MIN_VALUE
    };

    private static String written(Table table) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DataWriter.write("t.csv", table, out);
        return out.toString(UTF_8);
    }

    private static Table read(String file) {
        return DataFiles.table(file.getBytes(UTF_8), "f", ReadOptions.DETECT);
    }

    private static String text(Random random, double awkwardness) {
        return Stream.generate(() -> random.nextDouble() < awkwardness ? AWKWARD : WORDS)
                .limit(random.nextInt(1, 4))
                .map(pieces -> pieces.get(random.nextInt(pieces.size())))
                .collect(Collectors.joining());
    }

    private static Table table(Random random) {
        double inNames = random.nextBoolean() ? 0 : random.nextDouble();
        double inCells = random.nextDouble();
        int rows = random.nextInt(5);
        List<String> names = Stream.generate(() -> text(random, inNames))
                .distinct()
                .limit(random.nextInt(1, 4))
                .toList();
        return Table.of(
                names,
                names.stream()
                        .<Column>map(name -> random.nextBoolean()
                                ? new Column.Texts(Stream.generate(() -> text(random, inCells))
                                        .limit(rows)
                                        .toList())
                                : new Column.Numbers(random.ints(rows, 0, NUMBERS.length)
                                        .mapToDouble(k -> NUMBERS[k])
                                        .toArray()))
                        .toList());
    }

    private static void assertReadsBack(Table table, String file) {
        Table back = assertDoesNotThrow(() -> read(file), file);
        assertEquals(table.columnNames(), back.columnNames(), file);
        for (String name : table.columnNames()) {
            if (table.column(name) instanceof Column.Numbers numbers
                    && back.column(name) instanceof Column.Numbers same) {
                assertArrayEquals(numbers.values(), same.values(), file);
                if (table.rows() > 0) {
                    assertArrayEquals(
                            numbers.values(),
                            assertDoesNotThrow(
                                    () -> DataFiles.vector(file.getBytes(UTF_8), "f", name, ReadOptions.DETECT), file),
                            file);
                }
            } else {
                assertEquals(table.column(name), back.column(name), file);
            }
        }
    }

    @Test
    void everyTableReadsBack() {
        Random random = new Random(18);
        int plain = 0;
        for (int trial = 0; trial < 2000; trial++) {
            Table table = table(random);
            String file = written(table);
            assertReadsBack(table, file);
            plain += file.startsWith("# vib") ? 0 : 1;
        }
        assertTrue(plain > 500 && plain < 1500, "both forms should be tried");
    }

    @Test
    void anOrdinaryTableIsPlainCsv() {
        Table table = Table.of(
                List.of("rod", "mass (g)"),
                List.of(new Column.Texts(List.of("#c", "", "-a")), new Column.Numbers(new double[] {1.5, Double.NaN, 2
                })));
        assertEquals("rod,mass (g)\n\"#c\",1.5\n,nan\n'-a,2\n", written(table));
    }

    @Test
    void aDeclarationIsKeptTo() {
        String file = "# vib table 1: text number\n\"id\",\"2020\"\n\"007\",1.5\n";
        assertEquals(new Column.Texts(List.of("007")), read(file).column("id"));
        assertEquals(file, written(read("\ufeff" + file.replace("\n", "\r\n"))));
        assertTrue(warnings(() -> read("# note\n" + file.replace("007", "a"))).stream()
                .anyMatch(said -> said.startsWith("f:2:1: this declaration")));
        assertRefused("f:4:1: this row has 1 cell, not 2", () -> read(file + "8\n"));
        assertRefused("f:4:1: \"b\" is not a number", () -> read(file + "a,b\n"));
        assertRefused("\"id\" of f holds text", () -> DataFiles.matrix(file.getBytes(UTF_8), "f", ReadOptions.DETECT));
        assertEquals(
                "7 1.5",
                show(DataFiles.matrix(file.getBytes(UTF_8), "f", new ReadOptions(null, null, false, 2, null))));
    }
}
