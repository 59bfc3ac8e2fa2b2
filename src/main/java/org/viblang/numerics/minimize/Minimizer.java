package org.viblang.numerics.minimize;

import java.util.Arrays;
import org.viblang.base.Memory;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;

/**
 * Moves downhill to a local minimum by L-BFGS, until the gradient is round-off. A step takes about one call of the
 * function, and time and memory of order N.
 *
 * <p>There is no tolerance with a unit. Between rounds of steps, a {@link Nudge} measures the scale of each coordinate
 * and the gradient that rounding leaves. A point at rest gets a small kick, and is a minimum if nothing lower comes of it.
 */
public final class Minimizer {
    private static final double EPSILON = Math.ulp(1.0);

    /** The size of a coordinate that has only been 0: below any unit, so that searches come from below. */
    private static final double TINY = 1e-40;

    /** The steps stalled where the gradient is not round-off. */
    public static final class Stalled extends VibException {
        private static final long serialVersionUID = 1;
        private final transient Point at;

        private Stalled(Point at, int steps) {
            super(
                    Kind.FAILURE,
                    "found no minimum: the search stalled after " + Numbers.count(steps, "step") + " at the value "
                            + Numbers.rounded(at.value(), 6) + ", with a force of " + Numbers.rounded(at.force(), 3)
                            + " left",
                    "the function may have a kink, a jump or the end of its domain there, or only level off");
            this.at = at;
        }

        /** Where the search ended. */
        public Point at() {
            return at;
        }
    }

    private final Objective f;
    private final boolean oneUnit;
    private final Lbfgs memory = new Lbfgs();
    private final Point start;

    /** The largest size that each coordinate has had. */
    private final double[] span;

    /** The size of each element of the gradient at which a round ends. */
    private final double[] floor;

    private double[] compliance;
    private Point at;
    private double noise;

    /** The longest next trial. It is short where the function is no parabola, so as not to leap into another valley. */
    private double trusted = Double.POSITIVE_INFINITY;

    private int steps;
    private double progress;

    private Minimizer(Objective f, double[] x) {
        Memory.require(8.0 * 36 * x.length, "the search for a minimum");
        this.f = f;
        oneUnit = Double.isFinite(f.longestStep());
        start = Point.of(f, x.clone());
        if (Double.isNaN(start.value() + 0 * Point.largest(x))) {
            throw VibException.badInput(
                    "cannot seek a minimum: the " + (Double.isFinite(start.force()) ? "value" : "gradient")
                            + " at the start is not finite",
                    "start where the function is defined and smooth");
        }
        at = start;
        span = Arrays.stream(x).map(Math::abs).toArray();
        floor = new double[x.length];
        compliance = new double[x.length];
        Arrays.fill(compliance, 1);
    }

    /**
     * A local minimum downhill from {@code start}. It leaves a saddle or maximum, even one that it starts on.
     *
     * @throws Stalled if no step helps, and a force is left
     * @throws VibException if f is not finite at the start, or falls without end
     */
    public static Point minimize(Objective f, double[] start) {
        Minimizer search = new Minimizer(f, start);
        while (true) {
            Nudge probe = search.settle();
            Point rest = search.at;
            if (!search.fallsAfterKick(probe)) {
                return rest;
            }
        }
    }

    /** Whether the gradient vanishes at x, to about ten digits of x. The point may be a saddle or a maximum. */
    public static boolean isStationary(Objective f, double[] x) {
        Minimizer search = new Minimizer(f, x);
        return search.start.force() == 0 || search.isNearlyAtRest(search.probe(1)) || search.isOnAStair();
    }

    /** Descends until the gradient is round-off, and returns the probe of that point. */
    private Nudge settle() {
        int stalls = 0;
        while (true) {
            Point before = at;
            boolean stalled = !descend(30 + steps / 2);
            Nudge probe = probe(EPSILON);
            if (isBelow(floor, 1)) {
                return probe;
            }
            boolean gained = at.value() < before.value() - noise() || gradientNorm(at) < gradientNorm(before) / 4;
            stalls = stalled && !gained ? stalls + 1 : 0;
            noise = stalled ? 4 * probe.noise() : 0;
            if (stalls >= 2) {
                // The function's own round-off may exceed that of x, most of all where x has come to 0.
                probe = probe(0x1p-12);
                if (isNearlyAtRest(probe)) {
                    return probe;
                }
                if (isOnAStair()) {
                    return probe(1);
                }
            }
            if (stalls == 4 || steps > 100_000 + 100L * span.length) {
                throw new Stalled(at, steps);
            }
        }
    }

    /** Takes steps until they are used up or the gradient is at its floor. False if they stop helping before that. */
    private boolean descend(int most) {
        double lowest = at.value();
        double least = gradientNorm(at);
        Point calmest = at;
        double calmestNorm = least;
        int idle = 0;
        for (int k = 0; k < most && !isBelow(floor, 1); k++) {
            if (!step() || ++idle > 3 + steps / 5) {
                memory.clear();
                at = calmest;
                return false;
            }
            double norm = gradientNorm(at);
            if (at.value() < calmest.value() - noise() || norm < calmestNorm) {
                calmest = at;
                calmestNorm = norm;
            }
            if (at.value() < lowest - noise() || norm < least / 2) {
                lowest = at.value();
                least = norm;
                idle = 0;
            }
        }
        return true;
    }

