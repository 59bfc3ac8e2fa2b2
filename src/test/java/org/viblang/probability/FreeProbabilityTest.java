package org.viblang.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.viblang.probability.Checks.INF;
import static org.viblang.probability.Checks.close;
import static org.viblang.probability.Checks.refused;
import static org.viblang.probability.Distributions.affine;
import static org.viblang.probability.Distributions.choice;
import static org.viblang.probability.Distributions.fromPdf;
import static org.viblang.probability.Distributions.normal;
import static org.viblang.probability.Distributions.reciprocal;
import static org.viblang.probability.Distributions.uniform;
import static org.viblang.probability.FreeProbability.product;
import static org.viblang.probability.FreeProbability.sTransform;
import static org.viblang.probability.FreeProbability.sum;
import static org.viblang.probability.Spectra.marchenkoPastur;
import static org.viblang.probability.Spectra.semicircle;
import static org.viblang.probability.Spectra.wishart;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are the known closed forms of free probability, unless a test names another source. */
class FreeProbabilityTest {
    private static final Distribution MP = marchenkoPastur(1, 1);
    private static final Distribution COIN = choice(new double[] {-1, 1}, null);

    private static void sameLaw(Distribution expected, Distribution actual) {
        for (double p : new double[] {1e-3, 0.1, 0.4, 0.6, 0.9, 0.999}) {
            double x = expected.quantile(p);
            close(expected.pdf(x), actual.pdf(x), 1e-8);
            assertEquals(expected.cdf(x), actual.cdf(x), 1e-9);
        }
        assertEquals(expected.support().lo(), actual.support().lo(), 1e-9 * Math.abs(expected.quantile(0.1)));
        assertEquals(expected.support().hi(), actual.support().hi(), 1e-9 * Math.abs(expected.quantile(0.9)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-3, 0.5, 100})
    void meetsTheCubicWithoutKnowingIt(double mu) {
        sameLaw(wishart(mu, 1, 1), product(reciprocal(affine(MP, 1, mu)), MP));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-27, 1e20})
    void semicirclesAddInAnyUnits(double unit) {
        Distribution law = sum(semicircle(3 * unit), semicircle(4 * unit));
        sameLaw(semicircle(5 * unit), law);
        close(2 / (5 * unit * Math.PI), law.pdf(0), 1e-10);
        sameLaw(affine(wishart(1, 1, 1), unit, 0), product(reciprocal(affine(MP, 1 / unit, 1 / unit)), MP));
    }

    @Test
    void twoCoinsGiveTheArcsineLawAndThreeKestenMcKay() {
        Distribution two = sum(COIN, COIN);
        sameLaw(affine(Distributions.beta(0.5, 0.5), 4, -2), two);
        assertEquals(INF, two.pdf(2));
        sameLaw(
                fromPdf(x -> Math.sqrt(Math.max(0, 8 - x * x)) / (9 - x * x), -Math.sqrt(8), Math.sqrt(8)),
                sum(two, COIN));
    }

    @Test
    void cauchyLawsAdd() {
        Distribution cauchy = fromPdf(x -> 1 / (1 + x * x), -INF, INF);
        Distribution law = sum(cauchy, cauchy);
        sameLaw(affine(cauchy, 2, 0), law);
        refused("diverges", () -> law.expect(x -> x * x));
    }

    @Test
    void freePoissonRatesAddAndKeepTheirAtom() {
        Distribution law = sum(marchenkoPastur(Math.sqrt(0.25), 4), marchenkoPastur(Math.sqrt(0.25), 4));
        assertEquals(List.of(new Atom(0, 0.5)), law.atoms());
        Distribution expected = marchenkoPastur(Math.sqrt(0.5), 2);
        close(expected.pdf(1), law.pdf(1), 1e-10);
        close(expected.quantile(0.7), law.quantile(0.7), 1e-9);
        assertEquals(0, law.pdf(0.05));
    }

