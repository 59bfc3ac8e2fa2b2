package org.viblang.model.sample;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Lazy;
import org.viblang.linalg.Matrix;
import org.viblang.model.route.Mechanics;
import org.viblang.model.solver.ModeSolver;
import org.viblang.model.solver.Modes;
import org.viblang.model.solver.RoundOff;
import org.viblang.model.solver.Scales;

/**
 * A route's solver with the low end of its spectrum put right: recovered by {@link ShiftInvert} where grading has drowned
 * it, and cleaned by {@link Spectrum}. Other systems keep the route's bits.
 */
final class ResolvedSolver implements ModeSolver {
    private record Resolved(double[] omega2, @Nullable ShiftInvert recovery) {}

    private final ModeSolver direct;
    private final Mechanics mechanics;
    private final boolean reference;
    private final Lazy<Resolved> resolved = new Lazy<>(this::resolve);

    ResolvedSolver(ModeSolver direct, Mechanics mechanics, boolean reference) {
        this.direct = direct;
        this.mechanics = mechanics;
        this.reference = reference;
    }

    private Resolved resolve() {
        double[] omega2 = Spectrum.finite(direct.eigenvalues());
        Scales scales = direct.scales(omega2);
        ShiftInvert recovery = null;
        if (scales == null) {
            double norm = direct.norm(omega2);
            boolean doubt = RoundOff.doubtful(omega2, norm) > mechanics.zeroModes();
            double softest = doubt ? mechanics.softest() : Double.POSITIVE_INFINITY;
            scales = Scales.uniform(omega2.length, norm, softest);
            if (norm > RoundOff.GRADED * softest && mechanics.size() <= RoundOff.MOST_RECOVERED) {
                recovery = new ShiftInvert(
                        mechanics.stiffness(), mechanics.mass(), reference, omega2, scales.each(), softest);
            }
        }
        return new Resolved(Spectrum.cleaned(omega2, scales, mechanics), recovery);
    }

    @Override
    public double[] eigenvalues() {
        return resolved.get().omega2.clone();
    }

    /** The route's vectors come first, so that a dense matrix is reduced only once. */
    @Override
    public Matrix vectors() {
        Matrix vectors = direct.vectors();
        ShiftInvert recovery = resolved.get().recovery;
        if (recovery != null) {
            recovery.improve(vectors);
        }
        return vectors;
    }

    @Override
    public double[] participation(Supplier<Matrix> vectors) {
        double[] ratios = direct.participation(vectors);
        return resolved.get().recovery == null ? ratios : Modes.participation(vectors.get());
    }

    @Override
    public ModeSolver at(int[] places, Supplier<Matrix> vectors) {
        return resolved.get().recovery == null ? direct.at(places, vectors) : ModeSolver.super.at(places, vectors);
    }
}
