package org.viblang.model.solver;

import java.util.function.Function;

/**
 * Counts and finds some modes of one sample without its whole spectrum. Values are as computed: the sample tells zero
 * modes from round-off. An answer must not depend on what was asked before.
 */
public interface PartialSolver {
    /**
     * Some modes.
     *
     * @param places where they stand in the whole spectrum, strictly ascending; there may be none
     * @param modes gives the vectors and participation of those at some ascending indexes of these arrays
     */
    record Part(int[] places, Level[] levels, Function<int[], ModeSolver> modes) {}

    /**
     * For each finite x, in any order, the number of ω² less than x, once each is lowered by so many times its error. So
     * −1 counts those that are certainly below x, and 1 those that may be.
     */
    int[] count(double[] xs, double errors);

    /** Holds all that {@link Selection#among} would take from the whole spectrum, and maybe some modes beside them. */
    Part around(Selection selection);

    /** No ω² near 0 has a larger error. */
    double largestError();
}
