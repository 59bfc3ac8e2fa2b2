package org.viblang.model.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viblang.probability.Generator;
import org.viblang.probability.RandomStream;

class GeometryTest {
    private final Generator draws = RandomStream.of(1, 0).generator();

    @ParameterizedTest
    @CsvSource({"line,2", "square,4", "triangular,6", "honeycomb,3", "cubic,6", "fcc,12"})
    void aLatticeHasItsCoordinationNumberAndBondsOfLengthOne(String kind, int coordination) {
        Geometry periodic = Lattice.of(kind, new int[] {3}, true);
        assertTrue(Arrays.stream(periodic.degrees()).allMatch(degree -> degree == coordination));
        Geometry free = Lattice.of(kind, new int[] {3}, false);
        int d = free.dimension();
        for (int at = 0; at < d * free.bonds(); at++) {
            double from = free.positions()[d * free.ends()[at / d * 2] + at % d];
            double to = free.positions()[d * free.ends()[at / d * 2 + 1] + at % d];
            assertEquals(to - from, free.displacements()[at], 1e-14);
            assertEquals(1, Points.norm(free.displacements(), at / d, d), 1e-14);
        }
    }

    /** However few its cells, a lattice has the bonds that its own positions and box give. */
    @ParameterizedTest
    @CsvSource({"line,1", "square,2", "triangular,2", "honeycomb,2", "cubic,3", "fcc,3"})
    void aLatticeIsItsOwnNeighboursAndItsOwnGraph(String kind, int d) {
        Random random = new Random(d);
        for (int trial = 0; trial < 30; trial++) {
            Geometry lattice = Lattice.of(kind, random.ints(d, 1, 4).toArray(), trial > 2);
            Points points = new Points(lattice.positions(), lattice.cell());
            Bonds bonds = new Bonds(lattice.ends(), lattice.shifts());
            assertArrayEquals(lattice.displacements(), points.vectors(bonds), 1e-14);
            List<String> expected = NeighborsTest.names(bonds, d);
            assertEquals(expected, NeighborsTest.names(Neighbors.find(points, 1, false), d));
            double[] pairs = Arrays.stream(lattice.ends()).asDoubleStream().toArray();
            Geometry graph = EdgeList.graph(lattice.sites(), pairs, points, null);
            assertEquals(expected, NeighborsTest.names(new Bonds(graph.ends(), graph.shifts()), d));
        }
    }

    @Test
    void everyFeasibleDegreeGivesASimpleRegularGraph() {
        for (int sites : new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 31, 60}) {
            for (int degree = 0; degree < sites; degree += 1 + sites % 2) {
                Geometry graph = RandomGraphs.regular(sites, degree).apply(draws);
                assertSimple(graph);
                for (double found : graph.degrees()) {
                    assertEquals(degree, found);
                }
            }
        }
    }

    private static void assertSimple(Geometry graph) {
        int[] ends = graph.ends();
        for (int at = 0; at < ends.length; at += 2) {
            assertTrue(ends[at] < ends[at + 1]);
            assertTrue(at == 0 || Arrays.compare(ends, at - 2, at, ends, at, at + 2) < 0);
        }
    }

    /** Of the 70 graphs with 6 sites and degree 2, 60 are hexagons and 10 are two triangles. */
    @Test
    void regularGraphsAreEquallyLikely() {
        int trials = 3000;
        int triangles = 0;
        for (int k = 0; k < trials; k++) {
            int[] ends = RandomGraphs.regular(6, 2).apply(draws).ends();
            boolean closed = IntStream.range(0, 6).anyMatch(b -> ends[2 * b] == ends[1] && ends[2 * b + 1] == ends[3]);
            triangles += closed ? 1 : 0;
        }
        assertEquals(trials / 7.0, triangles, 4 * Math.sqrt(trials * 6 / 49.0));
    }

    @Test
    void eachPairOfAnErdosRenyiGraphHasTheSameChance() {
        int trials = 4000;
        int[][] counts = new int[5][5];
        for (int k = 0; k < trials; k++) {
            Geometry graph = RandomGraphs.erdosRenyi(5, 1).apply(draws);
            assertSimple(graph);
            IntStream.range(0, graph.bonds()).forEach(b -> counts[graph.ends()[2 * b]][graph.ends()[2 * b + 1]]++);
        }
        for (int j = 0; j < 5; j++) {
            for (int i = 0; i < j; i++) {
                assertEquals(trials / 4.0, counts[i][j], 4 * Math.sqrt(trials * 3 / 16.0));
            }
        }
        assertEquals(10, RandomGraphs.erdosRenyi(5, 4).apply(draws).bonds());
        assertEquals(0, RandomGraphs.erdosRenyi(5, 1e-320).apply(draws).bonds());
        assertEquals(0, RandomGraphs.erdosRenyi(1, 0).apply(draws).bonds());
    }
}
