package org.viblang.linalg.lanczos;

import static org.viblang.linalg.simd.BlockOps.COLUMNS;
import static org.viblang.linalg.simd.BlockOps.SQUARE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.viblang.base.Memory;
import org.viblang.base.Monitor;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.RealMatrix;
import org.viblang.linalg.dense.Eigenproblem;
import org.viblang.linalg.multifrontal.SparseLdl;
import org.viblang.linalg.storage.Workspace;

/**
 * Finds eigenpairs near a shift σ: the block Lanczos method for (K − σM)⁻¹M, whose eigenvalues are θ = 1/(λ − σ), with
 * full reorthogonalisation. A pair is kept, or "locked", if its true residual is small. Later runs stay orthogonal to the
 * locked pairs, and so find others, further copies of a degenerate level among them.
 *
 * <p>Source: Grimes, Lewis and Simon (1994), "A shifted block Lanczos algorithm for solving sparse symmetric generalized
 * eigenproblems".
 */
final class BlockLanczos {
    /**
     * @param size xᵀ|K − λM|x, roughly: round-off in the matrices moves the value by ε times this
     * @param block holds the vector, in that column
     */
    record LockedPair(double value, double size, double[] block, int column) {}

    /** The {@code count} unlocked pairs nearest to the shift, or so many on each side of it. */
    record Wanted(int count, int below, int above) {
        static Wanted nearest(int count) {
            return new Wanted(count, 0, 0);
        }

        static Wanted onEachSide(int below, int above) {
            return new Wanted(0, below, above);
        }

        int total() {
            return count + below + above;
        }
    }

    /** The most pairs that one run looks for. */
    static final int MOST = 96;

    /** A Ritz pair has converged when its residual is this share of θ. */
    private static final double CONVERGED = 1e-10;

    /** Round-off in K − σM leaves a residual of this times θ². */
    private static final double NOISE = 0x1p-50;

    /** Beyond this θ, the residual that the recurrence predicts is not trusted to show that round-off. */
    private static final double NOISY = 1e7;

    /** It must also leave no more than this of λ, in units of a row. A mixture of close levels shows in no other way. */
    private static final double SHARP = 0x1p-47;

    /** A pair is locked when |Kx − λMx| is at most this share of the terms that cancel in it. */
    private static final double RESIDUAL = 1e-9;

    /** Round-off from the largest θ spoils those that are smaller by this factor, until it is locked. */
    private static final double RANGE = 1e4;

    final List<LockedPair> locked = new ArrayList<>();

    private final SparsePencil pencil;
    private final OrthonormalBasis basis;

    /** Working storage, which holds what {@link #apply} gave last. */
    private final double[] solution;

    BlockLanczos(SparsePencil pencil) {
        this.pencil = pencil;
        basis = new OrthonormalBasis(pencil.size, pencil::massTimes);
        solution = new double[pencil.size * COLUMNS];
    }

    /** The most vectors that a run keeps while it looks for so many pairs. */
    static int basisSize(int wanted) {
        return (Math.min(wanted, MOST) / 2 + 14) * COLUMNS;
    }

    /** Looks for unlocked pairs near the factor's shift. It may lock more than are wanted, or fewer. */
    void run(SparseLdl factor, double shift, Wanted wanted) {
        int room = pencil.modes() - locked.size();
        Memory.require(
                8.0 * pencil.size * (locked.size() + Math.min(room, basisSize(wanted.total()) + wanted.total())),
                "the search for " + (locked.size() + wanted.total()) + " modes of " + pencil.size + " coordinates");
        try (Workspace workspace = new Workspace()) {
            iterate(factor, shift, wanted, room, workspace);
        }
    }

    private void iterate(SparseLdl factor, double shift, Wanted wanted, int room, Workspace workspace) {
        int most = basisSize(wanted.total());
        int first = basis.blocks.size();
        DMatrixRMaj projected = new DMatrixRMaj(most + COLUMNS, most + COLUMNS);
        Arrays.fill(solution, 0);
        extend(solution, room, workspace);
        for (int size = COLUMNS; ; size += COLUMNS) {
            int end = basis.blocks.size();
            double[] w = apply(factor, basis.blocks.get(end - 1));
            double[] overlaps = basis.project(basis.blocks.subList(Math.max(first, end - 2), end), w);
            double[] coupling = extend(w, room - size, workspace);
            for (int i = 0; i < SQUARE; i++) {
                int column = size - COLUMNS + i % COLUMNS;
                projected.set(size - COLUMNS + i / COLUMNS, column, overlaps[overlaps.length - SQUARE + i]);
                projected.set(size + i / COLUMNS, column, coupling[i]);
            }
            RitzPairs ritz = ritzPairs(projected, size, coupling, wanted, shift);
            Monitor.current().progress("finding modes", (double) size / most);
            if (ritz.enough || size >= Math.min(most, room)) {
                List<double[]> krylov = new ArrayList<>(basis.blocks.subList(first, end));
                basis.blocks.subList(first, end + 1).clear();
                lock(factor, krylov, ritz);
                return;
            }
        }
    }

    /**
     * Adds a block to the basis, and returns its overlaps with the given one. Its massless coordinates are cleared, since
     * round-off would grow there unseen.
     */
    private double[] extend(double[] block, int room, Workspace workspace) {
        double[] next = workspace.row(solution.length, false).data();
        double[] overlaps = basis.orthonormalize(block, Math.min(room, COLUMNS), next);
        for (int i : pencil.massless) {
            Arrays.fill(next, i * COLUMNS, (i + 1) * COLUMNS, 0);
        }
        basis.blocks.add(next);
        return overlaps;
    }

