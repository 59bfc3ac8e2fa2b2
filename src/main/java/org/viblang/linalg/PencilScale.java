package org.viblang.linalg;

import java.util.Arrays;
import org.viblang.base.VibException;

/**
 * Powers of two that take the units out of a pencil, and round nothing: with D = diag(coordinates), DMD has a diagonal
 * near 1 and stiffness · DKD has its largest entry near 1.
 */
record PencilScale(double[] coordinates, double stiffness) {
    /** Reads the lower triangles. */
    static PencilScale of(Matrix stiffness, Matrix mass) {
        double[] coordinates = new double[mass.rows()];
        for (int i = 0; i < coordinates.length; i++) {
            coordinates[i] = Entries.unitScale(Math.sqrt(Math.abs(mass.re(i, i))));
        }
        return new PencilScale(coordinates, stiffnessScale(stiffness, coordinates));
    }

    /** For the identity as mass. */
    static PencilScale of(Matrix stiffness) {
        double[] ones = new double[stiffness.rows()];
        Arrays.fill(ones, 1);
        return new PencilScale(ones, stiffnessScale(stiffness, ones));
    }

    /** Takes vectors, one to a row, from scaled coordinates back to the given ones. */
    void restore(Matrix vectors) {
        double[] entries = Entries.of(vectors);
        int shift = vectors instanceof ComplexMatrix ? 1 : 0;
        int width = coordinates.length << shift;
        for (int row = 0; row < entries.length; row += width) {
            for (int j = 0; j < width; j++) {
                entries[row + j] *= coordinates[j >> shift];
            }
        }
    }

    private static double stiffnessScale(Matrix stiffness, double[] coordinates) {
        double[] entries = Entries.of(stiffness);
        int shift = stiffness instanceof ComplexMatrix ? 1 : 0;
        double largest = 0;
        for (int i = 0; i < coordinates.length; i++) {
            int row = (i * coordinates.length) << shift;
            double inRow = 0;
            for (int j = 0; j < (i + 1) << shift; j++) {
                double size = Math.abs(entries[row + j]) * coordinates[j >> shift];
                if (!(size <= inRow) && !Double.isNaN(inRow)) {
                    inRow = size;
                }
            }
            largest = Math.max(largest, inRow * coordinates[i]);
        }
        if (!Double.isFinite(largest)) {
            throw notFinite();
        }
        return Entries.unitScale(largest);
    }

    static VibException notFinite() {
        return VibException.badInput(
                "the eigenproblem holds NaN, or numbers too large to represent",
                "check the parameters, or choose units nearer to 1");
    }
}
