package org.viblang.linalg.sparse;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.viblang.base.Lazy;
import org.viblang.base.Memory;

/**
 * A·x for many real vectors x, with the bits of {@link SparseMatrix#times}. Once it has been asked often enough, it copies
 * A in slices of four rows whose entries alternate, padded with zeros to one length (the sliced ELLPACK format). One long
 * loop then adds four independent sums, where a loop for each short row would spend its time on starting and ending.
 */
public final class RepeatedProduct {
    private static final int HEIGHT = 4;

    /** So many neighbouring rows are sorted by length, which keeps the padding small and the reads of x close. */
    private static final int WINDOW = 256;

    /** The copy takes as long as several plain products. */
    private static final int WORTH_COPYING = 8;

    /** Slice s holds {@code rows[4s]} to {@code rows[4s + 3]}, from {@code starts[s]} on. */
    private record Slices(int[] rows, int[] starts, int[] columns, double[] values) {}

    private final SparseMatrix matrix;
    private final Lazy<Slices> slices;

    /** Threads may race for it, since it decides only the speed. */
    private int asked;

    public RepeatedProduct(SparseMatrix matrix) {
        this.matrix = matrix;
        slices = new Lazy<>(() -> slice(matrix.transpose().ejml()));
    }

    public double[] times(double[] x) {
        double mostPadded = HEIGHT * ((double) matrix.entries() + matrix.rows() + 1);
        boolean fits = mostPadded <= Math.min(Memory.MAX_ARRAY, Memory.available() / 32.0);
        asked = Math.min(asked, WORTH_COPYING) + 1;
        // The zeros of the padding stand in column 0, so they add nothing only if x[0] is finite.
        return asked > WORTH_COPYING && fits && matrix.entries() > 0 && Double.isFinite(x[0])
                ? multiply(slices.get(), x, new double[matrix.rows()])
                : matrix.times(x, 1);
    }

    private static double[] multiply(Slices a, double[] x, double[] y) {
        int[] columns = a.columns;
        double[] values = a.values;
        int[] rows = a.rows;
        int[] starts = a.starts;
        int slice = 0;
        int end = starts[1];
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int at = 0; at < values.length - 3; at += HEIGHT) {
            first += values[at] * x[columns[at]];
            second += values[at + 1] * x[columns[at + 1]];
            third += values[at + 2] * x[columns[at + 2]];
            fourth += values[at + 3] * x[columns[at + 3]];
            if (at + HEIGHT == end) {
                y[rows[HEIGHT * slice]] = first;
                y[rows[HEIGHT * slice + 1]] = second;
                y[rows[HEIGHT * slice + 2]] = third;
                y[rows[HEIGHT * slice + 3]] = fourth;
                first = second = third = fourth = 0;
                end = starts[++slice + 1];
            }
        }
        return y;
    }

    /** The columns of {@code transpose} are the rows. The last row is repeated to fill its slice. */
    private static Slices slice(DMatrixSparseCSC transpose) {
        int n = transpose.numCols;
        int[] first = transpose.col_idx;
        long[] byLength = new long[n];
        Arrays.setAll(byLength, i -> (long) (first[i + 1] - first[i]) << 32 | i);
        for (int from = 0; from < n; from += WINDOW) {
            Arrays.sort(byLength, from, Math.min(n, from + WINDOW));
        }
        int count = (n + HEIGHT - 1) / HEIGHT;
        int[] rows = new int[HEIGHT * count];
        Arrays.setAll(rows, k -> (int) byLength[Math.min(k, n - 1)]);
        // It has one place to spare, which the product reads after the last slice.
        int[] starts = new int[count + 2];
        for (int s = 0; s < count; s++) {
            int longest = rows[HEIGHT * s + HEIGHT - 1];
            starts[s + 1] = starts[s] + HEIGHT * Math.max(1, first[longest + 1] - first[longest]);
        }
        Slices slices = new Slices(rows, starts, new int[starts[count]], new double[starts[count]]);
        for (int k = 0; k < rows.length; k++) {
            int to = starts[k / HEIGHT] + k % HEIGHT;
            for (int at = first[rows[k]]; at < first[rows[k] + 1]; at++, to += HEIGHT) {
                slices.columns[to] = transpose.nz_rows[at];
                slices.values[to] = transpose.nz_values[at];
            }
        }
        return slices;
    }
}
