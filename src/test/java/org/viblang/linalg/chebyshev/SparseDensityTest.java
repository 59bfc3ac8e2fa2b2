package org.viblang.linalg.chebyshev;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.viblang.model.Checks.all;
import static org.viblang.model.Checks.array;

import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseDensityTest {
    private static final int N = 4000;

    /** A ring of unit springs, and one more spring between its sites 0 and 2. It is stable down to −1/2. */
    private static DMatrixSparseCSC ring(double extra) {
        DMatrixSparseCSC k = new DMatrixSparseCSC(N, N);
        for (int bond = 0; bond <= N; bond++) {
            int i = bond % N;
            int j = bond < N ? (i + 1) % N : 2;
            double spring = bond < N ? 1 : extra;
            k.set(i, i, k.get(i, i) + spring);
            k.set(j, j, k.get(j, j) + spring);
            k.set(i, j, -spring);
            k.set(j, i, -spring);
        }
        return k;
    }

    @Test
    void gershgorinsBandStaysWhereItIsGoodEnough() {
        for (double extra : new double[] {0, 3, 1e8, -1e-9, -50}) {
            assertEquals(List.of(), new SpectralBounds(ring(extra), all(N, 1), false).guesses(256));
        }
    }

    /** One spring moves a count by at most 1 from the ring's (2N/π) arcsin(ω/2), which has steps of 2. */
    @Test
    void oneNegativeSpringDoesNotBlurLowFrequencies() {
        ChebyshevSeries series = SparseDensity.series(ring(-0.4), all(N, 1), false, 256, 64, new Random(1)::nextLong);
        assertEquals(0, series.lowest());
        for (double omega = 0.02; omega < 2; omega *= 2) {
            double count = 2 * N / Math.PI * Math.asin(omega / 2);
            assertEquals(count, series.countBelow(omega * omega), 3 + 4 * Math.sqrt(2 * count / 64));
        }
    }

    /** The last two levels grow to less than 50, so the size of the moments would not show them. */
    @ParameterizedTest
    @CsvSource({"0, true", "-1e300, false", "-1, false", "-1e-2, false", "-3e-4, false", "1.0003, false"})
    void aBandThatMissesOneLevelIsRefused(double level, boolean holds) {
        double[] levels = array(N, i -> i == 0 ? level : (double) i / N);
        DMatrixSparseCSC k = CommonOps_DSCC.diag(levels);
        ChebyshevSeries series = SparseDensity.firstThatHolds(
                List.of(new Band(0, 1)),
                new Band(Math.min(-2, level), 2),
                band -> new StochasticTrace(k, all(N, 1), band).moments(128, 8, new Random(1)::nextLong));
        assertEquals(holds, series.lowest() == 0);
        assertTrue(Double.isFinite(series.countBelow(0.3)));
    }
}
