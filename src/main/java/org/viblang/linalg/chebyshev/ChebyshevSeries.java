package org.viblang.linalg.chebyshev;

import org.viblang.base.Monitor;

/**
 * A density of eigenvalues as its first M Chebyshev moments μₖ = Σ Tₖ(x), where x maps a {@link Band} onto [−1, 1].
 * Jackson's kernel, gₖ = [(M − k + 1) cos kα + sin kα cot α] / (M + 1) with α = π / (M + 1), keeps the truncated series
 * positive. It spreads each eigenvalue over about π/M in θ = arccos x.
 *
 * <p>Source: Weiße, Wellein, Alvermann and Fehske (2006), "The kernel polynomial method".
 */
public final class ChebyshevSeries {
    private final Band band;
    private final double[] damped;

    ChebyshevSeries(Band band, double[] moments) {
        this.band = band;
        int count = moments.length;
        double angle = Math.PI / (count + 1);
        damped = moments.clone();
        for (int k = 1; k < count; k++) {
            double sines = StrictMath.sin(k * angle) / StrictMath.tan(angle);
            damped[k] *= ((count - k + 1) * StrictMath.cos(k * angle) + sines) / (count + 1);
        }
    }

    /** The series of known eigenvalues, which must ascend. It has no statistical error. */
    public static ChebyshevSeries of(double[] eigenvalues, int count) {
        Band band = new Band(eigenvalues[0], eigenvalues[eigenvalues.length - 1]);
        double[] moments = new double[count];
        for (double eigenvalue : eigenvalues) {
            double x = (eigenvalue - band.centre()) / band.radius();
            double before = x;
            double present = 1;
            for (int k = 0; k < count; k++) {
                moments[k] += present;
                double next = 2 * x * present - before;
                before = present;
                present = next;
            }
            Monitor.current().checkStop();
        }
        return new ChebyshevSeries(band, moments);
    }

    /** The smoothed number of eigenvalues below a value. */
    public double countBelow(double value) {
        if (!holds(value)) {
            return value <= band.lo() ? 0 : damped[0];
        }
        return Math.max(0, Math.min(damped[0], countAt(band.angle(value))));
    }

    /**
     * The count below the value that lies so many widths of the kernel above this one. Beyond an end of the band it goes
     * on as its own mirror image, as the kernel does.
     */
    public double countBelow(double value, double widths) {
        return countAt(band.angle(value) - widths * Math.PI / damped.length);
    }

    /** [μ₀ (π − θ) − 2 Σ gₖ μₖ sin(kθ) / k] / π. */
    private double countAt(double theta) {
        double sum = 0;
        for (int k = damped.length - 1; k > 0; k--) {
            sum += damped[k] * StrictMath.sin(k * theta) / k;
        }
        return (damped[0] * (Math.PI - theta) - 2 * sum) / Math.PI;
    }

    /** Whether a value lies in the band. The count below any other is exact. */
    public boolean holds(double value) {
        return value > band.lo() && value <= band.hi();
    }

    /** No eigenvalue lies below this. */
    public double lowest() {
        return band.lo();
    }

    /** The number of moments whose kernel is as wide as the way between two values, as far as that lies in the band. */
    public double momentsToResolve(double from, double to) {
        return Math.PI / Math.abs(band.angle(from) - band.angle(to));
    }

    /** How far the kernel spreads a level at this value, towards the middle of the band. */
    public double spread(double value) {
        double theta = band.angle(value);
        double inward = theta + Math.copySign(Math.PI / damped.length, Math.PI / 2 - theta);
        return band.radius() * Math.abs(StrictMath.cos(inward) - StrictMath.cos(theta));
    }
}