    private boolean step() {
        double[] d = memory.direction(at.gradient(), compliance);
        if (!(at.slope(d) < 0 && Double.isFinite(Point.largest(d)))) {
            return false;
        }
        Point next = LineSearch.search(
                f, at, d, memory.isEmpty() ? firstTrial(d) : Math.min(1, trusted / length(d)), noise());
        if (Arrays.equals(next.x(), at.x())) {
            return false;
        }
        double[] s = next.along(at.x(), -1);
        double drop = at.value() - next.value();
        boolean parabola = Math.abs(drop + (at.slope(s) + next.slope(s)) / 2) <= drop / 100 + noise();
        trusted = parabola ? Double.POSITIVE_INFINITY : 2 * length(s);
        memory.add(at, next);
        at = next;
        steps++;
        Arrays.setAll(span, i -> Math.max(span[i], Math.abs(at.x()[i])));
        if (steps % 16 == 0 && at.force() < start.force()) {
            // The digits that the force has lost, which never reach 1 however many they are.
            double digits = StrictMath.log10(start.force() / Math.max(at.force(), Double.MIN_NORMAL));
            progress = Math.max(progress, StrictMath.tanh(digits / 10));
            Monitor.current().progress("seeking a minimum", progress);
        }
        return true;
    }

    /** With no curvature known, the multiple of d that changes no coordinate by more than a thousandth of its size. */
    private double firstTrial(double[] d) {
        if (oneUnit) {
            return f.longestStep() / Point.largest(d);
        }
        double t = Double.POSITIVE_INFINITY;
        for (int i = 0; i < d.length; i++) {
            t = Math.min(t, Math.max(Math.abs(at.x()[i]), TINY) / Math.abs(1000 * d[i]));
        }
        return t;
    }

    /** Probes here, and sets the floor and the compliance. No coordinate counts as smaller than {@code part} of its span. */
    private Nudge probe(double part) {
        double[] shift = new double[span.length];
        if (oneUnit) {
            double size = Math.max(f.longestStep(), Point.largest(at.x()));
            Arrays.fill(shift, Nudge.SMALL * Math.max(f.longestStep(), Nudge.SMALL * size));
            Nudge probe = Nudge.of(f, at, shift);
            Arrays.fill(probe.response(), Point.largest(probe.response()));
            Arrays.setAll(floor, i -> EPSILON * size * probe.response()[i] / shift[i]);
            return probe;
        }
        Arrays.setAll(shift, i -> Nudge.SMALL * (span[i] > 0 ? Math.max(Math.abs(at.x()[i]), part * span[i]) : TINY));
        Nudge own = Nudge.of(f, at, shift);
        Arrays.setAll(floor, i -> EPSILON * own.response()[i] / Nudge.SMALL);
        double[] limit =
                Arrays.stream(span).map(s -> s > 0 ? Nudge.SMALL * s : 1 / TINY).toArray();
        Nudge balanced = own.balanced(f, at, limit);
        compliance = balanced.compliance(at);
        trusted = Double.POSITIVE_INFINITY;
        return balanced;
    }

    /** At a kink the gradient is as large as its response, and at a smooth minimum about 10⁻¹⁰ of it. */
    private boolean isNearlyAtRest(Nudge probe) {
        return isBelow(probe.response(), 1e-4);
    }

    /**
     * Whether the gradient is one step of its own rounding: for a stretch uphill not even the value changes, and then the
     * slope jumps. A spring at its rest length, with the coordinate 0, shows its scale in no other way.
     */
    private boolean isOnAStair() {
        double[] d = at.gradient();
        boolean level = false;
        for (double reach = TINY; reach < 1 / TINY; reach *= 100) {
            Point p = Point.of(f, at.along(d, reach / at.force()));
            if (p.slope(d) != at.slope(d) || p.value() != at.value()) {
                boolean stair = level && Math.abs(p.slope(d) / at.slope(d) - 1) > 0.1;
                for (int i = 0; stair && i < span.length; i++) {
                    span[i] = Math.max(span[i], reach / EPSILON / 100);
                }
                return stair;
            }
            level = !Arrays.equals(p.x(), at.x()) && reach * at.force() > Math.ulp(at.value());
        }
        return false;
    }

    /** Kicks the point to the side that pushes back less, which also leaves an inflection, and descends from there. */
    private boolean fallsAfterKick(Nudge probe) {
        Point rest = at;
        double[] kick = Nudge.scatter(probe.shift(), 2);
        Arrays.setAll(kick, i -> probe.response()[i] > 0 ? kick[i] : 0);
        Point forth = Point.of(f, rest.along(kick, 1));
        Point back = Point.of(f, rest.along(kick, -1));
        at = Double.isNaN(back.value()) || forth.slope(kick) < -back.slope(kick) ? forth : back;
        noise = 4 * probe.noise();
        double lower = rest.value() - noise() - probe.energy();
        Arrays.setAll(floor, i -> 1e-7 * probe.response()[i]);
        memory.clear();
        descend(100);
        Arrays.fill(floor, 0);
        return at.value() < lower;
    }

    private boolean isBelow(double[] bound, double factor) {
        for (int i = 0; i < bound.length; i++) {
            if (Math.abs(at.gradient()[i]) > factor * bound[i]) {
                return false;
            }
        }
        return true;
    }

    private double length(double[] step) {
        double sum = 0;
        for (int i = 0; i < step.length; i++) {
            sum += step[i] / compliance[i] * step[i];
        }
        return Math.sqrt(sum);
    }

    /** The square of the gradient's length, with each element in its coordinate's scale. */
    private double gradientNorm(Point p) {
        double sum = 0;
        for (int i = 0; i < compliance.length; i++) {
            sum += p.gradient()[i] * compliance[i] * p.gradient()[i];
        }
        return sum;
    }

    /** Values closer than this count as equal. */
    private double noise() {
        return Math.max(noise, 1e-13 * Math.abs(at.value()));
    }
}
