package org.viblang.lang.builtin;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.viblang.base.Complex;
import org.viblang.base.VibException;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.builtin.declaration.Rule;
import org.viblang.lang.builtin.declaration.Section;
import org.viblang.lang.operation.ArrayFormula;
import org.viblang.lang.operation.Broadcast;
import org.viblang.lang.operation.Kernel;
import org.viblang.lang.operation.Logic;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.Sequences;
import org.viblang.lang.value.Value;
import org.viblang.linalg.Algebra;
import org.viblang.numerics.Moments;

/** Sums, statistics and the straight-line fit. */
final class Summaries {
    private static final String AXIS = " For a matrix, axis: 0 gives one result per column, and axis: 1 one per row.";

    private Summaries() {}

    static void declare(Section s) {
        s.numeric(
                "sum(x, axis:)",
                "The sum, by compensated summation. True counts as 1, so sum(v > 0) counts the positive elements."
                        + AXIS,
                a -> sum(a, false),
                Rule.adjointOfSums("g")
                        .orWith(
                                "axis",
                                Rule.adjointOfSums(
                                        "if len(shape(x)) == 2 and axis % 2 == 1 then reshape(g, len(g), 1) else g")));
        s.numeric(
                "mean(x, axis:)",
                "The mean." + AXIS,
                a -> sum(a, true),
                Rule.equalTo("sum(x, axis) / (len(flatten(x)) / len(flatten(value)))", 1));
        s.numeric(
                "variance(x, axis:)",
                "The population variance Σ|x − mean|² / n, with n and not n − 1." + AXIS,
                a -> along(a, x -> Value.of(variance(x))),
                Rule.summary("mean(real(conj(x - mean(x)) * (x - mean(x))))"));
        s.numeric(
                "std(x, axis:)",
                "The standard deviation: the square root of variance(x)." + AXIS,
                a -> along(a, x -> Value.of(std(x))),
                Rule.equalTo("sqrt(variance(x, axis))", 1));
        s.numeric(
                "median(x, axis:)",
                "The median." + AXIS,
                a -> along(a, x -> Value.of(median(nonEmpty(x, a.what("x"))))),
                Rule.summary(
                        "if any(is_nan(x)) then sum(x) else mean(sort(x)[floor((len(x) - 1) / 2):floor(len(x) / 2) + 1])"));
        s.numeric(
                "prod(x, axis:)",
                "The product." + AXIS,
                a -> along(a, Summaries::product),
                Rule.summary(
                        "if len(x) == 0 then 1 else prod(x[:-1:2] * x[1::2]) * (if len(x) % 2 == 1 then x[-1] else 1)"));
        s.numeric(
                "min(x, y:, axis:)",
                "The smallest element. min(x, y) compares two arrays element by element." + AXIS,
                a -> extreme(a, Kernel.MIN),
                Rule.summary("x[argmin(x)]").orWith("y", Rule.equalTo("where(x <= y or is_nan(x), x, y)", 2)));
        s.numeric(
                "max(x, y:, axis:)",
                "The largest element. max(x, y) compares two arrays element by element." + AXIS,
                a -> extreme(a, Kernel.MAX),
                Rule.summary("x[argmax(x)]").orWith("y", Rule.equalTo("where(x >= y or is_nan(x), x, y)", 2)));
        s.numeric(
                "argmin(v)",
                "The index of the smallest element; the first, if there is a tie.",
                a -> indexOf(a, Kernel.MIN),
                Rule.STEPS);
        s.numeric(
                "argmax(v)",
                "The index of the largest element; the first, if there is a tie.",
                a -> indexOf(a, Kernel.MAX),
                Rule.STEPS);
        s.numeric(
                "all(c)",
                "Whether every element of c is true.",
                a -> Value.of(Logic.find(Convert.booleans(a.value("c"), a.what("c")), false) < 0));
        s.numeric(
                "any(c)",
                "Whether at least one element of c is true.",
                a -> Value.of(Logic.find(Convert.booleans(a.value("c"), a.what("c")), true) >= 0));
        s.numeric(
                "fit_line(x, y)",
                "The least-squares line through the points, as [slope, intercept]. Both are nan if all x are equal.",
                Summaries::fitLine);
    }

