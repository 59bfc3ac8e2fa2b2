package org.viblang.plot.draw;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.viblang.plot.axis.AutoRangeX;
import org.viblang.plot.axis.AutoRangeY;
import org.viblang.plot.axis.Axis;
import org.viblang.plot.axis.Range;
import org.viblang.plot.axis.Scale;
import org.viblang.plot.figure.Aspect;
import org.viblang.plot.figure.Figure;
import org.viblang.plot.figure.Panel;
import org.viblang.plot.layer.Layer;

/**
 * The ranges and lengths of a panel's axes.
 *
 * @param canRise whether the y range may grow, to make room for a legend
 */
record PanelScales(Scale x, Scale y, boolean canRise) {
    /** The most by which equal axes make one side of a frame longer than the other. */
    private static final double MOST_OBLONG = 3;

    /** Equal axes shorten one side of {@code room}. A network has no frame to shorten, and gets a wider range. */
    static PanelScales of(Panel panel, Figure.Size room) {
        Scale x = xScale(panel, panel.x().range(), room.width());
        Scale y = yScale(panel, panel.y().range(), x, room.height());
        Layer picture = picture(panel);
        boolean bare = picture != null && picture.framing() == Layer.Framing.BARE;
        boolean equal = panel.aspect() == Aspect.EQUAL
                || (panel.aspect() == Aspect.BEST && picture != null && haveOneRange(x, y));
        if (!bare && !equal) {
            return new PanelScales(x, y, picture == null && panel.y().range() == null);
        }
        double unit = Math.max(x.span() / x.length(), y.span() / y.length());
        double least = bare ? Double.POSITIVE_INFINITY : Math.max(x.span(), y.span()) / unit / MOST_OBLONG;
        return new PanelScales(x.withUnit(unit, least), y.withUnit(unit, least), false);
    }

    private static boolean haveOneRange(Scale x, Scale y) {
        return x.log() == y.log() && x.lo() == y.lo() && x.hi() == y.hi();
    }

    Figure.Size size() {
        return new Figure.Size(x.length(), y.length());
    }

    /** The layer that sets the ranges by itself, if there is one. */
    private static @Nullable Layer picture(Panel panel) {
        return panel.layers().stream()
                .filter(layer -> layer.framing() != Layer.Framing.FITTED)
                .findFirst()
                .orElse(null);
    }

    static Scale xScale(Panel panel, @Nullable Range given, double length) {
        Layer picture = picture(panel);
        Range range = given == null && picture != null ? span(picture.xValues(), panel.x()) : given;
        if (range == null) {
            AutoRangeX auto = new AutoRangeX(panel.x().log());
            panel.layers().forEach(layer -> layer.fitX(auto));
            range = auto.range();
        }
        return new Scale(range.lo(), range.hi(), panel.x().log(), length);
    }

    private static Range span(DoubleStream values, Axis axis) {
        AutoRangeX auto = new AutoRangeX(axis.log());
        values.forEach(value -> auto.cover(value, false));
        return auto.range();
    }

    static Scale yScale(Panel panel, @Nullable Range given, Scale x, double length) {
        Layer picture = picture(panel);
        Range range = given == null && picture != null ? span(picture.yValues(), panel.y()) : given;
        if (range == null) {
            AutoRangeY auto = new AutoRangeY(x, panel.y().log());
            panel.layers().forEach(layer -> layer.fitY(auto));
            range = auto.range();
        }
        return new Scale(range.lo(), range.hi(), panel.y().log(), length);
    }
}
