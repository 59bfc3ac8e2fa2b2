package org.viblang.linalg.lanczos;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viblang.base.VibException;
import org.viblang.linalg.RealMatrix;
import org.viblang.linalg.dense.Eigenproblem;

/** Expected values come from the dense solver, or from the closed form of a crystal. */
class CertifiedSearchTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("vib.seeds", 36));
    }

    /** Sparse graphs fall apart and have isolated sites. Equal springs give degenerate levels, and integer ones. */
    @ParameterizedTest
    @MethodSource("seeds")
    void randomGraphs(int seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(seed % 4 == 0 ? 30 : 260);
        boolean equal = seed % 3 == 0;
        DMatrixRMaj k = new DMatrixRMaj(n, n);
        DMatrixRMaj m = new DMatrixRMaj(n, n);
        double unit = Math.pow(10, equal ? 0 : random.nextInt(41) - 20);
        double pinning = seed % 7 == 1 ? 100 : 0;
        for (int i = 0; i < n; i++) {
            m.set(i, i, equal ? 1 : 0.2 + random.nextDouble());
            k.set(i, i, pinning * unit * m.get(i, i));
        }
        for (int bond = (int) (n * (0.2 + 3 * Math.pow(random.nextDouble(), 2))); bond > 0; bond--) {
            int i = random.nextInt(n);
            int j = random.nextInt(n);
            join(k, i, j, equal ? 1 : unit * (random.nextDouble() - (seed % 5 == 2 ? 0.4 : 0)));
            join(m, i, j, seed % 6 == 5 ? random.nextDouble() : 0);
        }
        double[] exact = Eigenproblem.of(new RealMatrix(k), new RealMatrix(m)).eigenvalues();
        new Case(k, m, exact).ask(random);
    }

    @Test
    void aCrystalWithLevelsOf48Modes() {
        int side = 8;
        int n = side * side * side;
        DMatrixRMaj k = new DMatrixRMaj(n, n);
        double[] exact = new double[n];
        for (int i = 0; i < n; i++) {
            for (int stride = 1; stride < n; stride *= side) {
                int along = i / stride % side;
                join(k, i, i + ((along + 1) % side - along) * stride, 1);
                exact[i] += 2 - 2 * Math.cos(2 * Math.PI * along / side);
            }
        }
        Arrays.sort(exact);
        Case crystal = new Case(k, CommonOps_DDRM.identity(n), exact);
        crystal.between(5.9, 6.1);
        crystal.between(4, 4);
        crystal.nearest(6, 20);
        crystal.nearest(5.7, 80);
        crystal.at(0, 30);
        for (double level : new double[] {0, 2, 4, 6, 12}) {
            assertEquals(crystal.below(level - 1e-9), crystal.pencil().count(level, -1));
        }
    }

    /** The search for many lowest modes of a plane starts among them, unless zeros, gaps or copies foil that. */
    @ParameterizedTest
    @ValueSource(strings = {"disordered", "crystal", "diluted", "pinned", "unstable", "soft"})
    void theLowestModesOfAPlane(String kind) {
        int side = 24;
        int n = side * side;
        Random random = new Random(1);
        DMatrixRMaj k = new DMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            for (int j : new int[] {(i + side) % n, i - i % side + (i + 1) % side}) {
                double spring = kind.equals("crystal") ? 1 : 0.1 + random.nextDouble();
                join(
                        k,
                        i,
                        j,
                        random.nextInt(3) > 0
                                ? spring
                                : kind.equals("diluted") ? 0 : kind.equals("soft") ? 0.01 : spring);
            }
            k.add(i, i, kind.equals("pinned") ? 3 : kind.equals("unstable") ? -0.1 : 0);
        }
        Case plane = new Case(
                k,
                CommonOps_DDRM.identity(n),
                Eigenproblem.of(new RealMatrix(k)).eigenvalues());
        plane.at(0, 32);
        plane.at(3, 75);
    }

    /** Two springs in a row, with no mass between them, act as one of half the stiffness. */
    @Test
    void masslessCoordinates() {
        int masses = 60;
        int n = 2 * masses;
        DMatrixRMaj k = new DMatrixRMaj(n, n);
        DMatrixRMaj m = new DMatrixRMaj(n, n);
        double[] exact = new double[masses];
        for (int i = 0; i < n; i++) {
            join(k, i, (i + 1) % n, 2);
            m.set(i, i, i % 2);
            exact[i / 2] = 2 - 2 * Math.cos(2 * Math.PI * (i >> 1) / masses);
        }
        Arrays.sort(exact);
        Case ring = new Case(k, m, exact);
        ring.ask(new Random(1));
        ring.at(0, masses);
    }

    /** Far above the band, the light mass m swings alone at 2/m. The others see a spring of 1/2 in its place. */
    @Test
    void aTinyMass() {
        int n = 80;
        DMatrixRMaj k = new DMatrixRMaj(n, n);
        DMatrixRMaj rest = new DMatrixRMaj(n - 1, n - 1);
        for (int i = 0; i < n; i++) {
            join(k, i, (i + 1) % n, 1);
        }
        for (int i = 0; i < n - 1; i++) {
            join(rest, i, (i + 1) % (n - 1), i == 0 ? 0.5 : 1);
        }
        DMatrixRMaj m = CommonOps_DDRM.identity(n);
        m.set(0, 0, 1e-14);
        double[] exact = Arrays.copyOf(Eigenproblem.of(new RealMatrix(rest)).eigenvalues(), n);
        exact[n - 1] = 2e14;
        List<Eigenpair> pairs =
                new CertifiedSearch(new SparsePencil(sparse(k), sparse(m), Double.POSITIVE_INFINITY)).at(n - 5, n, 0);
        assertEquals(n - 1, pairs.get(pairs.size() - 1).place());
        pairs.forEach(pair -> assertEquals(1, pair.value() / exact[pair.place()], 1e-12));
    }

    @Test
    void refusesAMassOrAMasslessPartThatIsNotDefinite() {
        DMatrixSparseCSC one = sparse(CommonOps_DDRM.identity(2));
        DMatrixSparseCSC singular = sparse(new DMatrixRMaj(2, 2, true, 1, 1, 1, 1));
        DMatrixSparseCSC half = sparse(CommonOps_DDRM.diag(1, 0));
        assertTrue(assertThrows(VibException.class, () -> new SparsePencil(one, singular, Double.POSITIVE_INFINITY))
                .reason()
                .contains("not positive definite"));
        assertTrue(assertThrows(VibException.class, () -> new SparsePencil(half, half, Double.POSITIVE_INFINITY))
                .reason()
                .contains("no mass"));
    }

    private static void join(DMatrixRMaj matrix, int i, int j, double spring) {
        if (i != j) {
            matrix.add(i, i, spring);
            matrix.add(j, j, spring);
            matrix.add(i, j, -spring);
            matrix.add(j, i, -spring);
        }
    }

    private static DMatrixSparseCSC sparse(DMatrixRMaj dense) {
        return DConvertMatrixStruct.convert(dense, (DMatrixSparseCSC) null, 0);
    }

    private record Case(DMatrixRMaj k, DMatrixRMaj m, double[] exact) {
        SparsePencil pencil() {
            return new SparsePencil(sparse(k), sparse(m), Double.POSITIVE_INFINITY);
        }

        double tolerance() {
            return 1e-12 * Math.max(Math.abs(exact[0]), Math.abs(exact[exact.length - 1])) + 1e-300;
        }

        /** Shifts and edges lie on eigenvalues. */
        void ask(Random random) {
            int n = exact.length;
            int count = 1 + random.nextInt(Math.min(n, 30));
            int from = random.nextInt(n - count + 1);
            at(0, count);
            at(n - count, n);
            at(from, from + count);
            between(exact[from], exact[from + count - 1]);
            between(exact[n - count], Double.POSITIVE_INFINITY);
            nearest(exact[from], count);
            nearest(exact[n - 1] * (3 * random.nextDouble() - 1), count);
            assertEquals(below(exact[from] - tolerance()), pencil().count(exact[from] - tolerance() / 2, -1));
        }

        int below(double x) {
            return (int) Arrays.stream(exact).filter(value -> value < x).count();
        }

        void at(int from, int to) {
            holds(new CertifiedSearch(pencil()).at(from, to, 1), from, to);
        }

        void between(double lo, double hi) {
            holds(new CertifiedSearch(pencil()).between(lo, hi), below(lo), below(Math.nextUp(hi)));
        }

        void nearest(double x, int count) {
            List<Eigenpair> pairs = new CertifiedSearch(pencil()).nearest(x, count, v -> v, v -> v);
            holds(pairs, 0, 0);
            double[] found = pairs.stream()
                    .mapToDouble(pair -> Math.abs(pair.value() - x))
                    .sorted()
                    .toArray();
            double[] nearest = Arrays.stream(exact)
                    .map(value -> Math.abs(value - x))
                    .sorted()
                    .toArray();
            for (int i = 0; i < count; i++) {
                assertEquals(nearest[i], found[i], tolerance());
            }
        }

        void holds(List<Eigenpair> pairs, int from, int to) {
            assertEquals(
                    to - from,
                    pairs.stream()
                            .filter(pair -> from <= pair.place() && pair.place() < to)
                            .count());
            int n = k.numRows;
            DMatrixRMaj x = new DMatrixRMaj(pairs.size(), n);
            for (int i = 0; i < pairs.size(); i++) {
                assertEquals(exact[pairs.get(i).place()], pairs.get(i).value(), tolerance());
                System.arraycopy(pairs.get(i).vector().get(), 0, x.data, i * n, n);
            }
            DMatrixRMaj mx = CommonOps_DDRM.mult(x, m, null);
            DMatrixRMaj kx = CommonOps_DDRM.mult(x, k, null);
            DMatrixRMaj overlaps = CommonOps_DDRM.multTransB(x, mx, null);
            for (int i = 0; i < pairs.size(); i++) {
                for (int j = 0; j < pairs.size(); j++) {
                    assertEquals(i == j ? 1 : 0, overlaps.get(i, j), 1e-11);
                }
                for (int j = 0; j < n; j++) {
                    assertEquals(
                            pairs.get(i).value() * mx.get(i, j),
                            kx.get(i, j),
                            1e3 * tolerance() + 1e-14 * (exact[exact.length - 1] == 0 ? 1 : 0));
                }
            }
        }
    }
}
