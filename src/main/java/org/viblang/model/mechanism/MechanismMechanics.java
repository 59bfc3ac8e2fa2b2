package org.viblang.model.mechanism;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.viblang.base.Memory;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.base.QuietMonitor;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.RealMatrix;
import org.viblang.linalg.dense.Eigenproblem;
import org.viblang.model.field.FieldException;
import org.viblang.model.pencil.PencilMechanics;
import org.viblang.model.route.Estimate;
import org.viblang.model.route.Mechanics;
import org.viblang.model.route.Need;
import org.viblang.model.route.Route;
import org.viblang.model.solver.Energy;
import org.viblang.model.solver.RoundOff;
import org.viblang.numerics.minimize.Minimizer;

/**
 * The pencil of a Lagrangian at an equilibrium (Feinberg and Riser, section 1.1). Unlike other models it computes K and M
 * at once, since only they show whether its fields are sound.
 *
 * <p>An equilibrium is known only to round-off, and the force left there gives a free rotation a small ω² of either sign.
 * So K is computed again a few such errors to either side, and the change counts as the error of its entries.
 */
public final class MechanismMechanics implements Mechanics {
    /** The size of a nudge, in errors of the equilibrium. */
    private static final double NUDGE = 32;

    /** Round-off takes few values, so an entry that is all round-off may take several nudges to show it. */
    private static final int MOST_NUDGES = 4;

    /** A relative change under a nudge that no smooth, regular function has. */
    private static final double ABRUPT = 1e-5;

    /** Below any unit, but far enough from 0 that its cube does not underflow. */
    private static final double TINY = 1e-100;

    /** The part of the largest ω² above which a force's round-off moves a mode by next to nothing. */
    private static final double STIFF = 1e-8;

    private final Lagrangian lagrangian;
    private final int n;
    private final double[] equilibrium;
    private final double[] gradient;
    private final double potential;
    private final RealMatrix mass;
    private final RealMatrix stiffness;
    private final double[] errors;
    private final PencilMechanics pencil;
    private double gradients;

    /** A {@code start} that is an equilibrium stays. Any other moves downhill if {@code relax}, and else is an error. */
    public MechanismMechanics(Lagrangian lagrangian, double[] start, boolean relax) {
        this.lagrangian = lagrangian;
        n = start.length;
        Memory.require(8.0 * 8 * n * n, "the matrices of this mechanism");
        gradient = new double[n];
        double first = evaluate(start, gradient);
        if (!Double.isFinite(first)) {
            throw new FieldException(
                    "potential",
                    "the potential energy at the start is " + Numbers.exact(first),
                    "start where it is defined");
        }
        requireFinite(gradient, "potential", "start");
        boolean atRest = Minimizer.isStationary(this::evaluate, start);
        if (!atRest && !relax) {
            throw forceLeft();
        }
        equilibrium = atRest
                ? polished(start)
                : clearOfUnderflow(Minimizer.minimize(this::evaluate, start).x());
        potential = lagrangian.evaluate(equilibrium, gradient);
        mass = regularMass(equilibrium);
        stiffness = finiteStiffness(equilibrium);
        errors = new double[n * n];
        measureErrors();
        pencil = new PencilMechanics(stiffness, mass);
    }

    private double evaluate(double[] q, double[] slopes) {
        gradients++;
        return new QuietMonitor().during(() -> lagrangian.evaluate(q, slopes));
    }

    /**
     * A start that is right to ten digits may still lack the whole tension of a stiff spring, and with it a pendulum's
     * ω². Newton's step along the stiff modes mends that, and unlike a descent it keeps an unstable equilibrium.
     */
    private double[] polished(double[] start) {
        if (Arrays.stream(gradient).allMatch(g -> g == 0)) {
            return start;
        }
        gradients += 3.0 * n;
        RealMatrix startMass = regularMass(start);
        Eigenproblem problem = Eigenproblem.of(finiteStiffness(start), startMass);
        double[] omega2 = problem.eigenvalues();
        Matrix modes = problem.eigenvectors();
        double[] q = start.clone();
        for (int mode = 0; mode < n; mode++) {
            if (Math.abs(omega2[mode]) > STIFF * RoundOff.largest(omega2)) {
                double slope = 0;
                for (int i = 0; i < n; i++) {
                    slope += modes.re(mode, i) * gradient[i];
                }
                for (int i = 0; i < n; i++) {
                    q[i] -= modes.re(mode, i) * slope / omega2[mode];
                }
            }
        }
        double[] left = new double[n];
        evaluate(q, left);
        return largestForce(left, startMass) < largestForce(gradient, startMass) / 4 ? q : start;
    }

