package org.viblang.model;

import java.util.Arrays;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.tridiagonal.Tridiagonal.Coordinates;

/** The coordinates z = √m·y of point masses at displacements y, in which the mass matrix is the identity. */
final class MassWeighted {
    private MassWeighted() {}

    static double[] inverseRoots(double[] mass) {
        double[] roots = new double[mass.length];
        Arrays.setAll(roots, i -> 1 / Math.sqrt(mass[i]));
        return roots;
    }

    static Coordinates displacements(double[] mass) {
        return new Coordinates(inverseRoots(mass), new double[mass.length]);
    }

    /** θ[i] = (y[i] − y[i − 1]) / length[i]. */
    static Coordinates angles(double[] mass, double[] length) {
        double[] roots = inverseRoots(mass);
        Coordinates angles = new Coordinates(new double[mass.length], new double[mass.length]);
        Arrays.setAll(angles.own(), i -> roots[i] / length[i]);
        Arrays.setAll(angles.previous(), i -> i == 0 ? 0 : -roots[i - 1] / length[i]);
        return angles;
    }

    /** Rewrites real vectors, one to a row, in place. */
    static Matrix toModel(Matrix vectors, Coordinates coordinates) {
        double[] z = Storage.entries(vectors);
        for (int row = 0; row < z.length; row += vectors.columns()) {
            toModel(z, row, coordinates.own(), coordinates.previous());
        }
        return vectors;
    }

    private static void toModel(double[] z, int row, double[] own, double[] previous) {
        double before = 0;
        for (int i = 0; i < own.length; i++) {
            double here = z[row + i];
            z[row + i] = own[i] * here + previous[i] * before;
            before = here;
        }
    }

    /** With coordinates a = Cz, the inverse mass matrix is the tridiagonal CCᵀ. */
    static Matrix inverseMass(Coordinates coordinates) {
        double[] own = coordinates.own();
        double[] previous = coordinates.previous();
        Matrix inverse = Storage.zeros(own.length, own.length, false);
        for (int i = 0; i < own.length; i++) {
            Storage.set(inverse, i, i, own[i] * own[i] + previous[i] * previous[i], 0);
            if (i > 0) {
                Storage.setPair(inverse, i, i - 1, previous[i] * own[i - 1]);
            }
        }
        return inverse;
    }
}
