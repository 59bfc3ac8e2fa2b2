package org.viblang.linalg.multifrontal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Memory;
import org.viblang.base.Monitor;
import org.viblang.base.Parallel;
import org.viblang.base.VibException;
import org.viblang.linalg.multifrontal.AssemblyTree.Supernode;
import org.viblang.linalg.simd.BlockOps;
import org.viblang.linalg.storage.MatrixView;
import org.viblang.linalg.storage.RowRanges;
import org.viblang.linalg.storage.Workspace;

/**
 * A = LDLᵀ for a sparse symmetric A, by the multifrontal method. Each supernode gathers its entries of A and its
 * children's Schur complements in a dense {@link Front}, and passes its own complement to its parent. Threads take
 * separate subtrees. By Sylvester's law of inertia, D has as many negative eigenvalues as A.
 *
 * <p>Source: Liu (1992), "The multifrontal method for sparse matrix solution: theory and practice".
 */
public final class SparseLdl {
    /** A subtree of fewer operations is not worth another thread. */
    private static final double SHARED = 1e6;

    private static final int ROWS_AT_ONCE = 1 << 14;

    private final double[] scale;
    private final int negatives;
    private final List<FrontFactor> root;

    /**
     * @param a finite, stored whole, and with its pattern within that of the tree
     * @param scale powers of two s for which no s[i] A[i, j] s[j] is far above 1
     * @param storage holds the factors until it is closed; without it there is only {@link #negatives}
     */
    public SparseLdl(AssemblyTree tree, DMatrixSparseCSC a, double[] scale, @Nullable Workspace storage) {
        this(tree, a, new double[a.numCols], scale, storage);
    }

    /** For A = a + diag(diagonal), so that a shift needs no copy of the matrix. */
    public SparseLdl(
            AssemblyTree tree, DMatrixSparseCSC a, double[] diagonal, double[] scale, @Nullable Workspace storage) {
        this.scale = scale;
        double kept = storage == null ? 0 : 8 * tree.entries();
        double working = 8 * tree.root().working();
        Memory.require(kept + working, "the factorisation of a sparse matrix of " + a.numCols + " rows");
        // Each thread has fronts of its own. Where memory is short, threads share only the work within a front.
        boolean shared = kept + Monitor.current().threads() * working < 0.5 * Memory.available();
        Elimination elimination = new Elimination(
                tree,
                a,
                diagonal,
                scale,
                storage == null ? null : new Slabs(storage, tree.entries()),
                shared,
                new DoubleAdder());
        Complement last = elimination.of(tree.root(), new int[a.numCols]);
        last.workspace.close();
        if (last.size > 0) {
            throw VibException.failure("the factorisation of a sparse matrix overflowed", "use other units");
        }
        negatives = last.negatives;
        root = last.factor;
    }

    /**
     * What a subtree leaves: a Schur complement in the first {@code size} rows of a front.
     *
     * @param workspace holds the matrix
     * @param factor that of the subtree's root, or none if no factor is kept
     */
    private record Complement(
            int[] unknowns,
            int boundary,
            int size,
            MatrixView matrix,
            Workspace workspace,
            List<FrontFactor> factor,
            int negatives) {}

