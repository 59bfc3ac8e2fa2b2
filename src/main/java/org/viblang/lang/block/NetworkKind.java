package org.viblang.lang.block;

import java.util.List;
import java.util.stream.IntStream;
import org.viblang.base.VibException;
import org.viblang.lang.block.Field.Elements;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.GeometryValue;
import org.viblang.lang.value.Value;
import org.viblang.model.geometry.Geometry;
import org.viblang.model.network.NetworkMechanics;
import org.viblang.model.network.NetworkParameters;
import org.viblang.model.route.Mechanics;
import org.viblang.probability.RandomStream;

/** The {@code network} block. */
public final class NetworkKind {
    private static final Elements SITES =
            Elements.of("sites", values -> geometry(values).sites());
    private static final Elements BONDS =
            Elements.of("bonds", values -> geometry(values).bonds());

    private static final List<Field> FIELDS = List.of(
            Field.of("geometry", "The sites and bonds: a lattice, neighbors, a graph, or a draw of a random graph."),
            Field.perElement("mass", SITES, "For each site, its mass."),
            Field.perElement("spring", BONDS, "For each bond, its spring constant, of any sign."),
            Field.perElement("pinning: 0", SITES, "For each site, a spring that ties it to its place, of any sign."),
            Field.perElement(
                    "tension: 0", BONDS, "For each bond, the force with which it pulls. It needs vector motion."),
            Field.of(
                    "motion: \"scalar\"|\"vector\"",
                    "One coordinate for each site, or one for each dimension, with those of a site next to each other."),
            Field.of("fixed:", "The indexes of sites that cannot move. They have no coordinates."));

    static final SystemKind KIND = new SystemKind(
            "network",
            "Masses on the sites of a geometry, and springs on its bonds. The coordinates are the displacements.",
            FIELDS,
            NetworkKind::build);

    private NetworkKind() {}

    private static Mechanics build(FieldValues values, RandomStream stream) {
        Geometry geometry = geometry(values);
        if (!values.has("fixed")) {
            values.settle("fixed", Array.vector());
        }
        return new NetworkMechanics(new NetworkParameters(
                geometry,
                values.option("motion").equals("vector"),
                values.elements("mass"),
                values.elements("spring"),
                values.elementsIfSet("pinning"),
                values.elementsIfSet("tension"),
                values.has("fixed")
                        ? values.get("fixed", (value, what) -> fixed(value, geometry.sites()))
                        : new int[0]));
    }

    private static Geometry geometry(FieldValues values) {
        return values.get("geometry", (value, what) -> Convert.as(GeometryValue.class, value, what, "a geometry"))
                .geometry();
    }

    /** Indexes, or a boolean for each site. As in any index, −1 is the last. */
    public static int[] fixed(Value value, int sites) {
        Array given = Convert.realArray(value, "fixed");
        if (given.element() != Array.Element.BOOLEAN) {
            return Convert.places(given.data(), "a fixed site's index", sites);
        }
        if (given.size() != sites) {
            throw VibException.badInput(
                    "fixed is " + given.noun() + ", and there are " + sites + " sites",
                    "give the indexes of the fixed sites, or one boolean for each site");
        }
        return IntStream.range(0, sites).filter(site -> given.data()[site] != 0).toArray();
    }
}
