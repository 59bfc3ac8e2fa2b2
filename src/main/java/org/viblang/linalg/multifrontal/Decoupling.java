package org.viblang.linalg.multifrontal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.viblang.linalg.storage.MatrixView;
import org.viblang.linalg.storage.Workspace;

/**
 * Keeps refused pivots from piling up, as the leaves of a hub would when the shift lies on their level. However many
 * they are, their coupling to b fixed unknowns has at most rank b. Gaussian elimination on that coupling, with partial
 * pivoting, leaves it to b "carriers". Applied to rows and columns alike, it keeps the inertia. The other unknowns are
 * then free of the large entries for which they were refused.
 */
final class Decoupling {
    private final double[][] a;
    private final int fixed;

    /** The rows of {@link #a}, with the carriers last. */
    private final int[] order;

    /** For each place of a carrier, the multiple of it that each row has lost. */
    private final double[][] multiples;

    /** The place of the carrier that was chosen last. */
    private int first;

    /** Reads the first {@code size} rows of a lower view. */
    Decoupling(MatrixView matrix, int size, int fixed) {
        this.fixed = fixed;
        a = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                a[i][j] = matrix.re(i, j);
                a[j][i] = a[i][j];
            }
        }
        order = IntStream.range(0, size).toArray();
        multiples = new double[size][];
        first = size;
        for (int column = 0; column < fixed; column++) {
            clear(column);
        }
    }

    /** Whether so many more unknowns wait than the fixed ones could hold back. */
    static boolean pays(int size, int fixed) {
        return size - fixed > 2 * fixed + 8;
    }

    private void clear(int column) {
        int best = fixed;
        for (int i = fixed; i < first; i++) {
            best = Math.abs(a[order[i]][column]) > Math.abs(a[order[best]][column]) ? i : best;
        }
        int carrier = order[best];
        if (a[carrier][column] == 0) {
            return;
        }
        order[best] = order[--first];
        order[first] = carrier;
        double[] multiple = new double[a.length];
        multiples[first] = multiple;
        for (int i = fixed; i < first; i++) {
            multiple[order[i]] = a[order[i]][column] / a[carrier][column];
        }
        for (int i = 0; i < a.length; i++) {
            subtract(a[i], multiple[i], a[carrier]);
        }
        for (double[] row : a) {
            subtract(row, row[carrier], multiple);
        }
        for (int i = fixed; i < first; i++) {
            a[order[i]][column] = 0;
            a[column][order[i]] = 0;
        }
    }

    private static void subtract(double[] row, double times, double[] other) {
        for (int j = 0; j < row.length; j++) {
            row[j] -= times * other[j];
        }
    }

    int carriers() {
        return a.length - first;
    }

    /** The change of unknowns, as a step whose D is 1 and whose pivots stay in the matrix. */
    Pivots step(int[] unknowns, Workspace workspace) {
        MatrixView multipliers = workspace.lower(a.length, false);
        for (int i = first; i < a.length; i++) {
            for (int j = fixed; j < i; j++) {
                multipliers.set(i, j, multiples[i][order[j]], 0);
            }
        }
        double[] ones = new double[a.length];
        Arrays.fill(ones, 1);
        return new Pivots(picked(unknowns, order), first, multipliers, ones, new double[a.length]);
    }

    /** Writes the changed matrix, with the carriers next to the fixed unknowns. Returns the unknowns in that order. */
    int[] writeTo(MatrixView matrix, int[] unknowns) {
        int[] rows = new int[a.length];
        Arrays.setAll(rows, i -> i < fixed ? i : order[a.length - 1 - (i - fixed)]);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix.set(i, j, a[rows[i]][rows[j]], 0);
            }
        }
        return picked(unknowns, rows);
    }

    private static int[] picked(int[] unknowns, int[] rows) {
        return Arrays.stream(rows).map(i -> unknowns[i]).toArray();
    }
}
