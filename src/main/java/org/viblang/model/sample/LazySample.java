package org.viblang.model.sample;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Complex;
import org.viblang.base.Lazy;
import org.viblang.base.Memory;
import org.viblang.base.VibException;
import org.viblang.linalg.Algebra;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.chebyshev.ChebyshevSeries;
import org.viblang.linalg.chebyshev.SparseDensity;
import org.viblang.linalg.chebyshev.StochasticTrace;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.model.dynamics.Liouvillian;
import org.viblang.model.dynamics.Motion;
import org.viblang.model.route.Estimate;
import org.viblang.model.route.Mechanics;
import org.viblang.model.route.Need;
import org.viblang.model.route.Route;
import org.viblang.model.route.SparseForm;
import org.viblang.model.solver.Modes;
import org.viblang.model.solver.Selection;
import org.viblang.model.solver.Spectrum;
import org.viblang.probability.RandomStream;

/**
 * One realisation of a model. Each part is computed when first asked for and then kept, so callers must not modify
 * what they get. No part depends on which others were asked for. Threads may share a sample.
 */
public final class LazySample {
    /** The rigid modes of two free bodies. */
    private static final int MOST_RIGID = 12;

    private final Mechanics mechanics;
    private final boolean reference;
    private final RandomStream probes;

    private final Lazy<Route> route = new Lazy<>(this::chooseRoute);
    private final Lazy<WholeSpectrum> solver;
    private final Lazy<Spectrum> spectrum =
            new Lazy<>(() -> solverFor(Need.SPECTRUM).spectrum());
    private final Lazy<double[]> omega;
    private final Lazy<Matrix> vectors = new Lazy<>(() -> solverFor(Need.MODES).vectors());
    private final Lazy<Matrix> modes = new Lazy<>(() -> Modes.columns(vectors.get()));
    private final Lazy<double[]> participation =
            new Lazy<>(() -> participation(solverFor(Need.PARTICIPATION)::participation, vectors));
    private final Lazy<Matrix> mass;
    private final Lazy<Matrix> stiffness;
    private final Lazy<Matrix> inverseMass = new Lazy<>(this::invertMass);
    private final Lazy<Matrix> h;
    private final Lazy<Matrix> liouvillian;
    private final Lazy<Optional<PartialSpectrum>> partial = new Lazy<>(this::choosePartial);
    private final Lazy<Integer> unstableModes = new Lazy<>(() -> countBelow(new double[1])[0]);
    private final Map<List<Integer>, ChebyshevSeries> series = new HashMap<>();

    public LazySample(Mechanics mechanics, boolean reference) {
        this(mechanics, reference, RandomStream.of(0, 0));
    }

    /**
     * @param reference whether the reference route replaces the model's own
     * @param probes gives the random vectors of the kernel polynomial method
     */
    public LazySample(Mechanics mechanics, boolean reference, RandomStream probes) {
        this.probes = probes;
        this.mechanics = mechanics;
        this.reference = reference;
        solver = new Lazy<>(this::wholeSpectrum);
        omega = new Lazy<>(() -> Stability.frequencies(omega2(), mechanics));
        mass = matrix(Need.MASS, "the mass matrix", mechanics::mass);
        stiffness = matrix(Need.STIFFNESS, "the stiffness matrix", mechanics::stiffness);
        h = new Lazy<>(() -> Algebra.multiply(inverseMass.get(), stiffness.get()));
        liouvillian = new Lazy<>(() -> Liouvillian.of(inverseMass.get(), stiffness.get()));
    }

    public int size() {
        return mechanics.size();
    }

    public Mechanics mechanics() {
        return mechanics;
    }

    /** The name of the route that solves this sample, if anything asks for that. */
    public String routeName() {
        return route.get().name();
    }

    /** The same for these needs alone. */
    public String routeName(Collection<Need> asked) {
        Route.Partial parts = route.get().partial();
        return parts != null && !Need.withPrerequisites(asked).contains(Need.SPECTRUM) ? parts.name() : routeName();
    }

    /** What to advise if these needs do not fit in memory. A model's own advice is about its whole spectrum. */
    public String memoryHint(Collection<Need> asked) {
        if (routeName(asked).equals(routeName())) {
            return mechanics.memoryHint();
        }
        boolean estimates = mechanics.sparse() != null && !asked.contains(Need.MOMENTS);
        return estimates
                ? "mode_density(sample, …, moments: 512) takes only a multiple of N; otherwise " + Memory.HINT
                : Memory.HINT;
    }

    /** What a fresh sample takes to meet all these needs. Solves nothing. */
    public Estimate cost(Collection<Need> asked) {
        return cost(asked, true);
    }

