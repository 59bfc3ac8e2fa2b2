package org.viblang.model.geometry;

import java.util.Arrays;
import org.viblang.base.Memory;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;

/**
 * Points on a line, in a plane or in space. They may lie outside their cell.
 *
 * @param coordinates a number for each point and each dimension of the cell
 */
public record Points(double[] coordinates, Cell cell) {
    /** So many cells away, a position has hardly a digit left for its place within the cell. */
    private static final double FARTHEST = 1e15;

    public Points {
        int dimension = cell.dimension();
        for (int at = 0; at < coordinates.length; at++) {
            if (!Double.isFinite(coordinates[at])) {
                throw VibException.badInput("positions must be finite, but row " + at / dimension + " holds "
                        + Numbers.exact(coordinates[at]));
            }
        }
        for (int at = 0; at < coordinates.length; at++) {
            if (Math.abs(cell.basis().cellsTo(coordinates, at - at % dimension, at % dimension)) > FARTHEST) {
                throw VibException.badInput(
                        "row " + at / dimension
                                + " of positions is so far outside the box that round-off hides its place",
                        "give the positions and the box in the same units");
            }
        }
    }

    public int dimension() {
        return cell.dimension();
    }

    public int count() {
        return coordinates.length / dimension();
    }

    /** A row for each bond, from its first point to the image of its second. */
    public double[] vectors(Bonds bonds) {
        int dimension = dimension();
        int[] ends = bonds.ends();
        double[] vectors = new double[Memory.doubles((double) bonds.count() * dimension, "the bonds' vectors")];
        for (int bond = 0; bond < bonds.count(); bond++) {
            fillVector(ends[2 * bond], ends[2 * bond + 1], bonds.shifts(), vectors, bond * dimension);
        }
        return vectors;
    }

    /** From point i to an image of point j. Both the shift and the vector start at {@code at}. */
    void fillVector(int i, int j, double[] shifts, double[] vectors, int at) {
        for (int axis = 0; axis < dimension(); axis++) {
            vectors[at + axis] = difference(i, j, axis) + cell.translation(shifts, at, axis);
        }
    }

    /** From point i to point j itself. */
    double[] difference(int i, int j) {
        double[] direct = new double[dimension()];
        Arrays.setAll(direct, axis -> difference(i, j, axis));
        return direct;
    }

    private double difference(int i, int j, int axis) {
        return coordinates[j * dimension() + axis] - coordinates[i * dimension() + axis];
    }

    /** The length of one row of vectors, in any units. */
    static double norm(double[] vectors, int row, int dimension) {
        double squares = 0;
        for (int axis = 0; axis < dimension; axis++) {
            squares += vectors[row * dimension + axis] * vectors[row * dimension + axis];
        }
        if (squares > 1e-290 && squares < 1e290) {
            return Math.sqrt(squares);
        }
        return Arrays.stream(vectors, row * dimension, (row + 1) * dimension).reduce(0, StrictMath::hypot);
    }

    /** Fails for a bond that has no direction. */
    Geometry.Embedding embed(Bonds bonds) {
        double[] vectors = vectors(bonds);
        double[] lengths = new double[bonds.count()];
        for (int bond = 0; bond < lengths.length; bond++) {
            lengths[bond] = norm(vectors, bond, dimension());
            requireApart(bonds.ends()[2 * bond], bonds.ends()[2 * bond + 1], lengths[bond]);
        }
        return new Geometry.Embedding(cell, () -> coordinates, bonds::shifts, () -> vectors, () -> lengths);
    }

    /** An image that coincides does so only to within the round-off of the way to it. */
    private void requireApart(int i, int j, double length) {
        double way = 0;
        for (int axis = 0; axis < dimension(); axis++) {
            way = Math.max(way, Math.abs(difference(i, j, axis)));
        }
        if (length == 0 || (length < way && length <= 4 * Math.ulp(way))) {
            throw VibException.badInput(
                    "sites " + i + " and " + j + " are bonded, but lie at the same place",
                    way == 0
                            ? "remove one of them, or move them apart"
                            : "remove one of them; opposite faces of a periodic box are the same place");
        }
    }
}
