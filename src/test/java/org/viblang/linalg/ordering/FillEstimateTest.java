package org.viblang.linalg.ordering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.viblang.model.Checks.all;
import static org.viblang.model.Checks.array;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viblang.linalg.multifrontal.AssemblyTree;
import org.viblang.model.geometry.Cell;
import org.viblang.model.geometry.EdgeList;
import org.viblang.model.geometry.Geometry;
import org.viblang.model.geometry.Lattice;
import org.viblang.model.geometry.Neighbors;
import org.viblang.model.geometry.Points;
import org.viblang.model.geometry.RandomGraphs;
import org.viblang.model.network.NetworkMechanics;
import org.viblang.model.network.NetworkParameters;
import org.viblang.probability.RandomStream;

/** The estimate, held against the exact counts of the symbolic factorisation. */
class FillEstimateTest {
    private static final double[] NONE = {};

    /** {@code present} is the share of springs that are not 0. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            line       | 9000      | false | 1
            square     | 90        | false | 1
            square     | 120       | false | 0.5
            triangular | 60        | true  | 1
            triangular | 600 8     | true  | 1
            honeycomb  | 60        | true  | 1
            cubic      | 20        | false | 1
            cubic      | 30        | false | 0.25
            cubic      | 24        | false | 0.4
            cubic      | 4 4 500   | false | 1
            cubic      | 50 50 3   | false | 1
            fcc        | 9         | true  | 1
            fcc        | 9         | true  | 0.3
            neighbors  | 2         | true  | 1
            neighbors  | 3         | true  | 1
            regular    | 3000      | false | 1
            star       | 5000      | false | 1
            """)
    void foretellsTheFactor(String kind, String sides, boolean vector, double present) {
        Random random = new Random(1);
        int[] size = Arrays.stream(sides.split(" ")).mapToInt(Integer::parseInt).toArray();
        Geometry g =
                switch (kind) {
                    case "neighbors" ->
                        Neighbors.within(
                                new Points(random.doubles(4000L * size[0]).toArray(), Cell.ofSides(all(size[0], 1))),
                                size[0] == 2 ? 0.025 : 0.085);
                    case "regular" ->
                        RandomGraphs.regular(size[0], 4)
                                .apply(RandomStream.of(1, 0).generator());
                    case "star" ->
                        EdgeList.graph(size[0], array(2 * size[0] - 2, i -> i % 2 == 0 ? 0 : (i + 1) >> 1), null, null);
                    default -> Lattice.of(kind, size, true);
                };
        double[] spring = array(g.bonds(), i -> random.nextDouble() < present ? 1 : 0);
        NetworkMechanics network = new NetworkMechanics(
                new NetworkParameters(g, vector, all(g.sites(), 1), spring, NONE, NONE, new int[0]));
        DMatrixSparseCSC k = network.sparseStiffness()
                .withoutEmptyBlocks(network.siteCoordinates())
                .ejml();
        FillEstimate estimate = FillEstimate.of(k.numCols, k.col_idx, k.nz_rows);
        AssemblyTree exact = AssemblyTree.of(k);
        assertEquals(0, Math.log(estimate.entries() / exact.entries()), Math.log(1.3));
        assertEquals(0, Math.log(estimate.operations() / exact.operations()), Math.log(1.5));
    }
}
