package org.viblang.model.wishart;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Lazy;
import org.viblang.base.Monitor;
import org.viblang.base.VibException;
import org.viblang.linalg.Entries;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.reference.Reference;
import org.viblang.linalg.secular.RankOneUpdate;
import org.viblang.model.route.Estimate;
import org.viblang.model.route.Mechanics;
import org.viblang.model.route.Need;
import org.viblang.model.route.Route;
import org.viblang.model.solver.ModeSolver;
import org.viblang.probability.Generator;

/**
 * Draws the ω² of a Wishart pair without its matrices, in O(N²) time and O(N) memory. They have the law of the
 * eigenvalues of Σ gₖgₖ† / mₖ, where mₖ are the eigenvalues of M and gₖ are independent columns of a Ginibre matrix.
 * The terms are added one at a time. A Gaussian vector looks the same in every basis, so only the eigenvalues of the sum
 * need be kept. After k terms, the next is a {@link RankOneUpdate} of those k eigenvalues, with weights χ²(β), and of
 * the N − k zeros, which act as one pole of weight χ²(β(N − k)). Each weight is in units of σ_K² / (βN mₖ).
 *
 * <p>Source: Dubbs, Edelman, Koev and Venkataramana (2013), "The beta-Wishart ensemble".
 */
public final class WishartSpectrumMechanics implements Mechanics {
    private final WishartParameters model;
    private final int n;

    /** What {@link RankOneUpdate#solve} does. */
    private interface Update {
        void solve(int count, double[] poles, double[] weights, double[] roots);
    }

    public WishartSpectrumMechanics(WishartParameters model) {
        this.model = model;
        n = model.size();
    }

    @Override
    public int size() {
        return n;
    }

    @Override
    public boolean complex() {
        return model.complex();
    }

    @Override
    public Matrix mass() {
        throw notDrawn("matrices");
    }

    @Override
    public Matrix stiffness() {
        throw notDrawn("matrices");
    }

    @Override
    public Route route() {
        Estimate cost = new Estimate(2e4 + 300.0 * n, n * (1e-6 + 5e-8 * n));
        return route("secular", cost, true, () -> draw(new RankOneUpdate(n)::solve));
    }

    /** The same random numbers, with each update by plain EJML: O(N⁴) time. */
    @Override
    public Route referenceRoute() {
        Estimate cost = new Estimate(Reference.bytes(n, false), n / 4.0 * Reference.seconds(n, false, false));
        return route(
                "reference",
                cost.plus(Estimate.matrices(1, n, false)),
                false,
                () -> draw(WishartSpectrumMechanics::updateDensely));
    }

    /** {@code relative}: each level is accurate relative to its own size, and not only to the largest. */
    private static Route route(String name, Estimate cost, boolean relative, Supplier<double[]> draw) {
        Supplier<ModeSolver> solver = () -> new ModeSolver() {
            private final Lazy<double[]> levels = new Lazy<>(draw);

            @Override
            public double[] eigenvalues() {
                return levels.get().clone();
            }

            @Override
            public double @Nullable [] scales(double[] eigenvalues) {
                return relative ? eigenvalues.clone() : null;
            }

            @Override
            public Matrix vectors() {
                throw notDrawn("modes");
            }
        };
        return new Route(name, needs -> cost, solver);
    }

    private static void updateDensely(int count, double[] poles, double[] weights, double[] roots) {
        Matrix sum = Entries.zeros(count, count, false);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j <= i; j++) {
                Entries.setPair(sum, i, j, i == j ? poles[i] + weights[i] : Math.sqrt(weights[i] * weights[j]));
            }
        }
        System.arraycopy(Reference.of(sum).eigenvalues(), 0, roots, 0, count);
    }

    @Override
    public Estimate cost(Set<Need> needs) {
        return Estimate.NOTHING;
    }

    private static VibException notDrawn(String what) {
        return VibException.badInput(
                "sampler = \"spectrum\" draws only the frequencies, so this sample has no " + what,
                "use sampler = \"matrices\"");
    }

    /** Works in units in which M and K are of order 1, as {@link RankOneUpdate} needs. */
    private double[] draw(Update update) {
        double unit = Math.max(model.sigmaM(), Math.sqrt(model.m0()));
        WishartParameters scaled = new WishartParameters(
                n, model.complex(), model.m0() / unit / unit, model.sigmaM() / unit, 1, model.stream());
        double[] masses = WishartMass.draw(scaled, model.generator("mass")).eigenvalues();
        Generator generator = model.generator("spectrum");
        Monitor monitor = Monitor.current();
        double beta = model.complex() ? 2 : 1;
        double[] poles = new double[n + 1];
        double[] weights = new double[n];
        double[] imaginary = new double[n];
        double[] levels = new double[n];
        for (int k = 0; k < n; k++) {
            double deviation = Ginibre.partDeviation(n, 1 / Math.sqrt(masses[n - 1 - k]), model.complex());
            weights[0] = deviation * generator.chi(beta * (n - k));
            generator.fillGaussian(weights, 1, k, deviation);
            if (model.complex()) {
                generator.fillGaussian(imaginary, 1, k, deviation);
            }
            squareModuli(k + 1, weights, imaginary);
            update.solve(k + 1, poles, weights, levels);
            System.arraycopy(levels, 0, poles, 1, k + 1);
            monitor.progress("drawing the spectrum", (k + 1.0) * (k + 1.0) / n / n);
            monitor.checkStop();
        }
        double frequency = model.sigmaK() / unit;
        Arrays.setAll(levels, k -> levels[k] * frequency * frequency);
        return levels;
    }

    private static void squareModuli(int count, double[] re, double[] im) {
        for (int i = 0; i < count; i++) {
            re[i] = re[i] * re[i] + im[i] * im[i];
        }
    }

    @Override
    public boolean definite() {
        return true;
    }

    /** There are no matrices to recover a low mode from. */
    @Override
    public double softest() {
        return Double.NaN;
    }
}