    /** What the threads of one factorisation share. Each has a {@code place} of its own, for {@link #locate}. */
    private record Elimination(
            AssemblyTree tree,
            DMatrixSparseCSC a,
            double[] diagonal,
            double[] scale,
            @Nullable Slabs slabs,
            boolean shared,
            DoubleAdder done) {
        Complement of(Supernode node, int[] place) {
            Complement[] children = new Complement[node.children().size()];
            if (shared && node.operations() > SHARED && Monitor.current().threads() > 1) {
                Parallel.forEach(
                        children.length,
                        c -> children[c] = of(node.children().get(c), c == 0 ? place : new int[place.length]));
            } else {
                for (int c = 0; c < children.length; c++) {
                    children[c] = of(node.children().get(c), place);
                }
            }
            int[] unknowns = withDelayed(node.unknowns(), children);
            locate(unknowns, place);
            Workspace workspace = new Workspace();
            MatrixView matrix = workspace.lower(unknowns.length, false);
            addEntries(node, place, matrix);
            List<FrontFactor> factors = new ArrayList<>();
            int negatives = 0;
            for (Complement child : children) {
                negatives += child.negatives;
                extendAdd(child, place, matrix);
                child.workspace.close();
                factors.addAll(child.factor);
            }
            Complement rest = eliminate(
                    new Complement(unknowns, node.boundary(), unknowns.length, matrix, workspace, factors, negatives),
                    place);
            done.add(AssemblyTree.operations(unknowns.length, node.boundary()));
            if (unknowns.length > 256) {
                Monitor.current().progress("factorising a sparse matrix", Math.min(1, done.sum() / tree.operations()));
            }
            return rest;
        }

        /** If many pivots are refused, a few carriers join the fixed rows and the others are tried again. */
        private Complement eliminate(Complement whole, int[] place) {
            int[] unknowns = whole.unknowns;
            List<FrontFactor> factor = whole.factor;
            int negatives = whole.negatives;
            for (int fixed = whole.boundary; ; ) {
                try (Workspace panels = new Workspace()) {
                    Front front = new Front(whole.matrix, unknowns, fixed, panels);
                    Pivots pivots = front.eliminate();
                    negatives += front.negatives;
                    factor = kept(pivots, whole.boundary, factor, place);
                    if (fixed > 0 && Decoupling.pays(pivots.first(), fixed)) {
                        Decoupling decoupling = new Decoupling(whole.matrix, pivots.first(), fixed);
                        if (decoupling.carriers() > 0) {
                            factor = kept(decoupling.step(unknowns, panels), whole.boundary, factor, place);
                            unknowns = decoupling.writeTo(whole.matrix, unknowns);
                            fixed += decoupling.carriers();
                            continue;
                        }
                    }
                    return new Complement(
                            unknowns, whole.boundary, pivots.first(), whole.matrix, whole.workspace, factor, negatives);
                }
            }
        }

        private List<FrontFactor> kept(Pivots pivots, int boundary, List<FrontFactor> children, int[] place) {
            return slabs == null ? List.of() : List.of(new FrontFactor(pivots, boundary, children, place, slabs));
        }

        private void addEntries(Supernode node, int[] place, MatrixView front) {
            for (int i = node.boundary(); i < node.unknowns().length; i++) {
                int own = node.unknowns()[i];
                int row = front.start(i);
                for (int e = a.col_idx[own]; e < a.col_idx[own + 1]; e++) {
                    int other = a.nz_rows[e];
                    if (tree.turn(other) >= tree.turn(own)) {
                        front.data()[row + place[other]] += a.nz_values[e] * scale[own] * scale[other];
                    }
                }
                front.data()[row + i] += diagonal[own] * scale[own] * scale[own];
            }
        }
    }

    /** Notes the row of each unknown of a front. */
    static void locate(int[] unknowns, int[] place) {
        for (int i = 0; i < unknowns.length; i++) {
            place[unknowns[i]] = i;
        }
    }

    /** The unknowns that found no pivot in a child come last. */
    private static int[] withDelayed(int[] own, Complement[] children) {
        int[] all = own.clone();
        for (Complement child : children) {
            int delayed = child.size - child.boundary;
            if (delayed > 0) {
                all = Arrays.copyOf(all, all.length + delayed);
                System.arraycopy(child.unknowns, child.boundary, all, all.length - delayed, delayed);
            }
        }
        return all;
    }

    /** A child's unknowns keep their order in its parent, so its lower triangle goes to the lower triangle. */
    private static void extendAdd(Complement child, int[] place, MatrixView front) {
        int[] places = new int[child.size];
        double[] source = child.matrix.data();
        double[] target = front.data();
        for (int i = 0; i < child.size; i++) {
            places[i] = place[child.unknowns[i]];
            int from = child.matrix.start(i);
            int to = front.start(places[i]);
            for (int j = 0; j <= i; j++) {
                target[to + places[j]] += source[from + j];
            }
        }
    }

    /** The number of negative eigenvalues of a matrix within round-off of A. */
    public int negatives() {
        return negatives;
    }

    /** Writes {@code times} A⁻¹B, for a matrix B of eight columns that is stored by rows. */
    public void solve(double[] b, double times, double[] solution) {
        scaleRows(b, times, solution);
        root.get(0).solve(solution);
        scaleRows(solution, 1, solution);
    }

    private void scaleRows(double[] from, double times, double[] to) {
        RowRanges.forEach(
                scale.length, ROWS_AT_ONCE, (first, count) -> BlockOps.scaleRows(from, times, scale, first, count, to));
    }
}
