package org.viblang.model.sample;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viblang.linalg.Algebra;
import org.viblang.linalg.Entries;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.cholesky.IndefiniteMassException;
import org.viblang.model.solver.PencilSolver;
import org.viblang.model.solver.RoundOff;

/**
 * Recovers the low end of a graded spectrum from the inverted problem M a = μ (K + σM) a, where ω² = 1/μ − σ. The
 * Cholesky factorization of K + σM does not feel the sizes of its rows, and the largest μ is the most accurate. So a
 * shift σ resolves the ω² within a few decades of itself, and falling shifts resolve them all, at O(N³) each. K + σM
 * must be positive definite, so nothing is gained below the size of the most negative ω².
 *
 * <p>The round-off scale of a value is (ω² + σ)² / (ω₀² + σ) from the solver, plus its response to the rounding of K and
 * M. That is measured by solving again with their diagonals changed in the last bits.
 */
final class ShiftInvert {
    /** A shift serves values up to this many times larger or smaller, which leaves them twelve digits. */
    private static final double REACH = 1e4;

    /** A shift is worth trying if it lies this many times below the last. */
    private static final double STEP = 16;

    /** Modes of different shifts are orthogonal only as far as their values are apart, relative to their size. */
    private static final double GAP = 1e-4;

    /** A larger overlap shows the round-off of an ill-conditioned M, not that of the modes. */
    private static final double MOST_OVERLAP = 1e-8;

    /** The lowest {@code count} modes come from this shift, unless a later one takes them. */
    private record Pass(double shift, int count) {}

    private final Matrix stiffness;
    private final Matrix mass;
    private final boolean reference;
    private final double[] omega2;
    private final double[] scales;
    private final List<Pass> passes = new ArrayList<>();

    /** Improves {@code omega2} and their {@code scales} in place. M may be singular, and the values fewer than N. */
    ShiftInvert(Matrix stiffness, Matrix mass, boolean reference, double[] omega2, double[] scales, double softest) {
        this.stiffness = stiffness;
        this.mass = mass;
        this.reference = reference;
        this.omega2 = omega2;
        this.scales = scales;
        double last = scales[0];
        int open = omega2.length;
        while (open > 0) {
            double shift = Math.max(nextShift(open, last), softest);
            double[] inverses = null;
            while (shift * STEP < last && (inverses = inverses(shift)) == null) {
                shift *= STEP;
            }
            if (inverses == null) {
                return;
            }
            open = adopt(shift, inverses, open);
            passes.add(new Pass(shift, open));
            last = shift;
        }
    }

    /** A shift that reaches up to the highest value which {@code last} left too far below it; infinite if none is. */
    private double nextShift(int open, double last) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int k = 0; k < open; k++) {
            double size = Math.max(Math.abs(omega2[k]), RoundOff.EPSILON * last);
            if (size * REACH < last) {
                least = Math.min(least, size);
                most = Math.max(most, size);
            }
        }
        return Math.max(Math.max(least, most / REACH), -2 * omega2[0]);
    }

    /** The ascending μ, or null unless the shift clears the lowest ω² by a quarter of itself. */
    private double @Nullable [] inverses(double shift) {
        try {
            double[] inverses = inverted(shift, 0).eigenvalues();
            return inverses[inverses.length - 1] * shift <= 4 ? inverses : null;
        } catch (IndefiniteMassException e) {
            return null;
        }
    }

    /** Takes over the lowest values, as far as they are better and end at a gap, and returns how many those are. */
    private int adopt(double shift, double[] inverses, int open) {
        double[] nudged = inverted(shift, RoundOff.NUDGE).eigenvalues();
        int top = inverses.length - 1;
        double[] values = new double[open];
        double[] better = new double[open];
        int count = 0;
        for (int k = 0; k < open && inverses[top - k] > RoundOff.SMALL * inverses[top]; k++) {
            double shifted = 1 / inverses[top - k];
            values[k] = shifted - shift;
            better[k] = shifted * (shifted * inverses[top]) + Math.abs(1 / nudged[top - k] - shifted) / RoundOff.NUDGE;
            boolean atGap = k + 1 == omega2.length
                    || omega2[k + 1] - values[k] > GAP * Math.abs(values[k]) + 1000 * RoundOff.EPSILON * scales[k + 1];
            if (atGap && 2 * better[k] < scales[k]) {
                count = k + 1;
            }
        }
        System.arraycopy(values, 0, omega2, 0, count);
        System.arraycopy(better, 0, scales, 0, count);
        return count;
    }

    /** The inverted problem, with the diagonal of K + σM raised and that of M lowered by a relative {@code nudge}. */
    private PencilSolver inverted(double shift, double nudge) {
        int n = mass.rows();
        Matrix shifted = Entries.zeros(n, n, Entries.isComplex(stiffness) || Entries.isComplex(mass));
        Matrix lighter = nudge == 0 ? mass : Entries.zeros(n, n, Entries.isComplex(mass));
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                double re = stiffness.re(i, j) + shift * mass.re(i, j);
                Entries.set(shifted, i, j, re, stiffness.im(i, j) + shift * mass.im(i, j));
            }
            double own = stiffness.re(i, i);
            double inertia = shift * mass.re(i, i);
            Entries.set(shifted, i, i, own + inertia + nudge * (Math.abs(own) + inertia), 0);
        }
        if (nudge != 0) {
            System.arraycopy(Entries.of(mass), 0, Entries.of(lighter), 0, Entries.of(mass).length);
            for (int i = 0; i < n; i++) {
                Entries.set(lighter, i, i, mass.re(i, i) * (1 - nudge), 0);
            }
        }
        return PencilSolver.of(lighter, shifted, reference);
    }

    /** Replaces the rows of the improved modes. A vector with a†(K + σM)a = 1 has a†Ma = μ. */
    void improve(Matrix vectors) {
        for (Pass pass : passes) {
            if (pass.count > 0) {
                PencilSolver solver = inverted(pass.shift, 0);
                Matrix rows = solver.vectors();
                double[] inverses = solver.eigenvalues();
                for (int k = 0; k < pass.count; k++) {
                    int row = inverses.length - 1 - k;
                    double unit = 1 / Math.sqrt(inverses[row]);
                    for (int i = 0; i < inverses.length; i++) {
                        Entries.set(vectors, k, i, rows.re(row, i) * unit, rows.im(row, i) * unit);
                    }
                }
            }
        }
        if (!passes.isEmpty() && passes.get(0).count > 0) {
            orthonormalize(vectors);
        }
    }

    /** Gram–Schmidt to first order, in the metric M: each mode loses its small share of the lower ones. */
    private void orthonormalize(Matrix vectors) {
        Matrix columns = Algebra.transpose(vectors);
        Matrix overlaps = Algebra.multiply(Algebra.adjoint(columns), Algebra.multiply(mass, columns));
        for (int j = 0; j < vectors.rows(); j++) {
            for (int k = 0; k < vectors.rows(); k++) {
                double re = j == k ? (overlaps.re(k, k) - 1) / 2 : overlaps.re(j, k);
                double im = j == k ? 0 : overlaps.im(j, k);
                boolean kept = j <= k && Math.abs(re) + Math.abs(im) < MOST_OVERLAP;
                Entries.set(overlaps, j, k, kept ? re : 0, kept ? im : 0);
            }
        }
        double[] shares = Entries.of(Algebra.multiply(Algebra.transpose(overlaps), vectors));
        double[] entries = Entries.of(vectors);
        for (int at = 0; at < entries.length; at++) {
            entries[at] -= shares[at];
        }
    }
}
