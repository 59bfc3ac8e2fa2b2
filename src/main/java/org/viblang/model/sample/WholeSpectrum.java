package org.viblang.model.sample;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Lazy;
import org.viblang.base.VibException;
import org.viblang.linalg.Matrix;
import org.viblang.model.route.Mechanics;
import org.viblang.model.solver.Level;
import org.viblang.model.solver.ModeSolver;
import org.viblang.model.solver.Modes;
import org.viblang.model.solver.PartialSolver;
import org.viblang.model.solver.RayleighRitz;
import org.viblang.model.solver.RoundOff;
import org.viblang.model.solver.Spectrum;

/**
 * A route's solver with the low end of its spectrum put right: recovered by {@link ShiftInvert} where grading has drowned
 * it, refined by {@link RayleighRitz} where it is still in doubt, and judged by the {@link ZeroRule}. Other systems keep
 * the route's bits.
 */
final class WholeSpectrum {
    private record Resolved(
            Spectrum spectrum,
            @Nullable ShiftInvert recovery,
            @Nullable RayleighRitz refinement) {}

    private final ModeSolver direct;
    private final Mechanics mechanics;
    private final boolean reference;
    private final @Nullable Supplier<PartialSolver> partial;
    private final int[] places;
    private final Lazy<Resolved> resolved = new Lazy<>(this::resolve);

    /** {@code partial} gives the modes that a large system needs for a second look. */
    WholeSpectrum(
            ModeSolver direct, Mechanics mechanics, boolean reference, @Nullable Supplier<PartialSolver> partial) {
        this.direct = direct;
        this.mechanics = mechanics;
        this.reference = reference;
        this.partial = partial;
        places = IntStream.range(0, mechanics.modes()).toArray();
    }

    private Resolved resolve() {
        double[] omega2 = direct.eigenvalues();
        if (!Double.isFinite(RoundOff.largest(omega2))) {
            throw VibException.failure(
                    "ω² overflows the range of numbers", "use units that bring the values nearer to 1");
        }
        double[] scales = direct.scales(omega2);
        ShiftInvert recovery = null;
        if (scales == null) {
            double norm = direct.norm(omega2);
            scales = RoundOff.uniform(omega2.length, norm);
            if (RoundOff.small(omega2, norm) > mechanics.zeroModes() && mechanics.size() <= RoundOff.MOST_RECOVERED) {
                double softest = mechanics.softest();
                if (norm > RoundOff.GRADED * softest) {
                    recovery = new ShiftInvert(
                            mechanics.stiffness(), mechanics.mass(), reference, omega2, scales, softest);
                }
            }
        }
        mechanics.check(omega2);
        Level[] levels = new Level[omega2.length];
        for (int k = 0; k < levels.length; k++) {
            levels[k] = Level.of(omega2[k], mechanics.size(), scales[k]);
        }
        return judge(levels, recovery);
    }

    private Resolved judge(Level[] levels, @Nullable ShiftInvert recovery) {
        ZeroRule rule = ruleFor(levels);
        List<Level> doubtful = rule.doubtful(IntStream.of(places));
        RayleighRitz refinement = doubtful.isEmpty() ? null : refine(levels, doubtful, recovery);
        if (refinement != null) {
            rule = ruleFor(refinement.levels());
            doubtful = rule.doubtful(IntStream.of(places));
        }
        rule.warnOf(doubtful);
        return new Resolved(rule.spectrum(), recovery, refinement);
    }

    private ZeroRule ruleFor(Level[] levels) {
        return new ZeroRule(places, levels, mechanics, errors -> {
            throw new IllegalStateException("a whole spectrum needs no count");
        });
    }

    private @Nullable RayleighRitz refine(Level[] levels, List<Level> doubtful, @Nullable ShiftInvert recovery) {
        boolean small = mechanics.size() <= RoundOff.MOST_RECOVERED;
        return SecondLook.at(RayleighRitz.window(doubtful, !small), places, levels, mechanics, some -> {
            if (small) {
                return Modes.pick(improved(direct.vectors(), recovery), some);
            }
            return partial == null || !SecondLook.affordable(some.length, mechanics)
                    ? null
                    : SecondLook.modesAt(some, partial.get());
        });
    }

    private static Matrix improved(Matrix vectors, @Nullable ShiftInvert recovery) {
        if (recovery != null) {
            recovery.improve(vectors);
        }
        return vectors;
    }

    Spectrum spectrum() {
        return resolved.get().spectrum;
    }

    /** The route's vectors come first, so that a dense matrix is reduced only once. */
    Matrix vectors() {
        Matrix vectors = direct.vectors();
        improved(vectors, resolved.get().recovery);
        return refined(ModeSolver.of(direct::eigenvalues, () -> vectors), places)
                .vectors();
    }

    /** {@code vectors} gives what {@link #vectors} does. */
    double[] participation(Supplier<Matrix> vectors) {
        double[] ratios = direct.participation(vectors);
        if (resolved.get().recovery != null) {
            return Modes.participation(vectors.get());
        }
        return resolved.get().refinement == null
                ? ratios
                : refined(direct, places).participation(vectors);
    }

    /** As {@link ModeSolver#at}. */
    ModeSolver at(int[] some, Supplier<Matrix> vectors) {
        boolean changed = resolved.get().recovery != null || resolved.get().refinement != null;
        return (changed ? ModeSolver.of(direct::eigenvalues, vectors) : direct).at(some, vectors);
    }

    private ModeSolver refined(ModeSolver first, int[] some) {
        RayleighRitz refinement = resolved.get().refinement;
        return refinement == null ? first : refinement.over(first, some);
    }
}
