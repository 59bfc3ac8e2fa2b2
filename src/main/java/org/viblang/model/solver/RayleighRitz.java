package org.viblang.model.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.viblang.linalg.Algebra;
import org.viblang.linalg.Entries;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.dense.Eigenproblem;

/**
 * A second look at the levels in a window: K is projected onto their modes by an accurate {@link Energy}, and the small
 * problem is solved again. A solver with the error b mixes a mode at the distance g into them by b / g. That is all
 * which the projection cannot undo, and it leaves an error of b² / g.
 *
 * <p>Source: Parlett (1980), "The symmetric eigenvalue problem", on the Rayleigh–Ritz procedure and its gap theorems.
 */
public final class RayleighRitz {
    /** The gain in accuracy that is sought. A wider window would lose more in the small problem than it wins. */
    private static final double GAIN = 1e7;

    private final int from;
    private final Matrix modes;
    private final Level[] levels;

    /**
     * The ω² that must be projected together to leave these levels 10⁻⁷ of their error. Where modes are dear, a {@code
     * narrow} window stops at seven digits.
     */
    public static Selection.Interval window(List<Level> doubtful, boolean narrow) {
        double lo = Double.POSITIVE_INFINITY;
        double hi = Double.NEGATIVE_INFINITY;
        for (Level level : doubtful) {
            double size = Math.abs(level.value());
            double reach = GAIN * level.error() * (narrow && size > level.error() ? level.error() / size : 1);
            lo = Math.min(lo, level.value() - reach);
            hi = Math.max(hi, level.value() + reach);
        }
        return new Selection.Interval(lo, hi);
    }

    /**
     * Refines as many of the ascending levels as there are modes, from the index {@code from} on.
     *
     * @param given their modes, M-orthonormal and one to a row
     * @param clear a range that holds no other ω² inside
     */
    public RayleighRitz(Level[] first, int from, Matrix given, Selection.Interval clear, Energy energy) {
        this.from = from;
        int count = given.rows();
        double[] rounding = new double[Entries.parts(given) * count];
        Eigenproblem projected = Eigenproblem.of(project(given, energy, rounding));
        Matrix turns = projected.eigenvectors();
        double[] values = projected.eigenvalues();
        modes = Algebra.multiply(turns, given);
        levels = first.clone();
        double coupling = IntStream.range(Math.max(0, from - 1), Math.min(first.length, from + count + 1))
                .mapToDouble(k -> first[k].error())
                .max()
                .orElseThrow();
        for (int k = 0; k < count; k++) {
            double error = 0;
            double inexact = 0;
            for (int c = 0; c < rounding.length; c++) {
                double part = Entries.of(turns)[k * rounding.length + c];
                int j = c / Entries.parts(given);
                error += part * part * first[from + j].error();
                inexact +=
                        part * part * (Entries.isComplex(given) ? rounding[2 * j] + rounding[2 * j + 1] : rounding[j]);
            }
            double gap = Math.max(coupling, Math.min(values[k] - clear.lo(), clear.hi() - values[k]));
            error = (error > 0 ? error * (coupling / gap) : 0) + RoundOff.bound(count, RoundOff.largest(values));
            levels[from + k] =
                    new Level(values[k], error, inexact, inexact > 0 ? forgiven(first[from + k], inexact) : 0, true);
        }
    }

    /** No more than before, and in the same proportion to the rounding as it was to the error. */
    private static double forgiven(Level first, double rounding) {
        return first.forgiven() * Math.min(1, 100 * rounding / first.error());
    }

    /** X†KX. */
    private static Matrix project(Matrix rows, Energy energy, double[] rounding) {
        Matrix columns = Algebra.transpose(rows);
        double[] entries = Entries.of(columns);
        int width = rounding.length;
        double[][] x = new double[columns.rows()][];
        Arrays.setAll(x, i -> Arrays.copyOfRange(entries, i * width, (i + 1) * width));
        double[][] forces = new double[x.length][width];
        energy.apply(x, forces, rounding);
        Matrix adjoint = Algebra.adjoint(columns);
        for (int i = 0; i < x.length; i++) {
            System.arraycopy(forces[i], 0, entries, i * width, width);
        }
        return Algebra.multiply(adjoint, columns);
    }

    public Level[] levels() {
        return levels;
    }

    /** The modes at some indexes, with the refined ones in place of those of {@code first}. */
    public ModeSolver over(ModeSolver first, int[] indexes) {
        return new ModeSolver() {
            @Override
            public double[] eigenvalues() {
                return first.eigenvalues();
            }

            @Override
            public Matrix vectors() {
                Matrix vectors = first.vectors();
                replace(Entries.of(modes), Entries.of(vectors), indexes);
                return vectors;
            }

            @Override
            public double[] participation(Supplier<Matrix> vectors) {
                double[] ratios = first.participation(vectors);
                replace(Modes.participation(modes), ratios, indexes);
                return ratios;
            }
        };
    }

    private void replace(double[] rows, double[] target, int[] indexes) {
        int length = rows.length / modes.rows();
        for (int k = 0; k < indexes.length; k++) {
            if (from <= indexes[k] && indexes[k] < from + modes.rows()) {
                System.arraycopy(rows, (indexes[k] - from) * length, target, k * length, length);
            }
        }
    }
}
