package org.viblang.model.network;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.viblang.base.VibException;
import org.viblang.linalg.Matrix;
import org.viblang.model.geometry.Cell;
import org.viblang.model.geometry.Geometry;
import org.viblang.model.geometry.Lattice;
import org.viblang.model.geometry.Neighbors;
import org.viblang.model.geometry.Points;
import org.viblang.model.geometry.RandomGraphs;
import org.viblang.model.route.Need;
import org.viblang.model.sample.LazySample;
import org.viblang.model.solver.Selection;
import org.viblang.probability.RandomStream;

class NetworkTest {
    private static final double[] NONE = {};

    private final Random random = new Random(3);

    private double[] uniform(int count, double lo, double hi) {
        return random.doubles(count, lo, hi).toArray();
    }

    private NetworkParameters glass(int d) {
        int sites = 4 + random.nextInt(12);
        Geometry g = Neighbors.within(new Points(uniform(d * sites, 0, 2), Cell.ofSides(uniform(d, 2, 3))), 1);
        return new NetworkParameters(
                g,
                true,
                uniform(sites, 0.5, 2),
                uniform(g.bonds(), -1, 2),
                uniform(sites, -1, 1),
                uniform(g.bonds(), -0.1, 0.1),
                random.ints(random.nextInt(3), 0, sites).sorted().distinct().toArray());
    }

    private NetworkMechanics scalar(Geometry g) {
        return new NetworkMechanics(new NetworkParameters(
                g, false, uniform(g.sites(), 0.5, 2), uniform(g.bonds(), 0.5, 2), NONE, NONE, new int[0]));
    }

    @Test
    void theStiffnessIsThatOfTheEnergy() {
        for (int trial = 0; trial < 60; trial++) {
            int d = 1 + trial % 3;
            NetworkParameters p = glass(d);
            Geometry g = p.geometry();
            int[] moving = IntStream.range(0, d * g.sites())
                    .filter(at -> Arrays.binarySearch(p.fixed(), at / d) < 0)
                    .toArray();
            double[] u = new double[d * g.sites()];
            double energy = 0;
            for (int at : moving) {
                u[at] = random.nextGaussian();
                energy += p.pinning()[at / d] * u[at] * u[at];
            }
            for (int b = 0; b < g.bonds(); b++) {
                double along = 0;
                double squared = 0;
                for (int a = 0; a < d; a++) {
                    double du = u[d * g.ends()[2 * b + 1] + a] - u[d * g.ends()[2 * b] + a];
                    along += du * g.displacements()[d * b + a] / g.lengths()[b];
                    squared += du * du;
                }
                energy += p.spring()[b] * along * along + p.tension()[b] / g.lengths()[b] * (squared - along * along);
            }
            Matrix k = new NetworkMechanics(p).stiffness();
            for (int i = 0; i < moving.length; i++) {
                for (int j = 0; j < moving.length; j++) {
                    assertEquals(k.re(i, j), k.re(j, i));
                    energy -= u[moving[i]] * k.re(i, j) * u[moving[j]];
                }
            }
            assertEquals(0, energy, 1e-10);
        }
    }

    @Test
    void theDenseRouteAgreesWithTheReference() {
        for (int trial = 0; trial < 30; trial++) {
            NetworkMechanics network = new NetworkMechanics(glass(1 + trial % 3));
            LazySample own = new LazySample(network, false);
            LazySample reference = new LazySample(network, true);
            assertArrayEquals(reference.omega2(), own.omega2(), 1e-12);
            // Higher up, a site without bonds may have a degenerate level.
            double[] omega2 = own.omega2();
            if (omega2[1] - omega2[0] > 1e-3) {
                assertEquals(reference.participation()[0], own.participation()[0], 1e-9);
            }
        }
    }

    @Test
    void aGraphInManyPiecesHasTheSameModesOnBothRoutes() {
        Geometry g = RandomGraphs.erdosRenyi(520, 2).apply(RandomStream.of(4, 0).generator());
        NetworkMechanics network = scalar(g);
        LazySample sample = new LazySample(network, false);
        int pieces = network.zeroModes();
        assertTrue(pieces > 50 && sample.omega2()[pieces - 1] == 0 && sample.omega2()[pieces] > 1e-3);
        assertArrayEquals(
                Arrays.copyOf(sample.omega2(), pieces + 5),
                sample.select(Selection.Places.range(0, pieces + 5)).omega2(),
                1e-12);
        assertEquals("sparse", sample.routeName(List.of(Need.SELECTION)));
        assertEquals("dense", sample.routeName(List.of(Need.SELECTION, Need.MODES)));
    }

    @Test
    void samplesOfOneGeometryShareTheirPattern() {
        Geometry g = Lattice.of("square", new int[] {4}, true);
        assertSame(
                scalar(g).sparseStiffness().ejml().nz_rows,
                scalar(g).sparseStiffness().ejml().nz_rows);
    }

    @Test
    void aWholeSpectrumThatCannotFitIsRefusedWithAWayOut() {
        LazySample sample = new LazySample(scalar(Lattice.of("line", new int[] {500_000}, true)), false);
        String hint = assertThrows(VibException.class, sample::omega2).hint();
        assertTrue(hint.contains("select") && hint.contains("mode_density"), hint);
    }

    @Test
    void aRefusedSelectionIsNotAdvised() {
        LazySample sample = new LazySample(scalar(Lattice.of("cubic", new int[] {10}, true)), false);
        assertFalse(sample.memoryHint(List.of(Need.SELECTION)).contains("select"));
    }

    @Test
    void aLongBarIsCheaperToFactorThanACube() {
        double[] bytes = List.of(new int[] {4, 4, 4000}, new int[] {40}).stream()
                .map(size -> new LazySample(scalar(Lattice.of("cubic", size, true)), false))
                .mapToDouble(sample -> sample.cost(List.of(Need.ANY_SELECTION)).bytes())
                .toArray();
        assertTrue(2 * bytes[0] < bytes[1], Arrays.toString(bytes));
    }
}
