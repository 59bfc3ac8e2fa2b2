package org.viblang.plot.draw;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import org.viblang.plot.axis.Scale;
import org.viblang.plot.draw.OccupiedArea.Spot;
import org.viblang.plot.figure.Figure;
import org.viblang.plot.figure.LegendPlace;
import org.viblang.plot.figure.Panel;
import org.viblang.plot.layer.Palette;
import org.viblang.plot.layer.StyledLayer;
import org.viblang.plot.text.Lettering;

/**
 * Where a panel's inset and legend go. Boxes are measured from the main frame's upper left corner.
 *
 * @param legendBox null where the legend stands below the plot
 * @param isClear whether the inset and the legend hide nothing, and the legend is inside if it should be
 */
record Arrangement(
        Axes main,
        @Nullable PlacedInset inset,
        Legend legend,
        @Nullable Rectangle2D legendBox,
        boolean isClear) {
    /** The spot's box includes the tick labels. */
    record PlacedInset(Axes axes, Spot spot) {}

    /** What may be added above an open y range, to make room for the inset and the legend. */
    private static final double[] HEADROOM = {0.1, 0.2, 0.35};

    private static final double[] INSET_SIZES = {0.44, 0.38, 0.32};
    private static final int MOST_COLUMNS_INSIDE = 3;
    private static final int MOST_ENTRIES_INSIDE = 14;

    static Arrangement of(Panel panel, Figure.Size frame) {
        List<StyledLayer> layers = Palette.assign(panel.layers());
        PanelScales scales = PanelScales.of(panel, frame);
        Scale x = scales.x();
        Scale y = scales.y();
        Legend legend = Legend.of(panel.legend() == LegendPlace.NONE ? List.of() : layers, x.length());
        Arrangement plain = attempt(panel, layers, x, y, legend);
        if (plain.isClear() || !scales.canRise()) {
            return plain;
        }
        for (double headroom : HEADROOM) {
            Arrangement raised = attempt(panel, layers, x, y.raised(headroom), legend);
            if (raised.isClear()) {
                return raised;
            }
        }
        return plain;
    }

    boolean isLegendBelow() {
        return legendBox == null && !legend.entries().isEmpty();
    }

    private static Arrangement attempt(Panel panel, List<StyledLayer> layers, Scale x, Scale y, Legend legend) {
        Axes main = Axes.of(layers, x, y, Lettering.TICK);
        List<Rectangle2D> taken = new ArrayList<>();
        PlacedInset inset = null;
        Panel.Zoom wanted = panel.inset();
        if (wanted != null) {
            inset = placeInset(panel, wanted, layers, main);
            main = main.outlining(inset.axes());
            taken.add(inset.spot().box());
        }
        boolean insetClear = inset == null || inset.spot().hidden() == 0;
        LegendPlace place = panel.legend();
        boolean inside = !legend.entries().isEmpty()
                && place != LegendPlace.BELOW
                && (place != LegendPlace.BEST || legend.entries().size() <= MOST_ENTRIES_INSIDE);
        if (inside) {
            OccupiedArea occupied = new OccupiedArea(main, taken);
            for (int columns = 1; columns <= MOST_COLUMNS_INSIDE; columns++) {
                Legend shaped = legend.inColumns(columns);
                Spot spot = place == LegendPlace.BEST
                        ? occupied.best(shaped.width() + 4, shaped.height())
                        : occupied.at(place.across(), place.down(), shaped.width() + 4, shaped.height());
                boolean fits = shaped.height() < y.length() && shaped.width() <= x.length();
                if (place == LegendPlace.BEST ? spot.hidden() == 0 : fits) {
                    return new Arrangement(main, inset, shaped, spot.box(), insetClear && spot.hidden() == 0);
                }
            }
        }
        return new Arrangement(main, inset, legend.spread(x.length()), null, insetClear && !inside);
    }

    /** The largest inset that hides nothing, or else the one that hides least. */
    private static PlacedInset placeInset(Panel panel, Panel.Zoom wanted, List<StyledLayer> layers, Axes main) {
        OccupiedArea occupied = new OccupiedArea(main, List.of());
        PlacedInset best = null;
        for (int k = 0; best == null || (k < INSET_SIZES.length && best.spot().hidden() > 0); k++) {
            Scale x = PanelScales.xScale(
                    panel, wanted.x(), Math.rint(INSET_SIZES[k] * main.x().length()));
            Scale y = PanelScales.yScale(
                    panel, wanted.y(), x, Math.rint(INSET_SIZES[k] * main.y().length()));
            Axes axes = Axes.of(layers, x, y, Lettering.INSET_TICK);
            RectangleInsets margins = axes.margins();
            Spot spot = occupied.best(margins.extendWidth(x.length()), margins.extendHeight(y.length()));
            if (best == null || spot.hidden() < best.spot().hidden()) {
                best = new PlacedInset(axes, spot);
            }
        }
        return best;
    }
}
