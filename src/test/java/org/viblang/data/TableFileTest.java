package org.viblang.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.viblang.data.ReaderFixtures.warnings;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.viblang.data.input.ReadOptions;
import org.viblang.table.Column;
import org.viblang.table.Table;

class TableFileTest {
    private static final List<String> WORDS = List.of("a", "mass", "m", "kg", "ω", "rod 7", "x y", "V1", "Total");

    /** Pieces that plain CSV would lose, and that quotes keep. */
    private static final List<String> AWKWARD = List.of(
            "a\tb",
            "a\nb",
            ",",
            "a, b",
            ";",
            "|",
            "\"",
            "\\",
            "#c",
            "lot 7 # a",
            "%",
            "//",
            "=a",
            "-a",
            "@",
            "b1,5",
            "😀");

    /** Texts that look like something else. */
    private static final List<String> DISGUISED =
            List.of("", " ", "\0", "# ", "'", "1", "2.5", "nan", "NA", "missing", "(m)", "sep=;", "<html", "# name: a");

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

    private static String text(Random random, List<String> odd) {
        return Stream.generate(() -> random.nextBoolean() ? odd : WORDS)
                .limit(random.nextInt(1, 4))
                .map(pieces -> pieces.get(random.nextInt(pieces.size())))
                .collect(Collectors.joining());
    }

    private static Table table(Random random, List<String> odd) {
        List<String> inNames = random.nextBoolean() ? WORDS : odd;
        int rows = random.nextInt(5);
        List<String> names = Stream.generate(() -> text(random, inNames))
                .distinct()
                .limit(random.nextInt(1, 4))
                .toList();
        return Table.of(
                names,
                names.stream()
                        .<Column>map(name -> random.nextBoolean()
                                ? new Column.Texts(Stream.generate(() -> text(random, odd))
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
            } else if (table.rows() > 0) {
                assertEquals(table.column(name), back.column(name), file);
            }
        }
    }

    @Test
    void everyTableReadsBack() {
        Random random = new Random(18);
        for (int trial = 0; trial < 1000; trial++) {
            Table table = table(random, AWKWARD);
            assertReadsBack(table, written(table));
        }
    }

    @Test
    void whatCsvCannotConveyEarnsAWarning() {
        Random random = new Random(18);
        for (int trial = 0; trial < 500; trial++) {
            Table table = table(random, DISGUISED);
            if (warnings(() -> written(table)).isEmpty()) {
                assertReadsBack(table, written(table));
            }
        }
        Table ids = Table.of(List.of("id"), List.of(texts("007")));
        assertEquals("id\n007\n", written(ids));
        assertTrue(warnings(() -> written(ids)).get(0).contains("\"id\" back from t.csv"));
    }

    private static Column texts(String... cells) {
        return new Column.Texts(List.of(cells));
    }

    private static void assertWritten(String expected, String name, Column first, Column second) {
        Table table = Table.of(List.of(name, "m"), List.of(first, second));
        assertEquals(expected, written(table).replace('"', '`'));
        assertReadsBack(table, written(table));
    }

    @Test
    void quotesAreAddedOnlyIfTheyAreNeeded() {
        Column m = new Column.Numbers(new double[] {1.5, Double.NaN});
        assertWritten("rod,m\na#,1.5\n'-a,\n", "rod", texts("a#", "-a"), m);
        assertWritten("`rod`,`m`\n`a`,1.5\n`#c`,nan\n", "rod", texts("a", "#c"), m);
        assertWritten("`2020`,`m`\n1.5,1.5\nnan,nan\n", "2020", m, m);
        assertWritten("`id`,`m`\n`7`,1.5\n`x`,nan\n", "id", texts("7", "x"), m);
        assertWritten("`a`,`m`\n`x`,`y`\n``,\n", "a", texts("x", ""), texts("y", ""));
    }

    @Test
    void aLongTableKeepsItsLastRow() {
        double[] values = new double[1500];
        values[1499] = Double.NaN;
        Table table = Table.of(List.of("a", "b"), List.of(new Column.Numbers(values), new Column.Numbers(values)));
        assertReadsBack(table, written(table));
    }
}
