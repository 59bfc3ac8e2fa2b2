package org.viblang.model.pencil;

import java.util.Arrays;
import org.viblang.base.Monitor;
import org.viblang.linalg.sparse.StoredMatrix;
import org.viblang.model.solver.Energy;
import org.viblang.model.solver.FreePieces;
import org.viblang.model.solver.RoundOff;

/**
 * The energy of a stiffness that is given by its entries. Each product with it is summed in twice the precision.
 *
 * <p>Source: Ogita, Rump and Oishi (2005), "Accurate sum and dot product", algorithm Dot2.
 */
record GivenEnergy(StoredMatrix stiffness, double[] masses) implements Energy {
    @Override
    public void apply(double[][] x, double[][] forces, double[] rounding) {
        double[][] lost = new double[x.length][rounding.length];
        double[][] turned = stiffness.complex() ? timesI(x) : x;
        stiffness.forEachLower((i, j, re, im) -> {
            Monitor.current().checkStop();
            addProducts(re, x[j], forces[i], lost[i]);
            if (i != j) {
                addProducts(re, x[i], forces[j], lost[j]);
            }
            if (i != j && im != 0) {
                addProducts(im, turned[j], forces[i], lost[i]);
                addProducts(-im, turned[i], forces[j], lost[j]);
            }
            // No projection puts massless coordinates into equilibrium, so the solver's round-off between them stays.
            boolean massless = i != j && masses[i] == 0 && masses[j] == 0;
            double size = massless ? Math.abs(re) + Math.abs(im) : inexact(re) + inexact(im);
            double inexact = (i == j ? 1 : 2) * ROUNDING * size;
            for (int c = 0; c < rounding.length; c++) {
                rounding[c] += inexact * Math.abs(x[i][c] * x[j][c]);
            }
        });
        for (int i = 0; i < x.length; i++) {
            for (int c = 0; c < rounding.length; c++) {
                forces[i][c] += lost[i][c];
            }
        }
    }

    private static double[][] timesI(double[][] x) {
        double[][] turned = new double[x.length][x[0].length];
        for (int i = 0; i < x.length; i++) {
            double[] row = x[i];
            Arrays.setAll(turned[i], c -> c % 2 == 0 ? -row[c + 1] : row[c - 1]);
        }
        return turned;
    }

    private static void addProducts(double entry, double[] x, double[] sums, double[] lost) {
        for (int c = 0; c < x.length; c++) {
            double product = entry * x[c];
            double sum = sums[c] + product;
            double share = sum - sums[c];
            lost[c] += (sums[c] - (sum - share)) + (product - share) + Math.fma(entry, x[c], -product);
            sums[c] = sum;
        }
    }

    /** The size of an entry, or 0 if it is exact: rounding hardly ever gives a whole number, or twenty last bits of 0. */
    private static double inexact(double entry) {
        boolean exact = Long.numberOfTrailingZeros(Double.doubleToRawLongBits(entry)) >= 20
                || (Math.abs(entry) < 0x1p49 && entry == Math.rint(entry));
        return exact ? 0 : Math.abs(entry);
    }

    /**
     * The number of connected pieces whose rows all add up to 0, as those of free masses and springs do. A row counts
     * only if it is exact, or its round-off, divided by its mass, is negligible.
     */
    int translations(double negligible) {
        int n = masses.length;
        FreePieces pieces = new FreePieces(n);
        double[][] rows = new double[n][5];
        stiffness.forEachLower((i, j, re, im) -> {
            pieces.join(i, j);
            addToRow(rows[i], re, im);
            if (i != j) {
                addToRow(rows[j], re, -im);
            }
        });
        for (int i = 0; i < n; i++) {
            double roundOff = RoundOff.EPSILON / 2 * rows[i][2] * Math.sqrt(Math.max(0, rows[i][3] - 1));
            double sum = Math.abs(rows[i][0]) + Math.abs(rows[i][1]);
            boolean exact = sum == 0 && rows[i][4] == 0;
            if (sum > roundOff || (!exact && masses[i] > 0 && roundOff > negligible * masses[i])) {
                pieces.hold(i);
            }
        }
        return pieces.count();
    }

    /** A row's real and imaginary sum, the sum of its sizes, its number of entries, and the sum of the inexact. */
    private static void addToRow(double[] row, double re, double im) {
        row[0] += re;
        row[1] += im;
        row[2] += Math.abs(re) + Math.abs(im);
        row[3]++;
        row[4] += inexact(re) + inexact(im);
    }
}
