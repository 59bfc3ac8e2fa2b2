package org.viblang.model.route;

import java.util.Set;
import org.viblang.base.Lazy;

/** For a model whose K and M are real and sparse: its whole spectrum is a dense problem, and a part of it a sparse one. */
public final class SparseRoute {
    /** Up to this size, the whole spectrum is found sooner than a part. No machine may change it, or bits would. */
    public static final int MOST_DENSE = 500;

    /** See {@link Route.Partial#mostWhole}. */
    private static final int MOST_WHOLE = 2048;

    public static final String MEMORY_HINT = "the whole spectrum takes N² numbers, select(sample, lowest: 20) mostly"
            + " far fewer, and mode_density(sample, …, moments: 512) only a multiple of N";

    private SparseRoute() {}

    /** Adds counts and selections to the route of the whole spectrum. */
    public static Route of(Mechanics mechanics, Route whole) {
        if (mechanics.size() <= MOST_DENSE) {
            return whole;
        }
        Lazy<SparseModeSolver> solver = new Lazy<>(() -> new SparseModeSolver(mechanics));
        return whole.with(new Route.Partial(
                "sparse",
                needs -> solver.get().cost().of(needs),
                () -> solver.get().cost().secondsPerCount(),
                true,
                MOST_WHOLE,
                solver::get));
    }

    /** The model's own cost. Beside the whole spectrum, M and K may be wanted as ordinary matrices. */
    public static Estimate storage(long entries, Set<Need> needs, Estimate ordinary) {
        Estimate stored = new Estimate(12.0 * (double) entries, 2e-8 * (double) entries);
        return needs.contains(Need.SPECTRUM) ? stored.plus(ordinary) : stored;
    }
}
