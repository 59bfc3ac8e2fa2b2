package org.viblang.model.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected bonds come from a sum over all images within five edges of a box that is not much tilted. */
class NeighborsTest {
    private static final int FAR = 5;

    private final Random random = new Random(2);

    /** The bonds without regard to their order or direction. */
    static List<String> names(Bonds bonds, int d) {
        return IntStream.range(0, bonds.count())
                .mapToObj(b -> name(
                        bonds.ends()[2 * b],
                        bonds.ends()[2 * b + 1],
                        Arrays.copyOfRange(bonds.shifts(), d * b, d * b + d)))
                .sorted()
                .toList();
    }

    private static String name(int i, int j, double[] shift) {
        String forth = i + " " + j
                + Arrays.toString(Arrays.stream(shift).map(n -> 0 + n).toArray());
        String back = j + " " + i
                + Arrays.toString(Arrays.stream(shift).map(n -> 0 - n).toArray());
        return forth.compareTo(back) < 0 ? forth : back;
    }

    /** Points in a mild box, and the same crystal with far more tilted edges and points moved by whole edges. */
    private final class Crystal {
        final int d;
        final int n = 1 + random.nextInt(7);
        final double[] box;
        final double[] x;
        final int[] periodic;
        final Points disguised;

        Crystal(int d, double unit) {
            this.d = d;
            periodic = IntStream.range(0, d).filter(k -> random.nextInt(5) > 0).toArray();
            box = new double[d * d];
            Arrays.setAll(
                    box, at -> unit * (at % (d + 1) == 0 ? random.nextDouble(1, 2) : random.nextDouble(-0.3, 0.3)));
            x = random.doubles((long) d * n, 0, unit).toArray();
            double[] tilted = box.clone();
            double[] moved = x.clone();
            for (int k : periodic) {
                for (int l : periodic) {
                    int times = k == l ? 0 : random.nextInt(-3, 4);
                    IntStream.range(0, d).forEach(a -> tilted[d * k + a] += times * tilted[d * l + a]);
                }
                for (int i = 0; i < n; i++) {
                    int times = random.nextInt(-50, 50);
                    for (int a = 0; a < d; a++) {
                        moved[d * i + a] += times * box[d * k + a];
                    }
                }
            }
            for (int at = 0; at < tilted.length; at++) {
                if (Arrays.binarySearch(periodic, at / d) < 0) {
                    tilted[at] = at % (d + 1) == 0 ? Double.POSITIVE_INFINITY : 0;
                }
            }
            disguised = new Points(moved, Cell.ofEdges(d, tilted));
        }

        /** From point i to each image of point j, ascending. */
        double[] distances(int i, int j, double unit) {
            double[] all = new double[(int) Math.pow(2 * FAR + 1, periodic.length)];
            for (int image = 0; image < all.length; image++) {
                for (int a = 0; a < d; a++) {
                    double step = x[d * j + a] - x[d * i + a];
                    for (int k = 0, digits = image; k < periodic.length; k++, digits /= 2 * FAR + 1) {
                        step += (digits % (2 * FAR + 1) - FAR) * box[d * periodic[k] + a];
                    }
                    all[image] += step / unit * (step / unit);
                }
            }
            return Arrays.stream(all).map(Math::sqrt).sorted().toArray();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-200, 1e200})
    void everyImageWithinTheCutoffIsFoundOnce(double unit) {
        for (int trial = 0; trial < 120; trial++) {
            Crystal crystal = new Crystal(1 + trial % 3, unit);
            double cutoff = random.nextDouble(0.2, 2.2);
            Bonds bonds = Neighbors.find(crystal.disguised, cutoff * unit, true);
            assertEquals(
                    bonds.count(), names(bonds, crystal.d).stream().distinct().count());
            double[] vectors = crystal.disguised.vectors(bonds);
            int bond = 0;
            for (int i = 0; i < crystal.n; i++) {
                for (int j = i; j < crystal.n; j++) {
                    List<Double> found = new ArrayList<>();
                    for (;
                            bond < bonds.count() && bonds.ends()[2 * bond] == i && bonds.ends()[2 * bond + 1] == j;
                            bond++) {
                        // A bond to an own image stands for its opposite too.
                        for (int copy = i == j ? 2 : 1; copy > 0; copy--) {
                            found.add(Points.norm(vectors, bond, crystal.d) / unit);
                        }
                    }
                    assertArrayEquals(
                            Arrays.stream(crystal.distances(i, j, unit))
                                    .filter(r -> r > 0 && r <= cutoff)
                                    .toArray(),
                            found.stream().mapToDouble(r -> r).sorted().toArray(),
                            1e-8);
                }
            }
            assertEquals(bonds.count(), bond);
        }
    }

    @Test
    void aGraphTakesTheNearestImage() {
        for (int trial = 0; trial < 600; trial++) {
            Crystal crystal = new Crystal(1 + trial % 3, 1);
            if (crystal.n > 1) {
                Geometry graph = EdgeList.graph(crystal.n, new double[] {1, 0}, crystal.disguised, null);
                assertEquals(crystal.distances(1, 0, 1)[0], graph.lengths()[0], 1e-8);
            }
        }
    }

    /** Against all pairs, by the remainder of IEEE 754. */
    @Test
    void outliersAndHugeBoxesLoseNoBond() {
        for (int trial = 0; trial < 300; trial++) {
            int d = 1 + trial % 3;
            int n = 1 + random.nextInt(60);
            double[] sides = random.doubles(d, 2, 12)
                    .map(side -> side > 9 ? Double.POSITIVE_INFINITY : side > 6 ? side * 1e18 : side)
                    .toArray();
            double[] x = new double[d * n];
            double far = Math.pow(10, random.nextInt(sides[0] > 12 ? 30 : 9));
            Arrays.setAll(x, at -> random.nextDouble(-3, 3) + (at % d == 0 ? far * random.nextInt(-1, 2) : 0));
            double cutoff = random.nextDouble(0.3, 1);
            int[] expected = IntStream.range(0, n * n)
                    .filter(pair -> pair / n < pair % n && distance(x, sides, pair / n, pair % n) <= cutoff)
                    .flatMap(pair -> IntStream.of(pair / n, pair % n))
                    .toArray();
            assertArrayEquals(
                    expected,
                    Neighbors.find(new Points(x, Cell.ofSides(sides)), cutoff, false)
                            .ends());
        }
    }

    private static double distance(double[] x, double[] sides, int i, int j) {
        return Math.sqrt(IntStream.range(0, sides.length)
                .mapToDouble(a -> Math.IEEEremainder(x[i * sides.length + a] - x[j * sides.length + a], sides[a]))
                .map(step -> step * step)
                .sum());
    }

    /** One atom of an fcc crystal has shells of 12, 6, 24 and 12 neighbours, and owns half of those bonds. */
    @Test
    void aPointAloneHasItsOwnImages() {
        Points atom = new Points(new double[3], Cell.ofEdges(3, new double[] {0, 1, 1, 1, 0, 1, 1, 1, 0}));
        int[] counts = IntStream.rangeClosed(1, 4)
                .map(shell -> Neighbors.find(atom, Math.sqrt(2 * shell), true).count())
                .toArray();
        assertArrayEquals(new int[] {6, 9, 21, 27}, counts);
        assertEquals(0, Neighbors.within(atom, 3).bonds());
    }
}
