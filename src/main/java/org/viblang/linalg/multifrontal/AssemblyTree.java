package org.viblang.linalg.multifrontal;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.jspecify.annotations.Nullable;
import org.viblang.linalg.ordering.NestedDissection;
import org.viblang.linalg.storage.MatrixView;

/**
 * The symbolic factorisation of a sparse symmetric matrix: its supernodes, and the unknowns that each is coupled to when
 * its turn comes. It depends on the pattern alone. Threads may share it.
 */
public final class AssemblyTree {
    /**
     * @param unknowns those of its front, latest to be eliminated first: the boundary, and then its own
     * @param boundary how many of them belong to its ancestors
     * @param entries the numbers in its subtree's factor. This and the next two hold if no pivot is delayed.
     * @param operations of its subtree
     * @param working the most numbers that its subtree's fronts hold at once, on one thread
     */
    record Supernode(
            int[] unknowns, int boundary, List<Supernode> children, double entries, double operations, double working) {
        static Supernode of(int[] unknowns, int boundary, List<Supernode> children) {
            double entries = FrontFactor.length(unknowns.length, boundary, boundary);
            double operations = AssemblyTree.operations(unknowns.length, boundary);
            double waiting = 0;
            double working = 0;
            for (Supernode child : children) {
                entries += child.entries;
                operations += child.operations;
                working = Math.max(working, waiting + child.working);
                waiting += MatrixView.stairsLength(child.unknowns.length);
            }
            working = Math.max(working, waiting + MatrixView.stairsLength(unknowns.length));
            return new Supernode(unknowns, boundary, children, entries, operations, working);
        }
    }

    /** The samples of an ensemble mostly share one pattern, so the last tree is kept while memory allows. */
    private static SoftReference<@Nullable AssemblyTree> last = new SoftReference<>(null);

    private final int[] start;
    private final int[] rows;
    private final int[] turn;
    private final List<Supernode> postorder = new ArrayList<>();

    private AssemblyTree(DMatrixSparseCSC matrix) {
        int size = matrix.numCols;
        start = Arrays.copyOf(matrix.col_idx, size + 1);
        rows = Arrays.copyOf(matrix.nz_rows, matrix.nz_length);
        turn = new int[size];
    }

    /** The tree of a matrix that is stored whole, not as one triangle. Threads with the same pattern wait for one. */
    public static AssemblyTree of(DMatrixSparseCSC matrix) {
        AssemblyTree tree = shared(matrix);
        tree.analyseOnce(matrix);
        return tree;
    }

    private static synchronized AssemblyTree shared(DMatrixSparseCSC matrix) {
        AssemblyTree known = last.get();
        if (known == null || !known.fits(matrix)) {
            known = new AssemblyTree(matrix);
            last = new SoftReference<>(known);
        }
        return known;
    }

    private synchronized void analyseOnce(DMatrixSparseCSC matrix) {
        if (!postorder.isEmpty()) {
            return;
        }
        // A zero may be stored on one side only. Transposing also sorts the columns.
        DMatrixSparseCSC both = new DMatrixSparseCSC(turn.length, turn.length, matrix.nz_length);
        CommonOps_DSCC.add(1, matrix, 1, CommonOps_DSCC.transpose(matrix, null, null), both, null, null);
        both = CommonOps_DSCC.transpose(both, null, null);
        List<NestedDissection> groups =
                NestedDissection.of(turn.length, both.col_idx, both.nz_rows).postorder();
        int[] order =
                groups.stream().flatMapToInt(g -> Arrays.stream(g.unknowns())).toArray();
        for (int i = 0; i < order.length; i++) {
            turn[order[i]] = i;
        }
        postorder.addAll(fronts(groups, order));
    }

    private boolean fits(DMatrixSparseCSC matrix) {
        return Arrays.equals(start, 0, start.length, matrix.col_idx, 0, matrix.numCols + 1)
                && Arrays.equals(rows, 0, rows.length, matrix.nz_rows, 0, matrix.nz_length);
    }

    /** A front holds its own unknowns, and the later ones among their neighbours and their children's fronts. */
    private List<Supernode> fronts(List<NestedDissection> groups, int[] order) {
        List<Supernode> fronts = new ArrayList<>();
        Deque<Supernode> orphans = new ArrayDeque<>();
        int[] turns = new int[order.length];
        boolean[] taken = new boolean[order.length];
        int first = 0;
        for (NestedDissection group : groups) {
            int count = 0;
            for (int own : group.unknowns()) {
                taken[turn[own]] = true;
                turns[count++] = turn[own];
            }
            for (int own : group.unknowns()) {
                count = take(rows, start[own], start[own + 1], first, taken, turns, count);
            }
            List<Supernode> children = new ArrayList<>();
            while (children.size() < group.children().size()) {
                Supernode child = orphans.pop();
                children.add(0, child);
                count = take(child.unknowns, 0, child.boundary, first, taken, turns, count);
            }
            Arrays.sort(turns, 0, count);
            int[] unknowns = new int[count];
            for (int i = 0; i < count; i++) {
                unknowns[count - 1 - i] = order[turns[i]];
                taken[turns[i]] = false;
            }
            orphans.push(Supernode.of(unknowns, count - group.unknowns().length, List.copyOf(children)));
            fronts.add(orphans.element());
            first += group.unknowns().length;
        }
        return fronts;
    }

    private int take(int[] unknowns, int from, int to, int first, boolean[] taken, int[] turns, int count) {
        for (int i = from; i < to; i++) {
            int later = turn[unknowns[i]];
            if (later >= first && !taken[later]) {
                taken[later] = true;
                turns[count++] = later;
            }
        }
        return count;
    }

    Supernode root() {
        return postorder.get(postorder.size() - 1);
    }

    /** The place of an unknown in the order of elimination. */
    int turn(int unknown) {
        return turn[unknown];
    }

    /** The numbers in the factor, if no pivot is delayed. */
    public double entries() {
        return root().entries;
    }

    /** The multiplications and additions of one factorisation. */
    public double operations() {
        return root().operations;
    }

    /** Those of a front of that size, of which so many rows are left. */
    static double operations(double size, double left) {
        return (size * size * size - left * left * left) / 3;
    }

    /** The size of the largest front. */
    public int widest() {
        return postorder.stream().mapToInt(node -> node.unknowns.length).max().orElse(0);
    }
}