    private static Value along(Arguments a, Function<Array, Value> summary) {
        Array x = a.array("x");
        if (!a.has("axis")) {
            return summary.apply(x);
        }
        int rank = Math.max(1, x.rank());
        int axis = a.whole("axis", -rank, rank - 1);
        if (rank == 1) {
            return summary.apply(x);
        }
        Array rows = Math.floorMod(axis, 2) == 0 ? Array.of(Algebra.transpose(x.matrix())) : x;
        return Sequences.collect(Sequences.items(rows, a.what("x")).stream()
                .map(row -> summary.apply((Array) row))
                .toList());
    }

    /** The sum or the mean. A real array is not stored for it, unless it is summed by rows or the sum overflows. */
    private static Value sum(Arguments a, boolean mean) {
        ArrayFormula x = a.formula("x");
        boolean real = !x.isComplex();
        if (real && !a.has("axis")) {
            double sum = x.sum();
            if (Double.isFinite(sum)) {
                return Value.of(mean ? sum / x.size() : sum);
            }
        } else if (real && x.rank() == 2 && x.size() > 0 && a.value("axis").equals(Value.of(0))) {
            Array sums = x.columnSums();
            int divisor = mean ? x.size() / sums.size() : 1;
            if (Arrays.stream(sums.data()).allMatch(Double::isFinite)) {
                return Broadcast.map(sums, Array.Element.REAL, sum -> sum / divisor);
            }
        }
        return along(a, part -> sumOver(part, mean ? part.size() : 1));
    }

    /** Σx / divisor: the sum or the mean. */
    private static Value sumOver(Array x, int divisor) {
        return x.isComplex()
                ? Value.of(new Complex(
                        Moments.sumOver(x.part(0).data(), divisor),
                        Moments.sumOver(x.part(1).data(), divisor)))
                : Value.of(Moments.sumOver(x.data(), divisor));
    }

    private static double variance(Array x) {
        return x.isComplex() ? variance(x.part(0)) + variance(x.part(1)) : Moments.variance(x.data());
    }

    private static double std(Array x) {
        if (!x.isComplex()) {
            return Moments.standardDeviation(x.data());
        }
        double variance = variance(x);
        return variance > 1e-290 && variance < 1e290
                ? Math.sqrt(variance)
                : StrictMath.hypot(std(x.part(0)), std(x.part(1)));
    }

    /** The middle value, or the mean of the two middle ones; NaN if any value is. There must be at least one. */
    private static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int n = sorted.length;
        return Double.isNaN(sorted[n - 1]) ? Double.NaN : sorted[(n - 1) / 2] / 2 + sorted[n / 2] / 2;
    }

    private static Value product(Array x) {
        return x.isComplex()
                ? Value.of(IntStream.range(0, x.size()).mapToObj(x::complexAt).reduce(Complex.ONE, Complex::times))
                : Value.of(Moments.product(x.data()));
    }

    private static Value extreme(Arguments a, Kernel pick) {
        if (a.has("y") && a.has("axis")) {
            throw VibException.badInput(
                    "give y or axis, and not both", "for more than two numbers, write min([a, b, c])");
        }
        if (!a.has("y")) {
            return along(a, x -> Value.of(best(nonEmpty(x, a.what("x")), pick)));
        }
        return a.pending("x") instanceof Value.Real x && a.pending("y") instanceof Value.Real y
                ? Value.of(best(new double[] {x.value(), y.value()}, pick))
                : ArrayFormula.of(pick, Array.Element.REAL, a.realFormula("x"), a.realFormula("y"));
    }

    private static double best(double[] values, Kernel pick) {
        double best = values[0];
        for (double x : values) {
            best = pick == Kernel.MIN ? Math.min(best, x) : Math.max(best, x);
        }
        return best;
    }

    private static Value indexOf(Arguments a, Kernel pick) {
        double[] values = nonEmpty(a.anyVector("v"), a.what("v"));
        double best = best(values, pick);
        int i = 0;
        while (values[i] != best && !Double.isNaN(values[i])) {
            i++;
        }
        return Value.of(i);
    }

    private static double[] nonEmpty(Array x, String what) {
        if (x.size() == 0) {
            throw VibException.badInput(what + " is empty");
        }
        return Convert.realArray(x, what).data();
    }

    private static Value fitLine(Arguments a) {
        double[] x = a.vector("x");
        double[] y = a.vector("y");
        if (x.length != y.length || x.length < 2) {
            throw VibException.badInput(
                    "fit_line needs two vectors of one length, at least 2, and gets " + x.length + " and " + y.length);
        }
        return Array.vector(Moments.line(x, y));
    }
}