    /** A descent to 0 may end where the square of a coordinate has lost its digits. */
    private static double[] clearOfUnderflow(double[] q) {
        return Arrays.stream(q)
                .map(x -> Math.signum(x) * Math.max(Math.abs(x), TINY))
                .toArray();
    }

    /** Over √M[i, i], so that all have one unit. */
    private double largestForce(double[] slopes, RealMatrix masses) {
        return IntStream.range(0, n)
                .mapToDouble(i -> Math.abs(slopes[i]) / Math.sqrt(masses.re(i, i)))
                .max()
                .orElseThrow();
    }

    private FieldException forceLeft() {
        int worst = 0;
        for (int i = 0; i < n; i++) {
            worst = Math.abs(gradient[i]) > Math.abs(gradient[worst]) ? i : worst;
        }
        return new FieldException(
                "start",
                "start is no equilibrium: the force on q[" + worst + "] is " + Numbers.rounded(-gradient[worst], 3),
                "give the equilibrium to full precision, or leave out relax = false");
    }

    private static void requireFinite(double[] derivatives, String field, String place) {
        if (!Arrays.stream(derivatives).allMatch(Double::isFinite)) {
            throw new FieldException(
                    field,
                    "the derivatives of " + field + " are not finite at the " + place,
                    "a root or norm of 0 has none: write v @ v for norm(v)^2");
        }
    }

    private RealMatrix finiteStiffness(double[] q) {
        RealMatrix matrix = lagrangian.stiffness(q);
        requireFinite(matrix.ejml().data, "potential", "equilibrium");
        return matrix;
    }

    /** It is tested with a unit diagonal, so that the units of the coordinates do not matter. */
    private RealMatrix regularMass(double[] q) {
        RealMatrix matrix = lagrangian.mass(q);
        requireFinite(matrix.ejml().data, lagrangian.massField(), "equilibrium");
        double[] scaled = new double[n * n];
        for (int i = 0; i < n; i++) {
            if (matrix.re(i, i) <= 0) {
                throw singular("q[" + i + "]");
            }
        }
        Arrays.setAll(scaled, k -> matrix.re(k / n, k % n) / weight(matrix, k));
        double[] values = Eigenproblem.of(RealMatrix.wrap(n, n, scaled)).eigenvalues();
        if (values[0] <= RoundOff.bound(n, values[n - 1])) {
            throw singular("a combination of the coordinates");
        }
        return matrix;
    }

    private FieldException singular(String what) {
        return new FieldException(
                lagrangian.massField(),
                "the mass matrix is singular or negative at the equilibrium: moving " + what
                        + " takes no kinetic energy",
                "leave out redundant coordinates, and avoid the poles of angles");
    }

    /** √(M[i, i] M[j, j]) for entry k. An entry of K over it is an ω². */
    private double weight(RealMatrix masses, int k) {
        return Math.sqrt(masses.re(k / n, k / n)) * Math.sqrt(masses.re(k % n, k % n));
    }

    private double largestOmega2(double[] entries) {
        return IntStream.range(0, n * n)
                .mapToDouble(k -> Math.abs(entries[k]) / weight(mass, k))
                .max()
                .orElseThrow();
    }

