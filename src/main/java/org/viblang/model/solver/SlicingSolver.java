package org.viblang.model.solver;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.viblang.linalg.tridiagonal.Slice;
import org.viblang.linalg.tridiagonal.SpectrumSlicer;

/**
 * Serves every selection of a tridiagonal system through places, which Sturm counts give.
 *
 * @param largestError that of a value near 0. A count is exact for entries that differ in their last bits, so it does
 *     not grow with the size.
 */
record SlicingSolver(SpectrumSlicer slicer, double largestError, Function<Slice, ModeSolver> modes)
        implements PartialSolver {
    @Override
    public int[] count(double[] xs, double errors) {
        return slicer.countBelow(Arrays.stream(xs).map(x -> moved(x, errors)).toArray());
    }

    private double moved(double x, double errors) {
        double moved = Double.isFinite(x) ? x + errors * error(x) : x;
        return errors > 0 ? Math.nextUp(moved) : moved;
    }

    private double error(double x) {
        return Math.max(largestError, RoundOff.bound(slicer.size(), Math.abs(x)));
    }

    @Override
    public Part around(Selection selection) {
        int[] places = selection instanceof Selection.Places given ? given.places() : candidates(selection);
        Slice slice = slicer.at(places);
        Level[] levels = Arrays.stream(slice.eigenvalues())
                .mapToObj(x -> Level.within(x, error(x)))
                .toArray(Level[]::new);
        return new Part(places, levels, indexes -> modes.apply(slice.only(indexes)));
    }

    /** Counts and values may differ by round-off, so a range is widened, and the values decide. */
    private int[] candidates(Selection selection) {
        if (selection instanceof Selection.Interval range) {
            int[] ends = slicer.countBelow(new double[] {moved(range.lo(), -3), moved(range.hi(), 3)});
            return IntStream.range(ends[0], ends[1]).toArray();
        }
        Selection.Nearest nearest = (Selection.Nearest) selection;
        int[] ends = slicer.countBelow(new double[] {moved(nearest.target(), -3), nearest.target()});
        int from = Math.max(0, ends[0] - nearest.count());
        return IntStream.range(from, ends[1] + Math.min(slicer.size() - ends[1], nearest.count()))
                .toArray();
    }
}
