package org.viblang.lang.figure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viblang.ensemble.Experiment;
import org.viblang.js.GraalJavaScript;
import org.viblang.lang.Host;
import org.viblang.lang.Program;
import org.viblang.model.Solver;
import org.viblang.plot.axis.Axis;
import org.viblang.plot.axis.Range;
import org.viblang.plot.draw.Page;
import org.viblang.plot.figure.Figure;
import org.viblang.plot.figure.Panel;
import org.viblang.plot.layer.HeatMap;
import org.viblang.plot.layer.Layer;
import org.viblang.plot.layer.NetworkPicture;
import org.viblang.plot.layer.Palette;
import org.viblang.plot.layer.Series;
import org.viblang.plot.paint.Drawing;
import org.viblang.store.Content;
import org.viblang.syntax.Source;
import org.viblang.syntax.Span;
import org.viblang.table.Column;
import org.viblang.table.ColumnRoles;
import org.viblang.table.MemoryTable;
import org.viblang.table.Table;

class PlotterTest {
    @TempDir
    Path folder;

    /** The first panel of a script. */
    private Panel panel(String script) {
        List<Figure> figures = new ArrayList<>();
        Program.of(Source.typed("main.vib", script), Map.of(), new GraalJavaScript())
                .run(new Host() {
                    @Override
                    public Solver solver() {
                        return Solver.AUTO;
                    }

                    @Override
                    public Map<String, Table> experiment(Experiment experiment) {
                        Map<String, Table> tables = new HashMap<>();
                        experiment
                                .compute(folder, progress -> {})
                                .forEach((name, result) -> tables.put(name, result.table()));
                        return tables;
                    }

                    @Override
                    public void print(String text) {}

                    @Override
                    public void plot(Figure figure) {
                        figures.add(figure);
                    }

                    @Override
                    public void write(String path, Content content) {}
                });
        return figures.get(0).panels().get(0);
    }

    @Test
    void aUsersTableNamesTheAxesAndHasErrorBars() {
        Panel panel = panel("plot p { show table(n: [1, 2], peak: [3, 4], stderr: [5, 6]) }");
        assertEquals(List.of("n", "peak"), List.of(panel.x().label(), panel.y().label()));
        assertEquals(1, panel.layers().size());
        assertArrayEquals(new double[] {5, 6}, ((Series) panel.layers().get(0)).error());
        assertEquals(
                "",
                panel("plot p { x_label = \"\"; show table(n: [1], m: [3]) }")
                        .x()
                        .label());
    }

