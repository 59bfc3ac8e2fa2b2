package org.viblang.model.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.viblang.base.Memory;
import org.viblang.base.Parallel;
import org.viblang.linalg.RealMatrix;
import org.viblang.linalg.lanczos.CertifiedSearch;
import org.viblang.linalg.lanczos.Eigenpair;
import org.viblang.linalg.lanczos.SparsePencil;
import org.viblang.model.solver.Level;
import org.viblang.model.solver.ModeSolver;
import org.viblang.model.solver.PartialSolver;
import org.viblang.model.solver.Selection;

/** Counts and selections for a real sparse K and M, by {@link CertifiedSearch}. */
public final class SparseModeSolver implements PartialSolver {
    /** Places that lie further apart than this are searched for separately. */
    private static final int GAP = 32;

    private final SparsePencil pencil;
    private final int size;

    SparseModeSolver(Mechanics mechanics) {
        pencil = new SparsePencil(
                Objects.requireNonNull(mechanics.sparseStiffness()).symmetric().ejml(),
                Objects.requireNonNull(mechanics.sparseMass()).symmetric().ejml(),
                mechanics.softest());
        size = mechanics.size();
    }

    /**
     * Nested dissection's laws of growth, with factors measured on lattices.
     *
     * @param entries how many numbers K stores
     * @param dimension that of the space which the bonds span; above 3 for a random graph, whose factor is nearly dense
     */
    public static Estimate cost(Set<Need> needs, int size, double entries, int dimension) {
        double n = size;
        double row = Math.max(3, entries / n);
        double factor = Math.min(
                n * n / 2,
                switch (dimension) {
                    case 0, 1 -> 8 * row * n;
                    case 2 -> 3 * Math.sqrt(row) * n * StrictMath.log(n + 2);
                    case 3 -> 1.6 * row * n * StrictMath.cbrt(n);
                    default -> n * n * Math.min(0.5, row / 60);
                });
        double operations = Math.min(
                n * n * n / 3,
                switch (dimension) {
                    case 0, 1 -> 50 * row * row * n;
                    case 2 -> 0.7 * row * row * n * Math.sqrt(n);
                    case 3 -> 0.24 * row * row * n * n;
                    default -> factor * Math.sqrt(factor);
                });
        Estimate count = new Estimate(
                60 * entries + 200 * n + (dimension > 2 ? 8 : 2) * factor, operations / 35e9 + 1e-8 * factor);
        if (!needs.contains(Need.SELECTION)) {
            return count;
        }
        return count.plus(new Estimate(8 * factor + 1500 * n, 2 * count.seconds() + 6e-8 * factor + 8e-6 * n));
    }

    @Override
    public int[] count(double[] xs, double errors) {
        int[] counts = new int[xs.length];
        Parallel.forEach(counts.length, i -> counts[i] = pencil.count(xs[i], errors));
        return counts;
    }

    @Override
    public Part around(Selection selection) {
        List<Eigenpair> pairs = CertifiedSearch.resolving(pencil, search -> find(selection, search));
        return new Part(
                pairs.stream().mapToInt(Eigenpair::place).toArray(),
                pairs.stream()
                        .map(pair -> Level.within(pair.value(), pair.error()))
                        .toArray(Level[]::new),
                indexes -> modes(IntStream.of(indexes).mapToObj(pairs::get).toList()));
    }

    private static List<Eigenpair> find(Selection selection, CertifiedSearch search) {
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
                search.at(first, places[to - 1] + 1).stream()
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
        return pencil.largestError();
    }
}
