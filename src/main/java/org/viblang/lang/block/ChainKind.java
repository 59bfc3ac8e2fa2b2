package org.viblang.lang.block;

import java.util.List;
import org.viblang.lang.block.Field.Elements;
import org.viblang.model.chain.ChainMechanics;
import org.viblang.model.route.Mechanics;
import org.viblang.probability.RandomStream;

/** The {@code chain} block. */
final class ChainKind {
    private static final Elements SITES = Elements.of("sites", values -> values.size("sites"));
    private static final Elements SPRINGS = new Elements(
            values -> ChainMechanics.springCount(values.size("sites"), walls(values)),
            values -> values.size("sites") + " sites with " + values.option("ends") + " ends");

    private static final List<Field> FIELDS = List.of(
            Field.of("sites", "The number of masses."),
            Field.perElement("mass", SITES, "The masses."),
            Field.perElement(
                    "spring",
                    SPRINGS,
                    "The spring constants: sites + 1 with fixed ends, sites − 1 with free ends, else sites."),
            Field.perElement("pinning: 0", SITES, "For each mass, a spring that ties it to its place, of any sign."),
            Field.of("ends: \"fixed\"|\"free\"|\"fixed-free\"", "Which ends are tied to a wall."));

    static final SystemKind KIND = new SystemKind(
            "chain",
            "Masses in a row, joined by springs. The coordinates are the displacements.",
            FIELDS,
            ChainKind::build);

    private ChainKind() {}

    private static Mechanics build(FieldValues values, RandomStream stream) {
        return new ChainMechanics(
                values.elements("mass"), values.elements("spring"), walls(values), values.elementsIfSet("pinning"));
    }

    private static int walls(FieldValues values) {
        return switch (values.option("ends")) {
            case "fixed" -> 2;
            case "free" -> 0;
            default -> 1;
        };
    }
}
