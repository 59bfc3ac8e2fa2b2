package org.viblang.plot.layer;

import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.plot.axis.AutoRangeX;
import org.viblang.plot.axis.AutoRangeY;
import org.viblang.plot.axis.Axis;
import org.viblang.plot.axis.Scale;

/**
 * One thing that a panel shows. Layout, legends, insets and file formats know layers only by this interface, so a new
 * kind is one class that implements it, and one line of {@code lang.figure.LayerKinds}.
 */
public interface Layer {
    /** How a layer sits in its frame. */
    enum Framing {
        /** The axes leave a margin around it. */
        FITTED,
        /** It alone sets the ranges, and reaches the frame. */
        FILLED,
        /** It alone sets the ranges, with one scale for x and y, and has no frame. */
        BARE
    }

    default Framing framing() {
        return Framing.FITTED;
    }

    /** Whether x and y count columns and rows, so that only whole numbers get ticks. */
    default boolean isIndexed() {
        return false;
    }

    /** The x values that it spans. A plot without an x range draws its theory curves over those of its data. */
    DoubleStream xValues();

    default void fitX(AutoRangeX range) {
        xValues().forEach(x -> range.cover(x, false));
    }

    /** The y values that it spans, unless it is {@link Framing#FITTED}. */
    default DoubleStream yValues() {
        return DoubleStream.empty();
    }

    /** For a layer that is {@link Framing#FITTED}. */
    default void fitY(AutoRangeY range) {}

    /** What draws it between these scales. {@code weight} multiplies the size of lines and markers. */
    List<PlotMark> marks(Scale x, Scale y, Pen pen, float weight);

    /** Throws if it cannot be drawn, and warns of what the axes leave out. {@code plot} names the plot in messages. */
    default void check(Axis x, Axis y, String plot) {}

    /** What it asks of the {@link Palette}. */
    default Pen.Request penRequest() {
        return Pen.Request.NONE;
    }

    /** The colour that the script chose for it. */
    default @Nullable Ink ink() {
        return null;
    }

    /** The same layer in a chosen colour. */
    default Layer inked(Ink chosen) {
        throw VibException.badInput(
                "the argument 'color' does not go with values that are shown as colours",
                "color_range and color_scale set those");
    }

    /** What a colour bar beside the frame must explain. */
    default @Nullable ColourScale colours() {
        return null;
    }

    /** Its entry in the legend; empty for none. */
    default String label() {
        return "";
    }

    /** The same layer under another label, if it can have one. */
    default Layer labelled(String text) {
        return this;
    }

    /** Draws the sample beside its label, from (x, y) to the right. */
    default void drawLegendSample(Graphics2D g, Pen pen, double x, double y, double width) {}
}
