package org.viblang.model.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.viblang.model.Checks.all;
import static org.viblang.model.Checks.array;
import static org.viblang.model.Checks.largest;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.viblang.base.Monitor;
import org.viblang.base.VibException;
import org.viblang.linalg.Algebra;
import org.viblang.linalg.Entries;
import org.viblang.linalg.Matrix;
import org.viblang.model.chain.ChainMechanics;
import org.viblang.model.pencil.PencilMechanics;
import org.viblang.model.route.Mechanics;
import org.viblang.model.solver.Modes;
import org.viblang.model.solver.Selection;
import org.viblang.model.solver.Spectrum;

/** Counts and selections, held against the whole spectrum of the reference route. */
class PartialSpectrumTest {
    private static Mechanics system(String kind, int n, Random random) {
        double[] mass = array(n, i -> 0.5 + random.nextDouble());
        return switch (kind) {
            case "disordered" -> new ChainMechanics(mass, array(n + 1, i -> 0.1 + random.nextDouble()), 2);
            case "free" -> new ChainMechanics(mass, all(n - 1, 1), 0);
            case "uniform" -> new ChainMechanics(all(n, 1), all(n + 1, 1), 2);
            case "broken" -> new ChainMechanics(mass, array(n + 1, i -> random.nextInt(4)), 2);
            case "equal fragments" -> new ChainMechanics(all(n, 1), array(n - 1, i -> i % 5 == 4 ? 0 : 1), 0);
            case "weakly joined" -> new ChainMechanics(all(n, 1), array(n + 1, i -> i % 7 == 0 ? 1e-15 : 1), 2);
            case "unstable" -> new ChainMechanics(mass, array(n + 1, i -> random.nextGaussian()), 2);
            case "diagonal" -> new PencilMechanics(Entries.diagonal(array(n, i -> random.nextInt(9) - 2.5)), null);
            default -> {
                Matrix stiffness = Entries.zeros(n, n, true);
                for (int i = 0; i < n; i++) {
                    Entries.set(stiffness, i, i, random.nextGaussian(), 0);
                    for (int j = kind.equals("dense") ? 0 : Math.max(0, i - 1); j < i; j++) {
                        Entries.set(stiffness, i, j, random.nextGaussian(), random.nextGaussian());
                        Entries.set(stiffness, j, i, stiffness.re(i, j), -stiffness.im(i, j));
                    }
                }
                yield new PencilMechanics(stiffness, Entries.diagonal(mass));
            }
        };
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "disordered",
                "free",
                "uniform",
                "broken",
                "equal fragments",
                "weakly joined",
                "unstable",
                "diagonal",
                "complex",
                "dense"
            })
    void aPartAgreesWithTheWhole(String kind) {
        Random random = new Random(kind.hashCode());
        for (int n : kind.equals("dense") ? new int[] {2, 30} : new int[] {2, 129, 161}) {
            Mechanics mechanics = system(kind, n, random);
            double[] whole = new LazySample(mechanics, true).omega2();
            LazySample sample = new LazySample(mechanics, false);
            double top = largest(whole);
            double[] xs = array(40, j -> (2.2 * random.nextDouble() - 1.1) * top);
            assertArrayEquals(
                    IntStream.range(0, 40)
                            .map(j -> (int)
                                    Arrays.stream(whole).filter(x -> x < xs[j]).count())
                            .toArray(),
                    sample.countBelow(xs));
            for (int j = 0; j < 4; j++) {
                int k = 1 + random.nextInt(Math.min(n, 20));
                int[] places = random.ints(k, 0, n).sorted().distinct().toArray();
                assertSelects(whole, sample, new Selection.Places(places));
                assertSelects(
                        whole, sample, j % 2 == 0 ? Selection.Places.range(0, k) : Selection.Places.range(n - k, n));
                assertSelects(whole, sample, new Selection.Interval(xs[j], xs[j] + 0.2 * top));
                assertSelects(whole, sample, new Selection.Nearest(xs[j], k, j % 2 == 0));
            }
        }
    }

    private static void assertSelects(double[] whole, LazySample sample, Selection selection) {
        double tolerance = 1e-12 * largest(whole);
        SelectedModes part = sample.select(selection);
        Spectrum all = new Spectrum(IntStream.range(0, whole.length).toArray(), whole, new double[whole.length]);
        assertArrayEquals(Modes.pick(whole, selection.among(all)), part.omega2(), tolerance);
        assertArrayEquals(Modes.pick(whole, part.places()), part.omega2(), tolerance);
        Matrix modes = part.modes();
        assertEquals(part.places().length, modes.columns());
        if (modes.columns() == 0) {
            return;
        }
        Matrix forces = Algebra.multiply(sample.stiffnessMatrix(), modes);
        Matrix momenta = Algebra.multiply(sample.massMatrix(), modes);
        Matrix overlaps = Algebra.multiply(Algebra.adjoint(modes), momenta);
        for (int k = 0; k < modes.columns(); k++) {
            for (int i = 0; i < modes.rows(); i++) {
                assertEquals(part.omega2()[k] * momenta.re(i, k), forces.re(i, k), tolerance);
                assertEquals(part.omega2()[k] * momenta.im(i, k), forces.im(i, k), tolerance);
            }
            for (int j = 0; j < modes.columns(); j++) {
                assertEquals(j == k ? 1 : 0, Math.hypot(overlaps.re(j, k), overlaps.im(j, k)), 1e-12);
            }
        }
    }

    @Test
    void zeroModesAreExactAndLieBelowEveryPositiveNumber() {
        LazySample sample = new LazySample(system("equal fragments", 200, new Random(1)), false);
        assertArrayEquals(
                new int[] {0, 0, 40, 200},
                sample.countBelow(new double[] {-1, 0, Double.MIN_VALUE, Double.POSITIVE_INFINITY}));
        assertArrayEquals(
                new double[40], sample.select(new Selection.Interval(0, 0)).omega2());
        assertEquals(
                0, sample.select(new Selection.Interval(Double.MIN_VALUE, 0.1)).places().length);
    }

    /** ω = 2 sin(kπ / 2(N + 1)), and a sine wave has the participation 2(N + 1) / 3N. */
    @Test
    void aLongChainKeepsItsDigitsOnAnyNumberOfThreads() {
        int n = 100_000;
        Selection selection = new Selection.Places(IntStream.range(0, 20)
                .map(k -> k * k * k * k * 3 / 4)
                .distinct()
                .toArray());
        Mechanics chain = new ChainMechanics(all(n, 1), all(n + 1, 1), 2);
        SelectedModes part = new LazySample(chain, false).select(selection);
        for (int k = 0; k < part.places().length; k++) {
            assertEquals(1, part.omega()[k] / (2 * Math.sin((part.places()[k] + 1) * Math.PI / (2 * n + 2))), 1e-11);
            assertEquals(2.0 * (n + 1) / (3 * n), part.participation()[k], 1e-7);
        }
        Monitor threads = new Monitor() {
            @Override
            public int threads() {
                return 3;
            }
        };
        assertArrayEquals(
                part.omega2(),
                threads.during(
                        () -> new LazySample(chain, false).select(selection).omega2()));
    }

    @Test
    void countingStopsWhenAsked() {
        LazySample sample = new LazySample(system("uniform", 200, new Random(1)), false);
        Monitor stopped = new Monitor() {
            @Override
            public boolean stopRequested() {
                return true;
            }
        };
        VibException stop = assertThrows(VibException.class, () -> stopped.during(() -> sample.countBelow(all(1, 1))));
        assertSame(VibException.Kind.INTERRUPTED, stop.kind());
    }

    @Test
    void aLimitInOmegaSplitsTheSquaresAsTheirRootsDo() {
        new Random(3).doubles(200, -500, 500).map(x -> Math.pow(2, x)).forEach(omega -> {
            double square = Counting.square(omega);
            assertTrue(Math.sqrt(square) >= omega && Math.sqrt(Math.nextDown(square)) < omega);
        });
    }
}
