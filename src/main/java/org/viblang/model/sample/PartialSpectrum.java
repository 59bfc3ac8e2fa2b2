package org.viblang.model.sample;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Lazy;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.model.route.Mechanics;
import org.viblang.model.solver.Level;
import org.viblang.model.solver.ModeSolver;
import org.viblang.model.solver.PartialSolver;
import org.viblang.model.solver.RayleighRitz;
import org.viblang.model.solver.RoundOff;
import org.viblang.model.solver.Selection;
import org.viblang.model.solver.Spectrum;

/**
 * Applies the {@link ZeroRule} to the answers of a partial solver. What that leaves in doubt is settled by the whole
 * spectrum of a small system, or by a {@link SecondLook}, or earns a warning.
 */
final class PartialSpectrum {
    /** Some ω², and the modes at some indexes of them. */
    record Found(Spectrum spectrum, Function<int[], ModeSolver> modes) {}

    /** A count has round-off of its own, and may leave undecided a mode that lies so many errors from x. */
    private static final double BLUR = 20;

    private final PartialSolver solver;
    private final Mechanics mechanics;
    private final @Nullable Supplier<Found> whole;
    private final Map<List<Double>, Integer> nearZero = new HashMap<>();
    private final Lazy<Double> stiffest = new Lazy<>(this::findStiffest);
    /** The rule for counts, which know no level. */
    private final ZeroRule blind;
    /** A size well above the declared rigid modes, whatever their sign, and well below the next; 0 if there are none. */
    private final double rigidReach;

    /** {@code whole} is null if the whole spectrum costs too much. */
    PartialSpectrum(PartialSolver solver, Mechanics mechanics, @Nullable Supplier<Found> whole) {
        this.solver = solver;
        this.mechanics = mechanics;
        this.whole = whole;
        blind = new ZeroRule(new int[0], new Level[0], mechanics, this::countAtZero);
        rigidReach = mechanics.rigidModes() == 0 ? 0 : checkRigidModes() / 32;
    }

    /** Returns the first ω² above them. */
    private double checkRigidModes() {
        Level[] lowest = solver.around(Selection.Places.range(0, mechanics.rigidModes() + 1))
                .levels();
        mechanics.check(Arrays.stream(lowest).mapToDouble(Level::value).toArray());
        return lowest[mechanics.rigidModes()].value();
    }

    private int countAtZero(double errors) {
        return count(0, errors);
    }

    private int count(double x, double errors) {
        // If the free motions are all that may lie below 0, none does. That saves a count.
        if (x == 0 && errors < 0 && countAtZero(1) <= mechanics.freeMotions()) {
            return 0;
        }
        return nearZero.computeIfAbsent(List.of(x, errors), key -> solver.count(new double[] {x}, errors)[0]);
    }

    /** For each x, the number of ω² less than x, or if {@code closed}, at most x. */
    int[] count(double[] xs, boolean closed) {
        double[] plain = Arrays.stream(xs).filter(this::isPlain).toArray();
        int[] computed = plain.length == 0 ? new int[0] : solver.count(plain, closed ? 1 : -1);
        int[] counts = new int[xs.length];
        for (int j = 0, next = 0; j < xs.length; j++) {
            if (Double.isInfinite(xs[j])) {
                counts[j] = xs[j] > 0 ? mechanics.modes() : 0;
            } else {
                counts[j] = isPlain(xs[j]) ? computed[next++] : countNearZero(xs[j], closed);
            }
        }
        return counts;
    }

    /** Whether a mode on x has all its digits, so that one count tells. */
    private boolean isPlain(double x) {
        double small = Math.max(rigidReach, RoundOff.DOUBTFUL * solver.largestError());
        return Double.isFinite(x) && Math.abs(x) > small && (x > 0 || !mechanics.stable());
    }

