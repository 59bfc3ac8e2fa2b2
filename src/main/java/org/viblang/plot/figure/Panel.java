package org.viblang.plot.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viblang.plot.axis.Axis;
import org.viblang.plot.axis.Range;
import org.viblang.plot.layer.Layer;

/** One pair of axes and what is shown between them. An empty title is left out. */
public record Panel(
        String title,
        Axis x,
        Axis y,
        List<Layer> layers,
        @Nullable Zoom inset,
        LegendPlace legend,
        Aspect aspect) {
    public Panel(String title, Axis x, Axis y, List<Layer> layers, @Nullable Zoom inset) {
        this(title, x, y, layers, inset, LegendPlace.BEST, Aspect.BEST);
    }

    /** The part of the same layers that an inset magnifies. Without {@code y}, it fits the data inside {@code x}. */
    public record Zoom(Range x, @Nullable Range y) {}
}
