package org.viblang.linalg.chebyshev;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.viblang.model.Checks.all;
import static org.viblang.model.Checks.array;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viblang.base.Monitor;
import org.viblang.model.route.Springs;

class StochasticTraceTest {
    /** Signs square to 1, so any vectors give the exact trace of a diagonal matrix. */
    @ParameterizedTest
    @CsvSource({"1, 2, 1", "511, 33, 3", "513, 64, 8", "1025, 7, 11"})
    void aDiagonalMatrixHasItsExactMoments(int n, int moments, int vectors) {
        Random random = new Random(n);
        double[] diagonal = array(n, i -> random.nextGaussian());
        double[] masses = array(n, i -> Math.scalb(1.0, 2 * random.nextInt(3)));
        double[] eigenvalues = array(n, i -> diagonal[i] / masses[i]);
        Arrays.sort(eigenvalues);
        ChebyshevSeries exact = ChebyshevSeries.of(eigenvalues, moments);
        ChebyshevSeries estimate =
                SparseDensity.series(CommonOps_DSCC.diag(diagonal), masses, false, moments, vectors, random::nextLong);
        for (double x = -4; x < 4; x += 0.37) {
            assertEquals(exact.countBelow(x), estimate.countBelow(x), 1e-10 * n);
        }
    }

    /** A uniform chain has (2N/π) arcsin(ω/2) modes below ω. The tolerance is four times the manual's error. */
    @Test
    void aChainHasItsCountsAndTheSameBitsOnAnyThreads() {
        int n = 40_000;
        DMatrixSparseCSC stiffness =
                new Springs(all(n, 1), all(n + 1, 1)).sparse().stiffness().get();
        Supplier<ChebyshevSeries> estimate =
                () -> SparseDensity.series(stiffness, all(n, 1), true, 128, 8, new Random(1)::nextLong);
        ChebyshevSeries series = estimate.get();
        Monitor threads = new Monitor() {
            @Override
            public int threads() {
                return 3;
            }
        };
        ChebyshevSeries shared = threads.during(estimate);
        for (double omega = 0.1; omega < 2; omega += 0.2) {
            double count = 2 * n / Math.PI * Math.asin(omega / 2);
            assertEquals(count, series.countBelow(omega * omega), 4 * Math.sqrt(2 * count / 8));
            assertEquals(series.countBelow(omega), shared.countBelow(omega));
        }
    }

    /** The manual's resolution: 68% of a level lies within π/M of it, in the middle of the band [−1, 1]. */
    @Test
    void aLevelSpreadsAsTheManualSays() {
        ChebyshevSeries series = ChebyshevSeries.of(new double[] {-1, 0, 1}, 512);
        assertEquals(0.68, series.countBelow(Math.PI / 512) - series.countBelow(-Math.PI / 512), 0.03);
    }
}
