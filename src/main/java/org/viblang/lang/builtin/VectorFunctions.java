package org.viblang.lang.builtin;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.viblang.base.VibException;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.builtin.declaration.Rule;
import org.viblang.lang.builtin.declaration.Section;
import org.viblang.lang.operation.Broadcast;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Sequences;
import org.viblang.lang.value.Value;

/** Making, ordering and searching vectors. */
final class VectorFunctions {
    private VectorFunctions() {}

    static void declare(Section s) {
        s.numeric(
                "range(a, b:, step: 1)",
                "The numbers a, a + step, … up to but not including b. range(n) runs from 0 to n − 1.",
                VectorFunctions::range);
        s.numeric(
                "linspace(a, b, n)",
                "n evenly spaced numbers from a to b, both included.",
                VectorFunctions::linspace,
                Rule.equalTo("a * linspace(1, 0, n) + b * linspace(0, 1, n)", 2));
        s.numeric(
                "logspace(a, b, n)",
                "n numbers from 10^a to 10^b, evenly spaced in the exponent.",
                a -> Broadcast.map(linspace(a), Array.Element.REAL, x -> StrictMath.pow(10, x)));
        s.numeric("zeros(n, columns:)", "A vector of n zeros. zeros(3, 4) is a 3 × 4 matrix.", VectorFunctions::zeros);
        s.numeric(
                "ones(n, columns:)",
                "A vector of n ones. ones(3, 4) is a 3 × 4 matrix.",
                a -> Broadcast.map(zeros(a), Array.Element.REAL, x -> 1));
        s.numeric(
                "cumsum(v)",
                "The cumulative sums: cumsum([1, 2, 3]) is [1, 3, 6].",
                a -> cumsum(a.anyVector("v")),
                Rule.adjointOfSums("cumsum(g[::-1])[::-1]"));
        s.numeric(
                "diff(v)",
                "The differences of neighbours, v[1:] − v[:-1].",
                a -> diff(a.anyVector("v")),
                Rule.equalTo("v[1:] - v[:-1]", 1));
        s.numeric(
                "sort(v)",
                "The elements in ascending order.",
                a -> sort(a.vector("v")),
                Rule.equalTo("v[argsort(v)]", 1));
        s.numeric(
                "argsort(v)",
                "The indexes that sort v. Equal elements keep their order.",
                a -> argsort(a.vector("v")),
                Rule.STEPS);
        s.numeric(
                "count_below(sorted, x)",
                "How many elements of an ascending vector are less than x.",
                a -> {
                    double[] sorted = ascending(a, "sorted");
                    return a.map("x", x -> Double.isNaN(x) ? x : countBelow(sorted, x));
                },
                Rule.STEPS);
        s.numeric(
                "interpolate(x, xs, ys)",
                "Linear interpolation at x between the points (xs, ys). xs must be ascending. Outside its range, the result is the first or last of ys.",
                VectorFunctions::interpolate);
    }

    private static Array range(Arguments a) {
        double from = a.has("b") ? a.number("a") : 0;
        double to = a.has("b") ? a.number("b") : a.number("a");
        double step = a.number("step");
        if (step == 0 || !Double.isFinite(from) || !Double.isFinite(to) || !Double.isFinite(step)) {
            throw VibException.badInput("range needs finite ends, and a step that is not 0");
        }
        // An element that equals b but for rounding is left out: (0.8 − 0.5) / 0.1 is a little more than 3.
        double steps = (to - from) / step;
        double whole = Math.rint(steps);
        double slack = Math.min(1e-3, (Math.ulp(from) + Math.ulp(to)) / Math.abs(step) + 2 * Math.ulp(steps));
        double count = whole >= 1 && Math.abs(steps - whole) <= slack ? whole : Math.ceil(steps);
        return Array.tabulate((long) Math.max(0, count), i -> from + i * step);
    }

