package org.viblang.model.solver;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Serves every selection of a banded system through places, which Sturm counts give.
 *
 * @param countBelow gives the number of ω² less than each value
 * @param largestError that of a value near 0. A count is exact for entries that differ in their last bits, so it does
 *     not grow with the size.
 */
public record SlicingSolver(
        int size, Function<double[], int[]> countBelow, double largestError, Function<int[], Found> at)
        implements PartialSolver {
    /** The ω² at some places, and the modes at some indexes of them. */
    public record Found(double[] eigenvalues, Function<int[], ModeSolver> modes) {}

    @Override
    public int[] count(double[] xs, double errors) {
        return countBelow.apply(Arrays.stream(xs).map(x -> moved(x, errors)).toArray());
    }

    private double moved(double x, double errors) {
        double moved = Double.isFinite(x) ? x + errors * error(x) : x;
        return errors > 0 ? Math.nextUp(moved) : moved;
    }

    private double error(double x) {
        return Math.max(largestError, RoundOff.bound(size, Math.abs(x)));
    }

    @Override
    public Part around(Selection selection) {
        int[] places = selection instanceof Selection.Places given ? given.places() : candidates(selection);
        Found slice = at.apply(places);
        Level[] levels = Arrays.stream(slice.eigenvalues())
                .mapToObj(x -> Level.within(x, error(x)))
                .toArray(Level[]::new);
        return new Part(places, levels, slice.modes());
    }

    /** Counts and values may differ by round-off, so a range is widened, and the values decide. */
    private int[] candidates(Selection selection) {
        if (selection instanceof Selection.Interval range) {
            int[] ends = countBelow.apply(new double[] {moved(range.lo(), -3), moved(range.hi(), 3)});
            return IntStream.range(ends[0], ends[1]).toArray();
        }
        Selection.Nearest nearest = (Selection.Nearest) selection;
        int[] ends = countBelow.apply(new double[] {moved(nearest.target(), -3), nearest.target()});
        int from = Math.max(0, ends[0] - nearest.count());
        return IntStream.range(from, ends[1] + Math.min(size - ends[1], nearest.count()))
                .toArray();
    }
}
