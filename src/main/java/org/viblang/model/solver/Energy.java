package org.viblang.model.solver;

/**
 * A model's stiffness, applied without the cancellation that costs a soft mode its digits: the energy xᵀKx that follows
 * from it must be right to about ε² of the terms that cancel, beside {@code rounding}.
 */
public interface Energy {
    /** Rounding an entry, or the few terms that it is made of, changes it by at most this share. */
    double ROUNDING = 3 * RoundOff.EPSILON;

    /**
     * Each motion is a column of {@code x}, or two if the model is complex: its real and its imaginary part.
     *
     * @param forces zeros, which become Kx
     * @param rounding zeros, which become the uncertainty that the given numbers leave in the energy of each column
     */
    void apply(double[][] x, double[][] forces, double[] rounding);
}
