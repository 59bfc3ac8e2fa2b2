package org.viblang.probability;

import org.jspecify.annotations.Nullable;
import org.viblang.base.Complex;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;

/**
 * Solves for the subordinate point ω of the second law. Going to the first law's ω and back maps the upper half-plane
 * into itself, so it has one fixed point there: any root found with Im ω > 0 is the right one. Plain iteration finds it
 * far from the real axis, and Newton's method follows it down. In a product the first law is the non-negative one.
 */
final class Subordination {
    private static final double PRECISION = 1e-13;

    /** Im z / |z| that stands for the real axis. Complex arithmetic keeps the digits of so small a part. */
    private static final double ON_AXIS = 1e-40;

    /** Im G / |G| below which a point on the axis lies outside the support. */
    private static final double NO_DENSITY = 1e-22;

    private final FreeOperation operation;
    private final Law a;
    private final Law b;
    private final double sizeOfA;
    private final double size;

    /** The relative step for derivatives, smaller for laws that are narrow beside their mean. */
    private final double nudge;

    private record Root(Complex omega, int steps) {}

    Subordination(FreeOperation operation, Law a, Law b) {
        this.operation = operation;
        this.a = a;
        this.b = b;
        Interval bulkOfA = bulk(a);
        Interval bulkOfB = bulk(b);
        sizeOfA = size(bulkOfA);
        size = operation.combine(sizeOfA, size(bulkOfB));
        Interval bulk = operation.bounds(bulkOfA, bulkOfB);
        nudge = Math.max(1e-13, Math.min(1e-8, 1e-4 * (bulk.hi() - bulk.lo()) / size));
    }

    private static Interval bulk(Law law) {
        for (double p = 0.1; p > 1e-15; p /= 10) {
            Interval bulk = new Interval(law.quantile(p), law.quantile(1 - p));
            if (bulk.lo() < bulk.hi()) {
                return bulk;
            }
        }
        return law.support();
    }

    private static double size(Interval interval) {
        return Math.max(Math.abs(interval.lo()), Math.abs(interval.hi()));
    }

    /** A typical magnitude of the result's values. */
    double size() {
        return size;
    }

    Complex justAbove(double x) {
        return new Complex(x, ON_AXIS * Math.max(Math.abs(x), ON_AXIS * size));
    }

    Complex green(Complex z, Complex omega) {
        return operation.green(z, omega, b.transform(omega));
    }

    /** The density at a point {@link #justAbove} the axis. */
    double density(Complex z, Complex omega) {
        Complex g = green(z, omega);
        return -g.im() > NO_DENSITY * Math.abs(g.re()) ? -g.im() / Math.PI : 0;
    }

    /** For Im z > 0, with a guess from a point nearby. */
    Complex solve(Complex z, Complex guess) {
        Root root = newton(z, guess, true);
        return root != null ? root.omega : solve(z);
    }

    /** For Im z > 0. */
    Complex solve(Complex z) {
        Monitor.current().checkStop();
        double height = Math.max(z.im(), Math.abs(z.re()) + size);
        Complex omega = iterate(new Complex(z.re(), height));
        double shrink = 0.125;
        for (int level = 0; level < 1000 && shrink < 0.99; level++) {
            double lower = Math.max(z.im(), height * shrink);
            Root root = newton(new Complex(z.re(), lower), omega, lower == z.im());
            if (root == null) {
                shrink = Math.sqrt(Math.max(shrink, lower / height));
            } else if (lower == z.im()) {
                return root.omega;
            } else {
                omega = root.omega;
                height = lower;
                shrink = root.steps <= 4 ? Math.max(1e-10, shrink * shrink) : shrink;
            }
        }
        throw VibException.failure(
                "the free convolution of " + a.describe() + " and " + b.describe() + " does not converge at "
                        + Numbers.rounded(z.re(), 12),
                "the point may lie on an edge or a singularity; try one a little way off");
    }

    private Complex roundTrip(Complex z, Complex omega) {
        Complex other = operation.partner(z, omega, b.transform(omega));
        return operation.partner(z, other, a.transform(other));
    }

    /** Averaged, so that an iteration which would circle the fixed point closes in. */
    private Complex iterate(Complex z) {
        Complex omega = operation == FreeOperation.SUM ? z : z.times(1 / sizeOfA);
        for (int step = 0; step < 200; step++) {
            Complex next = roundTrip(z, omega);
            if (next.minus(omega).abs() < 0.1 * next.im()) {
                return next;
            }
            omega = omega.plus(next).times(0.5);
        }
        return omega;
    }

    /**
     * Null if it does not converge. The imaginary part must converge on its own, however small it is, since it carries
     * the density; the derivative is taken along the real axis so as not to disturb it.
     */
    private @Nullable Root newton(Complex z, Complex guess, boolean precise) {
        Complex omega = guess;
        int stalls = 0;
        for (int steps = 1; steps <= 20; steps++) {
            Complex image = roundTrip(z, omega);
            Complex residual = image.minus(omega);
            double scale = omega.abs() + (operation == FreeOperation.SUM ? z.abs() : 0);
            Complex beside = omega.plus(Math.max(nudge * scale, 1e-7 * omega.im()));
            Complex slope = roundTrip(z, beside).minus(image).times(1 / (beside.re() - omega.re()));
            Complex step = residual.over(Complex.ONE.minus(slope));
            Complex next = omega.plus(step);
            if (!Double.isFinite(next.re()) || !Double.isFinite(next.im())) {
                return null;
            }
            boolean close = step.abs() <= 100 * PRECISION * scale && Math.abs(step.im()) <= 1e-9 * omega.im();
            boolean attracts = slope.abs() < 1.001;
            if ((close && attracts) || (!precise && step.abs() <= 0.02 * omega.im())) {
                return new Root(next, steps);
            }
            // At an edge the root is double: the residual reaches rounding level while the steps stay large.
            if (residual.abs() <= PRECISION * scale && attracts && ++stalls == 8) {
                return new Root(omega, steps);
            }
            omega = new Complex(next.re(), next.im() != 0 ? Math.abs(next.im()) : 1e-15 * omega.im());
        }
        return null;
    }
}
