package org.viblang.lang.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.base.QuietMonitor;
import org.viblang.base.VibException;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.builtin.declaration.Section;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.FitValue;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.Signature;
import org.viblang.lang.value.Value;
import org.viblang.numerics.fit.CurveFit;
import org.viblang.syntax.Span;

/** The built-in {@code fit}: hands a script's function and data to {@link CurveFit}. */
final class Fitting {
    private Fitting() {}

    static void declare(Section s) {
        s.add(
                "fit(f, x, y, start:, error:)",
                "The least-squares fit of y = f(x, a, b, …), with the parts value, stderr, covariance, chi2, dof and curve. `start` has a guess for each parameter, 1 by default. `error` has the standard errors of y; without it, they are estimated from the scatter.",
                FitValue.PARTS.type(),
                Fitting::fit);
    }

    private static Value fit(Arguments a) {
        FunctionValue f = a.function("f");
        double[] y = a.vector("y");
        double[] start = start(a, f.signature());
        double[] error = a.has("error") ? forEachPoint(a.value("error"), a.what("error"), y.length) : null;
        if (y.length < start.length) {
            throw VibException.badInput(start.length + " parameters need as many points, and y has " + y.length);
        }
        String filter = "leave such points out, as in t[t.stderr > 0] for a table t";
        require(y, Double::isFinite, a.what("y"), "finite", filter);
        if (error != null) {
            require(error, e -> e > 0 && Double.isFinite(e), a.what("error"), "positive and finite", filter);
        }
        Monitor quiet = new QuietMonitor();
        require(
                quiet.during(() -> values(a, start, y.length)),
                Double::isFinite,
                "the model at the start",
                "finite",
                "check x, or choose another start");

        List<String> names = f.signature().names().subList(1, 1 + start.length);
        CurveFit fit = quiet.during(() -> CurveFit.of(p -> trial(a, p, y.length), y, error, start, names));
        // Only the warnings that the model gives at the result concern the user.
        values(a, fit.value(), y.length);
        if (fit.dof() == 0 && error == null) {
            Monitor.current()
                    .warn("fit", "the fit has as many parameters as points, so stderr is nan; give the errors of y");
        }
        a.context().checkIndependent(y);
        return new FitValue(fit, names, new Curve(f, fit.value()), a.value("x"));
    }

    private static double[] start(Arguments a, Signature model) {
        int most = model.parameters().size() - 1;
        int least = (int) model.parameters().stream()
                .skip(1)
                .filter(parameter -> parameter.fallback() == null)
                .count();
        double[] start = a.has("start")
                ? a.numberOrVector("start", 1)
                : Array.tabulate(least > 0 ? least : Math.max(0, most), j -> 1).data();
        if (most < 1) {
            throw VibException.badInput(
                    model + " has no parameter to fit", "write the model as (x, a, b) => a + b * x");
        }
        if (start.length < Math.max(1, least) || start.length > most) {
            throw VibException.badInput(
                    "start has " + Numbers.count(start.length, "number") + ", for " + model,
                    "give one for each parameter after the first");
        }
        require(start, Double::isFinite, a.what("start"), "finite", null);
        return start;
    }

    /** One number for all, or a vector of that length. */
    private static double[] forEachPoint(Value value, String what, int count) {
        double[] each = Convert.numberOrVector(value, what, count);
        if (each.length != count) {
            throw VibException.badInput(what + " has length " + each.length + ", and y has " + count);
        }
        return each;
    }

    private static void require(
            double[] values, DoublePredicate test, String what, String wanted, @Nullable String hint) {
        IntStream.range(0, values.length)
                .filter(i -> !test.test(values[i]))
                .findFirst()
                .ifPresent(i -> {
                    throw VibException.badInput(
                            what + " must be " + wanted + ", and element " + i + " is " + Numbers.exact(values[i]),
                            hint);
                });
    }

    private static double[] values(Arguments a, double[] parameters, int count) {
        Value result = new Curve(a.function("f"), parameters).at(a.value("x"), a.site());
        return forEachPoint(result, "the result of the model", count);
    }

    /** The search may try parameters that the model refuses, such as a negative width. */
    private static double[] trial(Arguments a, double[] parameters, int count) {
        Monitor.current().checkStop();
        try {
            if (Arrays.stream(parameters).allMatch(Double::isFinite)) {
                return values(a, parameters, count);
            }
        } catch (VibException e) {
            if (e.kind() == VibException.Kind.INTERRUPTED) {
                throw e;
            }
        }
        return Array.tabulate(count, i -> Double.NaN).data();
    }

    /** The model with its parameters filled in. */
    private record Curve(FunctionValue model, double[] parameters) implements FunctionValue {
        private static final Signature SIGNATURE = Signature.parse("curve(x)");

        @Override
        public Signature signature() {
            return SIGNATURE;
        }

        @Override
        public Value call(@Nullable Value[] arguments, Span site) {
            return at(Objects.requireNonNull(arguments[0]), site);
        }

        Value at(Value x, Span site) {
            Value[] arguments = new Value[1 + parameters.length];
            Arrays.setAll(arguments, j -> j == 0 ? x : Value.of(parameters[j - 1]));
            return model.apply(site, arguments);
        }
    }
}