    /** The part of that memory which is no guess. Only this may refuse a sample. */
    public double certainBytes(Collection<Need> asked) {
        return cost(asked, false).bytes();
    }

    private Estimate cost(Collection<Need> asked, boolean guessing) {
        SparseForm sparse = asked.contains(Need.MOMENTS) ? mechanics.sparse() : null;
        Set<Need> needs = Need.withPrerequisites(asked);
        Route.Partial parts = route.get().partial();
        boolean inPart = needs.contains(Need.COUNTS) || needs.contains(Need.SELECTION);
        if ((inPart && parts == null) || (needs.contains(Need.MOMENTS) && sparse == null)) {
            needs.add(Need.SPECTRUM);
        }
        Estimate solving = (needs.contains(Need.SPECTRUM) ? route.get().cost().apply(needs) : Estimate.NOTHING)
                .plus(
                        inPart && parts != null && (guessing || !parts.guessed())
                                ? parts.cost().apply(needs)
                                : Estimate.NOTHING);
        if (reference && solving.bytes() > 0) {
            needs.addAll(List.of(Need.MASS, Need.STIFFNESS));
        }
        int derived = (needs.contains(Need.INVERSE_MASS) ? 1 : 0)
                + (needs.contains(Need.H) ? 1 : 0)
                + (needs.contains(Need.LIOUVILLIAN) ? 4 : 0);
        double expanding =
                sparse == null ? 0 : 12.0 * (double) sparse.entries() + StochasticTrace.bytes(size(), sparse.entries());
        return solving.plus(mechanics.cost(needs))
                .plus(Estimate.matrices(derived, size(), mechanics.complex()))
                .plus(new Estimate(expanding, 0));
    }

    /** The time that counting below so many values adds to the {@link #cost} of its need. */
    public double countingSeconds(Counting counting, int values) {
        if (counting.moments() == 0) {
            Route.Partial parts = route.get().partial();
            return parts == null ? 0 : parts.secondsPerCount().getAsDouble() * (values - 1);
        }
        SparseForm sparse = mechanics.sparse();
        return counting.moments() * 2e-8 * values
                + (sparse == null
                        ? 2e-9 * size() * counting.moments()
                        : StochasticTrace.seconds(size(), sparse.entries(), counting.moments(), counting.vectors()));
    }

    /** For each x that is not NaN, the number of ω² less than x. One within round-off of x is not. */
    public int[] countBelow(double[] xs) {
        return count(xs, false);
    }

    /** The number of ω² that are at most x, or within round-off of it. */
    public int countUpTo(double x) {
        return count(new double[] {x}, true)[0];
    }

    private synchronized int[] count(double[] xs, boolean closed) {
        requireMemory(Need.COUNTS);
        return partial.get()
                .map(parts -> parts.count(xs, closed))
                .orElseGet(() -> Arrays.stream(xs)
                        .mapToInt(x -> closed
                                ? spectrum.get().countUpTo(x)
                                : spectrum.get().countBelow(x))
                        .toArray());
    }

    /** Fewer than the coordinates if some have no mass. */
    public int modeCount() {
        return mechanics.modes();
    }

    /** Fails as {@link #omega} does, for the cost of one count. */
    public synchronized void requireStable() {
        if (unstableModes.get() > 0) {
            throw unstable("ω² is negative for " + unstableModes.get() + " of its " + modeCount() + " modes");
        }
    }

    /** The error for a part of the spectrum. The lowest modes show whether rigid ones are to blame. */
    VibException unstable(String evidence) {
        Selection lowest = Selection.Places.range(0, Math.min(modeCount(), MOST_RIGID + 1));
        return Stability.unstable(evidence, mechanics.remedy(select(lowest).omega2()));
    }

    /** A value that round-off has put just outside a range is moved to its end, so that no level is cut in two. */
    public synchronized SelectedModes select(Selection selection) {
        requireMemory(Need.SELECTION);
        PartialSpectrum.Found found =
                partial.get().map(parts -> parts.find(selection)).orElseGet(this::all);
        int[] taken = selection.among(found.spectrum());
        double[] values = Modes.pick(found.spectrum().omega2(), taken);
        if (selection instanceof Selection.Interval range) {
            Arrays.setAll(values, k -> Math.max(range.lo(), Math.min(range.hi(), values[k])));
        }
        int[] places =
                IntStream.of(taken).map(k -> found.spectrum().places()[k]).toArray();
        return new SelectedModes(this, places, values, () -> found.modes().apply(taken));
    }

    private PartialSpectrum.Found all() {
        return new PartialSpectrum.Found(
                spectrum.get(), places -> solverFor(Need.SELECTED_MODES).at(places, vectors));
    }

