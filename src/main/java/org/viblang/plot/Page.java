package org.viblang.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** A whole figure: the frame, and around it as much room as its lettering and legend need. */
final class Page {
    private static final double BORDER = 10;
    private static final double LINE = 28;

    private final Arrangement arrangement;
    private final String title;
    private final String xLabel;
    private final String yLabel;

    /** The frame's upper left corner, and the lower edge of its tick labels. */
    private final double left;

    private final double top;
    private final double bottom;

    Page(Figure figure) {
        FigureCheck.check(figure);
        Lettering.requireFonts();
        arrangement = Arrangement.of(figure);
        title = Lettering.clean(figure.title());
        xLabel = Lettering.clean(figure.x().label());
        yLabel = Lettering.clean(figure.y().label());
        RectangleInsets margins = arrangement.main().margins();
        left = BORDER + room(yLabel) + margins.getLeft();
        top = BORDER + Math.max(room(title), margins.getTop());
        bottom = top + Arrangement.HEIGHT + margins.getBottom();
    }

    int width() {
        double overhang = Math.max(BORDER, arrangement.main().margins().getRight());
        return (int) (left + Arrangement.WIDTH + overhang + BORDER);
    }

    int height() {
        double legend =
                arrangement.isLegendBelow() ? BORDER + arrangement.legend().height() : 0;
        return (int) (bottom + room(xLabel) + legend + BORDER);
    }

    void draw(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, width(), height());
        arrangement.main().draw(g, left, top);
        drawInset(g);

        double centre = left + Arrangement.WIDTH / 2;
        Legend legend = arrangement.legend();
        Rectangle2D box = arrangement.legendBox();
        if (box != null) {
            legend.draw(g, left + box.getX() + 2, top + box.getY());
        } else {
            legend.draw(g, centre - legend.width() / 2, bottom + room(xLabel) + BORDER);
        }
        caption(g, title, Lettering.TITLE, centre, top - 12, false);
        caption(g, xLabel, Lettering.LABEL, centre, bottom + 21, false);
        caption(g, yLabel, Lettering.LABEL, BORDER + 15, top + Arrangement.HEIGHT / 2, true);
    }

    private void drawInset(Graphics2D g) {
        Arrangement.Inset inset = arrangement.inset();
        if (inset == null) {
            return;
        }
        Rectangle2D box = inset.spot().box();
        RectangleInsets margins = inset.panel().margins();
        // Keeps the tick labels readable where the inset has to lie over curves.
        g.setColor(new Color(255, 255, 255, 215));
        g.fill(new Rectangle2D.Double(left + box.getX(), top + box.getY(), box.getWidth(), box.getHeight()));
        inset.panel().draw(g, left + box.getX() + margins.getLeft(), top + box.getY() + margins.getTop());
    }

    /** Centres the text's baseline on the given point. */
    private static void caption(Graphics2D g, String text, float size, double x, double y, boolean upright) {
        if (text.isEmpty()) {
            return;
        }
        double room = upright ? Arrangement.HEIGHT : Arrangement.WIDTH;
        float fitted = Lettering.sizeToFit(text, size, room);
        g.setFont(Lettering.font(fitted));
        g.setColor(Color.BLACK);
        TextUtils.drawRotatedString(
                Lettering.shortened(text, fitted, room),
                g,
                (float) x,
                (float) y,
                TextAnchor.BASELINE_CENTER,
                upright ? -Math.PI / 2 : 0,
                TextAnchor.BASELINE_CENTER);
    }

    private static double room(String caption) {
        return caption.isEmpty() ? 0 : LINE;
    }
}