    private static Array linspace(Arguments a) {
        double from = a.number("a");
        double to = a.number("b");
        int n = a.count("n", 0);
        double step = (to - from) / Math.max(1, n - 1);
        return Array.tabulate(
                n,
                i -> i > 0 && i == n - 1
                        ? to
                        : i == 0 ? from : Double.isFinite(step) ? from + i * step : blend(from, to, i / (n - 1.0)));
    }

    /** The point at the fraction t from a to b, where b − a may overflow. */
    private static double blend(double a, double b, double t) {
        return t == 1 ? b : (1 - t) * a + t * b;
    }

    private static Array zeros(Arguments a) {
        return a.has("columns")
                ? Array.zeros(Array.Element.REAL, 2, a.count("n", 0), a.count("columns", 0))
                : Array.zeros(Array.Element.REAL, 1, 1, a.count("n", 0));
    }

    private static Array cumsum(Array v) {
        Array sums = v.blank(v.element().widest(Array.Element.REAL));
        int width = v.element().width();
        double[] out = sums.data();
        for (int i = 0; i < out.length; i++) {
            out[i] = i < width ? v.data()[i] : out[i - width] + v.data()[i];
        }
        return sums;
    }

    private static Array diff(Array v) {
        Array steps = Array.zeros(v.element().widest(Array.Element.REAL), 1, 1, Math.max(0, v.size() - 1));
        int width = v.element().width();
        Arrays.setAll(steps.data(), i -> v.data()[i + width] - v.data()[i]);
        return steps;
    }

    private static Array sort(double[] v) {
        double[] sorted = v.clone();
        Arrays.sort(sorted);
        return Array.vector(sorted);
    }

    private static Array argsort(double[] v) {
        Sequences.requireCount(v.length);
        return Array.vector(IntStream.range(0, v.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> v[i]))
                .mapToDouble(i -> i)
                .toArray());
    }

    private static double[] ascending(Arguments a, String name) {
        double[] v = a.vector(name);
        for (int i = 1; i < v.length; i++) {
            if (!(v[i - 1] <= v[i])) {
                throw VibException.badInput(
                        a.what(name) + " must ascend, and does not at element " + i, "sort it first");
            }
        }
        return v;
    }

    /** The number of elements less than x, by binary search. {@code sorted} must be ascending. */
    private static int countBelow(double[] sorted, double x) {
        int lo = 0;
        int hi = sorted.length;
        while (lo < hi) {
            int middle = (lo + hi) >>> 1;
            if (sorted[middle] < x) {
                lo = middle + 1;
            } else {
                hi = middle;
            }
        }
        return lo;
    }

    /** Piecewise linear interpolation: y = yᵢ − (yᵢ − yᵢ₋₁)(xᵢ − x) / (xᵢ − xᵢ₋₁) for xᵢ₋₁ &lt; x ≤ xᵢ. */
    private static Value interpolate(Arguments a) {
        double[] xs = ascending(a, "xs");
        double[] ys = a.vector("ys");
        if (xs.length != ys.length || xs.length == 0) {
            throw VibException.badInput(
                    "interpolate needs xs and ys of one length, and gets " + xs.length + " and " + ys.length);
        }
        return a.map("x", x -> {
            int i = countBelow(xs, x);
            if (i == 0 || i == xs.length) {
                return Double.isNaN(x) ? x : ys[Math.min(i, xs.length - 1)];
            }
            double drop = (ys[i] - ys[i - 1]) * (xs[i] - x);
            double width = xs[i] - xs[i - 1];
            boolean inRange = Double.isFinite(drop) && Double.isFinite(width) && Math.abs(drop) >= Double.MIN_NORMAL;
            if (inRange || ys[i] == ys[i - 1]) {
                return inRange ? ys[i] - drop / width : ys[i];
            }
            return blend(ys[i - 1], ys[i], (x / 2 - xs[i - 1] / 2) / (xs[i] / 2 - xs[i - 1] / 2));
        });
    }
}
