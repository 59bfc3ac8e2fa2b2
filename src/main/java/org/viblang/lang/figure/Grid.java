package org.viblang.lang.figure;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.plot.axis.AutoRangeX;
import org.viblang.plot.axis.Axis;
import org.viblang.plot.axis.Range;
import org.viblang.plot.figure.Panel;
import org.viblang.probability.Interval;

/**
 * Where theory curves are evaluated.
 *
 * @param view the x axis; null if nothing says how far it reaches
 * @param domain the part of it that the curve at hand may take
 */
record Grid(@Nullable Range view, @Nullable Range inset, boolean log, Interval domain) {
    private static final int POINTS = 400;

    /** The axis's own range, or else that of the data, or else that of the laws. */
    static Grid over(Axis axis, Panel.@Nullable Zoom inset, List<Shown> shown) {
        Range view = axis.range();
        if (view == null) {
            view = span(shown.stream().flatMapToDouble(Shown::xValues), axis.log());
        }
        if (view == null) {
            // A log axis cannot start at 0, so it shows four decades.
            view = span(
                    shown.stream()
                            .map(Shown::support)
                            .filter(Objects::nonNull)
                            .flatMapToDouble(s ->
                                    DoubleStream.of(s.lo(), s.hi(), axis.log() && s.lo() <= 0 ? s.hi() / 1e4 : s.hi())),
                    axis.log());
        }
        if (view == null && shown.stream().anyMatch(each -> !each.data().isEmpty())) {
            // The data all have one x, around which the axis makes room.
            AutoRangeX around = new AutoRangeX(axis.log());
            shown.stream().flatMapToDouble(Shown::xValues).forEach(x -> around.cover(x, false));
            view = around.range();
        }
        return new Grid(view, inset == null ? null : inset.x(), axis.log(), Shown.EVERYWHERE);
    }

    Grid confinedTo(Interval part) {
        return new Grid(view, inset, log, part);
    }

    private static @Nullable Range span(DoubleStream values, boolean log) {
        DoubleSummaryStatistics all =
                values.filter(x -> Double.isFinite(x) && (!log || x > 0)).summaryStatistics();
        return all.getMin() < all.getMax() ? new Range(all.getMin(), all.getMax()) : null;
    }

    /** Ascending points of the view and the inset, as far as they lie between {@code lo} and {@code hi}. */
    double[] points(double lo, double hi) {
        if (view == null) {
            throw VibException.badInput("nothing says over which range to draw this", "give the plot an x_range");
        }
        return DoubleStream.concat(within(view, lo, hi), inset == null ? DoubleStream.empty() : within(inset, lo, hi))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Chebyshev points, t = (1 − cos(πi/n))/2, which crowd towards the ends, where a density has square-root edges. */
    private DoubleStream within(Range range, double lo, double hi) {
        double from = Math.max(Math.max(lo, domain.lo()), range.lo());
        double to = Math.min(Math.min(hi, domain.hi()), range.hi());
        if (!(from < to)) {
            return DoubleStream.empty();
        }
        return IntStream.rangeClosed(0, POINTS).mapToDouble(i -> {
            double t = (1 - StrictMath.cos(Math.PI * i / POINTS)) / 2;
            return i == POINTS ? to : log ? from * StrictMath.pow(to / from, t) : from + t * (to - from);
        });
    }
}
