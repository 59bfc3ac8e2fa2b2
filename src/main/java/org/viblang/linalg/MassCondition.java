package org.viblang.linalg;

import java.util.Arrays;

/** Estimates the condition number of a mass matrix from below, in O(N²), by inverse iteration with its Cholesky factor. */
final class MassCondition {
    private static final int ITERATIONS = 2;
    private static final double GOLDEN = 0.6180339887498949;

    private MassCondition() {}

    /**
     * DMD = LL† has a diagonal of at least 1, so |M| ≥ 1/min(D)². Hence the norm of E(LL†)⁻¹E, with E = D/min(D), is
     * at most the condition number.
     */
    static double estimate(Block factor, PencilScale scale) {
        double smallest = Arrays.stream(scale.coordinates()).min().orElseThrow();
        double[] weights =
                Arrays.stream(scale.coordinates()).map(d -> d / smallest).toArray();
        try (Scratch scratch = new Scratch()) {
            Block x = scratch.rectangle(1, weights.length, factor.isComplex());
            Strips room = Strips.right(weights.length, 1, factor.isComplex(), scratch);
            for (int j = 0; j < weights.length; j++) {
                x.set(0, j, (j + 1) * GOLDEN % 1 - 0.5, 0); // No pattern that a mode is likely to be orthogonal to.
            }
            double growth = length(x);
            for (int iteration = 0; iteration < ITERATIONS; iteration++) {
                weigh(x, weights, 1 / growth);
                Substitution.divideByAdjoint(x, factor);
                Strips column = room.packAdjoint(x);
                Substitution.divideFromLeftByAdjoint(column, factor);
                column.unpackAdjoint(x);
                weigh(x, weights, 1);
                growth = length(x);
            }
            return growth > 0 ? Math.max(1, growth) : Double.POSITIVE_INFINITY; // Otherwise it has overflowed.
        }
    }

    private static double length(Block x) {
        return Math.sqrt(Reflection.realDot(x, 0, 0, x.columns()));
    }

    private static void weigh(Block x, double[] weights, double factor) {
        for (int j = 0; j < weights.length; j++) {
            x.set(0, j, x.re(0, j) * factor * weights[j], x.im(0, j) * factor * weights[j]);
        }
    }
}
