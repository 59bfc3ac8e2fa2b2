package org.viblang.numerics.minimize;

import java.util.Arrays;
import java.util.Random;
import org.viblang.base.Monitor;

/**
 * How the gradient answers a small shift of all coordinates at once. That gives, in any units and from a few calls, the
 * stiffness of each coordinate and the gradient that rounding x alone would leave.
 *
 * @param shift how far each coordinate was moved
 * @param response the largest change of each element of the gradient
 * @param noise how far the values departed from the integral of the gradient
 */
record Nudge(double[] shift, double[] response, double noise) {
    /** A shift as a part of the coordinate's size: far above round-off, and small enough for a linear answer. */
    static final double SMALL = 0x1p-20;

    /** Shifts by random multiples of {@code shift}, forth and back, so that a contact about to close is felt too. */
    static Nudge of(Objective f, Point at, double[] shift) {
        double[] response = new double[shift.length];
        double noise = 0;
        for (int k = 0; k < (shift.length == 1 ? 2 : 4); k++) {
            Monitor.current().checkStop();
            double[] z = scatter(shift, k / 2);
            double sign = k % 2 == 0 ? 1 : -1;
            Point p = Point.of(f, at.along(z, sign));
            if (!Double.isNaN(p.value())) {
                Arrays.setAll(response, i -> Math.max(response[i], Math.abs(p.gradient()[i] - at.gradient()[i])));
                noise = Math.max(noise, Math.abs(p.value() - at.value() - sign * (p.slope(z) + at.slope(z)) / 2));
            }
        }
        return new Nudge(shift, response, noise);
    }

    /** Each shift times ±(0.5 to 1). Java specifies the sequence of {@link Random}, so it is the same everywhere. */
    static double[] scatter(double[] shift, int seed) {
        Random random = new Random(seed);
        double[] z = new double[shift.length];
        for (int i = 0; i < z.length; i++) {
            double u = random.nextDouble() - 0.5;
            z[i] = shift[i] * (u + Math.copySign(0.5, u));
        }
        return z;
    }

    /** The largest work of a shift against its response. */
    double energy() {
        double most = 0;
        for (int i = 0; i < shift.length; i++) {
            most = Math.max(most, shift[i] * response[i]);
        }
        return most;
    }

    /**
     * Lengthens the shifts until each does about the same work, which the values can just resolve: Ruiz's equilibration
     * of the Hessian. A coordinate that happens to be near 0 gets its true scale in this way. One that feels no force at
     * all grows only to its {@code limit}.
     */
    Nudge balanced(Objective f, Point at, double[] limit) {
        Nudge probe = this;
        double energy = Math.max(energy(), Math.ulp(at.value()));
        double fastest = 1e8;
        for (int pass = 0; pass < 20; pass++) {
            double[] longer = probe.shift.clone();
            for (int i = 0; i < longer.length; i++) {
                double work = longer[i] * probe.felt(at, i);
                double growth = Math.min(fastest, work > 0 ? Math.sqrt(energy / work) : limit[i] / longer[i]);
                longer[i] *= growth > 4 ? growth : 1;
            }
            if (Arrays.equals(longer, probe.shift)) {
                break;
            }
            Nudge next = of(f, at, longer);
            if (probe.energy() == 0 || (next.energy() > 0 && next.energy() <= 1e3 * energy)) {
                probe = next;
                energy = Math.max(energy, probe.energy() / 1e3);
            } else {
                fastest = Math.sqrt(fastest); // a shift has left the linear range
            }
        }
        return probe;
    }

    /** The inverse stiffness of each coordinate; or ones if they are alike, since the estimates are rough. */
    double[] compliance(Point at) {
        double[] each = new double[shift.length];
        Arrays.setAll(each, i -> shift[i] / felt(at, i));
        var known = Arrays.stream(each).filter(Double::isFinite).summaryStatistics();
        boolean alike = known.getMax() < 100 * known.getMin();
        Arrays.setAll(each, i -> alike ? 1 : Double.isFinite(each[i]) ? each[i] : known.getMin());
        return each;
    }

    /** The response, but no less than that of a force which would change over the coordinate's own size. */
    private double felt(Point at, int i) {
        return Math.max(response[i], SMALL * Math.abs(at.gradient()[i]));
    }
}
