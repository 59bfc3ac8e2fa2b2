package org.viblang.ensemble;

import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;

/** How the observations of all samples become a table. */
public sealed interface Reducer {
    /** The ensemble mean of a number, or of each element of a vector. */
    record Average() implements Reducer {}

    /** The density of all values. */
    record Histogram(Binning binning) implements Reducer {}

    /** The mean of y in bins of x. */
    record Profile(Binning binning) implements Reducer {}

    /** The density of the spacings of the levels inside {@code band}, unfolded with the ensemble's mean density. */
    record Spacings(double @Nullable [] band, Binning binning) implements Reducer {
        public Spacings {
            if (band != null && (band.length != 2 || !(band[0] < band[1]))) {
                throw VibException.badInput(
                        "band needs two numbers, the lower one first", "write it as band: [lo, hi]");
            }
        }
    }

    /** Every value. */
    record Recording() implements Reducer {}
}