    /** Fills {@link #errors}, and sets the entries of K that lie within theirs to 0. */
    private void measureErrors() {
        double[] entries = stiffness.ejml().data;
        double scale = largestOmega2(entries);
        Random random = new Random(0);
        int nudges = 0;
        do {
            double[] shift = nudge(scale, random);
            compareAt(IntStream.range(0, n)
                    .mapToDouble(i -> equilibrium[i] + shift[i])
                    .toArray());
            compareAt(IntStream.range(0, n)
                    .mapToDouble(i -> equilibrium[i] - shift[i])
                    .toArray());
        } while (++nudges < MOST_NUDGES && mayHideRoundOff(scale));
        gradients += 3.0 * n * (1 + 2 * nudges);
        if (largestOmega2(errors) <= ABRUPT * scale) {
            Arrays.setAll(entries, k -> Math.abs(entries[k]) <= errors[k] ? 0 : entries[k]);
            warnOfLostDigits();
            return;
        }
        Arrays.fill(errors, 0);
        Monitor.current()
                .warn(
                        "abrupt stiffness",
                        "the stiffness changes within the round-off of the equilibrium, so the frequencies are in doubt;"
                                + " the potential may have no curvature there, or a contact that just closes");
    }

    /** The solvers take a small entry on the diagonal to be exact, so they would not warn. */
    private void warnOfLostDigits() {
        for (int i = 0; i < n; i++) {
            double own = Math.abs(stiffness.re(i, i));
            if (own > 0 && own < RoundOff.LOST * errors[i * n + i]) {
                Monitor.current()
                        .warn(
                                "lost stiffness",
                                "the stiffness of q[" + i + "] is nearly lost in the round-off of the equilibrium;"
                                        + " in place of a very stiff spring, choose coordinates that keep its length");
                return;
            }
        }
    }

    private void compareAt(double[] q) {
        RealMatrix movedMass = lagrangian.mass(q);
        for (int i = 0; i < n; i++) {
            if (Math.abs(movedMass.re(i, i) / mass.re(i, i) - 1) > 0.1) {
                throw singular("q[" + i + "]");
            }
        }
        double[] moved = lagrangian.stiffness(q).ejml().data;
        // An entry that is not finite there has an infinite error.
        Arrays.setAll(
                errors,
                k -> Double.isNaN(moved[k])
                        ? Double.POSITIVE_INFINITY
                        : Math.max(errors[k], 2 * Math.abs(moved[k] - stiffness.ejml().data[k])));
    }

    /** The error of a coordinate is its rounding, and the way that the force left would move it. Even a 0 is moved. */
    private double[] nudge(double scale, Random random) {
        double[] shift = new double[n];
        for (int i = 0; i < n; i++) {
            double way = scale == 0 ? 0 : Math.abs(gradient[i]) / mass.re(i, i) / scale;
            double error = RoundOff.EPSILON * Math.abs(equilibrium[i]) + way + TINY;
            shift[i] = NUDGE * error * (1 + random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
        }
        return shift;
    }

    private boolean mayHideRoundOff(double scale) {
        return IntStream.range(0, n).anyMatch(i -> {
            double own = Math.abs(stiffness.re(i, i));
            return own > errors[i * n + i] && own < RoundOff.SMALL * scale * mass.re(i, i);
        });
    }

    public double[] equilibrium() {
        return equilibrium;
    }

    /** V at the equilibrium. */
    public double potential() {
        return potential;
    }

    @Override
    public int size() {
        return n;
    }

    @Override
    public Matrix mass() {
        return mass;
    }

    @Override
    public Matrix stiffness() {
        return stiffness;
    }

    @Override
    public Route route() {
        return pencil.route();
    }

    /** Any symmetry of V gives a zero mode. */
    @Override
    public boolean floppy() {
        return true;
    }

    @Override
    public Energy energy() {
        return (x, forces, rounding) -> {
            pencil.energy().apply(x, forces, rounding);
            for (int k = 0; k < errors.length; k++) {
                double[] row = x[k / n];
                double[] column = x[k % n];
                for (int c = 0; c < rounding.length; c++) {
                    rounding[c] += errors[k] * Math.abs(row[c] * column[c]);
                }
            }
        };
    }

    @Override
    public Estimate cost(Set<Need> needs) {
        return Estimate.matrices(8, n, false).plus(new Estimate(0, gradients * lagrangian.secondsPerGradient()));
    }
}
