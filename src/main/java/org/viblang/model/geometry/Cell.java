package org.viblang.model.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;

/**
 * The periodic cell of a geometry. Its edges may be tilted by any amount, and any direction may be open. A <i>shift</i>
 * has a whole number for each edge, 0 for an open one, and names the image of x that lies at x + Σ shiftₖ edgeₖ.
 */
public final class Cell {
    /** Two lengths that differ by less than this share are equal but for round-off. */
    static final double SLACK = 1e-10;

    private final int dimension;
    private final double[] box;

    /** The rows of the box, with zeros for an open direction. */
    private final double[][] edges;

    private final ReducedBasis basis;

    private Cell(int dimension, double[] box) {
        this.dimension = dimension;
        this.box = box;
        edges = new double[dimension][];
        boolean[] periodic = new boolean[dimension];
        for (int k = 0; k < dimension; k++) {
            edges[k] = Arrays.copyOfRange(box, k * dimension, (k + 1) * dimension);
            periodic[k] = edges[k][k] != Double.POSITIVE_INFINITY;
            edges[k][k] = periodic[k] ? edges[k][k] : 0;
            for (double x : edges[k]) {
                if (periodic[k] ? !Double.isFinite(x) : x != 0) {
                    throw VibException.badInput(
                            "row " + k + " of box holds " + Numbers.exact(x) + ", and so is no edge",
                            "an edge is finite; the row of an open direction has inf on the diagonal, and else 0");
                }
            }
        }
        basis = new ReducedBasis(edges, periodic);
    }

    /** {@code box} is a square matrix whose rows are the edges. An open direction has ∞ on the diagonal, and else 0. */
    public static Cell ofEdges(int dimension, double[] box) {
        return new Cell(dimension, box);
    }

    /** A rectangular cell. An infinite side is open. */
    public static Cell ofSides(double[] sides) {
        double[] box = new double[sides.length * sides.length];
        for (int k = 0; k < sides.length; k++) {
            if (!(sides[k] > 0)) {
                throw VibException.badInput(
                        "the sides of box must be positive, but one is " + Numbers.exact(sides[k]),
                        "write inf for a direction that is not periodic");
            }
            box[k * sides.length + k] = sides[k];
        }
        return new Cell(sides.length, box);
    }

    /** Space without images. */
    public static Cell open(int dimension) {
        double[] sides = new double[dimension];
        Arrays.fill(sides, Double.POSITIVE_INFINITY);
        return ofSides(sides);
    }

    public int dimension() {
        return dimension;
    }

    /** As {@link #ofEdges} takes it. */
    public double[] box() {
        return box;
    }

    public boolean isPeriodic(int edge) {
        return basis.isPeriodic(edge);
    }

    ReducedBasis basis() {
        return basis;
    }

    /** One component of Σ shiftₖ edgeₖ, for the shift that starts at {@code at}. */
    double translation(double[] shifts, int at, int axis) {
        double sum = 0;
        for (int k = 0; k < dimension; k++) {
            sum += shifts[at + k] * edges[k][axis];
        }
        return sum;
    }

    /** The length of a vector once it is shifted. */
    double length(double[] vector, double[] shift) {
        double[] image = new double[dimension];
        Arrays.setAll(image, axis -> vector[axis] + translation(shift, 0, axis));
        return Points.norm(image, 0, dimension);
    }

    /** The shift that makes a vector shortest. Rounding finds it in a rectangular cell, and comes close in a tilted one. */
    double[] nearest(double[] vector) {
        double[] best = new double[dimension];
        for (int k = 0; k < dimension; k++) {
            basis.addEdges(k, -basis.cellsTo(vector, 0, k), best, 0);
        }
        double least = length(vector, best);
        for (boolean improved = least > basis.leastWidth() / 2; improved; ) {
            improved = false;
            for (double[] shift : around(best)) {
                if (length(vector, shift) < least * (1 - SLACK)) {
                    best = shift;
                    least = length(vector, shift);
                    improved = true;
                }
            }
        }
        return best;
    }

    /** A shift, and then those of the reduced cells that touch its own. */
    List<double[]> around(double[] shift) {
        List<double[]> all = new ArrayList<>(List.of(shift));
        for (int k = 0; k < dimension; k++) {
            for (int at = 0, known = isPeriodic(k) ? all.size() : 0; at < known; at++) {
                for (int step = -1; step <= 1; step += 2) {
                    double[] next = all.get(at).clone();
                    basis.addEdges(k, step, next, 0);
                    all.add(next);
                }
            }
        }
        return all;
    }
}