    /** Two counts leave the modes from one place to another undecided. Unless they are sure zeros, they are looked up. */
    private int countNearZero(double x, boolean closed) {
        boolean aboveZeros = x > 0 || (closed && x == 0);
        if (!aboveZeros && (mechanics.stable() || mechanics.rigidModes() > 0)) {
            return 0;
        }
        int to = Math.max(mechanics.rigidModes(), count(x, 1));
        // A negative ω² may be forgiven more than its error.
        int from = to == 0 ? 0 : Math.max(mechanics.rigidModes(), count(x, x > 0 ? -1 : -ZeroRule.FAINT));
        if (from >= to) {
            return to;
        }
        if (areSureZeros(from, to)) {
            return aboveZeros ? to : from;
        }
        Selection undecided = Selection.Places.range(from, to);
        Found looked = whole != null || SecondLook.affordable(to - from, mechanics)
                ? SecondLook.unlessHidden(() -> find(undecided, new Selection.Interval(x, x)))
                : null;
        if (looked != null) {
            Spectrum found = looked.spectrum();
            int count = found.places()[0] + (closed ? found.countUpTo(x) : found.countBelow(x));
            return Math.max(from, Math.min(to, count));
        }
        if (lieOn(x, from, to)) {
            return closed ? to : from;
        }
        blind.warn(to - from, solver.largestError(), true);
        return aboveZeros ? Math.max(from, Math.min(to, countAtZero(1))) : Math.min(to, blind.firstZero());
    }

    private boolean areSureZeros(int from, int to) {
        return from >= blind.firstZero()
                && to <= countAtZero(1)
                && (to <= blind.firstZero() + mechanics.freeMotions() || to <= blind.endOfZeros(solver.largestError()));
    }

    /** Whether the modes from one place to another share five digits with x, whatever their errors. */
    private boolean lieOn(double x, int from, int to) {
        double slack = Math.abs(x) / RoundOff.DOUBTFUL;
        return count(x - slack, 1) <= from && count(x + slack, -1) >= to;
    }

    /** Holds all that the selection takes, and maybe some modes beside them. */
    Found find(Selection selection) {
        if (whole == null) {
            return find(selection, selection);
        }
        Found found = SecondLook.unlessHidden(() -> find(selection, selection));
        return found != null ? found : whole.get();
    }

    /** Only a doubt about the modes that {@code matter} is settled. */
    private Found find(Selection selection, Selection matter) {
        PartialSolver.Part part = solver.around(withRigidModes(withoutZeros(selection)));
        ZeroRule rule = ruleFor(part.places(), part.levels());
        List<Level> doubtful = rule.doubtful(touched(matter, part.levels(), rule));
        if (doubtful.isEmpty()) {
            doubtful = ends(matter, rule.spectrum())
                    .filter(x -> isCrossed(x, part.levels()))
                    .limit(1)
                    .mapToObj(x -> Level.within(x, solver.largestError()))
                    .toList();
        }
        if (!doubtful.isEmpty() && whole != null) {
            return whole.get();
        }
        Found refined = doubtful.isEmpty() ? null : refine(matter, part, RayleighRitz.window(doubtful, true));
        if (refined != null) {
            return refined;
        }
        rule.warnOf(doubtful);
        return new Found(rule.spectrum(), part.modes());
    }

    /** A search reaches a little beyond its range. If that starts just above sure zeros, it is moved clear of them. */
    private Selection withoutZeros(Selection selection) {
        double clear = 1000 * solver.largestError();
        if (selection instanceof Selection.Interval range && range.lo() > 0 && range.lo() < clear) {
            int zeros = countAtZero(1);
            if (zeros > mechanics.rigidModes()
                    && areSureZeros(blind.firstZero(), zeros)
                    && count(2 * clear, 1) == zeros) {
                return new Selection.Interval(clear, Math.max(clear, range.hi()));
            }
        }
        return selection;
    }

    /** The ends of a range, or the ω² just outside each run of selected modes that does not end among the zeros. */
    private static DoubleStream ends(Selection selection, Spectrum spectrum) {
        if (selection instanceof Selection.Interval range) {
            return DoubleStream.of(range.lo(), range.hi()).distinct();
        }
        int[] taken = selection.among(spectrum);
        int[] places = IntStream.of(taken).map(k -> spectrum.places()[k]).toArray();
        DoubleStream.Builder ends = DoubleStream.builder();
        for (int j = 0; j < taken.length; j++) {
            if (spectrum.omega2()[taken[j]] == 0) {
                continue;
            }
            double margin = 2 * BLUR * spectrum.errors()[taken[j]];
            if (places[j] > (j == 0 ? 0 : places[j - 1] + 1)) {
                ends.add(spectrum.omega2()[taken[j]] - margin);
            }
            if (j + 1 == taken.length || places[j + 1] > places[j] + 1) {
                ends.add(spectrum.omega2()[taken[j]] + margin);
            }
        }
        return ends.build();
    }

