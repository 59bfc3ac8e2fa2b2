package org.viblang.plot.layer;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.viblang.base.Monitor;
import org.viblang.plot.axis.AutoRangeX;
import org.viblang.plot.axis.Axis;
import org.viblang.plot.axis.Range;
import org.viblang.plot.axis.Scale;

/**
 * Maps values to colours: viridis, or blue, white and red for a range that is symmetric about 0.
 *
 * @param below whether some values lie below the range, and so share its first colour
 */
public record ColourScale(String label, Range range, boolean log, boolean below, boolean above) {
    /** The number of colours. The index after them is white, for a value that cannot be shown. */
    public static final int LEVELS = 255;

    /** The tails of a localised mode span hundreds of decades, which would leave one colour for all the rest. */
    private static final double MOST_DECADES = 12;

    private static final int[] VIRIDIS = {
        0x440154, 0x482475, 0x414487, 0x355F8D, 0x2A788E, 0x21918C, 0x22A884, 0x44BF70, 0x7AD151, 0xBDDF26, 0xFDE725
    };

    /** The RdBu scheme of ColorBrewer, reversed. */
    private static final int[] DIVERGING = {0x2166AC, 0x67A9CF, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xEF8A62, 0xB2182B};

    /** Without a range of its own, the axis covers the values; symmetrically, if both signs matter. */
    public static ColourScale of(Axis axis, DoubleStream values) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        DoubleSummaryStatistics hidden = new DoubleSummaryStatistics();
        values.forEach(value -> {
            if (Scale.canShow(value, axis.log())) {
                all.accept(value);
            } else if (value <= 0) {
                hidden.accept(value);
            }
        });
        // Zeros among positive values are empty cells, which nobody expects on a log scale.
        if (axis.log() && hidden.getCount() > 0 && (hidden.getMin() < 0 || all.getCount() == 0)) {
            Monitor.current()
                    .warn(
                            "log colours",
                            (hidden.getMin() < 0 ? "negative values" : "zeros")
                                    + " are left white, because a log color_scale has only positive ones");
        }
        Range range = axis.range();
        if (range == null) {
            double lo = axis.log() ? Math.max(all.getMin(), all.getMax() / Math.pow(10, MOST_DECADES)) : all.getMin();
            double largest = Math.max(-lo, all.getMax());
            boolean signed = Math.min(-lo, all.getMax()) > 0.05 * largest;
            AutoRangeX auto = new AutoRangeX(axis.log());
            auto.cover(signed ? -largest : lo, false);
            auto.cover(signed ? largest : all.getMax(), false);
            range = auto.range();
        }
        Scale unit = new Scale(range.lo(), range.hi(), axis.log(), 1);
        boolean any = all.getCount() > 0;
        return new ColourScale(
                axis.label(),
                range,
                axis.log(),
                any && unit.at(all.getMin()) < -1e-9,
                any && unit.at(all.getMax()) > 1 + 1e-9);
    }

    public Scale along(double length) {
        return new Scale(range.lo(), range.hi(), log, length);
    }

    int level(double value) {
        return Scale.canShow(value, log)
                ? (int) Math.max(0, Math.min(LEVELS - 1, along(LEVELS).at(value)))
                : LEVELS;
    }

    public Color colour(int level) {
        return level == LEVELS
                ? Color.WHITE
                : Palette.ramp(range.lo() == -range.hi() ? DIVERGING : VIRIDIS, level / (LEVELS - 1.0));
    }

    /** An image whose pixels are levels. */
    public BufferedImage image(int width, int height) {
        int[] colours = IntStream.rangeClosed(0, LEVELS)
                .map(level -> colour(level).getRGB())
                .toArray();
        return new BufferedImage(
                width,
                height,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE));
    }
}
