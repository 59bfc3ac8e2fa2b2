package org.viblang.plot.draw;

import org.jspecify.annotations.Nullable;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.plot.axis.Range;
import org.viblang.plot.axis.Scale;
import org.viblang.plot.figure.Aspect;
import org.viblang.plot.figure.Panel;
import org.viblang.plot.layer.Layer;

/** Refuses a panel that cannot be drawn. */
final class PanelCheck {
    private static final int MAX_LAYERS = 1000;

    private PanelCheck() {}

    /** {@code plot} names it in messages. */
    static void check(Panel panel, String plot) {
        if (panel.layers().size() > MAX_LAYERS) {
            throw VibException.badInput(
                    plot + " has " + panel.layers().size() + " series, and the limit is " + MAX_LAYERS,
                    "show part of the table, with where(…)");
        }
        long pictures = panel.layers().stream()
                .filter(layer -> layer.framing() != Layer.Framing.FITTED)
                .count();
        if (pictures > 1) {
            throw VibException.badInput(
                    plot + " has " + pictures + " heat maps or networks, which would hide each other",
                    "give each a plot of its own in a figure; where(table, name: value) picks one sweep point");
        }
        if ((panel.x().log() || panel.y().log())
                && panel.layers().stream().anyMatch(layer -> layer.framing() == Layer.Framing.BARE)) {
            throw VibException.badInput(
                    plot + " shows a network, which cannot have a log axis", "remove x_scale and y_scale");
        }
        if (panel.aspect() == Aspect.EQUAL && panel.x().log() != panel.y().log()) {
            throw VibException.badInput(
                    plot + " cannot have equal axes, because only one of them is a log axis",
                    "give x_scale and y_scale the same value, or remove aspect");
        }
        checkRange(panel.x().range(), panel.x().log(), "the x_range of " + plot);
        checkRange(panel.y().range(), panel.y().log(), "the y_range of " + plot);
        Panel.Zoom inset = panel.inset();
        if (inset != null) {
            checkRange(inset.x(), panel.x().log(), "the inset's x_range in " + plot);
            checkRange(inset.y(), panel.y().log(), "the inset's y_range in " + plot);
        }
        panel.layers().forEach(layer -> layer.check(panel.x(), panel.y(), plot));
    }

    private static void checkRange(@Nullable Range range, boolean log, String what) {
        if (range == null) {
            return;
        }
        String shown = what + " is [" + Numbers.exact(range.lo()) + ", " + Numbers.exact(range.hi()) + "]";
        if (log && range.lo() <= 0) {
            throw VibException.badInput(shown + ", and a log axis has only positive values", "start it above 0");
        }
        double span = Scale.straighten(range.hi(), log) - Scale.straighten(range.lo(), log);
        if (!(span > 0 && Double.isFinite(span))) {
            throw VibException.badInput(shown, "give two different finite numbers, the lower first");
        }
    }
}
