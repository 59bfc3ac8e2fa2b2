package org.viblang.model.sample;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.lanczos.HiddenModesException;
import org.viblang.model.route.Mechanics;
import org.viblang.model.solver.Energy;
import org.viblang.model.solver.Level;
import org.viblang.model.solver.PartialSolver;
import org.viblang.model.solver.RayleighRitz;
import org.viblang.model.solver.Selection;

/** When and how levels in doubt go to {@link RayleighRitz}. The limits are fixed, so that no result depends on the machine. */
final class SecondLook {
    /** Up to this size every route can afford one, at any number of modes. */
    static final int ALWAYS = 2048;

    private static final int MOST_MODES = 512;
    private static final long MOST_NUMBERS = 1 << 25;

    private SecondLook() {}

    /** Whether a partial solver is asked for so many modes just to settle a doubt. */
    static boolean affordable(int modes, Mechanics mechanics) {
        return modes <= MOST_MODES && (long) modes * mechanics.size() <= MOST_NUMBERS;
    }

    /**
     * Null if the model has no {@link Energy}, or the modes cannot be had.
     *
     * @param places those of the levels, among which are all in the window
     * @param modes gives those at some indexes of the levels
     */
    static @Nullable RayleighRitz at(
            Selection.Interval window,
            int[] places,
            Level[] levels,
            Mechanics mechanics,
            Function<int[], @Nullable Matrix> modes) {
        int[] inside = IntStream.range(0, levels.length)
                .filter(k -> window.lo() <= levels[k].value() && levels[k].value() <= window.hi())
                .toArray();
        Energy energy = mechanics.energy();
        Matrix rows = energy == null || inside.length == 0 ? null : modes.apply(inside);
        if (energy == null || rows == null) {
            return null;
        }
        int from = inside[0];
        int to = from + inside.length;
        int before = from == 0 ? -1 : places[from - 1];
        int after = to == places.length ? mechanics.modes() : places[to];
        double lo = before + 1 < places[from]
                ? window.lo()
                : from == 0 ? Double.NEGATIVE_INFINITY : levels[from - 1].value();
        double hi = after - 1 > places[to - 1]
                ? window.hi()
                : to == places.length ? Double.POSITIVE_INFINITY : levels[to].value();
        return new RayleighRitz(levels, from, rows, new Selection.Interval(lo, hi), energy);
    }

    /** Null if round-off defeats the search. */
    static <T> @Nullable T unlessHidden(Supplier<T> search) {
        try {
            return search.get();
        } catch (HiddenModesException e) {
            return null;
        }
    }

    static @Nullable Matrix modesAt(int[] places, PartialSolver solver) {
        PartialSolver.Part part = unlessHidden(() -> solver.around(new Selection.Places(places)));
        return part == null
                ? null
                : part.modes()
                        .apply(Selection.Places.indexesIn(part.places(), places))
                        .vectors();
    }
}
