package org.viblang.model.pendulum;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.viblang.model.Checks.array;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.viblang.linalg.Algebra;
import org.viblang.linalg.Entries;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.banded.BeamPencil;
import org.viblang.linalg.dense.Eigenproblem;
import org.viblang.model.Checks;
import org.viblang.model.route.Need;
import org.viblang.model.route.Route;
import org.viblang.model.sample.LazySample;
import org.viblang.model.solver.ModeSolver;
import org.viblang.model.solver.Modes;
import org.viblang.model.solver.Selection;

/** Pendula with torsion springs, or with another law than Coulomb's. */
class BendingTest {
    private static final int TRIALS = 40;

    private static final Interaction SCREENED =
            r -> array(r.length, i -> -Math.exp(-r[i] / 2) * (1 + r[i] / 2) / r[i] / r[i]);

    private static final Route NO_FALLBACK = new Route("none", needs -> null, () -> {
        throw new AssertionError("a mode did not settle");
    });

    enum Kind {
        DISORDERED,
        /** Whole numbers make pivots vanish and frequencies coincide. */
        WHOLE,
        /** Equal light masses far apart have equal frequencies. */
        DEFECTS;

        PendulumParameters draw(Random random, int n) {
            double gravity = new double[] {0, 1, -1, -2, 1e-3, -1e-3}[random.nextInt(6)];
            IntToDoubleFunction size = i -> this == WHOLE ? 1 + random.nextInt(2) : 0.5 + random.nextDouble();
            double[] bending = array(n, i -> this == DEFECTS ? 1 : random.nextInt(3) * size.applyAsDouble(i));
            bending[random.nextInt(n)] = 1;
            double[] length = array(n, this == DEFECTS ? i -> 1 : size);
            double[] mass = array(n, this == DEFECTS ? i -> i % 9 == 4 ? 1e-3 : 1 : size);
            return new PendulumParameters(length, mass, new double[n], 0, gravity, bending, null);
        }
    }

    private static LazySample sample(PendulumParameters pendulum, boolean reference) {
        return new LazySample(new PendulumMechanics(pendulum), reference);
    }

    private static ModeSolver banded(PendulumParameters p, Route fallback) {
        BeamPencil pencil = BeamPencil.of(p.length(), p.mass(), p.bending(), p.gravityTorques());
        return new BandedRoute(pencil, new PendulumMechanics(p).zeroModes(), fallback)
                .route()
                .solver()
                .get();
    }

    private static void assertSolves(PendulumParameters pendulum, double[] omega2, Matrix rows) {
        PendulumMechanics mechanics = new PendulumMechanics(pendulum);
        Matrix modes = Algebra.transpose(rows);
        Matrix overlaps = Algebra.multiply(rows, Algebra.multiply(mechanics.mass(), modes));
        Matrix energies = Algebra.multiply(rows, Algebra.multiply(mechanics.stiffness(), modes));
        Checks.assertClose(Entries.diagonal(array(omega2.length, i -> 1)), overlaps, 1e-10);
        Checks.assertClose(Entries.diagonal(omega2), energies, 1e-12 * Checks.largest(omega2));
    }

    @ParameterizedTest
    @EnumSource
    void theBandedRouteAgreesWithTheReference(Kind kind) {
        Random random = new Random(kind.name().length());
        for (int trial = 0; trial < TRIALS; trial++) {
            int n = 1 + random.nextInt(trial % 2 == 0 ? 6 : 40);
            PendulumParameters pendulum = kind.draw(random, n);
            LazySample sample = sample(pendulum, false);
            double[] omega2 = sample.omega2();
            // The reference loses the condition number of M in angles.
            assertArrayEquals(sample(pendulum, true).omega2(), omega2, 1e-8 * Checks.largest(omega2));
            assertTrue(sample.routeName().equals("banded") || (pendulum.gravity() < 0 && omega2[0] <= 0));
            if (pendulum.gravity() >= 0 || n > 12 || kind == Kind.DISORDERED) {
                ModeSolver solver = banded(pendulum, NO_FALLBACK);
                assertSolves(pendulum, solver.eigenvalues(), solver.vectors());
            } else if (n > 1) {
                assertSolves(pendulum, omega2, Algebra.transpose(sample.modes()));
            }
            int k = random.nextInt(n);
            assertEquals(
                    omega2[k], sample.select(Selection.Places.range(k, k + 1)).omega2()[0]);
            double x = omega2[k] + 1e-7 * random.nextGaussian() * Checks.largest(omega2);
            assertEquals(
                    Arrays.stream(omega2).filter(value -> value < x).count(), sample.countBelow(new double[] {x})[0]);
        }
    }

