package org.viblang.model.solver;

import java.util.Arrays;
import org.viblang.linalg.Entries;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.dense.Eigenproblem;
import org.viblang.linalg.dense.WorkMatrix;
import org.viblang.linalg.sparse.StoredMatrix;
import org.viblang.linalg.tridiagonal.Tridiagonal.Coordinates;

/** The coordinates z = √m·y of point masses at displacements y, in which the mass matrix is the identity. */
public final class MassWeighted {
    private MassWeighted() {}

    /** 1 / √m for each mass, which must be positive. */
    public static double[] inverseRoots(double[] mass) {
        double[] roots = new double[mass.length];
        Arrays.setAll(roots, i -> 1 / Math.sqrt(mass[i]));
        return roots;
    }

    /** For diagonal M, the ω² are the eigenvalues of K[i, j] / √(m[i] m[j]), and a mode is z[i] / √m[i]. */
    public static ModeSolver dense(StoredMatrix stiffness, double[] mass, boolean complex) {
        double[] roots = inverseRoots(mass);
        return ModeSolver.dense(
                Eigenproblem.of(roots.length, complex, work -> fill(work, stiffness, roots)), vectors -> {
                    for (int k = 0; k < roots.length; k++) {
                        for (int i = 0; i < roots.length; i++) {
                            Entries.set(vectors, k, i, vectors.re(k, i) * roots[i], vectors.im(k, i) * roots[i]);
                        }
                    }
                    return vectors;
                });
    }

    private static void fill(WorkMatrix work, StoredMatrix stiffness, double[] roots) {
        double[] re = new double[roots.length];
        double[] im = new double[roots.length];
        StoredMatrix.Rows rows = stiffness.lowerRows();
        for (int i = 0; i < roots.length; i++) {
            rows.read(i, re, im);
            for (int j = 0; j <= i; j++) {
                re[j] = re[j] * roots[i] * roots[j];
                im[j] = j == i ? 0 : im[j] * roots[i] * roots[j];
            }
            if (stiffness.complex()) {
                work.setRow(i, re, im);
            } else {
                work.setRow(i, re);
            }
        }
    }

    /** y[i] = z[i] / √m[i]. */
    public static Coordinates displacements(double[] mass) {
        return new Coordinates(inverseRoots(mass), new double[mass.length]);
    }

    /** A pendulum's angles θ[i] = (y[i] − y[i − 1]) / length[i], with y = 0 at the pivot. */
    public static Coordinates angles(double[] mass, double[] length) {
        double[] roots = inverseRoots(mass);
        Coordinates angles = new Coordinates(new double[mass.length], new double[mass.length]);
        Arrays.setAll(angles.own(), i -> roots[i] / length[i]);
        Arrays.setAll(angles.previous(), i -> i == 0 ? 0 : -roots[i - 1] / length[i]);
        return angles;
    }

    /** a[i] = own[i] z[i] + previous[i] z[i − 1], in place, for real vectors z that lie one to a row. */
    public static Matrix toModel(Matrix vectors, Coordinates coordinates) {
        double[] z = Entries.of(vectors);
        int n = vectors.columns();
        double[] here = new double[n];
        double[] before = new double[n];
        for (int row = 0; row < z.length; row += n) {
            System.arraycopy(z, row, here, 0, n);
            System.arraycopy(z, row, before, 1, n - 1);
            combine(coordinates.own(), here, coordinates.previous(), before);
            System.arraycopy(here, 0, z, row, n);
        }
        return vectors;
    }

    /** The JIT compiler vectorises a loop only if all its arrays have the same index, hence the copies. */
    private static void combine(double[] own, double[] here, double[] previous, double[] before) {
        for (int i = 0; i < here.length; i++) {
            here[i] = own[i] * here[i] + previous[i] * before[i];
        }
    }

    /** With coordinates a = Cz, the inverse mass matrix is the tridiagonal CCᵀ. */
    public static Matrix inverseMass(Coordinates coordinates) {
        double[] own = coordinates.own();
        double[] previous = coordinates.previous();
        Matrix inverse = Entries.zeros(own.length, own.length, false);
        for (int i = 0; i < own.length; i++) {
            Entries.set(inverse, i, i, own[i] * own[i] + previous[i] * previous[i], 0);
            if (i > 0) {
                Entries.setPair(inverse, i, i - 1, previous[i] * own[i - 1]);
            }
        }
        return inverse;
    }
}
