package org.viblang.linalg.chebyshev;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixSparseCSC;
import org.viblang.base.Monitor;
import org.viblang.base.VibException;
import org.viblang.linalg.tridiagonal.SymmetricTridiagonal;

/**
 * Bands for the spectrum of H = RKR, with a sparse symmetric K and a positive diagonal R. Gershgorin's band is certain,
 * but may be far too wide. The extreme Ritz values of Lanczos's method approach the ends of the spectrum from inside, so
 * a band that rests on them is a guess, which the caller must check.
 */
final class SpectralBounds {
    /** The resolution near 0 goes as the root of either end, so an end so many times too far halves it. */
    private static final double TOO_FAR = 4;

    private static final int FIRST_STEPS = 8;
    private static final int LEAST_STEPS = 64;
    private static final int MOST_STEPS = 4096;

    /** As a share of the band's radius. */
    private static final double ROUND_OFF = 1e-12;

    /** The share of the band that is added at its top, where it costs little. */
    private static final double HEADROOM = 0.01;

    private static final int TOP_STEPS = 40;
    private static final double TOP_MARGIN = 0.06;

    private final DMatrixSparseCSC stiffness;
    private final double[] roots;
    private final Band certain;

    /** The range of the diagonal, which the spectrum reaches at least. */
    private final Band diagonal;

