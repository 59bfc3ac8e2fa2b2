package org.viblang.numerics.minimize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.viblang.base.Monitor;
import org.viblang.base.VibException;

/** Every expected minimum is a closed form. */
class MinimizerTest {
    private static final Objective ROSENBROCK = (x, g) -> {
        double sum = 0;
        for (int i = 0; i + 1 < x.length; i++) {
            double a = x[i + 1] - x[i] * x[i];
            sum += 100 * a * a + (1 - x[i]) * (1 - x[i]);
            g[i] += -400 * a * x[i] - 2 * (1 - x[i]);
            g[i + 1] += 200 * a;
        }
        return sum;
    };

    /** Two rods in a side wind, which lean by atan(6 / 29) and atan(3 / 10). */
    private static final Objective WIND = (x, g) -> {
        g[0] = 29 * Math.sin(x[0]) - 6 * Math.cos(x[0]);
        g[1] = 10 * Math.sin(x[1]) - 3 * Math.cos(x[1]);
        return -29 * Math.cos(x[0]) - 6 * Math.sin(x[0]) - 10 * Math.cos(x[1]) - 3 * Math.sin(x[1]);
    };

    /** A saddle at 0, and minima at (0, ±1). */
    private static final Objective SADDLE = (x, g) -> {
        g[0] = 2 * x[0];
        g[1] = x[1] * (x[1] * x[1] - 1);
        return x[0] * x[0] + x[1] * x[1] * (x[1] * x[1] / 4 - 0.5);
    };

    private static Objective of(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        return (x, g) -> {
            g[0] = slope.applyAsDouble(x[0]);
            return value.applyAsDouble(x[0]);
        };
    }

    private static double[] minimum(Objective f, double... start) {
        return Minimizer.minimize(f, start).x();
    }

    /** The minimum of f, sought with x and f in other units. */
    private static double[] inUnits(Objective f, double energy, double[] unit, double... start) {
        int n = start.length;
        Objective scaled = (x, g) -> {
            double[] y = new double[n];
            Arrays.setAll(y, i -> x[i] / unit[i]);
            double value = f.evaluate(y, g);
            Arrays.setAll(g, i -> g[i] * energy / unit[i]);
            return energy * value;
        };
        double[] from = new double[n];
        Arrays.setAll(from, i -> start[i] * unit[i]);
        double[] x = minimum(scaled, from);
        Arrays.setAll(x, i -> x[i] / unit[i]);
        return x;
    }

    private static double[] filled(int n, double value) {
        double[] all = new double[n];
        Arrays.fill(all, value);
        return all;
    }

    @Test
    void solvesStandardProblemsToRoundOff() {
        assertArrayEquals(filled(2, 1), minimum(ROSENBROCK, -1.2, 1), 1e-12);
        assertArrayEquals(filled(2, 1), minimum(ROSENBROCK, 1e3, -1e3), 1e-12);
        assertArrayEquals(filled(100, 1), minimum(ROSENBROCK, new double[100]), 1e-12);
        Objective brown = (x, g) -> {
            double c = x[0] * x[1] - 2;
            g[0] = 2 * (x[0] - 1e6 + c * x[1]);
            g[1] = 2 * (x[1] - 2e-6 + c * x[0]);
            return Math.pow(x[0] - 1e6, 2) + Math.pow(x[1] - 2e-6, 2) + c * c;
        };
        double[] x = minimum(brown, 1, 1);
        assertArrayEquals(filled(2, 1), new double[] {x[0] / 1e6, x[1] / 2e-6}, 1e-14);
        Objective powellSingular = (p, g) -> {
            double a = p[0] + 10 * p[1], b = p[2] - p[3], c = p[1] - 2 * p[2], d = p[0] - p[3];
            g[0] = 2 * a + 40 * d * d * d;
            g[1] = 20 * a + 4 * c * c * c;
            g[2] = 10 * b - 8 * c * c * c;
            g[3] = -10 * b - 40 * d * d * d;
            return a * a + 5 * b * b + c * c * c * c + 10 * d * d * d * d;
        };
        assertArrayEquals(new double[4], minimum(powellSingular, 3, -1, 0, 1), 1e-6);
        assertEquals(0, minimum(of(t -> t * t * t * t, t -> 4 * t * t * t), 1)[0], 1e-15);
        assertEquals(1e-10, minimum(of(t -> (t - 1e-10) * (t - 1e-10), t -> 2 * (t - 1e-10)), 1e5)[0], 1e-25);
    }

    @Test
    void aLoadedChainOfSpringsIsRightThoughItsValuesCannotTell() {
        int n = 300;
        Objective chain = (x, g) -> {
            double sum = 1e6;
            for (int i = 0; i < n; i++) {
                double stretch = x[i] - (i > 0 ? x[i - 1] : 0);
                sum += stretch * stretch / 2 - x[i];
                g[i] += stretch - 1;
                g[Math.max(i - 1, 0)] -= i > 0 ? stretch : 0;
            }
            return sum;
        };
        assertEquals(1, minimum(chain, new double[n])[n - 1] / (n * (n + 1) / 2.0), 1e-11);
    }

