package org.viblang.linalg.tridiagonal;

import jdk.incubator.vector.DoubleVector;
import org.viblang.linalg.Lanes;

/** The small vector operations that the kernels share. The launcher has the compiler inline them all. */
final class Vectors {
    private Vectors() {}

    static DoubleVector load(double[] array, int at) {
        return Lanes.EXACT.cast(DoubleVector.fromArray(Lanes.SPECIES, array, at));
    }

    static DoubleVector all(double value) {
        return Lanes.VECTOR.broadcast(value);
    }

    /** For a vector that a loop carries: see {@link Lanes}. */
    static DoubleVector exact(DoubleVector carried) {
        return Lanes.EXACT.cast(carried);
    }
}
