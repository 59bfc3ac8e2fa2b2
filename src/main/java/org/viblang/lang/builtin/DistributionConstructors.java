package org.viblang.lang.builtin;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.builtin.declaration.Section;
import org.viblang.lang.operation.Arithmetic;
import org.viblang.lang.operation.Display;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.DistributionValue;
import org.viblang.lang.value.Type;
import org.viblang.lang.value.Value;
import org.viblang.linalg.Matrix;
import org.viblang.model.RandomMatrices;
import org.viblang.probability.Distribution;
import org.viblang.probability.Distributions;
import org.viblang.probability.Generator;
import org.viblang.syntax.Operator;

/** Making distributions. */
final class DistributionConstructors {
    private DistributionConstructors() {}

    static void declare(Section s) {
        s.law(
                "uniform(lo, hi)",
                "The uniform distribution between lo and hi.",
                a -> Distributions.uniform(a.number("lo"), a.number("hi")));
        s.law(
                "normal(mean, sd)",
                "The Gaussian with that mean and standard deviation.",
                a -> Distributions.normal(a.number("mean"), a.number("sd")));
        s.law(
                "lognormal(mu, sigma)",
                "The distribution of exp(X), for X drawn from normal(mu, sigma).",
                a -> Distributions.lognormal(a.number("mu"), a.number("sigma")));
        s.law(
                "exponential(mean)",
                "The density exp(−x / mean) / mean, for x ≥ 0.",
                a -> Distributions.exponential(a.number("mean")));
        s.law(
                "gamma(shape, scale)",
                "A density proportional to x^(shape − 1) exp(−x / scale).",
                a -> Distributions.gamma(a.number("shape"), a.number("scale")));
        s.law(
                "beta(a, b)",
                "A density proportional to x^(a − 1) (1 − x)^(b − 1), on [0, 1].",
                a -> Distributions.beta(a.number("a"), a.number("b")));
        s.law(
                "choice(values, weights:)",
                "Picks one of the values, with probabilities proportional to the weights. By default all are equally likely.",
                a -> Distributions.choice(a.vector("values"), a.optionalVector("weights")));
        built(
                s,
                "affine(d, scale: 1, shift: 0)",
                "The distribution of scale·X + shift, for X drawn from d.",
                DistributionConstructors::affine);
        s.law(
                "reciprocal(d)",
                "The distribution of 1 / X, for X drawn from d.",
                a -> Distributions.reciprocal(a.law("d")));
        s.law(
                "truncated(d, lo, hi)",
                "The distribution d, restricted to the interval from lo to hi and normalised again.",
                a -> Distributions.truncated(a.law("d"), a.number("lo"), a.number("hi")));
        built(
                s,
                "mixture(laws, weights:)",
                "Picks one distribution from the list, with probabilities proportional to the weights, and draws from it.",
                DistributionConstructors::mixture);
        built(s, "iid(d, n)", "The distribution of a vector of n independent draws from d.", a -> {
            DistributionValue each = a.distribution("d");
            int n = a.count("n", 0);
            return new DistributionValue.Recipe(
                    "iid(" + each.describe() + ", " + n + ")", random -> each.draws(random, n));
        });
        s.law(
                "from_pdf(f, lo, hi)",
                "The distribution whose density is proportional to f between lo and hi.",
                DistributionConstructors::fromPdf);
        s.law(
                "from_quantile(f)",
                "The distribution with quantile function (inverse cdf) f: a draw is f(U), with U uniform on (0, 1). f must not decrease.",
                a -> Distributions.fromQuantile(a.function("f").ofNumber(a.site())));
        s.law(
                "_power_law(exponent, lo, hi)",
                "See std/disorder.",
                a -> Distributions.powerLaw(a.number("exponent"), a.number("lo"), a.number("hi")));
        built(
                s,
                "ginibre(n, sigma: 1, field: \"complex\"|\"real\")",
                "The Ginibre ensemble: n × n matrices of independent Gaussian entries, with mean 0 and variance sigma² / n.",
                a -> {
                    double sigma = a.number("sigma");
                    boolean complex = a.option("field").equals("complex");
                    return matrices("ginibre", a, (n, random) -> RandomMatrices.ginibre(n, sigma, complex, random));
                });
        built(
                s,
                "goe(n)",
                "The Gaussian orthogonal ensemble: real symmetric n × n matrices, scaled so that the spectrum fills [−2, 2].",
                a -> matrices("goe", a, RandomMatrices::goe));
        built(
                s,
                "gue(n)",
                "The Gaussian unitary ensemble: complex Hermitian n × n matrices, scaled so that the spectrum fills [−2, 2].",
                a -> matrices("gue", a, RandomMatrices::gue));
    }

    private static void built(Section s, String signature, String manual, Function<Arguments, Value> body) {
        s.add(signature, manual, Type.Plain.DISTRIBUTION, body);
    }

    private static Value matrices(String name, Arguments a, BiFunction<Integer, Generator, Matrix> draw) {
        int n = a.count("n", 1);
        String arguments = a.given().stream()
                .map(given -> (given.equals("n") ? "" : given + ": ") + Display.brief(a.value(given)))
                .collect(Collectors.joining(", "));
        return new DistributionValue.Recipe(name + "(" + arguments + ")", random -> Array.of(draw.apply(n, random)));
    }

    /** A recipe may give vectors or matrices, which the law of one number cannot hold. */
    private static Value affine(Arguments a) {
        Distribution law = Distributions.affine(a.law("d"), a.number("scale"), a.number("shift"));
        if (!(a.distribution("d") instanceof DistributionValue.Recipe recipe)) {
            return new DistributionValue.Law(law);
        }
        BinaryOperator<Value> times = Arithmetic.of(Operator.TIMES);
        BinaryOperator<Value> plus = Arithmetic.of(Operator.PLUS);
        Value scale = Value.of(a.number("scale"));
        Value shift = Value.of(a.number("shift"));
        return new DistributionValue.Recipe(
                law.describe(), random -> plus.apply(times.apply(recipe.draw(random), scale), shift));
    }

    private static Value mixture(Arguments a) {
        List<DistributionValue> parts = a.items("laws").stream()
                .map(part -> Convert.distribution(part, "each part of a mixture"))
                .toList();
        Distribution law =
                Distributions.mixture(parts.stream().map(DistributionValue::law).toList(), a.optionalVector("weights"));
        if (parts.stream().allMatch(DistributionValue.Law.class::isInstance)) {
            return new DistributionValue.Law(law);
        }
        Distribution pick =
                Distributions.choice(Array.tabulate(parts.size(), i -> i).data(), a.optionalVector("weights"));
        return new DistributionValue.Recipe(
                law.describe(), random -> parts.get((int) pick.draw(random)).draw(random));
    }

    private static Distribution fromPdf(Arguments a) {
        Distribution law = Distributions.fromPdf(a.function("f").ofNumber(a.site()), a.number("lo"), a.number("hi"));
        // Tabulates it now, so that a fault of f shows here, and f never runs inside whichever sample draws first.
        law.quantile(0.5);
        return law;
    }
}
