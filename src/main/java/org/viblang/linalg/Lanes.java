package org.viblang.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vectors that kernels compute with. Their width differs between machines, so no result may depend on it: a kernel
 * either gives each lane an output of its own, or sums in {@link #LOGICAL} lanes.
 *
 * <p>A vector that a loop carries should be an argument of operations, not their receiver. The compiler does not know its
 * exact class, and on some runs would make a real call, for which it boxes the vector in every round of the loop.
 */
public final class Lanes {
    /** The lanes in which long sums are taken, whatever the hardware has. A multiple of {@link #WIDTH}. */
    public static final int LOGICAL = 8;

    public static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > LOGICAL
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;

    /**
     * The exact class of those vectors. In a long kernel the compiler loses track of it, and boxes what is stored;
     * {@code EXACT.cast(v)} reminds it, at no cost.
     */
    public static final Class<? extends DoubleVector> EXACT =
            SPECIES.vectorType().asSubclass(DoubleVector.class);

    /** The doubles in one vector: 1, 2, 4 or 8. */
    public static final int WIDTH = SPECIES.length();

    private Lanes() {}

    /** Rounds {@code count} up to a multiple of {@link #LOGICAL}. */
    public static int padded(int count) {
        return (count + LOGICAL - 1) & -LOGICAL;
    }
}
