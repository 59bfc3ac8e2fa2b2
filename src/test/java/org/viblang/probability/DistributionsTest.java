package org.viblang.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.viblang.probability.Checks.INF;
import static org.viblang.probability.Checks.close;
import static org.viblang.probability.Checks.draws;
import static org.viblang.probability.Checks.refused;
import static org.viblang.probability.Distributions.affine;
import static org.viblang.probability.Distributions.beta;
import static org.viblang.probability.Distributions.choice;
import static org.viblang.probability.Distributions.drawOnly;
import static org.viblang.probability.Distributions.exponential;
import static org.viblang.probability.Distributions.fromPdf;
import static org.viblang.probability.Distributions.fromQuantile;
import static org.viblang.probability.Distributions.gamma;
import static org.viblang.probability.Distributions.lognormal;
import static org.viblang.probability.Distributions.mixture;
import static org.viblang.probability.Distributions.normal;
import static org.viblang.probability.Distributions.reciprocal;
import static org.viblang.probability.Distributions.truncated;
import static org.viblang.probability.Distributions.uniform;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.junit.jupiter.api.Test;

class DistributionsTest {
    private static void matches(ContinuousDistribution reference, Distribution law) {
        for (double p : new double[] {1e-12, 1e-3, 0.2, 0.5, 0.8, 0.999}) {
            double x = law.quantile(p);
            close(reference.density(x), law.pdf(x), 1e-11);
            close(reference.cumulativeProbability(x), law.cdf(x), 1e-11);
        }
        close(reference.getMean(), law.expect(x -> x), 1e-11);
    }

    @Test
    void basicLawsMeetCommonsStatistics() {
        matches(NormalDistribution.of(2, 3), normal(2, 3));
        matches(LogNormalDistribution.of(0.5, 2), lognormal(0.5, 2));
        matches(ExponentialDistribution.of(3), exponential(3));
        for (double shape : new double[] {0.05, 0.5, 1, 2.5, 40, 1e5}) {
            matches(GammaDistribution.of(shape, 2), gamma(shape, 2));
            matches(BetaDistribution.of(shape, 3.5), beta(shape, 3.5));
        }
        close(
                TruncatedNormalDistribution.of(1, 2, 0, 5).getMean(),
                truncated(normal(1, 2), 0, 5).expect(x -> x),
                1e-12);
    }

    /** Means by mpmath. */
    @Test
    void farTailsKeepTheirDigits() {
        close(8.121368112236112, truncated(normal(0, 1), 8, INF).expect(x -> x), 1e-12);
        close(40.02496884720726, truncated(normal(0, 1), 40, INF).expect(x -> x), 1e-12);
        close(5001, truncated(exponential(1), 5000, INF).expect(x -> x), 1e-12);
        close(
                -40.02496884720726,
                truncated(truncated(normal(0, 1), -INF, 0), -INF, -40).expect(x -> x),
                1e-12);
    }

    @Test
    void findsNarrowPeaksAndInnerSingularities() {
        double peak = 1e-5 * Math.sqrt(Math.PI) * 1e4;
        Distribution spiked = fromPdf(x -> 1 + 1e4 * StrictMath.exp(-(x - 0.37) * (x - 0.37) / 1e-10), 0, 1);
        close((0.5 + peak) / (1 + peak), spiked.cdf(0.5), 1e-10);
        close(
                1000,
                fromPdf(x -> StrictMath.exp(-(x - 1000) * (x - 1000)), -INF, INF)
                        .quantile(0.5),
                1e-12);
        close(1.0 / 3, fromPdf(x -> 1 / Math.sqrt(Math.abs(x - 1)), 0, 5).cdf(1), 1e-10);
    }

    @Test
    void zeroWidthIsAnAtom() {
        for (Distribution law : List.of(uniform(1, 1), normal(1, 0), lognormal(0, 0), affine(gamma(2, 0), 3, 1))) {
            assertEquals(List.of(new Atom(1, 1)), law.atoms());
            assertEquals(1, draws(law, 1)[0]);
            refused("no density", () -> law.pdf(1));
        }
    }

    @Test
    void quantilesOfEqualAtomsAreExact() {
        Distribution digits = choice(new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9, 10}, null);
        for (int k = 1; k <= 10; k++) {
            assertEquals(k, digits.quantile(k / 10.0));
        }
    }

    @Test
    void supportLeavesOutEmptyEnds() {
        Distribution gapped = mixture(List.of(uniform(-2, -1), uniform(1, 2)), null);
        assertEquals(new Interval(-1, 1), reciprocal(gapped).support());
        assertEquals(new Interval(1, 2), truncated(gapped, 0, 9).support());
        assertEquals(
                new Interval(-INF, INF),
                fromQuantile(u -> StrictMath.tan(Math.PI * (u - 0.5))).support());
    }

    @Test
    void aRecipeIsDrawnButNotQuestioned() {
        Distribution recipe = drawOnly("mine()", Generator::uniform);
        Distribution built =
                mixture(List.of(reciprocal(affine(truncated(recipe, 0.5, 1), 2, 0)), uniform(0.5, 1)), null);
        assertTrue(Arrays.stream(draws(built, 100)).allMatch(x -> 0.5 <= x && x <= 1));
        assertFalse(built.hasDensity());
        refused("recipe", () -> built.pdf(1));
        refused("recipe", () -> built.cdf(1));
        refused("recipe", () -> built.quantile(0.5));
        refused("recipe", () -> built.expect(x -> x));
        refused("recipe", () -> FreeProbability.sum(built, built));
        refused("million draws", () -> draws(truncated(recipe, 2, 3), 1));
    }

    @Test
    void badArgumentsAreNamed() {
        refused("lo ≤ hi", () -> uniform(2, 1));
        refused("sd must be", () -> normal(0, -1));
        refused("mean must be finite", () -> normal(Double.NaN, 1));
        refused("at least one", () -> choice(new double[0], null));
        refused("2 weights", () -> choice(new double[1], new double[2]));
        refused("add up to 0", () -> choice(new double[2], new double[2]));
        refused("no reciprocal", () -> reciprocal(Spectra.marchenkoPastur(1, 2)));
        refused("takes no value", () -> truncated(uniform(0, 1), 2, 3));
        refused("takes no value", () -> truncated(choice(new double[] {0, 1}, null), 0.2, 0.8));
        refused("probability from 0 to 1", () -> uniform(0, 1).quantile(1.5));
        refused("density of", () -> fromPdf(x -> x, -1, 2).cdf(0));
        refused("nan", () -> fromPdf(Math::sqrt, -1, 2).pdf(-0.5));
        refused("zero wherever", () -> fromPdf(x -> 0, 0, 1).cdf(0));
        refused("diverges", () -> fromPdf(x -> 1 / x, 0, 1).cdf(0));
        refused("decreases", () -> fromQuantile(u -> -u).cdf(0));
        refused("diverges", () -> reciprocal(uniform(0, 1)).expect(x -> x));
    }

    @Test
    void aUsersFailurePassesThrough() {
        Distribution law = fromPdf(x -> Integer.parseInt("x"), 0, 1);
        assertThrows(NumberFormatException.class, () -> law.cdf(0.5));
    }

    @Test
    void describesItselfAsAScriptWould() {
        assertEquals(
                "mixture([truncated(normal(0, 1), 0, inf), choice([1, 2.5])], weights: [3, 1])",
                mixture(List.of(truncated(normal(0, 1), 0, INF), choice(new double[] {1, 2.5}, null)), new double[] {
                            3, 1
                        })
                        .describe());
    }
}
