package org.viblang.linalg.tridiagonal;

import jdk.incubator.vector.DoubleVector;
import org.viblang.linalg.Lanes;

/** The small vector operations that the kernels share. */
final class Vectors {
    private Vectors() {}

    static DoubleVector load(double[] array, int at) {
        return DoubleVector.fromArray(Lanes.SPECIES, array, at);
    }

    static DoubleVector all(double value) {
        return DoubleVector.broadcast(Lanes.SPECIES, value);
    }

    /** The product of two stretches of n numbers, summed in the same logical lanes on every machine. */
    static double dot(double[] data, int a, int b, int n) {
        int whole = n - n % Lanes.LOGICAL;
        double[] sums = new double[Lanes.LOGICAL];
        for (int lane = 0; lane < Lanes.LOGICAL; lane += Lanes.WIDTH) {
            DoubleVector sum = all(0);
            for (int i = lane; i < whole; i += Lanes.LOGICAL) {
                sum = load(data, a + i).fma(load(data, b + i), sum);
            }
            sum.intoArray(sums, lane);
        }
        double total = 0;
        for (double sum : sums) {
            total += sum;
        }
        for (int i = whole; i < n; i++) {
            total += data[a + i] * data[b + i];
        }
        return total;
    }
}
