package org.viblang.linalg.tridiagonal;

import static org.viblang.linalg.tridiagonal.Twisted.BATCH;
import static org.viblang.linalg.tridiagonal.Twisted.all;
import static org.viblang.linalg.tridiagonal.Twisted.load;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.viblang.linalg.Lanes;
import org.viblang.linalg.tridiagonal.Tridiagonal.Coordinates;

/** Measures eigenvectors while they are still in lanes, so that none is kept. */
final class Participation {

    private Participation() {}

    /** (Σa²)² / Σa⁴ for each level: the number of sites that its vector covers. */
    static double[] sites(Block block, double[] levels, Coordinates coordinates) {
        int n = block.size();
        // Coordinate n lies past the block, but may see its last component.
        double[] own = Arrays.copyOfRange(coordinates.own(), block.start(), block.start() + n + 1);
        double[] previous = Arrays.copyOfRange(coordinates.previous(), block.start(), block.start() + n + 1);
        own[n] = 0;
        previous[0] = 0;
        // Fourth powers must not overflow, whatever the units.
        double unit = Math.max(Block.unit(own, own), Block.unit(previous, previous));
        Arrays.setAll(own, i -> own[i] / unit);
        Arrays.setAll(previous, i -> previous[i] / unit);
        double[] sites = new double[n];
        if (n == 1) {
            double share = own[0] * own[0] / (own[0] * own[0] + previous[1] * previous[1]);
            sites[0] = 1 / (share * share + (1 - share) * (1 - share));
            return sites;
        }
        Twisted.forEach(block, levels, (first, count, vectors) -> {
            double[] sums = new double[2 * BATCH];
            for (int i = 0; i <= n; i++) {
                accumulate(vectors, Math.min(i, n - 1), own[i], Math.max(i - 1, 0), previous[i], sums);
            }
            for (int j = 0; j < count; j++) {
                sites[first + j] = sums[j] * sums[j] / sums[BATCH + j];
            }
        });
        return sites;
    }

    /** Adds the squares and fourth powers of one coordinate, a combination of two rows. */
    private static void accumulate(double[] z, int row, double weight, int other, double otherWeight, double[] sums) {
        for (int j = 0; j < BATCH; j += Lanes.WIDTH) {
            DoubleVector a = load(z, row * BATCH + j)
                    .mul(all(weight))
                    .add(load(z, other * BATCH + j).mul(all(otherWeight)));
            DoubleVector square = a.mul(a);
            load(sums, j).add(square).intoArray(sums, j);
            load(sums, BATCH + j).add(square.mul(square)).intoArray(sums, BATCH + j);
        }
    }
}
