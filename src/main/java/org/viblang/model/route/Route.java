package org.viblang.model.route;

import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Lazy;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.dense.Eigenproblem;
import org.viblang.linalg.reference.Reference;
import org.viblang.model.solver.MassMatrix;
import org.viblang.model.solver.ModeSolver;
import org.viblang.model.solver.PartialSolver;
import org.viblang.model.solver.PencilSolver;
import org.viblang.model.solver.TridiagonalModeSolver;

/**
 * The way chosen to solve one sample. The cost and the solver come from this one choice, so they cannot disagree.
 * Choosing solves nothing, warns of nothing, and takes no more than O(N) memory.
 *
 * @param name shown by {@code vib plan}. Manifests hold it, so it must not change.
 * @param cost what the whole spectrum takes with some needs, given with their prerequisites
 * @param solver called at most once for each sample, after its memory has been checked
 * @param partial without it, counts and selections come from the whole spectrum
 */
public record Route(
        String name,
        Function<Set<Need>, Estimate> cost,
        Supplier<ModeSolver> solver,
        @Nullable Partial partial) {
    /** The number of modes that the cost of a selection assumes, since a plan cannot know it. */
    public static final int USUAL_SELECTION = 32;

    /** Up to this size, a tridiagonal system is solved whole in about as short a time as in part. */
    private static final int MOST_UNSLICED = 128;

    /**
     * The same for counts and selections.
     *
     * @param secondsPerCount what each further value adds to the cost of {@link Need#COUNTS}
     * @param guessed whether the cost is only a guess, which must refuse nothing. The solver then checks its own memory.
     * @param mostWhole up to this size, the whole spectrum settles what round-off leaves in doubt. No machine may
     *     change it, or bits would.
     */
    public record Partial(
            String name,
            Function<Set<Need>, Estimate> cost,
            DoubleSupplier secondsPerCount,
            boolean guessed,
            int mostWhole,
            Supplier<PartialSolver> solver) {}

    public Route(String name, Function<Set<Need>, Estimate> cost, Supplier<ModeSolver> solver) {
        this(name, cost, solver, null);
    }

    public Route with(Partial parts) {
        return new Route(name, cost, solver, parts);
    }

    /** O(N) time for each ω² or count, and O(N) memory without the modes. */
    public static Route tridiagonal(String name, int size, boolean complex, Supplier<TridiagonalModeSolver> make) {
        Lazy<TridiagonalModeSolver> solver = new Lazy<>(make);
        Function<Set<Need>, Estimate> cost = needs -> {
            boolean modes = needs.contains(Need.MODES);
            double perEntry = 2e-9 + (needs.contains(Need.PARTICIPATION) ? 2e-9 : 0) + (modes ? 16e-9 : 0);
            return new Estimate(size * (needsVectors(needs) ? 400.0 : 200.0), size * (3e-7 + size * perEntry))
                    .plus(Estimate.matrices(modes ? 2 : 0, size, complex));
        };
        Partial sliced = new Partial(
                name,
                needs -> slicing(needs, size, complex),
                () -> 2e-10 * size,
                false,
                1 << 15,
                () -> solver.get().sliced());
        return new Route(name, cost, solver::get, size > MOST_UNSLICED ? sliced : null);
    }

    private static Estimate slicing(Set<Need> needs, double size, boolean complex) {
        double values = needs.contains(Need.SELECTION) ? USUAL_SELECTION : 0;
        double vectors = needs.contains(Need.SELECTED_MODES) ? USUAL_SELECTION : 0;
        double perRow = 100 + (vectors > 0 ? 160 : 0) + (complex ? 32 : 16) * vectors;
        return new Estimate(size * perRow, size * (6e-8 + 5e-9 * values + 2e-8 * vectors));
    }

    /** A route that fills in a dense {@link Eigenproblem}: O(N³) time and O(N²) memory. */
    public static Route dense(
            String name, int size, boolean complex, boolean generalized, Supplier<ModeSolver> solver) {
        return new Route(
                name,
                needs -> new Estimate(
                        Eigenproblem.bytes(size, complex, generalized, needsVectors(needs)),
                        Eigenproblem.seconds(size, complex, generalized, needsVectors(needs)) + 4e-9 * size * size),
                solver);
    }

    /** Cholesky factorization of M and the QR iteration, in plain EJML. The cost leaves out M and K themselves. */
    public static Route reference(int size, boolean complex, Supplier<Matrix> stiffness, Supplier<Matrix> mass) {
        return reference(
                size,
                complex,
                () -> MassMatrix.factoring(() -> PencilSolver.of(stiffness.get(), mass.get(), true))
                        .checked());
    }

    /** The same, with a solver that prepares the matrices. */
    public static Route reference(int size, boolean complex, Supplier<ModeSolver> solver) {
        return new Route(
                "reference",
                needs -> new Estimate(
                        Reference.bytes(size, complex), Reference.seconds(size, complex, needsVectors(needs))),
                solver);
    }

    /** Whether eigenvectors must be computed, kept or not. */
    public static boolean needsVectors(Set<Need> needs) {
        return needs.contains(Need.MODES) || needs.contains(Need.PARTICIPATION) || needs.contains(Need.SELECTED_MODES);
    }
}
