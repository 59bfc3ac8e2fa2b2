package org.viblang.plot.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.viblang.plot.Figures.LINEAR;
import static org.viblang.plot.Figures.LOG;
import static org.viblang.plot.Figures.data;
import static org.viblang.plot.Figures.grid;
import static org.viblang.plot.Figures.panel;
import static org.viblang.plot.Figures.theory;

import java.awt.Color;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.viblang.plot.axis.AutoRangeY;
import org.viblang.plot.axis.Axis;
import org.viblang.plot.axis.Range;
import org.viblang.plot.axis.Scale;
import org.viblang.plot.figure.Aspect;
import org.viblang.plot.figure.Figure;
import org.viblang.plot.figure.LegendPlace;
import org.viblang.plot.figure.Panel;
import org.viblang.plot.layer.Layer;
import org.viblang.plot.layer.Pen;
import org.viblang.plot.layer.PlotMark;
import org.viblang.plot.layer.Series;
import org.viblang.plot.layer.ShapeMark;

class ArrangementTest {
    private static final Series RISING = data("rising", grid(0, 1, 50), x -> x);

    private static Arrangement arrange(Panel panel) {
        return Arrangement.of(panel, Figure.STANDARD_FRAME);
    }

    private static int pieces(PlotMark mark) {
        int count = 0;
        for (PathIterator path = mark.shape().getPathIterator(null); !path.isDone(); path.next()) {
            count += path.currentSegment(new double[6]) == PathIterator.SEG_MOVETO ? 1 : 0;
        }
        return count;
    }

    @Test
    void theoryLiesOnTopAndIsBlackWhenDashed() {
        List<PlotMark> marks =
                arrange(panel(theory(grid(0, 1, 9), x -> x), RISING)).main().marks();
        assertEquals(
                List.of(new Color(0x0072B2), Color.BLACK),
                marks.stream().map(mark -> ((ShapeMark) mark).colour()).toList());
    }

    @Test
    void undefinedValuesLeaveGapsInLineAndBand() {
        double[] y = {1, 2, Double.NaN, 2, 1, 0, 1, 2};
        Series series = new Series("", Series.Style.LINE, grid(1, 8, 8), y, grid(0.1, 0.2, 8), null, false);
        for (Axis axis : List.of(LINEAR, LOG)) {
            List<PlotMark> marks = arrange(new Panel("", LINEAR, axis, List.of(series), null))
                    .main()
                    .marks();
            int expected = axis.log() ? 3 : 2;
            assertEquals(
                    List.of(expected, expected),
                    marks.stream().map(ArrangementTest::pieces).toList());
        }
    }

    @Test
    void legendAndInsetKeepOffTheCurveAndEachOther() {
        Panel.Zoom inset = new Panel.Zoom(new Range(0.4, 0.5), null);
        Arrangement placed = arrange(new Panel("", LINEAR, LINEAR, List.of(RISING), inset));
        Rectangle2D insetBox = placed.inset().spot().box();
        assertFalse(insetBox.intersects(placed.legendBox()));
        for (Rectangle2D box : List.of(insetBox, placed.legendBox())) {
            assertFalse(box.intersectsLine(
                    0,
                    Figure.STANDARD_FRAME.height(),
                    Figure.STANDARD_FRAME.width(),
                    Figure.STANDARD_FRAME.height() - placed.main().y().at(1)));
        }
    }

    @Test
    void aLegendWithNoFreePlaceGoesBelow() {
        Series everywhere = data("busy", grid(0, 200, 2000), Math::sin);
        Axis fixed = new Axis("", new Range(-1, 1), false);
        assertTrue(
                arrange(new Panel("", LINEAR, fixed, List.of(everywhere), null)).isLegendBelow());
        assertFalse(arrange(panel(everywhere)).isLegendBelow(), "an open range makes room");
    }

    @Test
    void fiftySeriesGetFiftyColoursAndEntries() {
        Series[] sweep = IntStream.range(0, 50)
                .mapToObj(k -> data("k = " + k, grid(0, 1, 3), x -> k * x))
                .toArray(Series[]::new);
        Arrangement placed = arrange(panel(sweep));
        assertEquals(
                50,
                placed.legend().entries().stream()
                        .map(entry -> entry.styled().pen().colour())
                        .distinct()
                        .count());
        assertTrue(placed.legend().width() <= Figure.STANDARD_FRAME.width());
    }

    @Test
    void thinningKeepsASpike() {
        double[] x = grid(0, 1, 100_000);
        Axes main = arrange(panel(data("", x, t -> t == x[54_321] ? 1 : 0))).main();
        assertEquals(main.y().at(1), main.marks().get(0).shape().getBounds2D().getMaxY(), 1e-9);
    }

    /** A kind of layer that the product does not know: the square from (0, 0) to (1, 1). */
    private record UnitSquare() implements Layer {
        @Override
        public DoubleStream xValues() {
            return DoubleStream.of(0, 1);
        }

        @Override
        public void fitY(AutoRangeY range) {
            range.cover(0.5, 0.5);
        }

        @Override
        public List<PlotMark> marks(Scale x, Scale y, Pen pen, float weight) {
            Rectangle2D square = new Rectangle2D.Double();
            square.setFrameFromDiagonal(x.at(0), y.at(0), x.at(1), y.at(1));
            return List.of(new ShapeMark(PlotMark.Depth.BACKGROUND, square, Color.RED, null));
        }
    }

    @Test
    void aNewKindOfLayerIsFittedDrawnAndKeptClearAndTakesNoColour() {
        Arrangement placed = arrange(panel(new UnitSquare(), data("small", grid(0.4, 0.5, 2), x -> x)));
        assertEquals(
                new Scale(0, 1, false, Figure.STANDARD_FRAME.width()),
                placed.main().x());
        assertEquals(
                List.of(Color.RED, new Color(0x0072B2)),
                placed.main().marks().stream()
                        .map(mark -> ((ShapeMark) mark).colour())
                        .toList());
        assertTrue(placed.legendBox().getMaxY()
                < Figure.STANDARD_FRAME.height() - placed.main().y().at(1));
    }

    @Test
    void aCurveThatStaysAtOnePlaceIsAMarker() {
        double[] nearlyOne = {1, Math.nextUp(1.0), 1};
        for (Series.Style style : Series.Style.values()) {
            Series series = new Series("", style, nearlyOne, nearlyOne, null, null, false);
            Rectangle2D drawn =
                    arrange(panel(series)).main().marks().get(0).shape().getBounds2D();
            assertTrue(drawn.getWidth() > 4 && drawn.getHeight() > 4, style + " " + drawn);
        }
    }

    @Test
    void equalAxesHaveOneUnitAndCoverTheData() {
        for (double slope : new double[] {1e-3, 0.5, 1, 2, 1e3}) {
            List<Layer> line = List.of(data("a", grid(0, 1, 9), x -> slope * x));
            Axes axes = arrange(new Panel("", LINEAR, LINEAR, line, null, LegendPlace.BEST, Aspect.EQUAL))
                    .main();
            assertEquals(
                    1,
                    (axes.x().at(1) - axes.x().at(0))
                            / (axes.y().at(1) - axes.y().at(0)),
                    1e-9);
            assertTrue(axes.x().contains(0) && axes.x().contains(1) && axes.y().contains(slope));
            assertTrue(Math.min(axes.x().length(), axes.y().length()) > 100);
        }
    }
}
