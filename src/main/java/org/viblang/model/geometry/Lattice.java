package org.viblang.model.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.viblang.base.Lazy;
import org.viblang.base.Memory;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;

/**
 * A crystal whose nearest neighbours, at distance 1, are bonded. Cells are numbered with the last direction running
 * fastest, and a cell's sites stand together. Making one only counts: its arrays are filled on first use.
 */
public final class Lattice {
    public static final List<String> KINDS = List.of("line", "square", "triangular", "honeycomb", "cubic", "fcc");

    private static final double ROOT_3 = Math.sqrt(3);
    private static final double HALF_ROOT_2 = Math.sqrt(0.5);

    /** The primitive vectors, and the places of the sites within a cell. */
    private record UnitCell(double[][] vectors, double[][] basis) {}

    /** A bond from a site of one cell to a site of the cell that is {@code offset} further on. */
    private record Link(int from, int to, int[] offset, double[] displacement) {}

    private interface BondVisitor {
        /** {@code index} is that of the cell where the bond starts. */
        void visit(int bond, int[] index, int from, int to, Link link);
    }

    private final UnitCell cell;
    private final int[] size;
    private final boolean periodic;
    private final int dimension;
    private final List<Link> links = new ArrayList<>();
    private final int cells;

    private Lattice(String kind, int[] given, boolean periodic) {
        this.periodic = periodic;
        cell = cell(kind);
        dimension = cell.vectors.length;
        if (given.length != 1 && given.length != dimension) {
            throw VibException.badInput(
                    "size has " + given.length + " numbers, but a " + kind + " lattice has "
                            + Numbers.count(dimension, "direction"),
                    "give one number of cells for all directions, or one for each");
        }
        size = new int[dimension];
        Arrays.setAll(size, axis -> given[axis % given.length]);
        double sites = Arrays.stream(size).asDoubleStream().reduce(cell.basis.length, (a, b) -> a * b);
        cells = Memory.doubles(sites, "a " + kind + " lattice of this size") / cell.basis.length;
        findLinks();
    }

    /** {@code size} is the positive number of cells, for all directions or for each. */
    public static Geometry of(String kind, int[] size, boolean periodic) {
        Lattice lattice = new Lattice(kind, size, periodic);
        String name = kind + " lattice";
        double count = lattice.links.stream().mapToDouble(lattice::copies).sum();
        int bonds = Geometry.requireBonds(count, "a " + name + " of this size");
        int sites = lattice.cells * lattice.cell.basis.length;
        return new Geometry(
                name,
                sites,
                bonds,
                () -> lattice.ends(bonds),
                new Geometry.Embedding(
                        periodic ? lattice.box() : Cell.open(lattice.dimension),
                        new Lazy<>(lattice::positions),
                        new Lazy<>(() -> lattice.shifts(bonds)),
                        new Lazy<>(() -> lattice.displacements(bonds)),
                        new Lazy<>(() ->
                                DoubleStream.generate(() -> 1).limit(bonds).toArray())));
    }

    private static UnitCell cell(String kind) {
        double h = HALF_ROOT_2;
        return switch (kind) {
            case "line" -> new UnitCell(new double[][] {{1}}, new double[1][1]);
            case "square" -> new UnitCell(new double[][] {{1, 0}, {0, 1}}, new double[1][2]);
            case "triangular" -> new UnitCell(new double[][] {{1, 0}, {0.5, ROOT_3 / 2}}, new double[1][2]);
            case "honeycomb" ->
                new UnitCell(new double[][] {{ROOT_3, 0}, {ROOT_3 / 2, 1.5}}, new double[][] {{0, 0}, {ROOT_3 / 2, 0.5}
                });
            case "cubic" -> new UnitCell(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, new double[1][3]);
            case "fcc" ->
                new UnitCell(new double[][] {{2 * h, 0, 0}, {0, 2 * h, 0}, {0, 0, 2 * h}}, new double[][] {
                    {0, 0, 0}, {0, h, h}, {h, 0, h}, {h, h, 0}
                });
            default -> throw new IllegalArgumentException(kind);
        };
    }

