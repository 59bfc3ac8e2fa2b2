package org.viblang.model.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.viblang.base.Memory;
import org.viblang.base.Monitor;
import org.viblang.base.Parallel;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.RealMatrix;
import org.viblang.linalg.lanczos.CertifiedSearch;
import org.viblang.linalg.lanczos.Eigenpair;
import org.viblang.linalg.lanczos.SparsePencil;
import org.viblang.model.solver.ModeSolver;
import org.viblang.model.solver.PartialSolver;
import org.viblang.model.solver.RoundOff;
import org.viblang.model.solver.Selection;

/** Counts and selections for a real sparse K and M, by {@link CertifiedSearch}. */
public final class SparseModeSolver implements PartialSolver {
    /** Places that lie further apart than this are searched for separately. */
    private static final int GAP = 32;

    private final SparsePencil pencil;
    private final Mechanics mechanics;
    private final int size;

    /** A value that is zero to within a larger round-off may be a mode of the softest coordinates. */
    private final double clearlyZero;

    SparseModeSolver(Mechanics mechanics) {
        this.mechanics = mechanics;
        double softest = mechanics.softest();
        pencil = new SparsePencil(
                Objects.requireNonNull(mechanics.sparseStiffness()).symmetric().ejml(),
                Objects.requireNonNull(mechanics.sparseMass()).symmetric().ejml(),
                softest);
        size = mechanics.size();
        clearlyZero = RoundOff.CLEARLY_ZERO * softest;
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
    public int[] countBelow(double[] omega2) {
        int[] counts = new int[omega2.length];
        Parallel.forEach(
                counts.length,
                i -> counts[i] = omega2[i] <= 0 && mechanics.definite() ? 0 : pencil.countBelow(omega2[i]));
        if (IntStream.range(0, counts.length).anyMatch(i -> isDoubtful(omega2[i], counts[i]))) {
            warnOfLostModes();
        }
        return counts;
    }

    /** Whether round-off decides on which side of x some modes lie, other than the known zero modes. */
    private boolean isDoubtful(double x, int count) {
        return isExposed(x) && (hidesModes() || (x != 0 && pencil.countUpTo(x) > count));
    }

    /** Only here are further counts spent on a doubt. Floppy modes raise none, unless the springs differ widely. */
    private boolean isExposed(double x) {
        return pencil.isSmall(x) && (mechanics.definite() ? x > 0 : pencil.largestRoundOff() > clearlyZero);
    }

    private boolean hidesModes() {
        return pencil.countUpTo(0) > mechanics.zeroModes() + (mechanics.definite() ? 0 : pencil.countBelow(0));
    }

    private static void warnOfLostModes() {
        Monitor.current()
                .warn(
                        "lost modes",
                        "some modes near ω² = 0 are lost in round-off; bring the stiffest springs and the lightest masses"
                                + " nearer to the others");
    }

    @Override
    public Part select(Selection selection) {
        List<Eigenpair> pairs = new ArrayList<>();
        if (selection instanceof Selection.Interval range) {
            pairs.addAll(among(find(search -> search.between(range.lo(), range.hi())), range, range.lo(), range.hi()));
        } else if (selection instanceof Selection.Nearest near) {
            if (isExposed(near.target()) && hidesModes()) {
                warnOfLostModes();
            }
            DoubleUnaryOperator f = near::position;
            DoubleUnaryOperator inverse = x -> near.inOmega() ? x * Math.abs(x) : x;
            pairs.addAll(among(find(search -> search.nearest(near.target(), near.count(), f, inverse)), near));
        } else {
            int[] places = ((Selection.Places) selection).places();
            pairs.addAll(find(search -> at(places, search)));
        }
        return new Part(
                pairs.stream().mapToInt(Eigenpair::place).toArray(),
                ModeSolver.of(() -> values(pairs), () -> vectors(pairs)));
    }

    private List<Eigenpair> find(Function<CertifiedSearch, List<Eigenpair>> search) {
        return CertifiedSearch.resolving(pencil, search);
    }

    private List<Eigenpair> at(int[] places, CertifiedSearch search) {
        List<Eigenpair> pairs = new ArrayList<>();
        for (int from = 0, to = 1; to <= places.length; to++) {
            if (to == places.length || places[to] - places[to - 1] > GAP) {
                Selection run = new Selection.Places(Arrays.copyOfRange(places, from, to));
                pairs.addAll(among(search.at(places[from], places[to - 1] + 1), run));
                from = to;
            }
        }
        return pairs;
    }

    private boolean isLost(Eigenpair pair) {
        double value = Math.abs(pair.value());
        return pair.place() >= mechanics.zeroModes()
                && (value <= pair.roundOff() ? pair.roundOff() > clearlyZero : value < 100 * pair.roundOff());
    }

    /** A value within round-off of 0 or of an edge becomes exactly that, so that an edge does not cut a level in two. */
    private List<Eigenpair> among(List<Eigenpair> found, Selection selection, double... edges) {
        if (found.stream().anyMatch(this::isLost)) {
            RoundOff.warnOfLostSelection();
        }
        double[] values = values(found);
        for (int k = 0; k < values.length; k++) {
            for (double exact : edges) {
                values[k] = Math.abs(values[k] - exact) <= found.get(k).roundOff() ? exact : values[k];
            }
            values[k] = Math.abs(values[k]) <= found.get(k).roundOff() ? 0 : values[k];
        }
        Arrays.sort(values);
        return IntStream.of(selection.among(
                        values, found.isEmpty() ? 0 : found.get(0).place()))
                .mapToObj(k -> found.get(k).withValue(values[k]))
                .toList();
    }

    private static double[] values(List<Eigenpair> pairs) {
        return pairs.stream().mapToDouble(Eigenpair::value).toArray();
    }

    private Matrix vectors(List<Eigenpair> pairs) {
        double[] rows = new double[Memory.doubles((double) pairs.size() * size, "the selected modes")];
        for (int k = 0; k < pairs.size(); k++) {
            System.arraycopy(pairs.get(k).vector().get(), 0, rows, k * size, size);
        }
        return RealMatrix.wrap(pairs.size(), size, rows);
    }

    @Override
    public double bound() {
        return pencil.bound();
    }

    /** Each value has its own bound on round-off, which {@link #among} has applied. */
    @Override
    public double scale() {
        return 0;
    }
}
