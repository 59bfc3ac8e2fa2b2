package org.viblang.model.route;

import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** For a model whose K and M are real and sparse: its whole spectrum is a dense problem, and a part of it a sparse one. */
public final class SparseRoute {
    /** Up to this size, the whole spectrum is found sooner than a part. No machine may change it, or bits would. */
    public static final int MOST_DENSE = 500;

    /** See {@link Route.Partial#mostWhole}. */
    private static final int MOST_WHOLE = 2048;

    public static final String MEMORY_HINT = "the whole spectrum takes N² numbers, select(sample, lowest: 20) mostly"
            + " far fewer, and mode_density(sample, …, moments: 512) only a multiple of N";

    private SparseRoute() {}

    /**
     * Adds counts and selections to the route of the whole spectrum.
     *
     * @param entries about how many numbers K and M store
     * @param crossSection about how many coordinates must be held to cut the system in two
     */
    public static Route of(Mechanics mechanics, Route whole, long entries, DoubleSupplier crossSection) {
        int size = mechanics.size();
        if (size <= MOST_DENSE) {
            return whole;
        }
        // A body of N coordinates in d dimensions has a cross-section of N^(1 − 1/d).
        double share = Math.min(0.8, StrictMath.log(crossSection.getAsDouble()) / StrictMath.log(size));
        int dimension = (int) Math.round(1 / (1 - share));
        Function<Set<Need>, Estimate> cost = needs -> SparseModeSolver.cost(needs, size, (double) entries, dimension);
        return whole.with(new Route.Partial(
                "sparse",
                cost,
                cost.apply(Set.of(Need.COUNTS)).seconds(),
                MOST_WHOLE,
                () -> new SparseModeSolver(mechanics)));
    }

    /** The model's own cost. Beside the whole spectrum, M and K may be wanted as ordinary matrices. */
    public static Estimate storage(long entries, Set<Need> needs, Estimate ordinary) {
        Estimate stored = new Estimate(12.0 * (double) entries, 2e-8 * (double) entries);
        return needs.contains(Need.SPECTRUM) ? stored.plus(ordinary) : stored;
    }
}
