package org.viblang.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.viblang.probability.Checks.INF;
import static org.viblang.probability.Checks.close;
import static org.viblang.probability.Spectra.marchenkoPastur;
import static org.viblang.probability.Spectra.wishart;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viblang.base.Complex;

/** Tabulated values are roots of the cubics by mpmath, and thermal integrals by mpmath or QUADPACK. */
class SpectraTest {
    @ParameterizedTest
    @CsvSource({
        "1e-12, 1000188992125.4036, 22836271528172.457",
        "1e-4, 10885.173916726841, 30828.802290150502",
        "3, 1.0959934359909791, 0.73116657618474005",
        "1e9, 3.999999996e-9, 2.5198420972699042e-9"
    })
    void edge(double mu, double edge, double scale) {
        close(edge, Spectra.wishartEdge(mu), 1e-14);
        close(scale, Spectra.wishartEdgeScale(mu), 1e-11);
    }

    @ParameterizedTest
    @CsvSource({
        "1e-12, 1.00019e-08, 3182.7964786979906",
        "1e-12, 300057000000, 2.3147982521027863e-18",
        "1e-12, 999189000000, 1.1177955694049196e-17",
        "1e-4, 1.08852e-16, 30510802.76508735",
        "1e-4, 3265.55, 2.0779734546548479e-6",
        "1e-4, 10874.3, 1.9345591588950051e-7",
        "0.5, 0.01, 3.8676619818548852",
        "0.5, 4.9, 0.011754598559105795",
        "3, 1.09599e-20, 6081025536.4123371",
        "3, 1.0949, 0.016844784401226219",
        "1e9, 4e-29, 1.5915494317147281e18",
        "1e9, 1.2e-09, 243113191.38446072",
        "1e9, 3.996e-09, 5035437.0472886772"
    })
    void density(double mu, double x, double rho) {
        close(rho, wishart(mu, 1, 1).pdf(x), 1e-12);
        close(rho / 9, wishart(4 * mu, 2, 6).pdf(9 * x), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-70, 1e-50, 1e-20, 1e-3, 1, 1e19, 1e21, 1e200})
    void isNormalisedAtEveryMu(double mu) {
        assertEquals(1, wishart(mu, 1, 1).expect(x -> 1), 1e-12);
    }

    @Test
    void edgeScaleIsContinuousWhereItsFormulaChanges() {
        close(Spectra.wishartEdgeScale(0.999999e20), Spectra.wishartEdgeScale(1.000001e20), 1e-5);
        close(Spectra.wishartEdgeScale(1e-58) * StrictMath.pow(1e4, 10.0 / 9), Spectra.wishartEdgeScale(1e-62), 1e-9);
        close(19.7891026666, Spectra.wishartEdgeScale(0.1), 1e-10);
        assertEquals(INF, Spectra.wishartEdge(0));
    }

    /** The last is the linear law 2π√2/(3β). */
    @ParameterizedTest
    @CsvSource({
        "1e-6, 1",
        "0.1, 0.999485316932416",
        "1, 0.951731750867582",
        "10, 0.2826524007198343",
        "1000, 0.002961905515648044",
        "1e6, 2.961921958772244e-6"
    })
    void heatCapacity(double beta, double heat) {
        double value = wishart(1, 1, 1).expect(x -> {
            double half = beta * Math.sqrt(x) / 2;
            return StrictMath.pow(half / StrictMath.sinh(half), 2);
        });
        close(heat, value, 1e-10);
    }

    @Test
    void energy() {
        double value = wishart(1, 1, 1).expect(x -> Math.sqrt(x) / 2 / StrictMath.tanh(5 * Math.sqrt(x)));
        close(0.3419424899808818, value, 1e-10);
    }

    @Test
    void resolventSolvesTheCubic() {
        Complex z = new Complex(0.7, 1e-9);
        Complex g = wishart(1, 1, 1).resolvent(z);
        Complex rest = z.times(z.plus(1)).times(g).minus(z.times(z.plus(3))).times(g);
        assertEquals(0, rest.plus(z.times(2).plus(2)).times(g).plus(-1).abs(), 1e-12);
    }

    /** Its moments are 1, 1 + λ and 1 + 3λ + λ². */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 0.3, 0.999999, 1, 4})
    void marchenkoPasturMoments(double ratio) {
        Distribution law = marchenkoPastur(2, ratio);
        close(4, law.expect(x -> x), 1e-11);
        close(64 * (1 + 3 * ratio + ratio * ratio), law.expect(x -> x * x * x), 1e-11);
    }

    @Test
    void marchenkoPasturEnds() {
        assertEquals(List.of(new Atom(0, 0.75)), marchenkoPastur(1, 4).atoms());
        assertEquals(new Interval(0, 9), marchenkoPastur(1, 4).support());
        assertEquals(INF, marchenkoPastur(1, 1).pdf(0));
        close(2e-15 / Math.PI, marchenkoPastur(1, 1).cdf(1e-30), 1e-12);
    }
}
