package org.viblang.model.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Lazy;
import org.viblang.base.Memory;
import org.viblang.base.Parallel;
import org.viblang.linalg.RealMatrix;
import org.viblang.linalg.chebyshev.FilteredSubspace;
import org.viblang.linalg.lanczos.CertifiedSearch;
import org.viblang.linalg.lanczos.Eigenpair;
import org.viblang.linalg.lanczos.SparsePencil;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.model.solver.Level;
import org.viblang.model.solver.ModeSolver;
import org.viblang.model.solver.PartialSolver;
import org.viblang.model.solver.RoundOff;
import org.viblang.model.solver.Selection;

/**
 * Counts and selections for a real sparse K and M. They come from a {@link CertifiedSearch}, unless a {@link
 * FilteredSubspace} finds the lowest modes sooner.
 */
final class SparseModeSolver implements PartialSolver {
    /** Places that lie further apart than this are searched for separately. */
    private static final int GAP = 32;

    /** The rigid motions of a free body, and the next mode, which shows the gap above them without a count. */
    private static final int PAST_RIGID = 7;

    private final Mechanics mechanics;
    private final int size;
    private final SparseMatrix stiffness;
    private final Lazy<SparsePencil> pencil;
    private final Lazy<SparseCost> cost;

    SparseModeSolver(Mechanics mechanics) {
        this.mechanics = mechanics;
        size = mechanics.size();
        // A spring of 0 is no bond.
        stiffness = Objects.requireNonNull(mechanics.sparseStiffness())
                .symmetric()
                .withoutEmptyBlocks(mechanics.siteCoordinates());
        SparseMatrix mass =
                Objects.requireNonNull(mechanics.sparseMass()).symmetric().withoutEmptyBlocks(1);
        pencil = new Lazy<>(() -> new SparsePencil(stiffness.ejml(), mass.ejml(), mechanics.softest()));
        cost = new Lazy<>(() -> new SparseCost(stiffness, mass, mechanics.sparse() != null));
    }

    SparseCost cost() {
        return cost.get();
    }

    @Override
    public int[] count(double[] xs, double errors) {
        int[] counts = new int[xs.length];
        Parallel.forEach(counts.length, i -> counts[i] = pencil.get().count(xs[i], errors));
        return counts;
    }

    @Override
    public Part around(Selection selection) {
        List<Eigenpair> lowest = selection instanceof Selection.Places at ? filtered(at.places()) : null;
        List<Eigenpair> pairs =
                lowest != null ? lowest : CertifiedSearch.resolving(pencil.get(), search -> find(selection, search));
        return new Part(
                pairs.stream().mapToInt(Eigenpair::place).toArray(),
                pairs.stream()
                        .map(pair -> Level.within(pair.value(), pair.error()))
                        .toArray(Level[]::new),
                indexes -> modes(IntStream.of(indexes).mapToObj(pairs::get).toList()));
    }

    /** The lowest modes up to these places, or null if factorising is cheaper or more accurate. */
    private @Nullable List<Eigenpair> filtered(int[] places) {
        int count = places.length == 0 ? 0 : places[places.length - 1] + 1;
        SparseForm form = mechanics.sparse();
        if (count == 0 || form == null || !cost().filters(count)) {
            return null;
        }
        int wanted = mechanics.floppy() && count > mechanics.zeroModes() ? Math.max(count, PAST_RIGID) : count;
        List<Eigenpair> pairs =
                FilteredSubspace.lowest(stiffness.ejml(), form.masses(), form.stable(), wanted, cost().patience(count));
        return pairs == null || pairs.stream().skip(mechanics.zeroModes()).anyMatch(this::isDrowned) ? null : pairs;
    }

    /** The filter gives every mode the error of the stiffest row. A factorisation does better in a far softer region. */
    private boolean isDrowned(Eigenpair pair) {
        return Math.abs(pair.value()) < RoundOff.DOUBTFUL * pair.error()
                && pair.error() > RoundOff.GRADED * 16 * RoundOff.EPSILON * mechanics.softest();
    }

    private List<Eigenpair> find(Selection selection, CertifiedSearch search) {
        if (selection instanceof Selection.Interval range) {
            return search.between(range.lo(), range.hi());
        } else if (selection instanceof Selection.Nearest near) {
            return search.nearest(
                    near.target(), near.count(), near::position, x -> near.inOmega() ? x * Math.abs(x) : x);
        }
        int[] places = ((Selection.Places) selection).places();
        List<Eigenpair> pairs = new ArrayList<>();
        for (int from = 0, to = 1; to <= places.length; to++) {
            if (to == places.length || places[to] - places[to - 1] > GAP) {
                int first = places[from];
                // What lies beside the last run may show that it ends at a gap.
                int last = to == places.length ? Integer.MAX_VALUE : places[to - 1];
                search.at(first, places[to - 1] + 1, mechanics.freeMotions()).stream()
                        .filter(pair -> first <= pair.place() && pair.place() <= last)
                        .forEach(pairs::add);
                from = to;
            }
        }
        return pairs;
    }

    private ModeSolver modes(List<Eigenpair> pairs) {
        return ModeSolver.of(() -> pairs.stream().mapToDouble(Eigenpair::value).toArray(), () -> {
            double[] rows = new double[Memory.doubles((double) pairs.size() * size, "the selected modes")];
            for (int k = 0; k < pairs.size(); k++) {
                System.arraycopy(pairs.get(k).vector().get(), 0, rows, k * size, size);
            }
            return RealMatrix.wrap(pairs.size(), size, rows);
        });
    }

    @Override
    public double largestError() {
        return pencil.get().largestError();
    }
}
