package org.viblang.linalg.tridiagonal;

import jdk.incubator.vector.DoubleVector;
import org.viblang.linalg.Lanes;

/** Short names for the two ways in which the kernels make a vector. */
final class Vectors {
    private Vectors() {}

    static DoubleVector load(double[] array, int at) {
        return DoubleVector.fromArray(Lanes.SPECIES, array, at);
    }

    static DoubleVector all(double value) {
        return DoubleVector.broadcast(Lanes.SPECIES, value);
    }
}