    /** θ is measured in units of 1/typical, so that its square neither overflows nor underflows. */
    private double[] apply(SparseLdl factor, double[] block) {
        factor.solve(pencil.massTimes(block), pencil.typical, solution);
        return solution;
    }

    /** {@code converged} lists rows of {@code vectors}, by falling |θ|. Some may be {@code noisy}, for round-off. */
    private record RitzPairs(Matrix vectors, List<Integer> converged, boolean enough, boolean noisy) {}

    /** The residual of a Ritz pair is the last coupling block times the end of its vector. */
    private RitzPairs ritzPairs(DMatrixRMaj projected, int size, double[] coupling, Wanted wanted, double shift) {
        Eigenproblem problem = Eigenproblem.of(new RealMatrix(CommonOps_DDRM.extract(projected, 0, size, 0, size)));
        Matrix vectors = problem.eigenvectors();
        double[] theta = problem.eigenvalues();
        List<Integer> order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(theta[k])))
                .toList();
        List<Integer> converged = new ArrayList<>();
        int negatives = (int) Arrays.stream(theta).filter(value -> value < 0).count();
        int below = Math.min(wanted.below, negatives);
        int above = Math.min(wanted.above, size - negatives);
        // Copies of a level beyond the eighth may never show.
        boolean enough = below >= Math.min(wanted.below, COLUMNS) && above >= Math.min(wanted.above, COLUMNS);
        boolean noisy = Math.abs(theta[order.get(0)]) > NOISY;
        for (int rank = 0; rank < size; rank++) {
            int k = order.get(rank);
            double magnitude = Math.abs(theta[k]);
            if (magnitude * RANGE <= Math.abs(theta[order.get(0)])) {
                return new RitzPairs(vectors, converged, enough, noisy);
            }
            double square = 0;
            for (int i = 0; i < COLUMNS; i++) {
                double entry = 0;
                for (int j = 0; j < COLUMNS; j++) {
                    entry += coupling[i * COLUMNS + j] * vectors.re(k, size - COLUMNS + j);
                }
                square += entry * entry;
            }
            double sharp = SHARP * (1 + magnitude * (1 + Math.abs(shift) / pencil.typical));
            if (Math.sqrt(square) <= magnitude * Math.min(sharp, CONVERGED + NOISE * magnitude)) {
                converged.add(k);
                noisy |= Math.sqrt(square) > magnitude * CONVERGED;
            } else if (rank < MOST && (rank < wanted.count || k < below || size - k <= above)) {
                enough = false;
            }
        }
        return new RitzPairs(vectors, converged, enough && size >= Math.min(MOST, wanted.total()), noisy);
    }

    /** One more solve cleans a vector of noise, and finds its small entries at stiff springs and its massless ones. */
    private void lock(SparseLdl factor, List<double[]> krylov, RitzPairs ritz) {
        int count = Math.min(ritz.converged.size(), pencil.modes() - locked.size());
        int blocks = (count + COLUMNS - 1) / COLUMNS;
        double[][] coefficients = new double[blocks][krylov.size() * SQUARE];
        for (int k = 0; k < count; k++) {
            for (int i = 0; i < krylov.size() * COLUMNS; i++) {
                coefficients[k / COLUMNS][i * COLUMNS + k % COLUMNS] = ritz.vectors.re(ritz.converged.get(k), i);
            }
        }
        double[][] vectors = new double[blocks][pencil.size * COLUMNS];
        basis.addCombinations(krylov, coefficients, vectors);
        for (int b = 0; b < blocks; b++) {
            int columns = Math.min(COLUMNS, count - b * COLUMNS);
            if (pencil.isUneven() || ritz.noisy) {
                basis.orthonormalize(apply(factor, vectors[b]), columns, vectors[b]);
            }
            lockIfAccurate(vectors[b], columns);
        }
    }

    /** The value is the Rayleigh quotient, whose error is of second order in the residual. */
    private void lockIfAccurate(double[] x, int columns) {
        double[] kx = pencil.stiffnessTimes(x, solution);
        double[] mx = pencil.massTimes(x);
        double[] energies = basis.gram(List.of(x), kx);
        double[] norms = basis.gram(List.of(x), mx);
        double[] values = new double[COLUMNS];
        double[] residuals = new double[COLUMNS];
        // What the long sums of the quotient have lost.
        double[] corrections = new double[COLUMNS];
        double[] terms = new double[COLUMNS];
        double[] sizes = new double[COLUMNS];
        for (int c = 0; c < columns; c++) {
            values[c] = energies[c * COLUMNS + c] / norms[c * COLUMNS + c];
        }
        for (int i = 0; i < pencil.size; i++) {
            for (int c = 0, at = i * COLUMNS; c < columns; c++, at++) {
                double row = pencil.rowSize(i, values[c]);
                double residual = (kx[at] - values[c] * mx[at]) / pencil.typical;
                double term = (row / pencil.typical + 1) * x[at];
                residuals[c] += residual * residual;
                terms[c] += term * term;
                corrections[c] += residual * x[at];
                sizes[c] += row * x[at] * x[at];
            }
        }
        int before = locked.size();
        for (int c = 0; c < columns; c++) {
            if (residuals[c] <= RESIDUAL * RESIDUAL * terms[c]) {
                locked.add(new LockedPair(values[c] + corrections[c] * pencil.typical, sizes[c], x, c));
            } else {
                for (int at = c; at < x.length; at += COLUMNS) {
                    x[at] = 0;
                }
            }
        }
        if (locked.size() > before) {
            basis.blocks.add(x);
        }
    }
}
