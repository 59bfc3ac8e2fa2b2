package org.viblang.lang.value;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.viblang.base.Lazy;
import org.viblang.base.Numbers;
import org.viblang.model.geometry.Geometry;

/** Sites and bonds. Its parts are kept, since a loop may ask for one again and again. */
public final class GeometryValue implements Value.Composite {
    public static final Parts<GeometryValue> PARTS = new Parts<GeometryValue>("a geometry")
            .with("sites", g -> Value.of(g.geometry.sites()))
            .with("bonds", g -> g.bonds.get())
            .with("positions", g -> g.rows(g.geometry.positions(), g.geometry.sites()))
            .with("box", g -> g.rows(g.geometry.cell().box(), g.geometry.dimension()))
            .with("vectors", g -> g.rows(g.geometry.displacements(), g.geometry.bonds()))
            .with("shifts", g -> g.rows(g.geometry.shifts(), g.geometry.bonds()))
            .with("lengths", g -> Array.vector(g.geometry.lengths()))
            .with("degree", g -> Array.vector(g.degrees.get()));

    private final Geometry geometry;
    private final Supplier<Array> bonds = new Lazy<>(this::pairs);
    private final Supplier<double[]> degrees;

    public GeometryValue(Geometry geometry) {
        this.geometry = geometry;
        degrees = new Lazy<>(geometry::degrees);
    }

    public Geometry geometry() {
        return geometry;
    }

    @Override
    public List<String> partNames() {
        return PARTS.names();
    }

    @Override
    public Value part(String name) {
        return PARTS.get(this, name);
    }

    private Array rows(double[] vectors, int count) {
        return Array.vector(vectors).reshaped(2, count, geometry.dimension());
    }

    private Array pairs() {
        Array pairs = Array.zeros(Array.Element.REAL, 2, geometry.bonds(), 2);
        int[] ends = geometry.ends();
        Arrays.setAll(pairs.data(), at -> ends[at]);
        return pairs;
    }

    @Override
    public String noun() {
        return "a " + geometry.name() + " with " + Numbers.count(geometry.sites(), "site") + " and "
                + Numbers.count(geometry.bonds(), "bond");
    }
}
