package org.viblang.data.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.viblang.data.ReaderFixtures.assertRefused;
import static org.viblang.data.ReaderFixtures.show;
import static org.viblang.data.ReaderFixtures.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viblang.data.DataFiles;
import org.viblang.data.input.ReadOptions;
import org.viblang.table.Column;
import org.viblang.table.Table;

/** No line that could be data is dropped or added without a word. In the cases, a slash stands for a line end. */
class DoubtfulLinesTest {
    private static byte[] file(String lines) {
        return (lines.replace('/', '\n') + "\n").getBytes(UTF_8);
    }

    private static Table table(String lines) {
        return DataFiles.table(file(lines), "f", ReadOptions.DETECT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m,l/1.5,1/,/3.5,3                   | f:3:1: this row is empty
            m,l/1.5,1/,                         | f:3:1: this row is empty
            m/1.5//3.5                          | f:3:1: this row is empty
            m,l/1.5,1/#2,4                      | f:3:1: this line was taken for a comment
            0/1.5/2.5                           | f:1:1: this row was read as data
            2/1.5/2.5                           | f:1:1: this row was read as data
            rod,2020,2021/a,1.5,2.5/b,3.5,4.5   | f:1:1: this row was read as data
            ,10,20/1,2,3/4,5,6                  | f:1:1: this row was read as data
            a,NA/b,1.5/c,2.5                    | f:1:1: this line was read as the header
            m/(lost)/1.5                        | f:2:1: this line was passed over as a unit
            T;20/by;none/x;m/1;2                | f:1:1: this line was passed over as a title, and line 3
            x y/mm kg/1.5 3                     | f:1:1: this line was passed over as a title, and line 2
            rod,m/a,open/b,open/c,1.5/d,2.5     | f:2:1: line 1 may be the header
            Rod mass/mass length/1.5 3          | f:2:1: line 1 may be the header
            by;none/of;m/x;m/1;2                | f:2:1: line 1 may be the header
            rod,m/a,1.5/##b,2/c,3.5             | f:3:1: this line was taken for a comment
            x,m/[1],[1]/1.5,2                   | f:2:1: this line was passed over as a unit
            missing/2.5/3.5                     | f:1:1: this row was read as data
            a,missing/b,1.5                     | f:1:1: this line was read as the header
            '# length time/# m s/1.5 3'         | f:2:3: this line was read as the header, but it may give the units of line 1
            '# m l/# stone m/1.5 3'             | f:2:3: this line was read as the header, but it may give the units of line 1
            '# f A/# Hz arb./1.5 3'             | f:2:3: this line was read as the header, but it may give the units of line 1
            '# by me/# m N/1.5 3'               | f:2:3: this line was read as the header, but it may give the units of line 1
            '"1.5"/2.5'                         | f:1:1: this line was read as the header, but it may be data
            '# chain N/N m/1.5 3'               | f:2:1: this line was read as the header, but it may give the units of line 1
            name/a/#c/d                         | f:3:1: this line was taken for a comment
            x,m/(1),(2)/1.5,2                   | f:2:1: this line was passed over as a unit
            """)
    void aDoubtIsNamed(String lines, String expected) {
        List<String> said = warnings(() -> table(lines));
        assertTrue(said.size() == 1 && said.get(0).startsWith(expected), said::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rod,m/# 1,1.5        | f:2:1: this line may be a comment or a row
            rod,m/#1,1.5/#2,2.5  | f:2:1: this line may be a comment or a row
            nothing/2.5/3.5      | f:1:1: "nothing" is not a number
            m l/kg m/1.5 3       | f:2:1: line 1 may be the header
            x,m/(5),(3)/1.5,2    | f:2:1: "(5)" is not a number
            """)
    void aLikelyMisreadingIsRefused(String lines, String expected) {
        assertRefused(expected, () -> table(lines));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,0,1/0,2.5,-1/1,3,4            |       | 0 | 2.5 -1 / 3 4
            ,0/a,2.5/b,3                   |       | 0 | 2.5 / 3
            "a" "b"/"7" 2.5 -1/"9" 3 4     |       | 0 | 2.5 -1 / 3 4
            "x"/"1" 2.5/"2" 3              |       | 0 | 2.5 / 3
            V1 V2/1 2.5 -1/2 3 4           |       | 0 | 2.5 -1 / 3 4
            a b/1 2.5 -1/2 3 4             | true  | 0 | 2.5 -1 / 3 4
            0/1.5/2.5                      | true  | 0 | 1.5 / 2.5
            0/1.5/2.5                      | false | 0 | 0 / 1.5 / 2.5
            2/2.5 -1/3 4                   |       | 1 | 2.5 -1 / 3 4
            m l/kg m/1.5 3                 | false | 2 | 1.5 3
            T;20/by;none/x;m/1;2           |       | 2 | 1 2
            x,m/(mm),(kg)/1.5,2            | true  | 0 | 1.5 2
            x,m/(1),(°)/1.5,2              |       | 0 | 1.5 2
            0,0/0.5,1.5/2.5,3.5            |       | 0 | 0 0 / 0.5 1.5 / 2.5 3.5
            x,m/# name: a/# type: rod/1,2  |       | 0 | 1 2
            25.*^-1,1.5`20.*^2             |       | 0 | 2.5 150
            1.0 + 2.0im\t3.0 - 1.0e-3im    |       | 0 | 1:2 3:-0.001
            1. + 2.*^-1*I,3                |       | 0 | 1:0.2 3:0
            """)
    void otherProgramsAndOptionsLeaveNoDoubt(String lines, Boolean header, int skip, String expected) {
        ReadOptions options = new ReadOptions(null, null, header, skip, null);
        assertEquals(expected, show(DataFiles.matrix(file(lines), "f", options)));
        assertEquals(List.of(), warnings(() -> DataFiles.matrix(file(lines), "f", options)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,2.5,-1/1,3,4      | f:1:1: the first column counts the rows
            ,b/1.5,2/2.5,3      | f:2:1: this column has no name
            ,b/2,2/2,3          | f:3:1: this column has no name
            m l/kg m/1.5 3      | f:2:1: line 1 may be the header
            a b/5 2.5 -1/7 3 4  | f:1:1: this line was passed over
            """)
    void doubtfulLabelsOfAMatrixAreNamed(String lines, String expected) {
        List<String> said = warnings(() -> DataFiles.matrix(file(lines), "f", ReadOptions.DETECT));
        assertTrue(said.size() == 1 && said.get(0).startsWith(expected), said::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '# m l/# kg m/1.5 3'               | m=[1.5] l=[3.0]
            '# m l/# ---/# g m/1.5 3'          | m=[1.5] l=[3.0]
            '# mass,l/# [kg],[m]/1.5,3'        | mass=[1.5] l=[3.0]
            '# time mass/# s kg/1.5 3'         | time=[1.5] mass=[3.0]
            % x t/% m s/1.5 3                  | x=[1.5] t=[3.0]
            '# m l/kg m/1.5 3'                 | m=[1.5] l=[3.0]
            '# Rod data/# m l/1.5 3'           | m=[1.5] l=[3.0]
            '# the mass/mass kg/1.5 3'         | mass=[1.5] kg=[3.0]
            a,b/missing,missing/1,2.5          | a=[NaN, 1.0] b=[NaN, 2.5]
            state,m/missing,1                  | state=[missing] m=[1.0]
            m,note/1,lot 7 # 2                 | m=[1.0] note=[lot 7 # 2]
            m,note/1,a/2,7 # 2                 | m=[1.0, 2.0] note=[a, 7 # 2]
            lot,m/7 # 2,1.5/8 # 3,2.5          | lot=[7 # 2, 8 # 3] m=[1.5, 2.5]
            a,b/rod,lot 7 # 2/bar,lot 8        | a=[rod, bar] b=[lot 7 # 2, lot 8]
            m,note/,lot 7 # 2/1,lot 8 # 3      | m=[NaN, 1.0] note=[lot 7 # 2, lot 8 # 3]
            'Run 3, lab B/# n m/a 1 # b, c'    | n=[a] m=[1.0]
            m,run 1 # 2/1,2                    | m=[1.0] run 1 # 2=[2.0]
            m,l/1,2 # a, "b/3,4                | m=[1.0, 3.0] l=[2.0, 4.0]
            lot,m/"# c",1.5/d,2                | lot=[# c, d] m=[1.5, 2.0]
            """)
    void namesUnitsGapsAndNotesAreToldApart(String lines, String expected) {
        Table table = table(lines);
        assertEquals(
                expected,
                table.columnNames().stream()
                        .map(name -> name + "="
                                + (table.column(name) instanceof Column.Numbers numbers
                                        ? Arrays.toString(numbers.values())
                                        : ((Column.Texts) table.column(name)).values()))
                        .collect(Collectors.joining(" ")));
        assertEquals(List.of(), warnings(() -> table(lines)));
    }

    @Test
    void aCommaInTheTitleAndInEveryNoteSeparatesNothing() {
        byte[] file = "Run 3, lab B\n1 2 # a, b\n3 4 # x, 2\n".getBytes(UTF_8);
        assertEquals("1 2 / 3 4", show(DataFiles.matrix(file, "f", ReadOptions.DETECT)));
    }

    @Test
    void naIsMissingAmongNumbersAlone() {
        Table table = table("name,q/NA,NA/K,NA/Li,8");
        assertArrayEquals(new double[] {Double.NaN, Double.NaN, 8}, ((Column.Numbers) table.column("q")).values());
        assertEquals(new Column.Texts(List.of("NA", "K", "Li")), table.column("name"));
        Table fromR = table("\"q\"/\"a\" NA/\"b\" 8");
        assertArrayEquals(new double[] {Double.NaN, 8}, ((Column.Numbers) fromR.column("q")).values());
    }

    @Test
    void skippedLinesStillCount() {
        ReadOptions options = new ReadOptions(null, null, false, 1, null);
        assertRefused("f:2:1: \"m\" is not a number", () -> DataFiles.matrix(file("\"open/m/1"), "f", options));
    }
}