    /**
     * The certain band is what Gershgorin's discs of H share with those of R²K, which has the same eigenvalues.
     *
     * @param stable whether K is known to have no negative eigenvalue
     */
    SpectralBounds(DMatrixSparseCSC stiffness, double[] roots, boolean stable) {
        this.stiffness = stiffness;
        this.roots = roots;
        double[] lo = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        double[] hi = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int i = 0; i < roots.length; i++) {
            double centre = 0;
            double ofH = 0;
            double ofK = 0;
            for (int at = stiffness.col_idx[i]; at < stiffness.col_idx[i + 1]; at++) {
                int j = stiffness.nz_rows[at];
                double entry = stiffness.nz_values[at] * roots[i];
                centre += j == i ? entry * roots[i] : 0;
                ofH += j == i ? 0 : Math.abs(entry) * roots[j];
                ofK += j == i ? 0 : Math.abs(entry) * roots[i];
            }
            double[] radii = {ofH, ofK, 0};
            for (int kind = 0; kind < radii.length; kind++) {
                lo[kind] = Math.min(lo[kind], centre - radii[kind]);
                hi[kind] = Math.max(hi[kind], centre + radii[kind]);
            }
        }
        double least = Math.max(Math.max(lo[0], lo[1]), stable ? 0 : Double.NEGATIVE_INFINITY);
        certain = new Band(least, Math.max(least, Math.min(hi[0], hi[1])));
        diagonal = new Band(lo[2], hi[2]);
        if (!Double.isFinite(certain.radius())) {
            throw VibException.failure(
                    "ω² overflows the range of numbers", "use units that bring the values nearer to 1");
        }
    }

    Band certain() {
        return certain;
    }

    /**
     * A top that the spectrum exceeds with a chance below 10⁻⁴, by the bound of Kuczyński and Woźniakowski (1992),
     * "Estimating the largest eigenvalue by the power and Lanczos algorithms with a random start".
     */
    double likelyTop() {
        double top = new Lanczos(TOP_STEPS).ritzRange(TOP_STEPS).hi();
        return Math.min(certain.hi(), top + TOP_MARGIN * (top - certain.lo()));
    }

    /**
     * Narrower bands to try for so many moments, the boldest first. There are none once the spectrum is seen to fill
     * enough of the certain band, which mostly takes no product with K, and else a few.
     */
    List<Band> guesses(int moments) {
        if (!isTooWideFor(diagonal, moments)) {
            return List.of();
        }
        int enough = Math.min(MOST_STEPS, Math.max(LEAST_STEPS, moments / 2));
        Lanczos lanczos = new Lanczos(enough);
        for (int steps = FIRST_STEPS; ; steps *= 2) {
            Band inner = lanczos.ritzRange(Math.min(steps, enough));
            if (!isTooWideFor(inner, moments)) {
                return List.of();
            }
            if (steps >= enough) {
                return around(inner, lanczos.ritzRange(enough / 2));
            }
        }
    }

    /** A negative end does no harm as long as 0 lies within one width of the kernel from it. */
    private boolean isTooWideFor(Band inner, int moments) {
        boolean tooLow =
                certain.lo() < TOO_FAR * Math.min(0, inner.lo()) && certain.angle(0) < Math.PI - Math.PI / moments;
        return tooLow
                || certain.radius()
                        > TOO_FAR * new Band(Math.min(inner.lo(), Math.max(0, certain.lo())), inner.hi()).radius();
    }

    /**
     * The error of an end falls as the square of the steps, or faster, so its move over the last half of them is a safe
     * margin. If nothing was found below 0, the first guess is that the system is stable.
     */
    private List<Band> around(Band inner, Band earlier) {
        double noise = ROUND_OFF * certain.radius();
        double margin = Math.max(noise, earlier.lo() - inner.lo());
        double top = Math.max(inner.hi() - earlier.hi(), HEADROOM * 2 * inner.radius());
        double lo = Math.max(inner.lo() - margin, inner.lo() > -noise ? 0 : certain.lo());
        return List.of(within(lo, inner.hi() + top), within(inner.lo() - 4 * margin, inner.hi() + 4 * top));
    }

    private Band within(double lo, double hi) {
        return new Band(Math.max(lo, certain.lo()), Math.min(hi, certain.hi()));
    }

    /** The three-term recurrence for H over the certain radius. Its loss of orthogonality moves no extreme value. */
    private final class Lanczos {
        private final double[] alpha;
        private final double[] beta;
        private double[] present;
        private double[] before = new double[roots.length];
        private final double[] scaled = new double[roots.length];
        private int taken;

        Lanczos(int most) {
            alpha = new double[most];
            beta = new double[most];
            present = new double[roots.length];
            Random random = new Random(0);
            Arrays.setAll(present, i -> random.nextDouble() - 0.5);
            normalise(present);
        }

        /** After so many steps, or fewer if they have exhausted the space. */
        Band ritzRange(int steps) {
            while (taken < steps && (taken == 0 || beta[taken - 1] > ROUND_OFF)) {
                step();
            }
            int size = Math.min(steps, taken);
            double[] ritz =
                    new SymmetricTridiagonal(Arrays.copyOf(alpha, size), Arrays.copyOf(beta, size)).eigenvalues();
            return new Band(ritz[0] * certain.radius(), ritz[size - 1] * certain.radius());
        }

        private void step() {
            Monitor.current().checkStop();
            double[] next = before;
            double back = taken == 0 ? 0 : beta[taken - 1];
            double radius = certain.radius();
            Arrays.setAll(scaled, i -> roots[i] * present[i]);
            double overlap = 0;
            for (int i = 0; i < next.length; i++) {
                double sum = 0;
                for (int at = stiffness.col_idx[i]; at < stiffness.col_idx[i + 1]; at++) {
                    sum += stiffness.nz_values[at] * scaled[stiffness.nz_rows[at]];
                }
                next[i] = roots[i] * sum / radius - back * next[i];
                overlap += next[i] * present[i];
            }
            for (int i = 0; i < next.length; i++) {
                next[i] -= overlap * present[i];
            }
            alpha[taken] = overlap;
            beta[taken++] = normalise(next);
            before = present;
            present = next;
        }

        private static double normalise(double[] vector) {
            double squares = 0;
            for (double x : vector) {
                squares += x * x;
            }
            double norm = Math.sqrt(squares);
            Arrays.setAll(vector, i -> vector[i] / norm);
            return norm;
        }
    }
}