    /** At ω² = −1 the two lower pivots vanish together. */
    @Test
    void aModeThatStallsGoesToTheDenseRoute() {
        double[] ones = {1, 1, 1};
        PendulumParameters pendulum = new PendulumParameters(ones, ones, new double[3], 0, -2, ones, null);
        ModeSolver solver = banded(pendulum, new PendulumMechanics(pendulum).route());
        assertSolves(pendulum, solver.eigenvalues(), solver.vectors());
    }

    @Test
    void stronglyGradedModesSettle() {
        Random random = new Random(5);
        for (int trial = 0; trial < TRIALS / 10; trial++) {
            int n = 300;
            IntToDoubleFunction wide = i -> Math.pow(10, 6 * random.nextDouble());
            PendulumParameters pendulum = new PendulumParameters(
                    array(n, i -> 1 + 30 * random.nextDouble()),
                    array(n, wide),
                    new double[n],
                    0,
                    (trial % 3 - 1) * 1e-9,
                    array(n, wide),
                    null);
            ModeSolver solver = banded(pendulum, NO_FALLBACK);
            Matrix rows = solver.vectors();
            // In sideways displacements, since M in angles is too ill-conditioned to test with.
            for (int k = 0; k < n; k++) {
                double y = 0;
                for (int i = 0; i < n; i++) {
                    y += pendulum.length()[i] * rows.re(k, i);
                    Entries.set(rows, k, i, y * Math.sqrt(pendulum.mass()[i]), 0);
                }
            }
            Checks.assertClose(
                    Entries.diagonal(array(n, i -> 1)), Algebra.multiply(rows, Algebra.transpose(rows)), 1e-9);
        }
    }

    @Test
    void chargesWithAnyLawAndSpringsOfAnySignAgreeWithTheReference() {
        Random random = new Random(7);
        for (int trial = 0; trial < TRIALS; trial++) {
            int n = 1 + random.nextInt(20);
            PendulumParameters p = Kind.DISORDERED.draw(random, n);
            PendulumParameters pendulum = new PendulumParameters(
                    p.length(),
                    p.mass(),
                    array(n, i -> random.nextInt(3) * random.nextGaussian()),
                    random.nextInt(2),
                    p.gravity(),
                    array(n, i -> p.bending()[i] * (random.nextInt(8) - 1)),
                    trial % 2 == 0 ? SCREENED : null);
            LazySample sample = sample(pendulum, false);
            double[] omega2 = sample.omega2();
            assertArrayEquals(sample(pendulum, true).omega2(), omega2, 1e-10 * Checks.largest(omega2));
            assertSolves(pendulum, omega2, Algebra.transpose(sample.modes()));
        }
    }

    /** The rank of K is that of the constraints that its springs and forces put on the angles. */
    @Test
    void withoutGravityEachFreeHingeIsAZeroMode() {
        Random random = new Random(3);
        Interaction shortRanged = r -> array(r.length, i -> Math.min(0, r[i] - 3.5));
        for (int trial = 0; trial < 5 * TRIALS; trial++) {
            int n = 1 + random.nextInt(12);
            PendulumParameters pendulum = new PendulumParameters(
                    array(n, i -> 1),
                    array(n, i -> 1),
                    array(n, i -> random.nextInt(3) == 0 ? 1 : 0),
                    random.nextInt(2),
                    0,
                    array(n, i -> random.nextInt(3) == 0 ? 1 : 0),
                    trial % 2 == 0 ? shortRanged : null);
            PendulumMechanics mechanics = new PendulumMechanics(pendulum);
            double[] springs = Eigenproblem.of(mechanics.stiffness()).eigenvalues();
            long free = Arrays.stream(springs).filter(x -> x < 1e-9).count();
            assertEquals(free, mechanics.zeroModes());
            for (boolean reference : new boolean[] {false, true}) {
                double[] omega2 = sample(pendulum, reference).omega2();
                assertEquals(free, Arrays.stream(omega2).filter(x -> x == 0).count());
                assertEquals(free, sample(pendulum, reference).countUpTo(0));
            }
        }
    }