    /**
     * Whether a mode that was not found may lie on either side of x. One that moves a very stiff spring has so large an
     * error that it may belong among modes which are themselves accurate.
     */
    private boolean isCrossed(double x, Level[] found) {
        double size = Math.abs(x) / RoundOff.DOUBTFUL;
        if (x == 0 || size >= 8 * RoundOff.EPSILON * stiffest.get() || size > solver.largestError()) {
            return false;
        }
        int from = count(x, -1);
        int to = count(x, 1);
        long known = Arrays.stream(found)
                .filter(level -> Math.abs(level.value() - x) <= BLUR * level.error())
                .count();
        return to - from > known && !areSureZeros(from, to) && !lieOn(x, from, to);
    }

    /** The largest |K[i, i]| / M[i, i]. Unlike the solver's largest error, it takes no plan for a factorisation. */
    private double findStiffest() {
        SparseMatrix k = mechanics.sparseStiffness();
        SparseMatrix m = mechanics.sparseMass();
        if (k == null || m == null) {
            return 0; // Near 0, the modes of a tridiagonal system all have one error.
        }
        return IntStream.range(0, k.rows())
                .mapToDouble(i -> m.get(i, i) > 0 ? Math.abs(k.get(i, i)) / m.get(i, i) : Double.POSITIVE_INFINITY)
                .max()
                .orElseThrow();
    }

    /** A range that holds 0 must hold all that becomes 0. */
    private Selection withRigidModes(Selection selection) {
        return selection instanceof Selection.Interval range && range.lo() <= 0 && range.hi() >= 0
                ? new Selection.Interval(Math.min(range.lo(), -rigidReach), Math.max(range.hi(), rigidReach))
                : selection;
    }

    private ZeroRule ruleFor(int[] places, Level[] levels) {
        return new ZeroRule(places, levels, mechanics, this::countAtZero);
    }

    /** The indexes of the levels that are selected, or that only their round-off may keep out. */
    private static IntStream touched(Selection selection, Level[] levels, ZeroRule rule) {
        Spectrum spectrum = rule.spectrum();
        IntStream near = ends(selection, spectrum)
                .boxed()
                .flatMapToInt(x -> IntStream.range(0, levels.length)
                        .filter(k -> Math.abs(levels[k].value() - x) <= levels[k].uncertainty()));
        // A value in a range may have become a 0 outside it.
        IntStream inside = IntStream.range(0, levels.length)
                .filter(k -> selection instanceof Selection.Interval range
                        && range.lo() <= levels[k].value()
                        && levels[k].value() <= range.hi());
        return IntStream.concat(IntStream.of(selection.among(spectrum)), IntStream.concat(near, inside))
                .distinct();
    }

    /** Searches again, for the selection and the window together, so that all their modes are orthogonal. */
    private @Nullable Found refine(Selection selection, PartialSolver.Part first, Selection.Interval window) {
        if (mechanics.energy() == null) {
            return null;
        }
        int from = count(window.lo(), -1);
        int to = count(window.hi(), 1);
        if (!SecondLook.affordable(to - from, mechanics)) {
            return null;
        }
        int[] both = IntStream.concat(IntStream.of(first.places()), IntStream.range(from, to))
                .sorted()
                .distinct()
                .toArray();
        PartialSolver.Part part = SecondLook.unlessHidden(() -> solver.around(new Selection.Places(both)));
        RayleighRitz refinement = part == null
                ? null
                : SecondLook.at(
                        window,
                        part.places(),
                        part.levels(),
                        mechanics,
                        some -> part.modes().apply(some).vectors());
        if (part == null || refinement == null) {
            return null;
        }
        ZeroRule rule = ruleFor(part.places(), refinement.levels());
        rule.warnOf(rule.doubtful(touched(selection, refinement.levels(), rule)));
        return new Found(rule.spectrum(), some -> refinement.over(part.modes().apply(some), some));
    }
}
