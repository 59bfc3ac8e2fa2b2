package org.viblang.lang.figure;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viblang.plot.layer.Layer;
import org.viblang.probability.Interval;

/**
 * What {@code show} makes of one value. Data are layers at once; theory waits for the {@link Grid}, which depends on all
 * the data of the plot.
 *
 * @param support the x values that the theory asks for in a plot without data; null if it has no preference
 * @param domain the x values to which the theory is confined; an x axis without a range reaches its finite ends
 * @param xName what the x axis is called if the plot does not say; empty if the value does not know
 */
record Shown(
        List<Layer> data,
        Function<Grid, List<Layer>> theory,
        @Nullable Interval support,
        Interval domain,
        String xName,
        String yName) {
    static final Interval EVERYWHERE = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    static Shown data(List<? extends Layer> layers, String xName, String yName) {
        return new Shown(List.copyOf(layers), grid -> List.of(), null, EVERYWHERE, xName, yName);
    }

    static Shown theory(Function<Grid, Layer> curve, @Nullable Interval support) {
        return new Shown(List.of(), grid -> List.of(curve.apply(grid)), support, EVERYWHERE, "", "");
    }

    Shown over(Interval range) {
        return new Shown(data, theory, support, range, xName, yName);
    }

    Stream<Layer> layers(Grid grid) {
        return Stream.concat(data.stream(), theory.apply(grid.confinedTo(domain)).stream());
    }

    /** What the x axis must cover for it. */
    DoubleStream xValues() {
        return DoubleStream.concat(
                data.stream().flatMapToDouble(Layer::xValues), DoubleStream.of(domain.lo(), domain.hi()));
    }
}
