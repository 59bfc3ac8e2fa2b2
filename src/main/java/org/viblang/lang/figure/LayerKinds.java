package org.viblang.lang.figure;

import java.util.List;
import java.util.function.BiFunction;
import org.viblang.base.VibException;
import org.viblang.lang.block.BlockKinds;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.DistributionValue;
import org.viblang.lang.value.FitValue;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.TableValue;
import org.viblang.lang.value.Value;

/** The registry of what {@code show} draws from one value. Vectors and geometries, which take further arguments, are in {@link ShowLines}. */
final class LayerKinds {
    private record LayerKind<V extends Value>(Class<V> type, BiFunction<V, ShowOptions, Shown> maker) {
        Shown make(Value value, ShowOptions options) {
            return maker.apply(type.cast(value), options);
        }
    }

    private static final List<LayerKind<?>> ALL = List.of(
            new LayerKind<>(TableValue.class, TableSeries::captioned),
            new LayerKind<>(Array.class, HeatMaps::ofMatrix),
            new LayerKind<>(DistributionValue.class, TheorySeries::ofLaw),
            new LayerKind<>(FitValue.class, TheorySeries::ofFit),
            new LayerKind<>(FunctionValue.class, TheorySeries::ofFunction));

    private LayerKinds() {}

    static Shown show(Value value, ShowOptions options) {
        if (options.map()
                && (value instanceof DistributionValue
                        || value instanceof FunctionValue
                        || value instanceof FitValue)) {
            throw HeatMaps.cannotMap(value.noun());
        }
        return ALL.stream()
                .filter(kind -> kind.type().isInstance(value))
                .findFirst()
                .orElseThrow(() -> VibException.badInput("show cannot draw " + value.noun(), BlockKinds.SHOWABLE))
                .make(value, options);
    }
}