    @Test
    void twoProjectionsMeetInAnAtom() {
        Distribution projection = choice(new double[] {0, 1}, new double[] {1, 3});
        Distribution law = product(projection, projection);
        assertEquals(List.of(new Atom(0, 0.25), new Atom(1, 0.5)), law.atoms());
        close(Math.sqrt(0.3 * 0.45) / (2 * Math.PI * 0.3 * 0.7), law.pdf(0.3), 1e-10);
        close(9.0 / 16, law.expect(x -> x), 1e-9);
    }

    @Test
    void nestedProductsHaveFussCatalanMoments() {
        Distribution law = product(product(MP, MP), MP);
        close(4, law.expect(x -> x * x), 1e-8);
        close(22, law.expect(x -> x * x * x), 1e-8);
        close(256.0 / 27, law.support().hi(), 1e-8);
    }

    /** τ(abab) = τ(a²)τ(b)² + τ(a)²τ(b²) − τ(a)²τ(b)². */
    @Test
    void oneFactorMayTakeEitherSign() {
        close(1, product(semicircle(2), MP).expect(x -> x * x), 1e-8);
        close(2 + 4 - 1, product(affine(MP, -1, 0), normal(1, Math.sqrt(3))).expect(x -> x * x), 1e-8);
        refused("either sign", () -> product(COIN, COIN));
    }

    /** Matching atoms, a zero of G in a gap, and laws that are narrow beside their mean. Variances add. */
    @Test
    void survivesIllConditionedPoints() {
        Distribution bit = choice(new double[] {0, 1}, null);
        close(1.0 / 4 + 2, sum(bit, marchenkoPastur(1, 2)).expect(x -> (x - 1.5) * (x - 1.5)), 1e-8);
        assertEquals(0, sum(COIN, uniform(0, 1)).pdf(0.5));
        close(1.0 / 4, product(bit, uniform(0, 1)).expect(x -> x), 1e-8);
        Distribution narrow = sum(uniform(999.999, 1000.001), semicircle(0.002));
        close(4e-6 / 3, narrow.expect(x -> (x - 1000) * (x - 1000)), 1e-6);
    }

    @Test
    void findsAFaintNarrowBand() {
        Distribution law = sum(choice(new double[] {0, 7}, new double[] {1 - 1e-6, 1e-6}), semicircle(2));
        close(1e-6, 1 - law.cdf(5), 1e-5);
        assertEquals(7 + 1.0 / 7, law.support().hi(), 3e-3); // The outlier of a spiked matrix, θ + 1/θ.
    }

    /** NumPy: twelve real 600 × 600 Wishart matrices over evenly spaced masses from 1 to 3. */
    @Test
    void predictsASimulation() {
        Distribution law = product(reciprocal(uniform(1, 3)), MP);
        double[] x = {0.05, 0.25, 0.5, 1, 1.5, 2};
        double[] share = {0.2004, 0.436, 0.5988, 0.7922, 0.9057, 0.9731};
        for (int i = 0; i < x.length; i++) {
            assertEquals(share[i], law.cdf(x[i]), 2e-3);
        }
    }

    @Test
    void sTransformsMultiply() {
        for (double u : new double[] {-0.999, -0.25, -1e-9, 0, 0.5}) {
            close(1 / (4 * (1 + u)), sTransform(marchenkoPastur(2, 1), u), 1e-11);
        }
        Distribution masses = uniform(1, 3);
        close(sTransform(masses, -0.4) / 0.6, sTransform(product(masses, MP), -0.4), 1e-9);
        close(StrictMath.log(3) / 2, sTransform(masses, -1), 1e-12);
        refused("not defined", () -> sTransform(MP, -1.5));
        refused("one sign", () -> sTransform(COIN, -0.5));
    }

    @Test
    void aNumberShiftsOrScales() {
        assertEquals(new Interval(2, 6), sum(MP, uniform(2, 2)).support());
        assertEquals(new Interval(-8, 0), product(uniform(-2, -2), MP).support());
    }
}
