package org.viblang.linalg.tridiagonal;

import static org.viblang.linalg.tridiagonal.Vectors.all;
import static org.viblang.linalg.tridiagonal.Vectors.load;

import jdk.incubator.vector.DoubleVector;
import org.viblang.linalg.Lanes;

/** The N vectors of a block, each N long, where they lie in the whole matrix: vector k starts at offsets[k]. */
record Rows(double[] data, int[] offsets) {

    int size() {
        return offsets.length;
    }

    double dot(int k, int other) {
        return Vectors.dot(data, offsets[k], offsets[other], size());
    }

    /** Vector k becomes keep·(vector k) + add·(vector other). */
    void combine(int k, double keep, int other, double add) {
        int a = offsets[k];
        int b = offsets[other];
        int i = 0;
        for (; i + Lanes.WIDTH <= size(); i += Lanes.WIDTH) {
            load(data, a + i)
                    .mul(all(keep))
                    .add(load(data, b + i).mul(all(add)))
                    .intoArray(data, a + i);
        }
        for (; i < size(); i++) {
            data[a + i] = data[a + i] * keep + data[b + i] * add;
        }
    }

    /** Scales vector k to length 1, and returns the length that it had. */
    double normalize(int k) {
        double length = Math.sqrt(dot(k, k));
        combine(k, 1 / length, k, 0);
        return length;
    }

    /** Turns vectors k and k + 1 in their plane. */
    void rotate(int k, double cos, double sin) {
        int a = offsets[k];
        int b = offsets[k + 1];
        int i = 0;
        for (; i + Lanes.WIDTH <= size(); i += Lanes.WIDTH) {
            DoubleVector x = load(data, a + i);
            DoubleVector y = load(data, b + i);
            x.mul(all(cos)).add(y.mul(all(sin))).intoArray(data, a + i);
            y.mul(all(cos)).sub(x.mul(all(sin))).intoArray(data, b + i);
        }
        for (; i < size(); i++) {
            double x = data[a + i];
            double y = data[b + i];
            data[a + i] = x * cos + y * sin;
            data[b + i] = y * cos - x * sin;
        }
    }
}
