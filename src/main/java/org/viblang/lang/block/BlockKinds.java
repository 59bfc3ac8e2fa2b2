package org.viblang.lang.block;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viblang.lang.value.Signature;

/** The registry of systems, and the fields of the other blocks. */
public final class BlockKinds {
    public static final List<SystemKind> SYSTEMS = List.of(
            PendulumKind.KIND, ChainKind.KIND, NetworkKind.KIND, WishartKind.KIND, PencilKind.KIND, MechanismKind.KIND);

    public static final List<Field> EXPERIMENT = List.of(
            Field.of("system", "The system that is sampled."),
            Field.of("samples: 1", "How many samples each sweep point has."),
            Field.of("seed: 0", "The seed of all random streams."),
            Field.of(
                    "independent: false",
                    "Whether each sweep point has random streams of its own. By default all points share their disorder."));

    private static final Field WIDTH = Field.of("width:", "Of the whole picture, in cm. Text keeps its size.");
    private static final Field HEIGHT = Field.of("height:", "Of the whole picture, in cm.");

    public static final List<Field> PLOT = List.of(
            Field.of("title:", "The heading."),
            Field.of("x_label:", "The text under the x axis."),
            Field.of("y_label:", "The text beside the y axis."),
            Field.of("x_range:", "[lo, hi]; without it, the axis fits the data."),
            Field.of("y_range:", "[lo, hi]; without it, the axis fits the data."),
            Field.of("x_scale: \"linear\"|\"log\"", "The kind of x axis."),
            Field.of("y_scale: \"linear\"|\"log\"", "The kind of y axis."),
            Field.of(
                    "aspect: \"best\"|\"equal\"|\"free\"",
                    "Whether a unit of x is as long as a unit of y. By default that holds for square heat maps."),
            Field.of("color_label:", "The text beside the colour bar."),
            Field.of("color_range:", "[lo, hi]; without it, the colours fit the data."),
            Field.of("color_scale: \"linear\"|\"log\"", "The kind of colour scale."),
            Field.of(
                    "legend: \"best\"|\"upper right\"|\"upper left\"|\"lower left\"|\"lower right\"|\"upper center\"|\"lower center\"|\"center left\"|\"center right\"|\"center\"|\"below\"|\"none\"",
                    "Where the legend goes."),
            WIDTH,
            HEIGHT);

    public static final List<Field> FIGURE =
            List.of(Field.of("columns: 2", "How many panels stand in a row."), WIDTH, HEIGHT);

    public static final List<Field> INSET = List.of(
            Field.of("x_range", "The part of the x axis that is magnified."),
            Field.of("y_range:", "[lo, hi]; without it, the axis fits the data."));

    public static final Signature SHOW = Signature.parse(
            "show(what, y:, label:, style: \"line\"|\"steps\"|\"points\"|\"dashed\"|\"map\", error:, color:, mode:, fixed:, x:, range:)");

    public static final String SHOWABLE =
            "show takes a table, a distribution, a function, a fit, a vector, a list of those, two vectors, a matrix or a geometry";

    private BlockKinds() {}

    public static @Nullable SystemKind system(String name) {
        return SYSTEMS.stream()
                .filter(kind -> kind.name().equals(name))
                .findFirst()
                .orElse(null);
    }
}
