package org.viblang.linalg.tridiagonal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.viblang.linalg.Lanes;

/** The small vector operations that the kernels share. The launcher has the compiler inline them all. */
final class Vectors {
    static final VectorSpecies<Long> LONGS = Lanes.SPECIES.withLanes(long.class);
    private static final Class<? extends LongVector> EXACT_LONGS =
            LONGS.vectorType().asSubclass(LongVector.class);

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

    static LongVector exact(LongVector carried) {
        return EXACT_LONGS.cast(carried);
    }

    /** 1 or 0. */
    static LongVector signChange(DoubleVector before, DoubleVector after) {
        LongVector changed = exact(exact(before).reinterpretAsLongs())
                .lanewise(VectorOperators.XOR, exact(after).reinterpretAsLongs());
        return exact(exact(changed).lanewise(VectorOperators.LSHR, 63));
    }
}
