package org.viblang.linalg.multifrontal;

import static org.viblang.linalg.simd.BlockOps.COLUMNS;

import java.util.List;
import org.viblang.base.Memory;
import org.viblang.base.Monitor;
import org.viblang.base.Parallel;
import org.viblang.linalg.simd.BlockOps;
import org.viblang.linalg.simd.Lanes;
import org.viblang.linalg.simd.VectorOps;
import org.viblang.linalg.storage.MatrixView;
import org.viblang.linalg.storage.MatrixViews;
import org.viblang.linalg.storage.Workspace;

/**
 * One front's part of L and D, and with its children a subtree's part in solving for eight right-hand sides at once.
 * A front keeps its rows of a solve on a stack, and exchanges those of its boundary only with its parent. So subtrees
 * write to separate places, and no sum depends on the threads.
 *
 * <p>The entries of −L are kept in strips of up to eight pivots: the triangle on the diagonal, and then the rows before
 * it. The forward solve reads all strips from the first number to the last, and the backward solve in reverse.
 */
final class FrontFactor {
    /** A subtree with fewer numbers is solved faster than it is handed to another thread. */
    private static final double SHARED = 2e5;

    private final FrontFactor[] children;

    /** The unknown of each row. In the boundary, the parent replaces it by its row in the parent's front. */
    private final int[] rows;

    private final int boundary;
    private final int size;

    /** The row of the first pivot. */
    private final int first;

    /** In the stack: the length of this front's rows, and with those of its descendants. */
    private final int frame;

    private final int depth;
    private final double subtreeEntries;

    /** From the origin on: D⁻¹ as two numbers for each row after the boundary, and then the strips. */
    private final double[] entries;

    private final int origin;
    private final int end;

    /** {@code place} is working storage, with an entry for every unknown of the matrix. */
    FrontFactor(Pivots pivots, int boundary, List<FrontFactor> children, int[] place, Slabs slabs) {
        int[] unknowns = pivots.unknowns();
        this.children = children.toArray(new FrontFactor[0]);
        this.boundary = boundary;
        size = unknowns.length;
        first = pivots.first();
        rows = unknowns.clone();
        frame = (first + Lanes.padded(size - first)) * COLUMNS;
        int length = Memory.doubles(length(size, first, boundary), "a sparse factor");
        SparseLdl.locate(unknowns, place);
        int deepest = frame;
        double below = 0;
        for (FrontFactor child : this.children) {
            for (int i = 0; i < child.boundary; i++) {
                child.rows[i] = place[child.rows[i]];
            }
            deepest = Math.max(deepest, child.depth);
            below += child.subtreeEntries;
        }
        depth = frame + deepest;
        subtreeEntries = below + length;
        MatrixView stretch = slabs.take(length);
        entries = stretch.data();
        origin = stretch.origin();
        end = store(pivots);
    }

    /** How many numbers a front stores. Kernels read up to eight past a narrow strip. */
    static double length(int size, int first, int boundary) {
        int narrow = (size - first) % COLUMNS;
        double whole = size - first - narrow;
        return 2.0 * (size - boundary) + (double) narrow * size + whole * (2 * first + whole + COLUMNS) / 2 + COLUMNS;
    }

    private int store(Pivots pivots) {
        int at = origin;
        for (int i = boundary; i < size; i++) {
            entries[at++] = i < first ? 1 : pivots.diagonal()[i];
            entries[at++] = pivots.coupling()[i];
        }
        double[] matrix = pivots.multipliers().data();
        for (int k = frame / COLUMNS - COLUMNS; k >= first; k -= COLUMNS) {
            int width = Math.min(COLUMNS, size - k);
            for (int c = 0; c < width; c++) {
                int row = pivots.multipliers().start(k + c);
                for (int i = 0; i < width; i++) {
                    entries[at + i * width + c] = i < c ? -matrix[row + k + i] : 0;
                }
                for (int i = 0, to = at + width * width + c; i < k; i++, to += width) {
                    entries[to] = -matrix[row + i];
                }
            }
            at += (k + width) * width;
        }
        MatrixViews.clear(entries, at, COLUMNS);
        return at;
    }

