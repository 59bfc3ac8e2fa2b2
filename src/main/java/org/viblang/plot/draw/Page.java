package org.viblang.plot.draw;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.plot.figure.Figure;
import org.viblang.plot.paint.Canvas;
import org.viblang.plot.paint.Drawing;

/**
 * A whole figure, laid out. All frames have the same room, which they fill unless their axes are equal. The
 * panels of a column share their left and right margins, and those of a row their upper and lower ones, so that frames
 * and labels line up.
 */
public final class Page {
    /** The margins depend on the frame's size through ticks and legends, and it on them if the page's size is stated. */
    private static final int MOST_PASSES = 6;

    /** The least side of a frame: 1 cm. */
    private static final double SMALLEST = 56;

    /** Panels without a stated size are smaller than a lone plot, so that two are as wide as a journal's page. */
    private static final double PANEL_SIZE = 0.8;

    /** Keeps the label of a colour bar apart from that of the next panel. */
    private static final double GUTTER = 14;

    private final Figure figure;
    private final Figure.Size standard;
    private final int columns;
    private final double[] left;
    private final double[] right;
    private final double[] top;
    private final double[] bottom;
    private List<PanelLayout> panels = List.of();
    private Figure.Size frame;

    public Page(Figure figure) {
        this.figure = figure;
        int count = figure.panels().size();
        for (int k = 0; k < count; k++) {
            PanelCheck.check(
                    figure.panels().get(k),
                    count == 1 ? "plot " + figure.name() : "panel " + letter(k) + " of figure " + figure.name());
        }
        standard = standardFrame(figure);
        columns = Math.min(figure.columns(), count);
        left = new double[columns];
        right = new double[columns];
        top = new double[(count + columns - 1) / columns];
        bottom = new double[top.length];
        Arrays.fill(left, 30);
        Arrays.fill(bottom, 30);
        frame = frame();
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            layOut(pass >= 2);
            if (frame().equals(frame)) {
                break;
            }
            frame = frame();
        }
    }

    public Drawing draw() {
        Canvas canvas = new Canvas();
        for (int k = 0; k < panels.size(); k++) {
            int column = k % columns;
            int row = k / columns;
            panels.get(k)
                    .draw(
                            canvas,
                            extent(left, right, frame.width(), column),
                            extent(top, bottom, frame.height(), row),
                            left[column],
                            top[row]);
        }
        return canvas.finish(
                extent(left, right, frame.width(), columns), extent(top, bottom, frame.height(), top.length));
    }

    /** Margins that {@code onlyGrow} cannot swing to and fro. */
    private void layOut(boolean onlyGrow) {
        int count = figure.panels().size();
        panels = IntStream.range(0, count)
                .mapToObj(k -> new PanelLayout(figure.panels().get(k), count == 1 ? "" : letter(k), frame))
                .toList();
        if (!onlyGrow) {
            Stream.of(left, right, top, bottom).forEach(side -> Arrays.fill(side, 0));
        }
        for (int k = 0; k < count; k++) {
            RectangleInsets margins = panels.get(k).margins();
            left[k % columns] = Math.max(left[k % columns], Math.ceil(margins.getLeft()));
            right[k % columns] = Math.max(
                    right[k % columns], Math.ceil(margins.getRight()) + (k % columns < columns - 1 ? GUTTER : 0));
            top[k / columns] = Math.max(top[k / columns], Math.ceil(margins.getTop()));
            bottom[k / columns] = Math.max(bottom[k / columns], Math.ceil(margins.getBottom()));
        }
    }

    /**
     * As much of the standard frame as any panel takes, so that a square map gets a square picture. A title keeps the
     * whole width if the height is stated, since more lines of it would leave less for the frame.
     */
    private static Figure.Size standardFrame(Figure figure) {
        return figure.panels().stream()
                .map(panel -> figure.height() != null && !panel.title().isEmpty()
                        ? Figure.STANDARD_FRAME
                        : PanelScales.of(panel, Figure.STANDARD_FRAME).size())
                .reduce((a, b) -> new Figure.Size(Math.max(a.width(), b.width()), Math.max(a.height(), b.height())))
                .orElseThrow();
    }

    /** A side that is not stated keeps the proportions of the standard frame. */
    private Figure.Size frame() {
        Double width = side(figure.width(), left, right, "width");
        Double height = side(figure.height(), top, bottom, "height");
        double scale = width != null
                ? width / standard.width()
                : height != null ? height / standard.height() : figure.panels().size() == 1 ? 1 : PANEL_SIZE;
        return new Figure.Size(
                width != null ? width : Math.rint(scale * standard.width()),
                height != null ? height : Math.max(SMALLEST, Math.rint(scale * standard.height())));
    }

    private @Nullable Double side(@Nullable Double cm, double[] before, double[] after, String name) {
        if (cm == null) {
            return null;
        }
        double side = (cm * Drawing.UNITS_PER_CM - extent(before, after, 0, before.length)) / before.length;
        if (side < SMALLEST) {
            throw VibException.badInput(
                    "a " + name + " of " + Numbers.exact(cm) + " cm leaves no room for the axes of " + figure.name(),
                    "text keeps its size; give a greater " + name + ", or use fewer panels or legend entries");
        }
        return side;
    }

    /** Of the first {@code count} columns, or rows. */
    private static double extent(double[] before, double[] after, double side, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> before[i] + side + after[i])
                .sum();
    }

    private static String letter(int index) {
        return "(" + (char) ('a' + index) + ")";
    }
}