    private static PendulumParameters cantilever(int n, double charge) {
        return new PendulumParameters(
                array(n, i -> 1.0 / n),
                array(n, i -> (i == n - 1 ? 0.5 : 1) / n),
                array(n, i -> charge),
                charge,
                0,
                array(n, i -> i == 0 ? 2 * n : n),
                null);
    }

    /** Euler and Bernoulli: ω = β² with cos β cosh β = −1, and θ = sin βx + sinh βx − σ (cosh βx − cos βx). */
    @Test
    void manyShortRodsRingAsACantilever() {
        int n = 100_000;
        double[] beta = {1.8751040687119611, 4.694091132974175};
        LazySample sample = sample(cantilever(n, 0), false);
        var lowest = sample.select(Selection.Places.range(0, 2));
        for (int k = 0; k < 2; k++) {
            double b = beta[k];
            assertEquals(1, lowest.omega2()[k] / Math.pow(b, 4), 2e-9);
            double sigma = (Math.cosh(b) + Math.cos(b)) / (Math.sinh(b) + Math.sin(b));
            for (int i = 0; i < n; i += 9999) {
                double x = b * (i + 0.5) / n;
                double slope = b * (Math.sin(x) + Math.sinh(x) - sigma * (Math.cosh(x) - Math.cos(x)));
                assertEquals(Math.abs(slope), Math.abs(lowest.modes().re(i, k)), 1e-7);
            }
        }
        assertTrue(sample.cost(List.of(Need.PARTICIPATION)).bytes() < 300 * n);
    }

    @Test
    void theDenseRouteKeepsTheLowModesOfAChargedBeam() {
        LazySample faint = sample(cantilever(400, 1e-20), false);
        LazySample plain = sample(cantilever(400, 0), false);
        assertEquals("dense", faint.routeName());
        for (int k = 0; k < 400; k++) {
            assertEquals(1, faint.omega2()[k] / plain.omega2()[k], 1e-9);
        }
        assertArrayEquals(Modes.participation(Algebra.transpose(plain.modes())), plain.participation(), 1e-10);
        assertArrayEquals(faint.participation(), plain.participation(), 1e-7);
    }

    @Test
    void onlyPlainChargesTakeTheStructuredRoute() {
        double[] ones = array(2000, i -> 1);
        double[] zeros = new double[2000];
        assertEquals("structured", routeOf(new PendulumParameters(ones, ones, ones, 1, 1, zeros, null)));
        assertEquals("dense", routeOf(new PendulumParameters(ones, ones, ones, 1, 1, ones, null)));
        assertEquals("dense", routeOf(new PendulumParameters(ones, ones, ones, 1, 1, zeros, SCREENED)));
        assertEquals("bidiagonal", routeOf(new PendulumParameters(ones, ones, zeros, 0, 1, zeros, SCREENED)));
    }

    private static String routeOf(PendulumParameters pendulum) {
        return sample(pendulum, false).routeName();
    }

    @Test
    void unitsChangeNoBit() {
        PendulumParameters p = Kind.DISORDERED.draw(new Random(1), 30);
        PendulumParameters tiny = new PendulumParameters(
                array(30, i -> p.length()[i] * 0x1p-200),
                array(30, i -> p.mass()[i] * 0x1p-100),
                p.charge(),
                0,
                p.gravity(),
                array(30, i -> p.bending()[i] * 0x1p-300),
                null);
        double[] omega2 = sample(p, false).omega2();
        assertArrayEquals(
                array(30, k -> omega2[k] * 0x1p200), sample(tiny, false).omega2());
        assertArrayEquals(sample(p, false).participation(), sample(tiny, false).participation());
    }
}
