package org.viblang.lang.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.viblang.base.VibException;
import org.viblang.ensemble.bin.Binning;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.builtin.declaration.Section;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.SelectionValue;
import org.viblang.lang.value.Value;
import org.viblang.model.route.Need;
import org.viblang.model.sample.Counting;
import org.viblang.model.sample.LazySample;
import org.viblang.model.solver.Selection;

/** Selecting and counting modes. */
final class PartialSpectra {
    private static final Set<String> WAYS = Set.of("omega2", "omega", "lowest", "highest", "index");

    private PartialSpectra() {}

    static void declare(Section s) {
        s.add(
                "select(sample, omega2:, omega:, count:, lowest:, highest:, index:)",
                "Some modes, ascending: those in a range [lo, hi] of ω² or ω, the `count` nearest to one value, the lowest or"
                        + " highest few, or those at some indexes. It has their omega2, omega, modes, participation and index.",
                SelectionValue.PARTS.type(),
                Set.of(Need.SELECTION),
                a -> new SelectionValue(a.sample("sample").select(selection(a))));
        // The checker notes what each call needs, which depends on its arguments.
        s.numeric(
                "count_modes(sample, omega2:, omega:, moments:, vectors:)",
                "The number of modes below each value of ω² or ω. It is exact, unless `moments` asks for the kernel"
                        + " polynomial method, which takes 8 random `vectors` by default.",
                PartialSpectra::count);
    }

    private static Value count(Arguments a) {
        LazySample sample = a.sample("sample");
        Counting counting = Counting.of(
                "count_modes",
                a.has("omega2"),
                a.has("omega"),
                a.has("moments") ? a.whole("moments", 1, Counting.MAX_MOMENTS) : 0,
                a.has("vectors") ? a.whole("vectors", 1, Counting.MAX_VECTORS) : 0);
        Array limits = counting.inOmega() ? limits(a, "omega") : limits(a, "omega2");
        double[] counts = counting.below(sample, limits.data());
        return new Array(Array.Element.REAL, limits.rank(), limits.rows(), limits.columns(), counts).unwrapped();
    }

    private static Selection selection(Arguments a) {
        List<String> given = a.given().stream().filter(WAYS::contains).toList();
        if (given.size() != 1) {
            throw VibException.badInput(
                    "select needs one of omega2:, omega:, lowest:, highest: and index:, and has " + given.size(),
                    "for example, select(sample, lowest: 10)");
        }
        String by = given.get(0);
        if (a.has("count") && !by.equals("omega2") && !by.equals("omega")) {
            throw VibException.badInput("count: goes with one value of omega2: or omega:", "leave it out here");
        }
        int n = a.sample("sample").modeCount();
        return switch (by) {
            case "lowest" -> Selection.Places.range(0, a.whole(by, 0, n));
            case "highest" -> Selection.Places.range(n - a.whole(by, 0, n), n);
            case "index" -> places(a, n);
            default -> a.has("count") ? nearest(a, by, n) : interval(a, by);
        };
    }

    private static Selection places(Arguments a, int n) {
        Array indexes = a.realArray("index");
        if (indexes.rank() > 1 || (indexes.element() == Array.Element.BOOLEAN && indexes.size() > 0)) {
            throw Convert.wrong(a.what("index"), "a whole number or a vector of them", a.value("index"));
        }
        return new Selection.Places(Convert.places(indexes.data(), a.what("index"), n));
    }

    private static Selection nearest(Arguments a, String by, int n) {
        boolean inOmega = by.equals("omega");
        double x = a.number(by);
        double target = inOmega ? x * x : x;
        if (!Double.isFinite(target) || (inOmega && x < 0)) {
            throw VibException.badInput(a.what(by) + " must be finite" + (inOmega ? " and not negative" : ""));
        }
        if (inOmega) {
            a.sample("sample").requireStable();
        }
        return new Selection.Nearest(target, a.whole("count", 1, n), inOmega);
    }

    private static Selection interval(Arguments a, String by) {
        if (limits(a, by).size() == 1) {
            throw VibException.badInput(
                    a.what(by) + " is one number", "give a range [lo, hi], or add count: for the nearest modes");
        }
        double[] ends = Convert.range(a.value(by), a.what(by));
        if (ends[0] > ends[1]) {
            throw VibException.badInput("the range " + Binning.interval(ends) + " is empty", "put the lower end first");
        }
        if (by.equals("omega2")) {
            return new Selection.Interval(ends[0], ends[1]);
        }
        a.sample("sample").requireStable();
        return ends[1] < 0
                ? Selection.Places.range(0, 0)
                : new Selection.Interval(
                        Counting.square(ends[0]), Math.nextDown(Counting.square(Math.nextUp(ends[1]))));
    }

    private static Array limits(Arguments a, String name) {
        Array limits = a.realArray(name);
        if (Arrays.stream(limits.data()).anyMatch(Double::isNaN)) {
            throw VibException.badInput(a.what(name) + " holds NaN");
        }
        return limits;
    }
}