    @Test
    void unitsDoNotMatter() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            double energy = Math.pow(10, 60 * random.nextDouble() - 30);
            double[] unit = random.doubles(6, -30, 30).map(e -> Math.pow(10, e)).toArray();
            if (trial % 2 == 0) {
                Arrays.fill(unit, unit[0]);
            }
            String what = energy + " " + Arrays.toString(unit);
            assertArrayEquals(filled(2, 1), inUnits(ROSENBROCK, energy, unit, -1.2, 1), 1e-11, what);
            assertArrayEquals(filled(6, 1), inUnits(ROSENBROCK, energy, unit, new double[6]), 1e-11, what);
            double[] lean = {Math.atan(6 / 29.0), Math.atan(0.3)};
            assertArrayEquals(lean, inUnits(WIND, energy, unit, 0, 0), 1e-14, what);
            assertArrayEquals(lean, inUnits(WIND, energy, unit, 1, -1), 1e-14, what);
            assertEquals(1, Math.abs(inUnits(SADDLE, energy, unit, 1, 0)[1]), 1e-14, what);
            assertEquals(1, Math.abs(inUnits(SADDLE, energy, unit, 0, 0)[1]), 1e-14, what);
        }
    }

    @Test
    void leavesMaximaAndInflections() {
        assertEquals(Math.PI, Math.abs(minimum(of(Math::cos, t -> -Math.sin(t)), 0)[0]), 1e-15);
        assertEquals(Math.PI, Math.abs(minimum(of(t -> -Math.cos(t), Math::sin), Math.PI)[0] - Math.PI), 1e-14);
        Objective flatTop = of(t -> 1 - Math.pow(t, 4) + Math.pow(t, 6), t -> -4 * t * t * t + 6 * Math.pow(t, 5));
        assertEquals(Math.sqrt(2 / 3.0), Math.abs(minimum(flatTop, 0)[0]), 1e-15);
        Objective shelf = of(t -> t * t * t * (1 + t), t -> t * t * (3 + 4 * t));
        assertEquals(-0.75, minimum(shelf, 0)[0], 1e-15);
        assertEquals(-0.75, minimum(shelf, 1)[0], 1e-15);
    }

    @Test
    void staysInTheValleyOfItsStart() {
        for (int k = -310; k <= 310; k += 5) {
            for (double centre : new double[] {0, 2 * Math.PI, 200 * Math.PI}) {
                assertEquals(centre, minimum(of(t -> -Math.cos(t), Math::sin), centre + k / 100.0)[0], 1e-12, "" + k);
            }
        }
    }

    @Test
    void keepsWhatNeedNotMove() {
        assertArrayEquals(filled(2, 1), minimum(ROSENBROCK, 1, 1));
        assertArrayEquals(new double[] {3, 0}, minimum((x, g) -> 7, 3, 0));
        assertArrayEquals(new double[0], minimum((x, g) -> 7));
        assertArrayEquals(
                new double[] {2, 5, 0}, minimum(of(t -> (t - 2) * (t - 2), t -> 2 * (t - 2)), 0, 5, 0), 1e-15);
    }

    @Test
    void acceptsTheRoundOffOfTheFunctionItself() {
        Objective hanging = of(t -> 1 + Math.cos(t + Math.PI), t -> -Math.sin(t + Math.PI));
        for (double start : new double[] {0, 0.1, -1, 1e-3, 1e-9}) {
            assertEquals(0, minimum(hanging, start)[0], 1e-15);
        }
        assertTrue(Minimizer.isStationary(hanging, new double[1]));
        assertTrue(Minimizer.isStationary(of(Math::cos, t -> -Math.sin(t)), new double[] {2 * Math.PI}));
        assertFalse(Minimizer.isStationary(WIND, new double[2]));
        assertFalse(Minimizer.isStationary(ROSENBROCK, new double[] {1, 1 + 1e-8}));
        assertFalse(Minimizer.isStationary(
                of(t -> Math.cos(t - 1) - Math.cos(1), t -> -Math.sin(t - 1)), new double[1]));
        assertFalse(Minimizer.isStationary(of(t -> t, t -> 1), new double[1]));
    }

    @Test
    void stepsBackFromWhereTheFunctionIsNotFinite() {
        for (double start : new double[] {1e-20, 0.5, 30, 1e20}) {
            assertEquals(1, minimum(of(t -> t - Math.log(t), t -> 1 - 1 / t), start)[0], 1e-15);
        }
        assertEquals(0, minimum(of(Math::cosh, Math::sinh), 200)[0], 1e-15);
    }

    private static void assertRefused(String words, Objective f, double... start) {
        String reason =
                assertThrows(VibException.class, () -> minimum(f, start)).reason();
        assertTrue(reason.contains(words), reason);
    }

    @Test
    void saysWhatWentWrong() {
        assertRefused("value at the start", of(Math::log, t -> 1 / t), -1);
        assertRefused("gradient at the start", of(Math::sqrt, t -> 0.5 / Math.sqrt(t)), 0);
        assertRefused("keeps falling", of(t -> t, t -> 1), 0);
        assertRefused("keeps falling", of(t -> -t * t, t -> -2 * t), 0);
        assertRefused("keeps falling", of(t -> t * t * t, t -> 3 * t * t), 1);
        assertRefused("no minimum", of(t -> -Math.exp(t), t -> -Math.exp(t)), 0);
        assertRefused("no minimum", of(t -> 1 / t, t -> -1 / (t * t)), 1);
        assertRefused("no minimum", of(Math::log, t -> 1 / t), 1);
        assertRefused("no minimum", of(Math::sqrt, t -> 0.5 / Math.sqrt(t)), 1);
        assertRefused("no minimum", of(Math::exp, Math::exp), 0);
        assertRefused("no minimum", of(t -> 1 + Math.exp(t), Math::exp), 0);
        Objective kinked = (x, g) -> {
            double side = x[0] > x[1] ? 10 : -10;
            g[0] = side + 2 * (x[0] - 1);
            g[1] = -side;
            return side * (x[0] - x[1]) + (x[0] - 1) * (x[0] - 1);
        };
        assertRefused("with a force of", kinked, 5, 3);
        Objective levelling = (x, g) -> {
            g[0] = Math.exp(x[0]);
            g[1] = 2 * x[1] - Math.cos(x[1]);
            return Math.exp(x[0]) + x[1] * x[1] - Math.sin(x[1]);
        };
        assertRefused("no minimum", levelling, 0, 0);
    }

    /** Discs of the diameters 1 and 1.4 in a periodic square, with the energy (1 − r/σ)² / 2 or (σ/r)¹² less a line. */
    private record Discs(double side, boolean hard) implements Objective {
        static Discs at(double packing, int count, boolean hard) {
            return new Discs(Math.sqrt(count * Math.PI * (1 + 1.96) / 8 / packing), hard);
        }

        @Override
        public double longestStep() {
            return 0.1;
        }

        @Override
        public double evaluate(double[] x, double[] g) {
            double energy = 0;
            for (int i = 0; i < x.length; i += 2) {
                for (int j = 0; j < i; j += 2) {
                    double dx = x[i] - x[j] - side * Math.rint((x[i] - x[j]) / side);
                    double dy = x[i + 1] - x[j + 1] - side * Math.rint((x[i + 1] - x[j + 1]) / side);
                    double sigma = 1 + 0.1 * (i % 4 + j % 4);
                    if (dx * dx + dy * dy < sigma * sigma) {
                        double r = Math.sqrt(dx * dx + dy * dy) / sigma;
                        double power = hard ? StrictMath.pow(r, -12) : 0;
                        energy += hard ? power - 1 + 12 * (r - 1) : (1 - r) * (1 - r) / 2;
                        double pull = (hard ? 12 - 12 * power / r : r - 1) / (r * sigma * sigma);
                        g[i] += pull * dx;
                        g[j] -= pull * dx;
                        g[i + 1] += pull * dy;
                        g[j + 1] -= pull * dy;
                    }
                }
            }
            return energy;
        }

        double[] scattered(int count, int seed) {
            return new Random(seed).doubles(2L * count).map(u -> u * side).toArray();
        }
    }

    @Test
    void quenchesDiscsFromRandomPlaces() {
        for (int seed = 0; seed < 2; seed++) {
            for (double packing : new double[] {0.7, 0.845, 0.86, 1}) {
                for (boolean hard : new boolean[] {false, true}) {
                    Discs discs = Discs.at(packing, 64, hard);
                    Point end = Minimizer.minimize(discs, discs.scattered(64, seed));
                    assertEquals(0, end.force(), hard ? 1e-11 : 3e-14);
                    assertTrue(packing == 0.7 ? end.value() < 1e-12 : packing < 0.86 || end.value() > 1e-8);
                }
            }
        }
        Discs discs = Discs.at(0.86, 64, false);
        Objective inAnyUnits = (x, g) -> discs.evaluate(x, g) + 1;
        assertEquals(0, Minimizer.minimize(inAnyUnits, discs.scattered(64, 0)).force(), 3e-14);
    }

    @Test
    void aCompressedRowOfDiscsBuckles() {
        double[] row = new double[16];
        Arrays.setAll(row, k -> k % 2 == 0 ? k / 2.0 : 1);
        assertEquals(0, Minimizer.minimize(new Discs(8, false), row).value(), 1e-25);
    }

    @Test
    void reportsProgressAndStopsWhenAsked() {
        List<Double> reports = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void progress(String step, double fraction) {
                reports.add(fraction);
            }

            @Override
            public boolean stopRequested() {
                return reports.size() == 5;
            }
        };
        VibException stop =
                assertThrows(VibException.class, () -> monitor.during(() -> minimum(ROSENBROCK, filled(100, -1))));
        assertEquals(VibException.Kind.INTERRUPTED, stop.kind());
        assertEquals(reports.stream().sorted().toList(), reports);
    }
}
