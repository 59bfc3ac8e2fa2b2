package org.viblang.ensemble;

import org.jspecify.annotations.Nullable;

/**
 * What one sample gives one reducer. The arrays are only read.
 *
 * @param values the values, or the y of a profile
 * @param x the x of a profile or of an average, as long as {@code values}
 * @param scalar whether the value was one number and not a vector
 */
public record Observation(double[] values, double @Nullable [] x, boolean scalar) {}
