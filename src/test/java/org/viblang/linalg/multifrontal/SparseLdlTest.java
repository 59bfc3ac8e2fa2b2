package org.viblang.linalg.multifrontal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.viblang.linalg.simd.BlockOps.COLUMNS;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viblang.linalg.Examples;
import org.viblang.linalg.RealMatrix;
import org.viblang.linalg.dense.Eigenproblem;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.linalg.sparse.SparseMatrix.EntryVisitor;
import org.viblang.linalg.storage.Workspace;

/** Counts come from the dense solver or a closed form, and a solution is judged by its residual. */
class SparseLdlTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("vib.seeds", 24));
    }

    /** The leaves have tiny diagonal entries, so none is a pivot until it meets the hubs. */
    @ParameterizedTest
    @MethodSource("seeds")
    void hubsWithTheShiftOnTheirLeaves(int seed) {
        int n = 300;
        int hubs = 1 + seed % 5;
        SparseMatrix a = SparseMatrix.of(n, n, entries -> {
            Random random = new Random(seed);
            for (int i = 0; i < n; i++) {
                double level = seed % 3 == 0 ? 1e-9 : Math.pow(10, -3 - 6 * random.nextDouble());
                entries.visit(i, i, i < hubs ? 2 + i : seed % 2 == 0 || random.nextBoolean() ? -level : level);
                for (int hub = 0; hub < Math.min(i, hubs); hub++) {
                    if (seed % 4 == 0 || random.nextBoolean()) {
                        join(entries, i, hub, seed % 4 < 2 ? 1 : Math.pow(random.nextDouble(), 4));
                    }
                }
                if (seed % 7 == 6 && i > hubs && random.nextBoolean()) {
                    join(entries, i, i - 1, 1e-4 * random.nextDouble());
                }
            }
        });
        double[] exact = Eigenproblem.of(RealMatrix.wrap(n, n, a.dense())).eigenvalues();
        solve(a, (int) Arrays.stream(exact).filter(value -> value < 0).count());
    }

    /** [[0, C], [Cᵀ, −δ]] has a positive eigenvalue for each column of C. One dense front would need 40 GB. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void hubsNeedNoFill(int hubs) {
        int n = 100_000;
        SparseMatrix a = SparseMatrix.of(n, n, entries -> {
            for (int i = hubs; i < n; i++) {
                entries.visit(i, i, -1e-13);
                join(entries, i, i % hubs, 0.01);
                join(entries, i, 0, 0.01);
            }
        });
        solve(a, n - hubs);
    }

    /** A periodic lattice has the levels −2 Σ cos q. A shift near their middle delays many pivots. */
    @ParameterizedTest
    @CsvSource({"2, 100", "3, 15"})
    void theSameBitsOnAnyNumberOfThreads(int dimension, int side) {
        int n = (int) Math.pow(side, dimension);
        double shift = 0.0123;
        double[] levels = new double[n];
        SparseMatrix a = SparseMatrix.of(n, n, entries -> {
            Arrays.fill(levels, 0);
            for (int i = 0; i < n; i++) {
                entries.visit(i, i, -shift);
                for (int stride = 1; stride < n; stride *= side) {
                    int along = i / stride % side;
                    join(entries, i, i + ((along + 1) % side - along) * stride, -1);
                    levels[i] -= 2 * Math.cos(2 * Math.PI * along / side);
                }
            }
        });
        int below = (int) Arrays.stream(levels).filter(level -> level < shift).count();
        assertArrayEquals(
                Examples.onThreads(1).during(() -> solve(a, below)),
                Examples.onThreads(5).during(() -> solve(a, below)));
    }

    private static void join(EntryVisitor entries, int i, int j, double value) {
        entries.visit(i, j, value);
        entries.visit(j, i, value);
    }

    private static double[] solve(SparseMatrix a, int negatives) {
        int n = a.rows();
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        double[] b = new Random(1).doubles((long) n * COLUMNS, -1, 1).toArray();
        double[] x = new double[b.length];
        AssemblyTree tree = AssemblyTree.of(a.ejml());
        assertEquals(negatives, new SparseLdl(tree, a.ejml(), ones, null).negatives());
        try (Workspace storage = new Workspace()) {
            new SparseLdl(tree, a.ejml(), ones, storage).solve(b, 1, x);
        }
        double[] sums = new double[n];
        a.forEach((i, j, value) -> {
            sums[i] += Math.abs(value);
            for (int c = 0; c < COLUMNS; c++) {
                b[i * COLUMNS + c] -= value * x[j * COLUMNS + c];
            }
        });
        double backwardError = largest(b) / (largest(sums) * largest(x));
        assertTrue(backwardError < 1e-12, "backward error " + backwardError);
        return x;
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }
}
