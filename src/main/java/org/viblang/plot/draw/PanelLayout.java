package org.viblang.plot.draw;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import org.viblang.plot.figure.Figure;
import org.viblang.plot.figure.Panel;
import org.viblang.plot.layer.ColourScale;
import org.viblang.plot.layer.Layer;
import org.viblang.plot.paint.Canvas;
import org.viblang.plot.text.Lettering;
import org.viblang.plot.text.TextBox;

/** A whole panel: the frame, and around it as much room as its lettering, legend and colour bar need. */
final class PanelLayout {
    private static final double BORDER = 6;

    /** Between a label and the tick labels. */
    private static final double GAP = 6;

    private final Figure.Size frame;
    private final Arrangement arrangement;
    private final TextBox letter;
    private final List<TextBox> title;
    private final TextBox xLabel;
    private final TextBox yLabel;
    private final @Nullable ColourBar bar;

    PanelLayout(Panel panel, String letter, Figure.Size room) {
        this.letter = Lettering.plain(letter, Lettering.TITLE);
        arrangement = Arrangement.of(panel, room);
        frame = new Figure.Size(
                arrangement.main().x().length(), arrangement.main().y().length());
        title = new Lettering(panel.title()).wrapped(Lettering.TITLE, room.width());
        xLabel = new Lettering(panel.x().label()).fitted(Lettering.LABEL, frame.width());
        yLabel = new Lettering(panel.y().label()).fitted(Lettering.LABEL, frame.height());
        ColourScale colours = panel.layers().stream()
                .map(Layer::colours)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        bar = colours == null ? null : new ColourBar(colours, frame.height());
    }

    /** What it needs around the frame. */
    RectangleInsets margins() {
        RectangleInsets ticks = arrangement.main().margins();
        double legend = arrangement.isLegendBelow() ? GAP + arrangement.legend().height() : 0;
        return new RectangleInsets(
                Math.max(Math.max(titleHeight(), room(letter)) + GAP, BORDER + ticks.getTop()),
                BORDER + Math.max(room(yLabel) + ticks.getLeft(), letter.width() + GAP),
                ticks.getBottom() + room(xLabel) + legend + BORDER,
                Math.max(bar == null ? BORDER : bar.width(), ticks.getRight()) + BORDER);
    }

    /** In the cell whose upper left corner is (x, y), with margins no less than those it needs. */
    void draw(Canvas g, double x, double y, double leftMargin, double topMargin) {
        double left = x + leftMargin;
        double top = y + topMargin;
        double centre = left + frame.width() / 2;
        double bottom = top + frame.height() + arrangement.main().margins().getBottom();
        arrangement.main().draw(g, left, top);
        drawInset(g, left, top);
        Legend legend = arrangement.legend();
        Rectangle2D box = arrangement.legendBox();
        if (box != null) {
            veil(g, box, left, top);
            legend.draw(g, left + box.getX() + 2, top + box.getY());
        } else {
            legend.draw(g, centre - legend.width() / 2, bottom + room(xLabel) + GAP);
        }
        if (bar != null) {
            bar.draw(g, left + frame.width(), top);
        }
        double line = top - GAP - titleHeight();
        for (TextBox text : title) {
            // A line that is wider than the frame starts at its left edge.
            g.write(text, Math.max(left, centre - text.width() / 2), line + baseline(text), false);
            line += room(text);
        }
        g.write(letter, x + BORDER, top - GAP - room(letter) + baseline(letter), false);
        g.write(xLabel, centre - xLabel.width() / 2, bottom + baseline(xLabel), false);
        g.write(yLabel, x + BORDER - GAP + baseline(yLabel), top + (frame.height() + yLabel.width()) / 2, true);
    }

    private void drawInset(Canvas g, double left, double top) {
        Arrangement.PlacedInset inset = arrangement.inset();
        if (inset != null) {
            Rectangle2D box = inset.spot().box();
            RectangleInsets margins = inset.axes().margins();
            veil(g, box, left, top);
            inset.axes().draw(g, left + box.getX() + margins.getLeft(), top + box.getY() + margins.getTop());
        }
    }

    /** Keeps text readable where it has to lie over curves. */
    private static void veil(Canvas g, Rectangle2D box, double left, double top) {
        g.setColor(new Color(255, 255, 255, 215));
        g.fill(new Rectangle2D.Double(left + box.getX(), top + box.getY(), box.getWidth(), box.getHeight()));
    }

    private double titleHeight() {
        return title.stream().mapToDouble(PanelLayout::room).sum();
    }

    /** The height of a line of text, with a gap above it. Only a tall formula changes it, so baselines line up. */
    static double room(TextBox text) {
        return text.isEmpty() ? 0 : baseline(text) + Math.max(0.25 * Lettering.LABEL, text.descent());
    }

    /** From the top of that line. */
    static double baseline(TextBox text) {
        return Math.max(GAP + 0.8 * Lettering.LABEL, 2 + text.ascent());
    }
}
