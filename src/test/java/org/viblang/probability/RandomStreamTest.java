package org.viblang.probability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** Statistical tolerances are five standard errors. */
class RandomStreamTest {
    @Test
    void everyPathHasItsOwnStream() {
        Set<Long> firsts = new HashSet<>();
        for (int seed = 0; seed < 40; seed++) {
            for (int index = 0; index < 40; index++) {
                RandomStream root = RandomStream.of(seed, index);
                for (RandomStream stream : List.of(
                        root,
                        root.child(0),
                        root.child(97),
                        root.child(""),
                        root.child("a"),
                        root.child("\0a"),
                        root.child("ab"),
                        root.child("a").child("b"),
                        root.child("b").child("a"),
                        root.generator().split())) {
                    assertTrue(firsts.add(stream.generator().nextLong()));
                }
            }
        }
    }

    @Test
    void neighbouringStreamsShareNoBits() {
        int count = 20_000;
        int[] flips = new int[64];
        for (int i = 0; i < count; i++) {
            long difference = RandomStream.of(0, i).generator().nextLong()
                    ^ RandomStream.of(0, i + 1L).generator().nextLong();
            for (int bit = 0; bit < 64; bit++) {
                flips[bit] += (int) ((difference >>> bit) & 1);
            }
        }
        for (int flipped : flips) {
            assertEquals(count / 2.0, flipped, 2.5 * Math.sqrt(count));
        }
    }

    @Test
    void gaussiansAreNormalOutToTheTails() {
        double[] values = new double[4_000_000];
        RandomStream.of(2, 0).generator().fillGaussian(values, 0, values.length, 1);
        double[] edges = {-9, -4.3, -4.04, -3.5, -3, -2, -1, -0.1, 0, 0.1, 1, 2, 3, 3.5, 4.04, 4.3, 9};
        for (int i = 1; i < edges.length; i++) {
            int count = 0;
            for (double x : values) {
                count += edges[i - 1] <= x && x < edges[i] ? 1 : 0;
            }
            double expected = values.length * NormalDistribution.of(0, 1).probability(edges[i - 1], edges[i]);
            assertEquals(expected, count, 5 * Math.sqrt(expected));
        }
    }

    @Test
    void fillGaussianIsRepeatedGaussian() {
        Generator random = RandomStream.of(2, 0).generator();
        double[] filled = new double[2000];
        RandomStream.of(2, 0).generator().fillGaussian(filled, 0, filled.length, 3);
        assertArrayEquals(
                DoubleStream.generate(() -> 3 * random.gaussian()).limit(2000).toArray(), filled);
    }

    @Test
    void chiSquaredHasItsDegreesOfFreedomAsMean() {
        Generator random = RandomStream.of(4, 0).generator();
        for (double dof : new double[] {0, 1, 2, 77}) {
            double sum = DoubleStream.generate(() -> random.chi(dof))
                    .limit(20_000)
                    .map(x -> x * x)
                    .sum();
            assertEquals(dof, sum / 20_000, 5 * Math.sqrt(2 * dof / 20_000));
        }
    }
}
