package org.viblang.linalg.chebyshev;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.viblang.base.Monitor;
import org.viblang.linalg.Algebra;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.RealMatrix;
import org.viblang.linalg.lanczos.Eigenpair;
import org.viblang.model.geometry.Geometry;
import org.viblang.model.geometry.Lattice;
import org.viblang.model.network.NetworkMechanics;
import org.viblang.model.network.NetworkParameters;
import org.viblang.model.route.Mechanics;
import org.viblang.model.route.SparseForm;
import org.viblang.model.sample.LazySample;
import org.viblang.model.solver.Selection;

/** Expected values come from the dense solver, or from the closed form of a crystal. */
class FilteredSubspaceTest {
    private static final double[] NONE = {};

    static IntStream seeds() {
        return IntStream.range(45, 45 + Integer.getInteger("vib.seeds", 18));
    }

    private static Mechanics network(Geometry g, boolean vector, DoubleSupplier mass, DoubleSupplier spring) {
        return new NetworkMechanics(new NetworkParameters(
                g,
                vector,
                DoubleStream.generate(mass).limit(g.sites()).toArray(),
                DoubleStream.generate(spring).limit(g.bonds()).toArray(),
                NONE,
                NONE,
                new int[0]));
    }

    private static List<Eigenpair> lowest(Mechanics mechanics, int count, double patience) {
        SparseForm form = mechanics.sparse();
        return FilteredSubspace.lowest(form.stiffness().get(), form.masses(), form.stable(), count, patience);
    }

    /** Crystals, clusters of any width, free bodies, many zero modes and unstable ones, in any units. */
    private static Mechanics system(int seed, Random random) {
        double unit = Math.pow(10, random.nextInt(61) - 30);
        double width = seed % 4 == 0 ? 0 : Math.pow(10, -14 * random.nextDouble());
        DoubleSupplier near = () -> unit * (1 + width * random.nextDouble());
        Geometry cubic = Lattice.of("cubic", new int[] {8}, true);
        return switch (seed % 6) {
            case 0 -> network(cubic, false, () -> 1, near);
            case 1 -> network(Lattice.of("fcc", new int[] {4}, true), true, () -> 2, near);
            case 2 -> network(Lattice.of("fcc", new int[] {4}, false), true, () -> 0.5 + random.nextDouble(), near);
            case 3 -> network(cubic, false, () -> 1, () -> random.nextDouble() < 0.6 ? 0 : near.getAsDouble());
            case 4 -> network(cubic, false, () -> 1, () -> random.nextDouble() < 0.003 ? -9 * unit : unit);
            default -> network(Lattice.of("cubic", new int[] {6}, true), true, () -> 1, near);
        };
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void findsEveryCopyWhereverTheSelectionEnds(int seed) {
        Random random = new Random(seed);
        Mechanics mechanics = system(seed, random);
        double[] whole = new LazySample(mechanics, false).omega2();
        int count = 1 + random.nextInt(32);
        List<Eigenpair> pairs = lowest(mechanics, count, 1e6);
        double top = whole[whole.length - 1];
        assertArrayEquals(
                Arrays.copyOf(whole, count),
                pairs.stream().mapToDouble(Eigenpair::value).toArray(),
                2e-14 * top);
        Matrix modes = Algebra.transpose(RealMatrix.wrap(
                count,
                whole.length,
                pairs.stream()
                        .flatMapToDouble(pair -> Arrays.stream(pair.vector().get()))
                        .toArray()));
        Matrix momenta = Algebra.multiply(mechanics.mass(), modes);
        Matrix forces = Algebra.multiply(mechanics.stiffness(), modes);
        Matrix overlaps = Algebra.multiply(Algebra.transpose(modes), momenta);
        for (int k = 0; k < count; k++) {
            for (int j = 0; j < count; j++) {
                assertEquals(j == k ? 1 : 0, overlaps.re(j, k), 1e-12);
            }
            for (int i = 0; i < whole.length; i++) {
                assertEquals(whole[k] * momenta.re(i, k), forces.re(i, k), 1e-11 * top);
            }
        }
    }

    /** An fcc crystal of L cells a side has 24 lowest transverse waves, with ω² = 4 sin²(π / 2L). */
    @Test
    void aSolidTakesThisRouteWithTheSameBitsOnAnyThreads() {
        Mechanics solid = network(Lattice.of("fcc", new int[] {10}, true), true, () -> 1, () -> 1);
        Monitor threads = new Monitor() {
            @Override
            public int threads() {
                return 3;
            }
        };
        double[] selected = threads.during(() -> new LazySample(solid, false)
                .select(Selection.Places.range(0, 20))
                .omega2());
        List<Eigenpair> alone = lowest(solid, 20, 1e6);
        for (int k = 0; k < selected.length; k++) {
            assertEquals(k < 3 ? 0 : alone.get(k).value(), selected[k]);
            assertEquals(k < 3 ? 0 : 4 * Math.pow(Math.sin(Math.PI / 20), 2), selected[k], 1e-14);
        }
    }

    @Test
    void givesUpOnAStiffSpring() {
        Random random = new Random(1);
        Geometry cubic = Lattice.of("cubic", new int[] {8}, true);
        assertNull(lowest(network(cubic, false, () -> 1, () -> random.nextInt(100) == 0 ? 1e9 : 1), 5, 1e4));
    }
}
