package org.viblang.lang.builtin;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.builtin.declaration.Section;
import org.viblang.lang.context.EvaluationContext;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.TableValue;
import org.viblang.lang.value.Type;
import org.viblang.lang.value.Value;
import org.viblang.numerics.quadrature.Quadrature;
import org.viblang.probability.Atom;
import org.viblang.probability.Distribution;
import org.viblang.probability.Generator;
import org.viblang.probability.Interval;
import org.viblang.probability.RandomStream;
import org.viblang.table.Column;
import org.viblang.table.Table;

/** Densities, quantiles, expectations and draws of a distribution. */
final class DistributionFunctions {
    private DistributionFunctions() {}

    static void declare(Section s) {
        s.numeric("pdf(d, x)", "The probability density at x.", a -> a.map("x", a.law("d")::pdf));
        s.numeric("cdf(d, x)", "The cumulative distribution function, P(X ≤ x).", a -> a.map("x", a.law("d")::cdf));
        s.numeric(
                "quantile(d, p)",
                "The inverse of the cdf: the smallest x with cdf(d, x) ≥ p.",
                a -> a.map("p", a.law("d")::quantile));
        s.numeric("support(d)", "[lo, hi], the smallest interval that holds every draw.", a -> {
            Interval support = a.law("d").support();
            return Array.vector(support.lo(), support.hi());
        });
        s.add(
                "atoms(d)",
                "The point masses (delta peaks) of d, as a table with the columns x and weight.",
                new Type.OfTable(List.of("x", "weight")),
                a -> atoms(a.law("d").atoms()));
        s.numeric("expect(d, f)", "The expectation of f(X), for X drawn from d.", DistributionFunctions::expect);
        s.numeric(
                "_expect(d, f)",
                "As expect, for an f that has no narrow peak, so that a mean of 0 needs no warning.",
                a -> Value.of(a.law("d").expect(a.function("f").ofNumber(a.site()))));
        s.add(
                "draw(d, count, seed: 0)",
                "`count` independent draws from d. Numbers come as a vector, vectors as the rows of a matrix, and matrices as a list.",
                Type.Plain.UNKNOWN,
                DistributionFunctions::draw);
    }

    private static Value expect(Arguments a) {
        Distribution law = a.law("d");
        DoubleUnaryOperator f = a.function("f").ofNumber(a.site());
        boolean[] seen = {false};
        double mean = law.expect(x -> {
            double value = f.applyAsDouble(x);
            seen[0] |= value != 0;
            return value;
        });
        if (!seen[0] && law.hasDensity()) {
            Quadrature.warnOfZero("on " + law.describe());
        }
        return Value.of(mean);
    }

    private static Value atoms(List<Atom> atoms) {
        Column x = new Column.Numbers(atoms.stream().mapToDouble(Atom::x).toArray());
        Column weight =
                new Column.Numbers(atoms.stream().mapToDouble(Atom::weight).toArray());
        return new TableValue(Table.of(List.of("x", "weight"), List.of(x, weight)));
    }

    private static Value draw(Arguments a) {
        long seed = Convert.seed(a.value("seed"));
        Generator random = RandomStream.of(seed, 0).child("draw()").generator();
        return EvaluationContext.current().isolated(() -> a.distribution("d").draws(random, a.count("count", 0)));
    }
}
