package org.viblang.model.pendulum;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Lazy;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.base.Parallel;
import org.viblang.linalg.Entries;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.RealMatrix;
import org.viblang.linalg.banded.BeamMode;
import org.viblang.linalg.banded.BeamPencil;
import org.viblang.model.route.Estimate;
import org.viblang.model.route.Need;
import org.viblang.model.route.Route;
import org.viblang.model.solver.ModeSolver;
import org.viblang.model.solver.Modes;
import org.viblang.model.solver.PartialSolver;
import org.viblang.model.solver.RoundOff;
import org.viblang.model.solver.SlicingSolver;

/** Solves a pendulum with bending and without charges as a {@link BeamPencil}: O(N) time for each ω², mode or count. */
final class BandedRoute {
    /** Modes are made orthogonal if their ω² differ by less than this share of their size, or of what cancels in them. */
    private static final double CLOSE = 1e-3;

    private static final int LARGEST_SMALL = 256;

    private final BeamPencil pencil;
    private final int n;
    private final Route dense;
    private final Lazy<Double> cancellation;

    /** The first ω² above the zero modes, or 0 if there are none. It says how near 0 their shift must lie. */
    private final Lazy<Double> gap;

    /** {@code dense} takes over if a mode does not settle. */
    BandedRoute(BeamPencil pencil, int zeroModes, Route dense) {
        this.pencil = pencil;
        this.dense = dense;
        n = pencil.size();
        cancellation = new Lazy<>(pencil::cancellation);
        gap = new Lazy<>(() -> zeroModes == 0 ? 0 : pencil.eigenvalues(new int[] {zeroModes})[0]);
    }

    /**
     * A buckled beam can have a double ω², of which the counts keep only eight digits. A small one goes to the dense
     * route, and a large one is checked. No machine may change the limit, or bits would.
     */
    static boolean suits(BeamPencil pencil) {
        return pencil.size() > LARGEST_SMALL || !isBuckled(pencil);
    }

    private static boolean isBuckled(BeamPencil pencil) {
        return pencil.countBelow(new double[1])[0] > 0;
    }

    Route route() {
        int usual = Math.min(n, Route.USUAL_SELECTION);
        return new Route(
                "banded",
                needs -> cost(n, Route.needsVectors(needs), needs.contains(Need.MODES)),
                this::whole,
                new Route.Partial(
                        "banded",
                        needs -> cost(needs.contains(Need.SELECTION) ? usual : 0, selects(needs), selects(needs)),
                        () -> 2e-9 * n,
                        false,
                        RoundOff.MOST_RECOVERED,
                        this::sliced));
    }

    private static boolean selects(Set<Need> needs) {
        return needs.contains(Need.SELECTED_MODES);
    }

    private Estimate cost(double values, boolean vectors, boolean kept) {
        return new Estimate(n * (200 + (kept ? 16 * values : 0)), n * (1e-7 + values * (vectors ? 16e-8 : 6e-8)));
    }

    private PartialSolver sliced() {
        return new SlicingSolver(n, pencil::countBelow, RoundOff.bound(n, zeroScale()), places -> {
            double[] values = at(places).values;
            return new SlicingSolver.Found(
                    values,
                    some -> new Some(IntStream.of(some).map(k -> places[k]).toArray(), Modes.pick(values, some)));
        });
    }

    /** The round-off scale at 0. Equal rods round alike, so their errors add up as N and not as √N. */
    private double zeroScale() {
        return Math.sqrt(n) * cancellation.get();
    }

    private ModeSolver whole() {
        return at(IntStream.range(0, n).toArray());
    }

    private Some at(int[] places) {
        Some some = new Some(places, pencil.eigenvalues(places));
        if (isBuckled(pencil)) {
            some.checkTies();
        }
        return some;
    }

    private final class Some implements ModeSolver {
        private final int[] places;
        private final double[] values;

        Some(int[] places, double[] values) {
            this.places = places;
            this.values = values;
        }

        @Override
        public double[] eigenvalues() {
            return values.clone();
        }

        @Override
        public double[] scales(double[] eigenvalues) {
            return Arrays.stream(eigenvalues)
                    .map(x -> Math.max(Math.abs(x), zeroScale()))
                    .toArray();
        }

        private double scale(double value) {
            return Math.max(Math.abs(value), cancellation.get());
        }

        /** A neighbour at the relative distance δ may cost ε / δ. If it does, no mode has this Rayleigh quotient. */
        void checkTies() {
            int[] below = countsBeside(-0.1 / n);
            int[] above = countsBeside(0.1 / n);
            for (int k = 0; k < values.length; k++) {
                if (above[k] - below[k] > 1 && mode(k, List.of()) == null) {
                    String message = "two ω² near " + Numbers.rounded(values[k], 6)
                            + " almost coincide, and round-off may leave them only eight digits";
                    Monitor.current().warn("buckled ties", message);
                    return;
                }
            }
        }

        private int[] countsBeside(double share) {
            return pencil.countBelow(
                    Arrays.stream(values).map(x -> x + share * scale(x)).toArray());
        }

        private double @Nullable [] mode(int k, List<double[]> neighbors) {
            Monitor.current().progress("finding the modes", (double) k / places.length);
            double error = RoundOff.bound(n, scale(values[k] == 0 ? gap.get() : values[k]));
            return BeamMode.find(pencil, values[k], 2 * error, neighbors, places[k]);
        }

        @Override
        public Matrix vectors() {
            Matrix vectors = Entries.zeros(places.length, n, false);
            double[][] found = new double[places.length][];
            for (int k = 0, first = 0; k < places.length; k++) {
                while (values[k] - values[first] > CLOSE * scale(values[k])) {
                    first++;
                }
                double[] mode = mode(k, Arrays.asList(found).subList(first, k));
                if (mode == null) {
                    return Modes.pick(dense.solver().get().vectors(), places);
                }
                found[k] = mode;
                for (int i = 0; i < n; i++) {
                    Entries.set(vectors, k, i, mode[i] * pencil.modeUnit(), 0);
                }
            }
            return vectors;
        }

        /** Measures each mode as it is found, and keeps none. */
        @Override
        public double[] participation(Supplier<Matrix> vectors) {
            double[] ratios = new double[places.length];
            Parallel.forEach(places.length, k -> {
                double[] mode = mode(k, List.of());
                ratios[k] = mode == null ? Double.NaN : Modes.participation(RealMatrix.wrap(1, n, mode))[0];
            });
            return Arrays.stream(ratios).anyMatch(Double::isNaN) ? Modes.participation(vectors.get()) : ratios;
        }
    }
}