    private Panel observed(String reducer, String shown) {
        return panel("experiment e { sweep g in [1, 4]; sweep N in [2, 4, 5]; samples = 2\n"
                + "system = chain { sites = N; mass = 1; spring = g }; observe o = " + reducer + " }\n"
                + "let t = e.o; plot p { show " + shown + " }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            histogram(sample.omega2 / N^2)                      | t[t.count > 0]            | ω² / N²          | density
            histogram(sample.omega2^2 + N^2.5)                  | t                         | ω²^2 + N^2.5     | density
            histogram(sample.omega)                             | with_columns(t, x: 2*t.x) | x                | density
            histogram(sample.omega)                             | with_columns(t, z: 1)     | ω                | density
            mode_density(sample, omega2: [0, 4])                | t                         | ω²               | density
            profile(y: sample.mass, x: sample.omega)            | where(t, g: 1)            | ω                | ⟨mass⟩
            histogram2d(sample.omega, sample.mass, bins: 2)     | where(t, g: 1, N: 4)      | ω                | mass
            average(sample.omega)                               | t                         | index            | ⟨ω⟩
            average(sample.omega[0])                            | t                         | N                | ⟨ω[0]⟩
            average(sum(sample.mass) * sum(sample.spring) / 1234567890) | t                 | N                | ⟨o⟩
            """)
    void theAxesSayWhatWasObserved(String reducer, String shown, String x, String y) {
        Panel panel = observed(reducer, shown);
        assertEquals(List.of(x, y), List.of(panel.x().label(), panel.y().label()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            average(select(sample, lowest: 1).omega) | t                           | 2   | 5
            average(sample.omega)                    | where(t, x: 0)              | 2   | 5
            average(sample.omega[0])                 | with_columns(t, x: 1 / t.N) | 0.5 | 0.2
            """)
    void oneRowAtEachSweepPointMakesOneSeriesOverTheLastSweep(String reducer, String shown, double first, double last) {
        List<Layer> layers = observed(reducer, shown).layers();
        assertEquals(2, layers.size());
        Series stiff = (Series) layers.get(1);
        assertEquals("g = 4", stiff.label());
        assertArrayEquals(new double[] {first, last}, new double[] {stiff.x()[0], stiff.x()[2]});
        // The lowest frequency of a uniform chain is 2 √g sin(π / (2N + 2)).
        assertEquals(2, stiff.y()[0], 1e-14);
    }

    @Test
    void theCellsOfAMatrixLieAroundItsCoordinates() {
        HeatMap.Strip top = ((HeatMap) panel("plot p { show [[1, 2, 3], [4, 5, 6]], x: [-1, 0, 2], y: [10, 14] }")
                        .layers()
                        .get(0))
                .strips()
                .get(1);
        assertArrayEquals(new double[] {-1.5, -0.5, 1}, top.cells().lo());
        assertArrayEquals(new double[] {12, 16, 4}, new double[] {top.lo(), top.hi(), top.values()[top.offset()]});
    }

    @Test
    void aListOfVectorsIsCurvesAndAMatrixIsAMap() {
        Map.of(
                        "[u, u]",
                        2,
                        "[k * u for k in u]",
                        3,
                        "u, A",
                        2,
                        "A, style: \"line\"",
                        2,
                        "[u, [1]]",
                        2,
                        "A",
                        0,
                        "[[1, 2], [3, 4]]",
                        0,
                        "[u, u], style: \"map\"",
                        0)
                .forEach((shown, curves) -> assertEquals(
                        (long) curves,
                        panel("let u = [1, 2, 3]; let A = [u, u]; plot p { show " + shown + " }").layers().stream()
                                .filter(Series.class::isInstance)
                                .count(),
                        shown));
    }

    @Test
    void aNumberedColourMatchesTheDataAndUsesUpNone() {
        Panel panel = panel(
                "figure f { let k = 1; plot p { show [1, 2]; show sqrt, color: k; show [2, 3]; show [3, 4], color: \"#010203\" } }");
        assertEquals(
                List.of(0x0072B2, 0xD55E00, 0xD55E00, 0x010203),
                Palette.assign(panel.layers()).stream()
                        .map(styled -> styled.pen().colour().getRGB() & 0xFFFFFF)
                        .toList());
    }

    @Test
    void aModeSkipsFixedSitesAndNoBondCrossesAPeriodicEdge() {
        NetworkPicture picture =
                (NetworkPicture) panel("plot p { show lattice(\"square\", 3), mode: range(1, 17), fixed: [1] }")
                        .layers()
                        .get(0);
        assertArrayEquals(new double[] {1, 0, 3, 5, 7, 9, 11, 13, 15}, picture.motion()[0]);
        assertArrayEquals(new double[] {2, 0, 4, 6, 8, 10, 12, 14, 16}, picture.motion()[1]);
        assertEquals(2 * 12, picture.bonds().length);
    }

    private static Table table(ColumnRoles roles, List<String> sweeps, String names, double[]... columns) {
        return new MemoryTable(
                roles,
                sweeps,
                List.of(names.split(" ")),
                Stream.of(columns).<Column>map(Column.Numbers::new).toList());
    }

    private static Shown show(Table table, boolean map) {
        Span site = new Span(Source.typed("main.vib", ""), 0, 0);
        return TableSeries.of(table, new ShowOptions("", null, map, name -> new Axis(name, null, false), site));
    }

    @Test
    void aFilteredGridKeepsTheSizeOfItsCells() {
        ColumnRoles roles = new ColumnRoles(List.of("x", "y"), "density", ColumnRoles.Mark.MAP, false);
        Table grid = table(
                roles, List.of(), "x y density", new double[] {1, 3, 9}, new double[] {5, 5, 5}, new double[] {1, 2, 3
                });
        Table gapped = table(
                roles, List.of(), "x y density", new double[] {1, 3, 11}, new double[] {5, 5, 5}, new double[] {1, 2, 3
                });
        assertArrayEquals(
                new double[] {0, 2, 10},
                ((HeatMap) show(gapped, false).data().get(0))
                        .strips()
                        .get(0)
                        .cells()
                        .lo());
        assertEquals(
                Math.sqrt(27),
                ((HeatMap) show(grid, false).data().get(0))
                        .strips()
                        .get(0)
                        .cells()
                        .lo()[2],
                1e-14);
    }

    @Test
    void theEdgesOfAGridAreRoundNumbers() {
        double[] centres =
                IntStream.range(0, 40).mapToDouble(i -> (i + 0.5) / 80).toArray();
        ColumnRoles roles = new ColumnRoles(List.of("x", "y"), "density", ColumnRoles.Mark.MAP, false);
        Layer map = show(table(roles, List.of(), "x y density", centres, centres, centres), false)
                .data()
                .get(0);
        assertEquals(0, map.yValues().min().orElseThrow());
        assertEquals(0.5, map.xValues().max().orElseThrow());
    }

    @Test
    void aSweepIsTheYOfAMapAndTheoryReachesTheFirstBinOfALogAxis() {
        Table bins = table(
                new ColumnRoles(List.of("x"), "density", ColumnRoles.Mark.STEPS, true),
                List.of("g"),
                "g x lo hi density",
                new double[] {30, 10},
                new double[] {1, 2},
                new double[] {0, 0},
                new double[] {2, 4},
                new double[] {7, 8});
        HeatMap.Strip first =
                ((HeatMap) show(bins, true).data().get(0)).strips().get(0);
        assertArrayEquals(
                new double[] {20, 40, 2, 7},
                new double[] {first.lo(), first.hi(), first.cells().hi()[0], first.values()[0]});
        assertEquals(
                new Range(1, 4),
                Grid.over(new Axis("", null, true), null, List.of(show(bins, false)))
                        .view());
    }

    private static List<String> labelsOf(Panel panel) {
        return panel.layers().stream().map(Layer::label).toList();
    }

    @Test
    void aListOfLabelsNamesEachTableOrEachCurve() {
        String dos = "histogram(sample.omega)";
        assertEquals(List.of("a", "b"), labelsOf(observed(dos, "where(t, N: 2), label: [\"a\", \"b\"]")));
        String two = "[where(t, N: 2), where(t, N: 4, g: 1)], label: ";
        assertEquals(List.of("a", "b", "c"), labelsOf(observed(dos, two + "[\"a\", \"b\", \"c\"]")));
        assertEquals(List.of("a, g = 1", "a, g = 4", "b"), labelsOf(observed(dos, two + "[\"a\", \"b\"]")));
    }

    @Test
    void theLegendTellsSweepPointsApart() {
        assertEquals(List.of("g = 1", "g = 1.0000001", "g = 1048576", "g = 2e6"), labelsOf(panel("""
                        experiment e { sweep g in [1, 1.0000001, 2^20, 2e6]
                          system = chain { sites = 2; mass = 1; spring = g }; observe o = average(sample.omega) }
                        plot p { show e.o }
                        """)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            law                         | 2 | 4
            law.curve                   | 0 | 10
            law, range: [1, 12]         | 1 | 12
            sqrt, range: [8, inf]       | 8 | 10
            uniform(0, 5), range: [3, 7] | 3 | 5
            """)
    void aCurveKeepsToItsRange(String shown, double lo, double hi) {
        Panel panel = panel("let law = fit((x, a) => a * x, [3, 2, 4], [3, 2, 5])\n"
                + "plot p { show [0, 10], [0, 1]; show " + shown + " }");
        double[] x = ((Series) panel.layers().get(1)).x();
        assertArrayEquals(new double[] {lo, hi}, new double[] {x[0], x[x.length - 1]});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            show identity(3)                             | true
            show identity(2), x: [1, 5], y: [1, 5]       | true
            show identity(2), x: [1, 5], y: [1, 6]       | false
            show ones(4, 2)                              | false
            aspect = "equal"; show ones(4, 2)            | true
            aspect = "free"; show identity(3)            | false
            """)
    void aSquareMapGetsASquarePicture(String lines, boolean square) {
        Drawing drawing = new Page(new Figure("p", panel("plot p { " + lines + " }"))).draw();
        assertEquals(square, drawing.width() < 1.4 * drawing.height());
    }
}
