package org.viblang.linalg.chebyshev;

import static org.viblang.linalg.simd.Lanes.LOGICAL;

import java.util.Arrays;
import java.util.function.LongSupplier;
import org.ejml.data.DMatrixSparseCSC;
import org.viblang.base.Monitor;
import org.viblang.linalg.storage.MatrixView;
import org.viblang.linalg.storage.Workspace;

/**
 * Estimates the Chebyshev moments of a sparse matrix as the mean of rᵀTₖ(X)r over vectors r of random signs. Each step of
 * their {@link ChebyshevRecurrence} gives two moments: μ₂ₖ = 2vₖ·vₖ − μ₀ and μ₂ₖ₊₁ = 2vₖ₊₁·vₖ − μ₁.
 *
 * <p>Source: Weiße, Wellein, Alvermann and Fehske (2006), "The kernel polynomial method".
 */
public final class StochasticTrace {
    private final DMatrixSparseCSC stiffness;
    private final double[] roots;
    private final Band band;

    /** {@code roots} is the diagonal of M^(−1/2). */
    StochasticTrace(DMatrixSparseCSC stiffness, double[] roots, Band band) {
        this.stiffness = stiffness;
        this.roots = roots;
        this.band = band;
    }

    /** The memory that a matrix of that size takes here, beside its own. */
    public static double bytes(int size, long entries) {
        return (16.0 * LOGICAL + 8) * size + 14.0 * entries;
    }

    /** A rough time on one core. */
    public static double seconds(int size, long entries, int moments, int vectors) {
        return Math.ceil((double) vectors / LOGICAL) * moments / 2 * (3e-9 * size + 0.8e-9 * (double) entries);
    }

    /** {@code count} ≥ 2 moments, from {@code vectors} ≥ 1 vectors whose signs are {@code bits}. */
    double[] moments(int count, int vectors, LongSupplier bits) {
        Monitor monitor = Monitor.current();
        double[] products = new double[count + 1];
        int steps = (count + 1) / 2;
        int batches = (vectors - 1) / LOGICAL + 1;
        try (Workspace workspace = new Workspace()) {
            ChebyshevRecurrence recurrence = new ChebyshevRecurrence(stiffness, roots, band, workspace);
            for (int batch = 0; batch < batches; batch++) {
                double done = batch;
                drawSigns(recurrence.start(), Math.min(LOGICAL, vectors - batch * LOGICAL), bits);
                recurrence.run(band, steps, products, share -> monitor.progress("moments", (done + share) / batches));
            }
        }
        double[] moments = new double[count];
        Arrays.setAll(moments, k -> (k < 2 ? products[k] : 2 * products[k] - products[k % 2]) / vectors);
        return moments;
    }

    private void drawSigns(MatrixView vector, int used, LongSupplier bits) {
        long signs = 0;
        for (int at = 0; at < LOGICAL * roots.length; at++) {
            signs = at % Long.SIZE == 0 ? bits.getAsLong() : signs >>> 1;
            vector.data()[vector.origin() + at] = at % LOGICAL < used ? 1 - 2 * (int) (signs & 1) : 0;
        }
    }
}
