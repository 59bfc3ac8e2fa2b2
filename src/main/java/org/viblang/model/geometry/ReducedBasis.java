package org.viblang.model.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.viblang.base.VibException;

/**
 * The shortest edges that give the images of a {@link Cell} (Minkowski's reduction). They are nearly at right angles,
 * so a search need not look further in a tilted cell than in a rectangular one.
 *
 * <p>A point's <i>height</i> k is its coordinate along the unit normal of the face that edge k leaves. Edge k raises it
 * by the cell's <i>width</i> k, and the other edges keep it. In a rectangular cell these are the coordinates and the
 * sides, to the last bit.
 */
final class ReducedBasis {
    /** An edge at a smaller angle to the others lies among them, but for round-off. */
    private static final double FLAT = 1e-12;

    private final int dimension;
    private final boolean[] periodic;

    /** An open direction has its axis for an edge. */
    private final double[][] edges;

    /** Each edge as a shift of the given cell. */
    private final double[][] shifts;

    private final double[][] normals;
    private final double[] widths;
    private final double leastWidth;

    ReducedBasis(double[][] given, boolean[] periodic) {
        this.periodic = periodic;
        dimension = given.length;
        edges = new double[dimension][];
        shifts = new double[dimension][dimension];
        for (int k = 0; k < dimension; k++) {
            shifts[k][k] = 1;
            edges[k] = (periodic[k] ? given[k] : shifts[k]).clone();
        }
        for (int k = 0; k < dimension; k++) {
            if (!(dot(normal(k), unit(edges[k])) > FLAT)) {
                throw VibException.badInput(
                        "the edges of box enclose no volume",
                        "its rows must be independent; that of an open direction has inf on the diagonal, and else 0");
            }
        }
        reduce();
        normals = new double[dimension][];
        Arrays.setAll(normals, this::normal);
        widths = new double[dimension];
        Arrays.setAll(widths, k -> periodic[k] ? dot(normals[k], edges[k]) : Double.POSITIVE_INFINITY);
        leastWidth = Arrays.stream(widths).min().orElseThrow();
    }

    /** In up to three dimensions it is enough that no edge gets shorter by adding or taking away the others. */
    private void reduce() {
        int[] all = IntStream.range(0, dimension).filter(k -> periodic[k]).toArray();
        for (boolean shortened = all.length > 1; shortened; ) {
            shortened = false;
            for (int at = 0; at < all.length; at++) {
                int k = all[at];
                int l = all[(at + 1) % all.length];
                int m = all[(at + all.length - 1) % all.length];
                shortened |= shorten(k, l, multiple(k, l), m, 0);
                shortened |= shorten(k, l, 0, m, multiple(k, m));
                for (int signs = 0; l != m && signs < 4; signs++) {
                    shortened |= shorten(k, l, signs % 2 == 0 ? 1 : -1, m, signs < 2 ? 1 : -1);
                }
            }
        }
    }

    /** The multiple of edge l that is nearest to edge k. */
    private double multiple(int k, int l) {
        return Math.rint(dot(edges[k], unit(edges[l])) / length(edges[l]));
    }

    /** Takes a times edge l and b times edge m from edge k, if that shortens it. */
    private boolean shorten(int k, int l, double a, int m, double b) {
        double[] edge = minus(minus(edges[k], a, edges[l]), b, edges[m]);
        if (!(length(edge) < length(edges[k]) * (1 - Cell.SLACK))) {
            return false;
        }
        edges[k] = edge;
        shifts[k] = minus(minus(shifts[k], a, shifts[l]), b, shifts[m]);
        return true;
    }

    /** By Gram and Schmidt. That of a periodic edge lies among the periodic ones, so the open axes do not tilt it. */
    private double[] normal(int k) {
        double[][] rest = edges.clone();
        for (int l = 0; l < dimension; l++) {
            if (l != k && (periodic[l] || !periodic[k])) {
                double[] direction = unit(rest[l]);
                Arrays.setAll(rest, m -> minus(rest[m], dot(rest[m], direction), direction));
            }
        }
        return unit(rest[k]);
    }

    boolean isPeriodic(int k) {
        return periodic[k];
    }

    /** Infinite for an open direction. */
    double width(int k) {
        return widths[k];
    }

    /** No image of a point is nearer to it than this. */
    double leastWidth() {
        return leastWidth;
    }

    /** Of the point whose coordinates start at {@code at}. */
    double height(double[] points, int at, int k) {
        double sum = 0;
        for (int axis = 0; axis < dimension; axis++) {
            sum += points[at + axis] * normals[k][axis];
        }
        return sum;
    }

    /** The whole number of widths that is nearest to a height; 0 for an open direction. */
    double cellsTo(double[] points, int at, int k) {
        return periodic[k] ? Math.rint(height(points, at, k) / widths[k]) : 0;
    }

    /** Adds so many of edge k to the shift that starts at {@code at}. */
    void addEdges(int k, double count, double[] to, int at) {
        for (int l = 0; l < dimension; l++) {
            to[at + l] += count * shifts[k][l];
        }
    }

    private double[] minus(double[] x, double factor, double[] y) {
        double[] difference = new double[dimension];
        Arrays.setAll(difference, axis -> Math.fma(-factor, y[axis], x[axis]));
        return difference;
    }

    private double dot(double[] x, double[] y) {
        double sum = 0;
        for (int axis = 0; axis < dimension; axis++) {
            sum += x[axis] * y[axis];
        }
        return sum;
    }

    private double length(double[] x) {
        return Points.norm(x, 0, dimension);
    }

    private double[] unit(double[] x) {
        double length = length(x);
        return Arrays.stream(x).map(component -> component / length).toArray();
    }
}
