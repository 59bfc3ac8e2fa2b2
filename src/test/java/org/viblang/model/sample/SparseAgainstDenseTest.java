package org.viblang.model.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.viblang.linalg.Algebra;
import org.viblang.linalg.Matrix;
import org.viblang.model.geometry.EdgeList;
import org.viblang.model.geometry.Geometry;
import org.viblang.model.geometry.Lattice;
import org.viblang.model.network.NetworkMechanics;
import org.viblang.model.network.NetworkParameters;
import org.viblang.model.route.Mechanics;
import org.viblang.model.route.Need;
import org.viblang.model.solver.Modes;
import org.viblang.model.solver.Selection;

/** Every kind of query on the sparse route, held against the dense solver, on degenerate and clustered spectra. */
class SparseAgainstDenseTest {
    private static final double[] NONE = {};

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("vib.seeds", 14));
    }

    /** Springs of 1 that differ by a width from 0 to 10⁻⁶, so that each level of the crystal becomes a cluster. */
    private static Mechanics system(int seed, Random random) {
        double width = seed % 3 == 0 ? 0 : Math.pow(10, -6 - 9 * random.nextDouble());
        Geometry g =
                switch (seed % 7) {
                    case 0, 1 ->
                        EdgeList.graph(
                                504, IntStream.range(0, 504).asDoubleStream().toArray(), null, null);
                    case 2 -> Lattice.of("cubic", new int[] {8}, true);
                    case 3 -> Lattice.of("square", new int[] {16}, true);
                    case 4 -> Lattice.of("honeycomb", new int[] {16}, true);
                    case 5 -> Lattice.of("fcc", new int[] {3, 4, 4}, random.nextBoolean());
                    default -> Lattice.of("square", new int[] {23}, false);
                };
        double cut = seed % 7 == 6 ? 0.55 : 0;
        double[] spring = random.doubles(g.bonds())
                .map(u -> random.nextDouble() < cut ? 0 : 1 + width * u)
                .toArray();
        double[] mass = new double[g.sites()];
        Arrays.fill(mass, 1);
        boolean vector = seed % 7 == 3 || seed % 7 == 5;
        return new NetworkMechanics(new NetworkParameters(g, vector, mass, spring, NONE, NONE, new int[0]));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPartAgreesWithTheWhole(int seed) {
        Random random = new Random(seed);
        Mechanics mechanics = system(seed, random);
        LazySample sparse = new LazySample(mechanics, false);
        assertEquals("sparse", sparse.routeName(List.of(Need.SELECTION)));
        double[] whole = new LazySample(mechanics, false).omega2();
        int n = whole.length;
        double tolerance = 2e-13 * whole[n - 1];
        int k = 1 + random.nextInt(30);
        int from = random.nextInt(n - k);
        double level = whole[from];
        int zeros = (int) Arrays.stream(whole).filter(x -> x == 0).count();

        for (Selection.Places places : List.of(
                Selection.Places.range(0, k),
                Selection.Places.range(n - k, n),
                Selection.Places.range(Math.max(0, zeros - 2), zeros + k),
                new Selection.Places(random.ints(3, 0, n).sorted().distinct().toArray()))) {
            SelectedModes part = sparse.select(places);
            assertArrayEquals(places.places(), part.places());
            assertModes(mechanics, whole, part, tolerance);
        }

        // A limit on a level leaves the modes within the tolerance undecided, unless they are exact copies of it.
        boolean exact = seed % 3 == 0;
        double end = whole[from + k];
        SelectedModes range = sparse.select(new Selection.Interval(level, end));
        assertModes(mechanics, whole, range, tolerance);
        int first = range.places()[0];
        for (int count : new int[] {first, sparse.countBelow(new double[] {level})[0]}) {
            assertBetween(
                    below(whole, level - tolerance), count, below(whole, level + (exact ? -tolerance : tolerance)));
        }
        for (int count : new int[] {first + range.places().length, sparse.countUpTo(end)}) {
            assertBetween(below(whole, end + (exact ? tolerance : -tolerance)), count, below(whole, end + tolerance));
        }

        // Midway between two levels, they tie.
        for (double target : new double[] {level, (level + end) / 2}) {
            SelectedModes near = sparse.select(new Selection.Nearest(target, k, false));
            assertModes(mechanics, whole, near, tolerance);
            double[] expected = nearest(whole, target, k, tolerance);
            for (int j = 0; exact && j < k; j++) {
                assertEquals(expected[j], near.omega2()[j], tolerance);
            }
            assertEquals(reach(expected, target), reach(near.omega2(), target), 2 * tolerance);
        }
    }

    private static int below(double[] whole, double x) {
        return (int) Arrays.stream(whole).filter(value -> value < x).count();
    }

    private static void assertBetween(int least, int count, int most) {
        assertEquals(Math.max(least, Math.min(most, count)), count);
    }

    /** A handicap for the higher values settles the ties. */
    private static double[] nearest(double[] whole, double target, int k, double tolerance) {
        return Arrays.stream(whole)
                .boxed()
                .sorted(Comparator.comparingDouble(x -> Math.abs(x - target) + (x > target ? tolerance : 0)))
                .limit(k)
                .mapToDouble(x -> x)
                .sorted()
                .toArray();
    }

    private static double reach(double[] values, double target) {
        return Math.max(target - values[0], values[values.length - 1] - target);
    }

    private static void assertModes(Mechanics mechanics, double[] whole, SelectedModes part, double tolerance) {
        assertArrayEquals(Modes.pick(whole, part.places()), part.omega2(), tolerance);
        Matrix modes = part.modes();
        Matrix overlaps = Algebra.gram(modes);
        Matrix forces = Algebra.multiply(mechanics.stiffness(), modes);
        for (int j = 0; j < modes.columns(); j++) {
            assertEquals(whole[part.places()[j]] == 0, part.omega2()[j] == 0);
            for (int i = 0; i < modes.columns(); i++) {
                assertEquals(i == j ? 1 : 0, overlaps.re(i, j), 1e-10);
            }
            for (int i = 0; i < modes.rows(); i++) {
                assertEquals(part.omega2()[j] * modes.re(i, j), forces.re(i, j), 1e-9);
            }
        }
    }
}
