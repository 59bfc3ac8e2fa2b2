package org.viblang.data.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.viblang.data.ReaderFixtures.assertRefused;
import static org.viblang.data.ReaderFixtures.matrix;
import static org.viblang.data.ReaderFixtures.show;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viblang.data.DataFiles;
import org.viblang.data.ReaderFixtures;
import org.viblang.data.input.ReadOptions;
import org.viblang.table.Column;
import org.viblang.table.CsvTables;
import org.viblang.table.Table;

class SheetsTest {
    private static Table table(String text) {
        return DataFiles.table(text.getBytes(UTF_8), "f", ReadOptions.DETECT);
    }

    private static double[] vector(String text, String column, ReadOptions options) {
        return DataFiles.vector(text.getBytes(UTF_8), "f", column, options);
    }

    private static double[] vector(String text) {
        return vector(text, null, ReadOptions.DETECT);
    }

    private static double[] numbers(Table table, String name) {
        return ((Column.Numbers) table.column(name)).values();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,mass\n1.5,0.001\n-2,1200\n",
                "\ufeffx,mass\r\n1.5,0.001\r\n-2,1200",
                "x;mass\n1,5;0,001\n-2;1200\n",
                "x;mass\n1.5;0.001\n-2;1200\n",
                "x;mass\n1,5;1,0E-03\n-2;1.200,0\n",
                "x\tmass\n1.5\t0.001\n-2\t1200\n",
                "x\tmass\n1,5\t0,001\n-2\t1200\n",
                "x|mass\n1.5|0.001\n-2|1'200\n",
                "  x   mass\n 1.5  1.0D-03\n-2.   .12d+04\n",
                "x mass\n1,5 0,001\n-2 1200\n",
                "sep=;\nx;mass\n1,5;0,001\n-2;1200\n",
                "\"x\",\"mass\"\n\"1,5\",\"0,001\"\n\"-2\",\"1200\"\n",
                "x,mass\n1.5,0.001\n-2,\"1,200.0\"\n",
                " x , mass \n +1.5 ,\t0.001\n\u22122,\u00a01200\u00a0\n",
                "Rods, measured in May 2024, lab 3\n\nx,mass\n1.5,0.001\n-2,1200\n",
                "Rods,,\n,,\nx,mass,\n1.5,0.001,\n\n-2,1200,\n",
                "Run 3 of 12\nx mass\n1.5 0.001\n-2 1200\n",
                "2024-05-01\nx,mass\n1.5,0.001\n-2,1200\n",
                "# a \"note, open\n% another\nx,mass\n1.5,0.001 # light\n# 9,9\n-2,1200\n# end\n",
                "# from numpy.savetxt\n# x mass\n1.5e+00 1e-03\n-2e+00 1.2e+03\n",
                "x,mass\n(m),[kg]\n1.5,0.001\n-2,1200\n",
                ",,\n,x,mass\n,1.5,0.001\n,-2,1200\n"
            })
    void everySavedFormGivesTheSameNumbers(String text) {
        Table table = table(text);
        assertEquals(List.of("x", "mass"), table.columnNames());
        assertArrayEquals(new double[] {1.5, -2}, numbers(table, "x"));
        assertArrayEquals(new double[] {0.001, 1200}, numbers(table, "mass"));
        assertArrayEquals(new double[] {0.001, 1200}, vector(text, "mass", ReadOptions.DETECT));
        assertEquals("1.5 0.001 / -2 1200", show(matrix(text)));
        assertEquals(List.of(), ReaderFixtures.warnings(() -> table(text)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5\n2\n3.25\n",
                "1.5 2 3.25",
                "1.5,2,3.25\n",
                "1,5;2;3,25\n",
                "mass\n1.5\n2\n3.25",
                "mass\n1,5\n2\n3,25\n",
                "mass (kg)\n1,5\n2,0\n3,25\n",
                "Masses, run 3\nmass in kg\n1.5\n\n2\n3.25\n",
                ",mass\n0,1.5\n1,2\n2,3.25\n",
                "1,5;\n2;\n3,25;\n",
                "1.5,\n2,\n3.25\n"
            })
    void aVectorIsOneColumnOrOneRow(String text) {
        assertArrayEquals(new double[] {1.5, 2, 3.25}, vector(text));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("x,y\n1,2\n3, 4 kg\n", "f:3:4: \"4 kg\" is not a number"),
                arguments("x,y\n\"a,\nb\",2\n", "f:2:1: \"a,<U+000A>b\" is not a number"),
                arguments("1.O\n2.0\n3.0\n", "f:1:1: \"1.O\" is not a number"),
                arguments("mass\nabout 1.5\n2.0\n", "f:2:1: \"about 1.5\" is not a number"),
                arguments("mass\n１．５\n2.0\n", "f:2:1: \"１．５\" is not a number"),
                arguments("1,,3\n4,,6\n", "f:1:3: this cell is empty"),
                arguments("NA\n2.0\n3.0\n", "f:1:1: \"NA\" is not a number"),
                arguments("one,2.0\n3.0,4.0\n5.0,6.0\n", "f:1:1: \"one\" is not a number"),
                arguments("1.0\nlost\n3.0\n", "f:2:1: \"lost\" is not a number"),
                arguments("x,y\n1,2\n#N/A,4\n5,6\n", "f:3:1: \"#N/A\" is not a number"),
                arguments("x,y\n1,2\n#DIV/0!,4\n5,6\n", "f:3:1: \"#DIV/0!\" is not a number"),
                arguments("x,y\n1,2\n#####,4\n5,6\n", "f:3:1: \"#####\" is not a number"),
                arguments("1 2\n3 4f\n", "f:2:3: \"4f\" is not a number"),
                arguments("1 2\n3 1e999\n", "f:2:3: \"1e999\" is too large"),
                arguments("1,2,3\n4,,6\n", "f:2:3: this cell is empty"),
                arguments("1 2 3\n4 5\n6 7 8\n", "f:2:4: this row has 2 cells, and others have 3"),
                arguments("2 2\n1 2 3\n4 5 6\n", "f:1:4: this row has 2 cells"),
                arguments("x,y\n1.5,2\n1,5,2\n3,4\n", "f:3:5: this row has 3 cells"),
                arguments("x,y\n1,5,2,5\n3,5,4,5\n", "f:1:1: this line does not name each of the 4 columns"),
                arguments("x,y\n1,2\n3,\"4\n", "f:3:1: a quoted cell in this row is not closed"),
                arguments("1,5;2,5\n3.5;4,5\n", "f:2:1: \"3.5\" is no number where the decimal mark is \",\""),
                arguments("1.234;2\n3;4\n", "f:1:1: \"1.234\" is ambiguous"),
                arguments("7\t1,234\n3\t4\n", "f:1:3: \"1,234\" is ambiguous"),
                arguments("1,05\n2,50\n", "f:1:1: \"1,05\" may be one number with a decimal comma, or two"),
                arguments("# nothing\n\n", "f holds no data"),
                arguments("x,y\n", "f holds no numbers"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsPointedAt(String text, String expected) {
        assertRefused(expected, () -> matrix(text));
    }

    @Test
    void optionsSettleWhatIsAmbiguous() {
        assertRefused("decimal: \",\"", () -> vector("1,5\n2,25\n"));
        assertArrayEquals(new double[] {1.5, 2.25}, vector("1,5\n2,25\n", null, new ReadOptions(",", null)));
        assertArrayEquals(new double[] {5, 25}, vector("1,5\n2,25\n", "column2", new ReadOptions(null, ",")));
        assertArrayEquals(new double[] {1234, 2}, vector("1.234;2\n", null, new ReadOptions(",", null)));
        assertArrayEquals(new double[] {1.234, 2}, vector("1.234;2\n", null, new ReadOptions(".", null)));
        assertArrayEquals(new double[] {1, 2}, vector("1:2\n", null, new ReadOptions(null, ":")));
        assertRefused("no decimal mark", () -> new ReadOptions("comma", null));
        assertRefused("cannot separate columns", () -> new ReadOptions(null, ";;"));
    }

    @Test
    void matricesMayBeWholeComplexOrFromFortran() {
        assertEquals("2 -1 / 1 2", show(matrix("2,-1\n1,2\n")));
        assertEquals("2 1 / 1 2", show(matrix("Stiffness\n2,1\n1,2\n")));
        assertEquals("1:2 0:-0.001 / 3:0 100:-4", show(matrix(" (1+2j), -1e-3j\n3,1e+2-4i\n")));
        assertEquals("1.234e-101 inf nan", show(matrix("0.1234-100 Infinity NaN")));
    }

    @Test
    void wideQuotedRowsKeepTheirDelimiter() {
        assertEquals(
                2001, matrix(("\"1.25\",".repeat(2000) + "\"2\"\n").repeat(2)).columns());
    }

    @Test
    void aColumnIsChosenByName() {
        String text = "name,mass\n\"rod 1, steel\",2\nrod 2,3\n";
        assertEquals(
                new Column.Texts(List.of("rod 1, steel", "rod 2")), table(text).column("name"));
        assertArrayEquals(new double[] {2, 3}, vector(text, "mass", ReadOptions.DETECT));
        assertArrayEquals(new double[] {2, 3}, vector(text));
        assertRefused("column: \"mass\"", () -> vector("x,mass\n1,2\n3,4\n"));
        assertRefused("its columns are \"name\", \"mass\"", () -> vector(text, "mas", ReadOptions.DETECT));
        assertArrayEquals(new double[] {2, 3}, vector(text, "Mass", ReadOptions.DETECT));
        assertRefused("no column \"m\"", () -> vector("M\n1\n", "m", ReadOptions.DETECT));
        assertEquals(List.of("x (m)", "y [kg]"), table("x (m)  y [kg]\n1 2\n").columnNames());
    }

    @Test
    void aTableLosesNoRow() {
        assertArrayEquals(new double[] {Double.NaN, 2}, numbers(table("name,mass\nsteel,\nbrass,2\n"), "mass"));
        assertRefused("f:2:7: \"unknown\" is not", () -> table("name,mass\nsteel,unknown\nbrass,2\niron,3\n"));
        assertRefused("f:3:1: this line may be a comment or a row", () -> table("name,mass\na,1\n#2,3\n"));
        assertRefused("f:3:1: \"n/a\" is not a number", () -> table("x\n1\nn/a\n2\n"));
        assertRefused("f:1:3: two columns are called \"x\"", () -> table("x,x\n1,2\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,1\n5.5,6\n7,8\n", "mass\nlost\n1\n2\n", "name,mass\na,1\nb,2\nTotal,3\n"})
    void aDoubtfulReadingIsNotSilent(String text) {
        assertEquals(1, ReaderFixtures.warnings(() -> table(text)).size());
    }

    @Test
    void resultTablesReadBack(@TempDir Path folder) throws IOException {
        Column texts = new Column.Texts(List.of("=1+1", "a, \"b\"\nc", "real"));
        double[] values = {Double.NaN, 1.234, Double.NEGATIVE_INFINITY};
        double[] undefined = {Double.NaN, Double.NaN, Double.NaN};
        for (Table written : List.of(
                Table.of(
                        List.of("field", "mean", "stderr"),
                        List.of(texts, new Column.Numbers(values), new Column.Numbers(undefined))),
                Table.of(List.of("mean"), List.of(new Column.Numbers(values))))) {
            StringWriter csv = new StringWriter();
            CsvTables.write(written, csv);
            Table read = DataFiles.readTable(Files.writeString(folder.resolve("t.csv"), csv.toString()));
            assertEquals(written.columnNames(), read.columnNames());
            assertArrayEquals(values, numbers(read, "mean"));
            if (written.columnNames().size() > 1) {
                assertEquals(texts, read.column("field"));
                assertArrayEquals(undefined, numbers(read, "stderr"));
            }
        }
    }
}