    /** Of a bond and its reverse, the one is kept that leads to a later cell, or to a later site of the same cell. */
    private void findLinks() {
        int around = dimension == 1 ? 3 : dimension == 2 ? 9 : 27;
        for (int from = 0; from < cell.basis.length; from++) {
            for (int step = around / 2; step < around; step++) {
                int[] offset = new int[dimension];
                for (int axis = dimension - 1, digits = step; axis >= 0; axis--, digits /= 3) {
                    offset[axis] = digits % 3 - 1;
                }
                for (int to = step == around / 2 ? from + 1 : 0; to < cell.basis.length; to++) {
                    double[] displacement = new double[dimension];
                    for (int axis = 0; axis < dimension; axis++) {
                        displacement[axis] = place(offset, to, axis) - cell.basis[from][axis];
                    }
                    Link link = new Link(from, to, offset, displacement);
                    if (Points.norm(displacement, 0, dimension) < 1.1 && !reachesItsOwnImage(link)) {
                        links.add(link);
                    }
                }
            }
        }
    }

    /** Around a ring of one cell, such a bond never stretches. */
    private boolean reachesItsOwnImage(Link link) {
        for (int axis = 0; axis < dimension; axis++) {
            if (link.offset[axis] != 0 && size[axis] > 1) {
                return false;
            }
        }
        return link.from == link.to;
    }

    private double copies(Link link) {
        double copies = 1;
        for (int axis = 0; axis < dimension; axis++) {
            copies *= size[axis] - (periodic ? 0 : Math.abs(link.offset[axis]));
        }
        return copies;
    }

    private double place(int[] index, int site, int axis) {
        double x = cell.basis[site][axis];
        for (int k = 0; k < dimension; k++) {
            x += index[k] * cell.vectors[k][axis];
        }
        return x;
    }

    private void advance(int[] index) {
        for (int axis = dimension - 1; axis >= 0 && ++index[axis] == size[axis]; axis--) {
            index[axis] = 0;
        }
    }

    /** The number of the cell that a link leads to, or −1 beyond a free end. */
    private int target(int[] index, Link link) {
        int number = 0;
        for (int axis = 0; axis < dimension; axis++) {
            int along = index[axis] + link.offset[axis];
            if (along < 0 || along == size[axis]) {
                if (!periodic) {
                    return -1;
                }
                along = along < 0 ? size[axis] - 1 : 0;
            }
            number = number * size[axis] + along;
        }
        return number;
    }

    private void forEachBond(BondVisitor visitor) {
        int[] index = new int[dimension];
        int perCell = cell.basis.length;
        for (int own = 0, bond = 0; own < cells; own++, advance(index)) {
            for (Link link : links) {
                int other = target(index, link);
                if (other >= 0) {
                    visitor.visit(bond++, index, own * perCell + link.from, other * perCell + link.to, link);
                }
            }
        }
    }

    private int[] ends(int bonds) {
        int[] ends = new int[2 * bonds];
        forEachBond((bond, index, from, to, link) -> {
            ends[2 * bond] = from;
            ends[2 * bond + 1] = to;
        });
        return ends;
    }

    private Cell box() {
        double[] edges = new double[dimension * dimension];
        Arrays.setAll(edges, at -> size[at / dimension] * cell.vectors[at / dimension][at % dimension]);
        return Cell.ofEdges(dimension, edges);
    }

    private double[] shifts(int bonds) {
        double[] all = new double[Memory.doubles((double) bonds * dimension, "the bonds' shifts")];
        forEachBond((bond, index, from, to, link) -> {
            for (int axis = 0; axis < dimension; axis++) {
                all[bond * dimension + axis] = Math.floorDiv(index[axis] + link.offset[axis], size[axis]);
            }
        });
        return all;
    }

    private double[] displacements(int bonds) {
        double[] all = new double[Memory.doubles((double) bonds * dimension, "the bonds' vectors")];
        forEachBond((bond, index, from, to, link) ->
                System.arraycopy(link.displacement, 0, all, bond * dimension, dimension));
        return all;
    }

    private double[] positions() {
        double[] all = new double[Memory.doubles((double) cells * cell.basis.length * dimension, "the positions")];
        int[] index = new int[dimension];
        for (int at = 0; at < all.length; advance(index)) {
            for (int site = 0; site < cell.basis.length; site++) {
                for (int axis = 0; axis < dimension; axis++) {
                    all[at++] = place(index, site, axis);
                }
            }
        }
        return all;
    }
}
