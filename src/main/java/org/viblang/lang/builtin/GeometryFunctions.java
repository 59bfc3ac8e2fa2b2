package org.viblang.lang.builtin;

import java.util.Arrays;
import java.util.function.Function;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.builtin.declaration.Section;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.DistributionValue;
import org.viblang.lang.value.GeometryValue;
import org.viblang.lang.value.Type;
import org.viblang.lang.value.Value;
import org.viblang.model.geometry.Cell;
import org.viblang.model.geometry.EdgeList;
import org.viblang.model.geometry.Geometry;
import org.viblang.model.geometry.Lattice;
import org.viblang.model.geometry.Neighbors;
import org.viblang.model.geometry.Points;
import org.viblang.model.geometry.RandomGraphs;
import org.viblang.probability.Generator;

/** The geometries of networks. */
final class GeometryFunctions {
    private GeometryFunctions() {}

    static void declare(Section s) {
        s.add(
                "lattice(kind, size, ends: \"periodic\"|\"free\")",
                "A \"line\", \"square\", \"triangular\", \"honeycomb\", \"cubic\" or \"fcc\" lattice whose nearest neighbours, at distance 1, are bonded. `size` counts cells: one number, or one for each direction. Every geometry has the parts `sites`, `bonds`, `positions`, `box`, `vectors`, `shifts`, `lengths` and `degree`.",
                Type.Plain.UNKNOWN,
                GeometryFunctions::lattice);
        s.add(
                "neighbors(positions, cutoff, box:)",
                "The geometry with a bond between any two rows of `positions` that are at most `cutoff` apart, once for each periodic image that is so near. `box` gives periodic sides, or a matrix whose rows are the edges.",
                Type.Plain.UNKNOWN,
                a -> new GeometryValue(Neighbors.within(points(a), a.number("cutoff"))));
        s.add(
                "graph(sites, bonds, positions:, box:, shifts:)",
                "The geometry with this many sites, and a bond for each row of `bonds`, which is a pair of site indexes. In a periodic `box`, a bond takes the shortest way, unless its row of `shifts` says how many of each edge to add to its second site.",
                Type.Plain.UNKNOWN,
                GeometryFunctions::graph);
        s.add(
                "random_regular(sites, degree)",
                "The distribution of graphs in which every site is bonded to `degree` others.",
                Type.Plain.DISTRIBUTION,
                a -> graphs("random_regular", a, RandomGraphs.regular(a.count("sites", 1), a.count("degree", 0))));
        s.add(
                "erdos_renyi(sites, degree)",
                "The distribution of graphs in which each pair of sites is bonded independently, with the probability that gives this mean degree.",
                Type.Plain.DISTRIBUTION,
                a -> graphs("erdos_renyi", a, RandomGraphs.erdosRenyi(a.count("sites", 1), a.number("degree"))));
    }

    private static Value lattice(Arguments a) {
        String kind = Convert.option(a.value("kind"), a.what("kind"), Lattice.KINDS);
        int[] size = Arrays.stream(a.realArray("size").data())
                .mapToInt(cells -> Convert.count(Value.of(cells), a.what("size"), 1))
                .toArray();
        return new GeometryValue(Lattice.of(kind, size, a.option("ends").equals("periodic")));
    }

    private static Value graph(Arguments a) {
        Array bonds = a.realArray("bonds");
        if (bonds.size() > 0 && (bonds.rank() != 2 || bonds.columns() != 2)) {
            throw Convert.wrong(a.what("bonds"), "a matrix with two site indexes in each row", a.value("bonds"));
        }
        if (a.has("box") && !a.has("positions")) {
            throw VibException.badInput("a box needs positions", "add positions:, or leave box: out");
        }
        if (a.has("shifts") && !a.has("box")) {
            throw VibException.badInput("shifts need a box", "add box:, or leave shifts: out");
        }
        Points points = a.has("positions") ? points(a) : null;
        double[] shifts = points != null && a.has("shifts") ? shifts(a, bonds.size() / 2, points.dimension()) : null;
        return new GeometryValue(EdgeList.graph(a.count("sites", 1), bonds.data(), points, shifts));
    }

    private static double[] shifts(Arguments a, int bonds, int dimension) {
        Array rows = a.realArray("shifts");
        if (rows.size() != (long) bonds * dimension || (bonds > 0 && columns(rows) != dimension)) {
            throw Convert.wrong(
                    a.what("shifts"),
                    "a " + bonds + " × " + dimension + " matrix, with a row for each bond",
                    a.value("shifts"));
        }
        return rows.data();
    }

    private static Points points(Arguments a) {
        Array rows = a.realArray("positions");
        int dimension = columns(rows);
        if (dimension < 1 || dimension > 3 || rows.size() == 0) {
            throw VibException.badInput(
                    "positions must have a row for each site and 1, 2 or 3 columns, but is "
                            + rows.size() / Math.max(1, dimension) + " × " + dimension,
                    dimension > 3 ? "transpose it, if the sites are its columns" : null);
        }
        return new Points(rows.data(), a.has("box") ? cell(a, dimension) : Cell.open(dimension));
    }

    /** A vector holds points on a line. */
    private static int columns(Array rows) {
        return rows.rank() == 2 ? rows.columns() : 1;
    }

    private static Cell cell(Arguments a, int dimension) {
        Array box = a.realArray("box");
        if (box.rank() == 2 && box.rows() == dimension && box.columns() == dimension) {
            return Cell.ofEdges(dimension, box.data());
        }
        if (box.rank() == 0 || (box.rank() == 1 && box.size() == dimension)) {
            return Cell.ofSides(a.numberOrVector("box", dimension));
        }
        throw Convert.wrong(
                a.what("box"),
                "one side, a side for each column of positions, or a " + dimension + " × " + dimension
                        + " matrix of edges",
                a.value("box"));
    }

    private static Value graphs(String name, Arguments a, Function<Generator, Geometry> draw) {
        return new DistributionValue.Recipe(
                name + "(" + Numbers.exact(a.number("sites")) + ", " + Numbers.exact(a.number("degree")) + ")",
                random -> new GeometryValue(draw.apply(random)));
    }
}
