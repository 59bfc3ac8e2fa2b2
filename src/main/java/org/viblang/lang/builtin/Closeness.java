package org.viblang.lang.builtin;

import java.util.List;
import java.util.stream.IntStream;
import org.viblang.base.Complex;
import org.viblang.base.Memory;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.operation.Broadcast;
import org.viblang.lang.operation.Display;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.Value;

/** The test |a − b| ≤ absolute + relative·|b| of {@code close}, and the explanation of a failure. */
public record Closeness(Array a, Array b, double relative, double absolute) {
    public static Closeness of(Arguments a) {
        Closeness closeness = new Closeness(plain(a, "a"), plain(a, "b"), a.number("rel"), a.number("abs"));
        if (!(closeness.relative >= 0 && closeness.absolute >= 0)) {
            throw VibException.badInput("the tolerances of close cannot be negative");
        }
        return closeness;
    }

    private static Array plain(Arguments a, String name) {
        return Convert.array(Value.plain(a.value(name)), a.what(name));
    }

    public boolean holds() {
        Broadcast shape = Broadcast.of(a, b);
        return IntStream.range(0, count(shape)).allMatch(i -> excess(shape, i) == 0);
    }

    /** Says how many elements miss, and shows the worst. At least one must. */
    public List<String> explain() {
        Broadcast shape = Broadcast.of(a, b);
        int worst = 0;
        int misses = 0;
        for (int i = 0; i < count(shape); i++) {
            misses += excess(shape, i) > 0 ? 1 : 0;
            worst = excess(shape, i) > excess(shape, worst) ? i : worst;
        }
        int left = shape.source(a, worst);
        int right = shape.source(b, worst);
        String values = Display.of(a.at(left)) + " against " + Display.of(b.at(right));
        String gap = "they differ by "
                + Numbers.rounded(a.complexAt(left).minus(b.complexAt(right)).abs(), 3) + ", and may by "
                + Numbers.rounded(allowed(b.complexAt(right)), 3);
        return shape.rank() == 0
                ? List.of(values, gap)
                : List.of(
                        misses + " of " + count(shape) + " elements are not close; the worst is "
                                + shape.position(worst) + ": " + values,
                        gap);
    }

    private static int count(Broadcast shape) {
        return Memory.doubles((double) shape.rows() * shape.columns(), "this comparison");
    }

    private double allowed(Complex expected) {
        return absolute + relative * expected.abs();
    }

    /** 0 where the two are close; else how many tolerances apart they are. Equal infinities are close. */
    private double excess(Broadcast shape, int i) {
        Complex x = a.complexAt(shape.source(a, i));
        Complex y = b.complexAt(shape.source(b, i));
        double distance = x.minus(y).abs();
        if ((x.re() == y.re() && x.im() == y.im()) || (Double.isFinite(distance) && distance <= allowed(y))) {
            return 0;
        }
        return Double.isFinite(distance)
                ? distance / Math.max(allowed(y), Double.MIN_NORMAL)
                : Double.POSITIVE_INFINITY;
    }
}
