package org.viblang.model.pendulum;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.RealMatrix;
import org.viblang.linalg.structured.StructuredEigenproblem;
import org.viblang.linalg.tridiagonal.Tridiagonal.Coordinates;
import org.viblang.model.route.Estimate;
import org.viblang.model.route.Need;
import org.viblang.model.route.Route;
import org.viblang.model.solver.MassWeighted;
import org.viblang.model.solver.ModeSolver;
import org.viblang.model.solver.Modes;

/**
 * Solves a charged pendulum as a {@link StructuredEigenproblem}, in O(N²) time and O(N) memory.
 *
 * @param dense takes over whatever the structured solver cannot vouch for. It also finds the array of all modes, which
 *     must be orthogonal to rounding.
 */
record StructuredRoute(PendulumParameters pendulum, Route dense) {
    /** The dense route is as fast up to this size. Results depend on the choice, so it is a constant. */
    private static final int LARGEST_SMALL = 1536;

    /** About the most that the dense route can store. */
    private static final int LARGEST_DENSE = 65_000;

    /**
     * The structured route mixes all rows, and so each ω² has an error relative to the largest. The dense route can do
     * better where many rows are small: here, if a quarter of them lie this far below the largest hundredth.
     */
    private static final double GRADED = 1e-3;

    /** Or this far below the very largest, which disorder alone may lift well above the rest. */
    private static final double OUTLYING = 1e-5;

    /** The length in units of the shortest rod. It decides the number of exponentials, which is then at most 160. */
    private static final double LONGEST = 1e12;

    /** Whether this route is the better one. It knows only Coulomb's law, and would round away the low modes of a beam. */
    boolean suits() {
        int n = pendulum.size();
        boolean plain = pendulum.interaction() == null && !pendulum.bends();
        return plain && n > LARGEST_SMALL && span() <= LONGEST && (n > LARGEST_DENSE || !graded());
    }

    Route route() {
        return new Route("structured", this::cost, this::solver);
    }

    private double span() {
        return Arrays.stream(pendulum.length()).reduce(0, Double::sum)
                / Arrays.stream(pendulum.length()).min().orElseThrow();
    }

    /** Judges a row by tension / (length · mass), with only the nearest charges in the tension. */
    private boolean graded() {
        int n = pendulum.size();
        double[] length = pendulum.length();
        double[] tail = pendulum.tailMass();
        double[] rows = new double[n - 1];
        for (int i = 0; i < rows.length; i++) {
            double distance = length[i] + length[i + 1];
            double push = pendulum.jointCharge(i) / distance * (pendulum.jointCharge(i + 2) / distance);
            rows[i] = (Math.abs(pendulum.gravity()) * tail[i] + Math.abs(push)) / length[i] / pendulum.mass()[i];
        }
        Arrays.sort(rows);
        return !(rows[n / 4] > Math.max(GRADED * rows[n - 2 - n / 100], OUTLYING * rows[n - 2]));
    }

    private Estimate cost(Set<Need> needs) {
        boolean selected = needs.contains(Need.SELECTED_MODES);
        int n = pendulum.size();
        int kept = selected ? Route.USUAL_SELECTION : 0;
        int vectors = kept + (needs.contains(Need.PARTICIPATION) ? n : 0);
        Estimate own = new Estimate(
                StructuredEigenproblem.bytes(n, span(), vectors > 0) + 16.0 * kept * n,
                StructuredEigenproblem.seconds(n, vectors));
        return needs.contains(Need.MODES) ? own.plus(dense.cost().apply(needs)) : own;
    }

    private ModeSolver solver() {
        StructuredEigenproblem problem = StructuredEigenproblem.solve(ChargedPendulum.structured(pendulum));
        if (problem == null) {
            return dense.solver().get();
        }
        Coordinates angles = MassWeighted.angles(pendulum.mass(), pendulum.length());
        return new Whole(problem, angles, dense);
    }

    private record Whole(StructuredEigenproblem problem, Coordinates angles, Route dense) implements ModeSolver {
        @Override
        public double[] eigenvalues() {
            return problem.eigenvalues();
        }

        @Override
        public Matrix vectors() {
            return dense.solver().get().vectors();
        }

        @Override
        public double[] participation(Supplier<Matrix> vectors) {
            return at(IntStream.range(0, angles.own().length).toArray(), vectors)
                    .participation(vectors);
        }

        @Override
        public ModeSolver at(int[] places, Supplier<Matrix> vectors) {
            return new Some(problem, angles, places, ModeSolver.super.at(places, vectors));
        }
    }

    private record Some(StructuredEigenproblem problem, Coordinates angles, int[] places, ModeSolver fallback)
            implements ModeSolver {
        @Override
        public double[] eigenvalues() {
            return fallback.eigenvalues();
        }

        @Override
        public Matrix vectors() {
            Matrix weighted = problem.eigenvectors(places);
            return weighted == null ? fallback.vectors() : MassWeighted.toModel(weighted, angles);
        }

        /** Measures each mode as it is found, and keeps none. */
        @Override
        public double[] participation(Supplier<Matrix> vectors) {
            double[] ratios = new double[places.length];
            boolean passed = problem.forEachVector(places, (weighted, k) -> {
                Matrix row = new RealMatrix(DMatrixRMaj.wrap(1, weighted.length, weighted));
                ratios[k] = Modes.participation(MassWeighted.toModel(row, angles))[0];
            });
            return passed ? ratios : Modes.participation(fallback.vectors());
        }
    }
}