    /** The density of ω² by the kernel polynomial method. */
    synchronized ChebyshevSeries series(int moments, int randomVectors) {
        return series.computeIfAbsent(List.of(moments, randomVectors), key -> {
            SparseForm sparse = mechanics.sparse();
            if (sparse == null) {
                return ChebyshevSeries.of(omega2(), moments);
            }
            Memory.require(cost(List.of(Need.MOMENTS)).bytes(), "the moments of a system of size " + size());
            return SparseDensity.series(
                    sparse.stiffness().get(),
                    sparse.masses(),
                    sparse.stable(),
                    moments,
                    randomVectors,
                    probes.generator()::nextLong);
        });
    }

    private WholeSpectrum wholeSpectrum() {
        Route.Partial parts = route.get().partial();
        return new WholeSpectrum(
                route.get().solver().get(), mechanics, reference, parts == null ? null : parts.solver());
    }

    private Optional<PartialSpectrum> choosePartial() {
        return Optional.ofNullable(route.get().partial())
                .map(parts -> new PartialSpectrum(
                        parts.solver().get(), mechanics, size() <= parts.mostWhole() ? this::all : null));
    }

    /** Ascending. Negative values belong to unstable modes. */
    public synchronized double[] omega2() {
        return spectrum.get().omega2();
    }

    /** Fails if the system is unstable. */
    public synchronized double[] omega() {
        return omega.get();
    }

    /** One to a column, with A†MA = 1 and the largest component real and positive. */
    public synchronized Matrix modes() {
        return modes.get();
    }

    /** (Σ|a|²)² / (N Σ|a|⁴) of each mode a. */
    public synchronized double[] participation() {
        return participation.get();
    }

    double[] participation(Function<Supplier<Matrix>, double[]> byCoordinate, Supplier<Matrix> theirVectors) {
        int perSite = mechanics.siteCoordinates();
        return perSite == 1 ? byCoordinate.apply(theirVectors) : Modes.participation(theirVectors.get(), perSite);
    }

    /** Null if the model keeps no sparse matrices. */
    public synchronized @Nullable SparseMatrix sparseMatrix(Function<Mechanics, @Nullable SparseMatrix> which) {
        return which.apply(mechanics);
    }

    public synchronized Matrix massMatrix() {
        return mass.get();
    }

    public synchronized Matrix stiffnessMatrix() {
        return stiffness.get();
    }

    /** M⁻¹K. */
    public synchronized Matrix h() {
        return h.get();
    }

    /** [[0, M⁻¹], [−K, 0]], which takes (x, p) to its rate of change. */
    public synchronized Matrix liouvillian() {
        return liouvillian.get();
    }

    /** The trace of (z − 𝓛)⁻¹. */
    public Complex liouvillianResolvent(Complex z) {
        return Liouvillian.resolventTrace(omega2(), z);
    }

    /** The positions after starting from {@code x0} with velocity {@code v0}, one row for each time. */
    public Matrix evolve(double[] x0, double[] v0, double[] times) {
        return motion(x0, v0, times).positions(times);
    }

    /** The velocities that go with {@link #evolve}. */
    public Matrix evolveVelocity(double[] x0, double[] v0, double[] times) {
        return motion(x0, v0, times).velocities(times);
    }

    private synchronized Motion motion(double[] x0, double[] v0, double[] times) {
        Motion.check(size(), x0, v0, times);
        return Motion.of(vectors.get(), omega2(), mass.get(), x0, v0);
    }

    private WholeSpectrum solverFor(Need need) {
        requireMemory(need);
        return solver.get();
    }

    private void requireMemory(Need need) {
        double bytes = certainBytes(List.of(need));
        if (bytes > Memory.available()) {
            String task = Set.of(Need.SPECTRUM, Need.COUNTS, Need.SELECTION).contains(need)
                    ? "solving"
                    : "finding the modes of";
            Memory.require(
                    bytes,
                    task + " a system of size " + size() + " by the " + routeName(List.of(need)) + " route",
                    memoryHint(List.of(need)));
        }
    }

    private Route chooseRoute() {
        Route own = reference ? mechanics.referenceRoute() : mechanics.route();
        return own != null ? own : Route.reference(size(), mechanics.complex(), stiffness, mass);
    }

    private Lazy<Matrix> matrix(Need need, String name, Supplier<Matrix> build) {
        return new Lazy<>(() -> {
            Memory.require(mechanics.cost(Set.of(need)).bytes(), name + " of a system of size " + size());
            return build.get();
        });
    }

    private Matrix invertMass() {
        Estimate inverting = mechanics.cost(Set.of(Need.MASS)).plus(Estimate.matrices(2, size(), mechanics.complex()));
        Memory.require(inverting.bytes(), "the inverse mass matrix of a system of size " + size());
        omega2(); // See Need.INVERSE_MASS.
        return mechanics.inverseMass();
    }
}
