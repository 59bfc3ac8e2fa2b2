package org.viblang.plot.layer;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.plot.axis.Scale;
import org.viblang.plot.layer.PlotMark.Depth;
import org.viblang.plot.layer.Polylines.Vertex;

/** The marks that draw one series. */
final class SeriesMarks {
    static final float LINE_WIDTH = 1.8f;
    static final double MARKER_RADIUS = 3.4;

    /** Beyond so many points, markers become plain dots. */
    private static final int CROWD = 1500;

    /** A line that stays this near its start could not be seen, and becomes a marker. */
    private static final double SPECK = 0.1;

    private final Pen pen;
    private final Series series;
    private final Scale x;
    private final Scale y;
    private final float weight;
    private final double @Nullable [] edges;
    private final List<PlotMark> marks = new ArrayList<>();

    private SeriesMarks(Series series, Pen pen, Scale x, Scale y, float weight) {
        this.pen = pen;
        this.series = series;
        this.x = x;
        this.y = y;
        this.weight = weight;
        edges = series.style() == Series.Style.STEPS && (series.edges() != null || series.x().length > 1)
                ? series.stepEdges(x.log())
                : null;
    }

    static List<PlotMark> of(Series series, Pen pen, Scale x, Scale y, float weight) {
        SeriesMarks drawing = new SeriesMarks(series, pen, x, y, weight);
        if (series.style() == Series.Style.POINTS) {
            drawing.addPoints(IntStream.range(0, series.x().length)
                    .filter(drawing::isDefined)
                    .toArray());
        } else {
            drawing.addBand();
            drawing.addLine();
        }
        return drawing.marks;
    }

    private void addLine() {
        Path2D line = new Path2D.Double();
        IntStream.Builder alone = IntStream.builder();
        for (int[] run : runs(this::isDefined)) {
            List<Vertex> points = trace(run, i -> series.y()[i]);
            Vertex start = points.get(0);
            if (points.stream().allMatch(p -> Math.abs(p.x() - start.x()) + Math.abs(p.y() - start.y()) < SPECK)) {
                alone.add(run[0]);
            } else {
                Polylines.append(line, points, false, x.length(), y.length());
            }
        }
        float width = weight * (series.x().length > CROWD && !series.theory() ? 0.6f : 1) * LINE_WIDTH;
        add(depth(), line, pen.colour(), pen.stroke(width));
        addPoints(alone.build().toArray());
    }

    private void addBand() {
        Path2D band = new Path2D.Double();
        for (int[] run : runs(i -> isDefined(i) && Double.isFinite(error(i)))) {
            List<Vertex> outline = trace(run, i -> series.y()[i] - error(i));
            Collections.reverse(outline);
            outline.addAll(trace(run, i -> series.y()[i] + error(i)));
            Polylines.append(band, outline, true, x.length(), y.length());
        }
        add(Depth.BACKGROUND, band, pen.bandColour(), null);
    }

    private void addPoints(int[] indices) {
        int[] inside =
                IntStream.of(indices).filter(i -> x.contains(series.x()[i])).toArray();
        boolean crowded = inside.length > CROWD;
        double radius = weight * (crowded ? 0.9 : inside.length > 200 ? 1.7 : inside.length > 50 ? 2.5 : MARKER_RADIUS);
        Path2D markers = new Path2D.Double();
        Path2D bars = new Path2D.Double();
        Set<Vertex> taken = new HashSet<>();
        for (int i : inside) {
            double px = x.at(series.x()[i]);
            double py = y.at(series.y()[i]);
            if (crowded && !taken.add(new Vertex(Math.rint(px), Math.rint(py)))) {
                continue;
            }
            if (py > -radius && py < y.length() + radius) {
                markers.append(crowded ? new Line2D.Double(px, py, px + 0.01, py) : pen.marker(px, py, radius), false);
            }
            if (Double.isFinite(error(i)) && error(i) > 0) {
                addBar(bars, px, i, inside.length > 50 ? 0 : radius * 0.8);
            }
        }
        add(
                crowded ? Depth.BACKGROUND : depth(),
                bars,
                crowded ? pen.bandColour() : pen.colour(),
                new BasicStroke(weight));
        BasicStroke dot = new BasicStroke(2 * (float) radius, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
        add(depth(), markers, pen.colour(), crowded ? dot : null);
    }

    private void addBar(Path2D bars, double px, int i, double cap) {
        double[] ends = {series.y()[i] - error(i), series.y()[i] + error(i)};
        for (int k = 0; k < 2; k++) {
            ends[k] = Math.max(-2, Math.min(y.length() + 2, y.at(ends[k])));
            if (cap > 0) {
                bars.append(new Line2D.Double(px - cap, ends[k], px + cap, ends[k]), false);
            }
        }
        bars.append(new Line2D.Double(px, ends[0], px, ends[1]), false);
    }

    private List<Vertex> trace(int[] run, IntToDoubleFunction value) {
        List<Vertex> points = new ArrayList<>();
        for (int i : run) {
            double py = y.at(value.applyAsDouble(i));
            if (edges == null) {
                points.add(new Vertex(x.at(series.x()[i]), py));
            } else {
                points.add(new Vertex(x.at(edges[i]), py));
                points.add(new Vertex(x.at(edges[i + 1]), py));
            }
        }
        return points;
    }

    /** The stretches of consecutive indices that pass the test. */
    private List<int[]> runs(IntPredicate test) {
        List<int[]> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= series.x().length; i++) {
            if (i == series.x().length || !test.test(i)) {
                if (i > start) {
                    runs.add(IntStream.range(start, i).toArray());
                }
                start = i + 1;
            }
        }
        return runs;
    }

    private boolean isDefined(int i) {
        return x.canShow(series.x()[i])
                && y.canShow(series.y()[i])
                && (edges == null || (Double.isFinite(edges[i]) && Double.isFinite(edges[i + 1])));
    }

    private double error(int i) {
        double[] errors = series.error();
        return errors == null ? Double.NaN : Math.abs(errors[i]);
    }

    private Depth depth() {
        return series.theory() ? Depth.THEORY : Depth.DATA;
    }

    private void add(Depth depth, Path2D path, Color colour, @Nullable BasicStroke stroke) {
        if (path.getCurrentPoint() != null) {
            marks.add(new ShapeMark(depth, path, colour, stroke));
        }
    }
}