    /** X ← A⁻¹X, at the root. */
    void solve(double[] x) {
        try (Workspace workspace = new Workspace()) {
            MatrixView stack = workspace.row(depth, false);
            forward(x, stack.data(), stack.origin());
            backward(x, stack.data(), stack.origin());
        }
    }

    /** X ← D⁻¹L⁻¹X in the subtree. What the boundary must gain is left on the stack, from {@code top} on. */
    private void forward(double[] x, double[] stack, int top) {
        MatrixViews.clear(stack, top, frame);
        if (isShared()) {
            double[][] stacks = new double[children.length][];
            Parallel.forEach(children.length, c -> {
                stacks[c] = new double[children[c].depth];
                children[c].forward(x, stacks[c], 0);
            });
            for (int c = 0; c < children.length; c++) {
                BlockOps.scatterRows(stacks[c], 0, children[c].rows, 0, children[c].boundary, 1, stack, top);
            }
        } else {
            for (FrontFactor child : children) {
                child.forward(x, stack, top + frame);
                BlockOps.scatterRows(stack, top + frame, child.rows, 0, child.boundary, 1, stack, top);
            }
        }
        // Only now, since the children leave their delayed rows in X.
        BlockOps.gatherRows(x, 0, rows, boundary, size, stack, top + frame);
        int inner = top + boundary * COLUMNS;
        VectorOps.add(stack, inner + frame, stack, inner, (size - boundary) * COLUMNS);
        for (int k = frame / COLUMNS - COLUMNS, at = origin + 2 * (size - boundary); k >= first; k -= COLUMNS) {
            int width = Math.min(COLUMNS, size - k);
            BlockOps.substitute(entries, at, width, false, stack, top + k * COLUMNS);
            BlockOps.addProduct(entries, at + width * width, width, stack, top + k * COLUMNS, k, stack, top);
            at += (k + width) * width;
        }
        divide(stack, inner);
        BlockOps.scatterRows(stack, top, rows, boundary, size, 0, x, 0);
    }

    /** Multiplies the rows after the boundary by D⁻¹. */
    private void divide(double[] stack, int start) {
        for (int i = size - boundary - 1; i >= 0; i--) {
            int at = start + i * COLUMNS;
            double diagonal = entries[origin + 2 * i];
            double coupling = entries[origin + 2 * i + 1];
            if (coupling == 0) {
                VectorOps.combineInLanes(stack, at, diagonal, at, 0, COLUMNS);
                continue;
            }
            double before = entries[origin + 2 * --i];
            for (int c = at; c < at + COLUMNS; c++) {
                double own = stack[c];
                stack[c] = diagonal * own + coupling * stack[c - COLUMNS];
                stack[c - COLUMNS] = before * stack[c - COLUMNS] + coupling * own;
            }
        }
    }

    /** X ← L⁻ᵀX in the subtree, given the boundary's solution on the stack. */
    private void backward(double[] x, double[] stack, int top) {
        BlockOps.gatherRows(x, 0, rows, boundary, size, stack, top);
        for (int k = first, at = end; k < size; k += COLUMNS) {
            int width = Math.min(COLUMNS, size - k);
            at -= (k + width) * width;
            BlockOps.addGramBackward(entries, at + width * width, width, stack, top, k, stack, top + k * COLUMNS);
            BlockOps.substitute(entries, at, width, true, stack, top + k * COLUMNS);
        }
        BlockOps.scatterRows(stack, top, rows, boundary, size, 0, x, 0);
        if (isShared()) {
            Parallel.forEach(children.length, c -> {
                double[] own = new double[children[c].depth];
                BlockOps.gatherRows(stack, top, children[c].rows, 0, children[c].boundary, own, 0);
                children[c].backward(x, own, 0);
            });
        } else {
            for (int c = children.length - 1; c >= 0; c--) {
                BlockOps.gatherRows(stack, top, children[c].rows, 0, children[c].boundary, stack, top + frame);
                children[c].backward(x, stack, top + frame);
            }
        }
    }

    private boolean isShared() {
        return subtreeEntries > SHARED && Monitor.current().threads() > 1;
    }
}
