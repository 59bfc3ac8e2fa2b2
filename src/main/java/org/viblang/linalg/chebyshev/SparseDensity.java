package org.viblang.linalg.chebyshev;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.ejml.data.DMatrixSparseCSC;
import org.viblang.base.Monitor;

/** The density of eigenvalues of a sparse K and a positive diagonal M: chooses a band, takes moments and checks them. */
public final class SparseDensity {
    /** Checking a band takes a time of order M², which matters only beyond both this and the size of K. */
    private static final int ALWAYS_CHECKED = 1 << 16;

    /** The share of the modes by which round-off may take moments from those of a density. */
    private static final double SLACK = 1e-6;

    private SparseDensity() {}

    /**
     * The series of {@code count} ≥ 2 moments, from {@code vectors} ≥ 1 vectors whose signs are {@code bits}, in the first
     * of the {@link SpectralBounds} that proves to hold.
     *
     * @param stiffness has both triangles
     * @param stable whether K is known to have no negative eigenvalue
     */
    public static ChebyshevSeries series(
            DMatrixSparseCSC stiffness, double[] masses, boolean stable, int count, int vectors, LongSupplier bits) {
        double[] roots = new double[masses.length];
        Arrays.setAll(roots, i -> 1 / Math.sqrt(masses[i]));
        SpectralBounds bounds = new SpectralBounds(stiffness, roots, stable);
        Function<Band, double[]> moments =
                band -> new StochasticTrace(stiffness, roots, band).moments(count, vectors, bits);
        List<Band> guesses = count <= Math.max(ALWAYS_CHECKED, roots.length) ? bounds.guesses(count) : List.of();
        return firstThatHolds(guesses, bounds.certain(), moments);
    }

    static ChebyshevSeries firstThatHolds(List<Band> guesses, Band certain, Function<Band, double[]> momentsIn) {
        for (Band band : guesses) {
            double[] moments = momentsIn.apply(band);
            if (belongToADensity(moments)) {
                return new ChebyshevSeries(band, moments);
            }
        }
        return new ChebyshevSeries(certain, momentsIn.apply(certain));
    }

    /**
     * Numbers μₖ are the moments of a positive density on [−1, 1] just if the Toeplitz matrix of μ|ⱼ₋ₖ| has no negative
     * eigenvalue. The pivots of the Levinson–Durbin recursion tell. A level outside the band fails this as soon as the
     * moments resolve it from the band's end, long before its growth shows in their size.
     */
    private static boolean belongToADensity(double[] moments) {
        double[] predictor = new double[moments.length];
        double pivot = moments[0] * (1 + SLACK);
        for (int k = 1; k < moments.length && pivot > 0; k++) {
            Monitor.current().checkStop();
            double residual = moments[k];
            for (int j = 1; j < k; j++) {
                residual -= predictor[j] * moments[k - j];
            }
            double reflection = residual / pivot;
            for (int j = 1; 2 * j <= k; j++) {
                double early = predictor[j];
                double late = predictor[k - j];
                predictor[j] = early - reflection * late;
                predictor[k - j] = late - reflection * early;
            }
            predictor[k] = reflection;
            pivot *= 1 - reflection * reflection;
        }
        return pivot > 0;
    }
}
