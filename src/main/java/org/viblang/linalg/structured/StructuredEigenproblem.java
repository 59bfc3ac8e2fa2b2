package org.viblang.linalg.structured;

import static org.viblang.linalg.structured.BlockTridiagonal.SIDE;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Monitor;
import org.viblang.base.Parallel;
import org.viblang.linalg.Entries;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.reduction.BandMatrix;
import org.viblang.linalg.simd.VectorOps;
import org.viblang.linalg.storage.MatrixView;
import org.viblang.linalg.storage.MatrixViews;
import org.viblang.linalg.storage.RowRanges;
import org.viblang.linalg.storage.Workspace;

/**
 * The eigenvalues of an {@link InverseCubeMatrix}, which is reduced to a band from both ends at once, and then to a
 * tridiagonal matrix. By Weyl's inequality, what the first step drops moves no eigenvalue by more than its norm.
 */
public final class StructuredEigenproblem {
    /** Eigenvectors are made orthogonal if their eigenvalues are this close, as in LAPACK's dstein. */
    private static final double CLOSE = 1e-3;

    /** The least that may be left of a vector then. */
    private static final double SHORTEST = 1e-3;

    private final Generators generators;
    private final int exponent;
    private final double[] scaledValues;

    private StructuredEigenproblem(Generators generators, int exponent, double[] scaledValues) {
        this.generators = generators;
        this.exponent = exponent;
        this.scaledValues = scaledValues;
    }

    /** Finds the eigenvalues, or returns null if it cannot vouch for them. The matrix must have more than 32 rows. */
    public static @Nullable StructuredEigenproblem solve(InverseCubeMatrix given) {
        int exponent = given.exponent();
        if (Math.abs(exponent) > 900) {
            return null;
        }
        InverseCubeMatrix matrix = given.scaled(exponent);
        Generators generators = Generators.of(matrix, ExponentialSum.precise(matrix.shortest(), matrix.longest()));
        double[] values = certifiedValues(generators);
        return values == null ? null : new StructuredEigenproblem(generators, exponent, values);
    }

    /** Ascending. The array is the caller's. */
    public double[] eigenvalues() {
        return Arrays.stream(scaledValues)
                .map(value -> Math.scalb(value, exponent))
                .toArray();
    }

    /**
     * Gives {@code receiver} the unit eigenvector at each place in the spectrum, with its index in {@code places}, in any
     * order and on any thread. Says whether all passed the test of their residual. Where eigenvalues agree to round-off,
     * the vectors need not be orthogonal.
     */
    public boolean forEachVector(int[] places, ObjIntConsumer<double[]> receiver) {
        return new VectorSearch(generators, scaledValues, places, receiver).run();
    }

    /** Orthonormal eigenvectors at ascending places, one to a row, or null if it cannot vouch for them. */
    public @Nullable Matrix eigenvectors(int[] places) {
        int n = scaledValues.length;
        Matrix vectors = Entries.zeros(places.length, n, false);
        double[] x = Entries.of(vectors);
        if (!forEachVector(places, (vector, k) -> System.arraycopy(vector, 0, x, k * n, n))) {
            return null;
        }
        MatrixView rows = MatrixView.rectangle(x, 0, n, 0, places.length, n);
        double close = CLOSE * Math.max(-scaledValues[0], scaledValues[n - 1]);
        for (int k = 0, first = 0; k < places.length; k++) {
            while (scaledValues[places[k]] - scaledValues[places[first]] > close) {
                first++;
            }
            // Gram–Schmidt. It magnifies the residual by as much as it shortens the vector.
            for (int j = first; j < k; j++) {
                double overlap = MatrixViews.realDot(rows, j, k, n);
                for (int i = 0; i < n; i++) {
                    x[k * n + i] -= overlap * x[j * n + i];
                }
            }
            double length = Math.sqrt(MatrixViews.realDot(rows, k, k, n));
            if (length < SHORTEST) {
                return null;
            }
            VectorOps.scale(x, k * n, n, 1 / length);
            Monitor.current().checkStop();
        }
        return vectors;
    }

    /** The peak of memory for that many rows, whose longest distance is {@code ratio} times the shortest. */
    public static double bytes(int size, double ratio, boolean vectors) {
        int terms = ExponentialSum.preciseTerms(ratio);
        // The decays stay. Then come either the blocks, the band and the factors R, or two threads' iterations.
        double values = size * (5.0 * SIDE + 40 + Math.max(40, (terms + 1.0) * (terms + 1) / SIDE));
        double iterations = ResidualIteration.length(size, terms, terms)
                + ResidualIteration.length(size, terms, ExponentialSum.ROUGH_TERMS);
        return 8 * (size * (terms + 20.0) + (vectors ? Math.max(values, iterations) : values));
    }

    /** A rough time on one core, for the eigenvalues and that many eigenvectors. */
    public static double seconds(int size, int vectors) {
        return size * (15e-6 + 24e-9 * size + 130e-9 * vectors);
    }

    /** Null if what was dropped exceeds √N ε of the largest eigenvalue, which is as much as rounding may add up to. */
    private static double @Nullable [] certifiedValues(Generators down) {
        int n = down.matrix().size();
        int blocks = RowRanges.count(n, SIDE);
        int[] fromBottom = new int[blocks + 1];
        int[] fromTop = new int[blocks + 1];
        Arrays.setAll(fromBottom, block -> Math.min(n, block * SIDE));
        Arrays.setAll(fromTop, block -> n - fromBottom[blocks - block]);
        Generators up = down.reversed();
        HalfReduction[] halves = {new HalfReduction(down, up, fromTop), new HalfReduction(up, down, fromBottom)};
        Parallel.forEach(2, half -> halves[half].reduce((blocks + half) / 2));
        double dropped = Math.sqrt(halves[0].droppedSquares()) + Math.sqrt(halves[1].droppedSquares());
        if (!Double.isFinite(dropped)) {
            return null;
        }
        try (Workspace workspace = new Workspace()) {
            BandMatrix band = halves[0].join(halves[1], fromTop[blocks / 2], workspace);
            double[] values = band.tridiagonalize().eigenvalues();
            return dropped <= Math.sqrt(n) * Math.ulp(1.0) * Math.max(-values[0], values[n - 1]) ? values : null;
        }
    }
}
