package org.viblang.plot.layer;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Monitor;
import org.viblang.base.VibException;
import org.viblang.plot.axis.AutoRangeX;
import org.viblang.plot.axis.AutoRangeY;
import org.viblang.plot.axis.Axis;
import org.viblang.plot.axis.Scale;

/**
 * A curve or a set of points. A NaN or infinite value leaves a gap.
 *
 * @param label its entry in the legend; empty for none
 * @param error one standard error for each y, drawn as a band, or as bars on points
 * @param edges for binned data, the bins' edges, one more than there are x
 * @param theory whether it is a law or a function and not data; these are drawn on top
 */
public record Series(
        String label,
        Style style,
        double[] x,
        double[] y,
        double @Nullable [] error,
        double @Nullable [] edges,
        boolean theory,
        @Nullable Ink ink)
        implements Layer {

    public Series(
            String label,
            Style style,
            double[] x,
            double[] y,
            double @Nullable [] error,
            double @Nullable [] edges,
            boolean theory) {
        this(label, style, x, y, error, edges, theory, null);
    }

    /** How the points are joined. */
    public enum Style {
        LINE,
        STEPS,
        POINTS,
        DASHED
    }

    @Override
    public Layer inked(Ink chosen) {
        return new Series(label, style, x, y, error, edges, theory, chosen);
    }

    @Override
    public Layer labelled(String text) {
        return new Series(text, style, x, y, error, edges, theory, ink);
    }

    /** The centres too, since a log axis cannot show an edge at 0. */
    @Override
    public DoubleStream xValues() {
        return DoubleStream.concat(Arrays.stream(x), edges == null ? DoubleStream.empty() : Arrays.stream(edges));
    }

    @Override
    public void fitX(AutoRangeX range) {
        double[] ends = style == Style.STEPS ? stepEdges(range.log()) : x;
        Arrays.stream(ends).forEach(end -> range.cover(end, style == Style.POINTS || ends.length == 1));
    }

    @Override
    public void fitY(AutoRangeY range) {
        int[] shown = shown(range);
        if (theory) {
            range.coverTheory(
                    IntStream.of(shown).mapToDouble(i -> x[i]).toArray(),
                    IntStream.of(shown).mapToDouble(i -> y[i]).toArray());
        } else {
            IntStream.of(shown).forEach(i -> range.cover(y[i], error == null ? 0 : Math.abs(error[i])));
        }
        if (style == Style.POINTS) {
            range.leaveRoomForMarkers();
        }
    }

    @Override
    public List<PlotMark> marks(Scale xScale, Scale yScale, Pen pen, float weight) {
        return SeriesMarks.of(this, pen, xScale, yScale, weight);
    }

    @Override
    public Pen.Request penRequest() {
        return switch (style) {
            case LINE, STEPS -> Pen.Request.SOLID;
            case POINTS -> Pen.Request.MARKERS;
            case DASHED -> theory ? Pen.Request.DASHED_THEORY : Pen.Request.DASHED;
        };
    }

    @Override
    public void drawLegendSample(Graphics2D g, Pen pen, double left, double middle, double width) {
        boolean hasErrors = error != null && Arrays.stream(error).anyMatch(e -> e > 0);
        g.setColor(pen.colour());
        if (style == Style.POINTS || (x.length == 1 && edges == null)) {
            double centre = left + width / 2;
            g.fill(new AffineTransform(1, 0, 0, -1, centre, middle)
                    .createTransformedShape(pen.marker(0, 0, SeriesMarks.MARKER_RADIUS)));
            if (hasErrors) {
                g.setStroke(new BasicStroke(1));
                g.draw(new Line2D.Double(centre, middle - 7, centre, middle + 7));
            }
            return;
        }
        g.setStroke(pen.stroke(SeriesMarks.LINE_WIDTH));
        g.draw(new Line2D.Double(left, middle, left + width, middle));
        if (hasErrors) {
            g.setColor(pen.bandColour());
            g.fill(new Rectangle2D.Double(left, middle - 4, width, 8));
        }
    }

    @Override
    public void check(Axis xAxis, Axis yAxis, String plot) {
        checkLength(y, x.length, "y values", plot);
        checkLength(error, x.length, "errors", plot);
        checkLength(edges, x.length + 1, "bin edges", plot);
        int lost = 0;
        boolean anyNegative = false;
        for (int i = 0; i < x.length; i++) {
            double lowest = Math.min(xAxis.log() ? x[i] : 1, yAxis.log() ? y[i] : 1);
            anyNegative |= lowest < 0;
            lost += lowest <= 0 ? 1 : 0;
        }
        // Zeros among positive values are empty bins, which nobody expects on a log axis.
        if (anyNegative || (lost > 0 && lost == x.length)) {
            Monitor.current()
                    .warn(
                            "log axis of " + plot,
                            plot + " leaves out " + lost + " of the " + x.length + " points of a series,"
                                    + " because a log axis has only positive values");
        }
    }

    private void checkLength(double @Nullable [] values, int expected, String what, String plot) {
        if (values != null && x.length > 0 && values.length != expected) {
            throw VibException.badInput(
                    "a series of " + plot + " has " + x.length + " x values and " + values.length + " " + what,
                    "give " + expected + " " + what);
        }
    }

    /** The bins' edges; where there are none, steps change halfway between the points. */
    double[] stepEdges(boolean log) {
        if (edges != null || x.length < 2) {
            return edges != null ? edges : x;
        }
        double[] halfway = new double[x.length + 1];
        halfway[0] = x[0];
        halfway[x.length] = x[x.length - 1];
        for (int i = 1; i < x.length; i++) {
            boolean both = Scale.canShow(x[i - 1], log) && Scale.canShow(x[i], log);
            double middle = log ? Math.sqrt(x[i - 1]) * Math.sqrt(x[i]) : x[i - 1] / 2 + x[i] / 2;
            halfway[i] = both ? middle : Scale.canShow(x[i], log) ? x[i] : x[i - 1];
        }
        return halfway;
    }

    /** The points within the x range; if there are under two, also the ends of the pieces that cross it. */
    private int[] shown(AutoRangeY range) {
        Scale view = range.x();
        int[] inside = IntStream.range(0, x.length)
                .filter(i -> view.contains(x[i]) && range.canShow(y[i]))
                .toArray();
        if (inside.length > 1 || style == Style.POINTS) {
            return inside;
        }
        return IntStream.range(0, x.length)
                .filter(i -> range.canShow(y[i]) && (meets(i, i - 1, view) || meets(i, i + 1, view)))
                .toArray();
    }

    private boolean meets(int i, int neighbour, Scale view) {
        double other = x[Math.max(0, Math.min(x.length - 1, neighbour))];
        return Math.min(x[i], other) <= view.hi() && Math.max(x[i], other) >= view.lo();
    }
}
