package org.viblang.lang.builtin;

import java.util.Arrays;
import org.viblang.base.Monitor;
import org.viblang.base.QuietMonitor;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.builtin.declaration.Section;
import org.viblang.lang.derivative.Differentiable;
import org.viblang.lang.derivative.Moves;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.MinimumValue;
import org.viblang.lang.value.Value;
import org.viblang.numerics.Root;
import org.viblang.numerics.minimize.Minimizer;
import org.viblang.numerics.minimize.Objective;

/** The built-ins that search a script's function. Only the warnings that it gives at the result concern the user. */
final class RootsAndMinima {
    private static final String RESULT = "the result of f";

    private RootsAndMinima() {}

    static void declare(Section s) {
        s.numeric(
                "find_root(f, lo, hi)",
                "An x between lo and hi at which f is 0, to round-off. f must have opposite signs at the two ends. A pole or a jump in place of a root is an error.",
                RootsAndMinima::findRoot);
        s.add(
                "minimize(f, start)",
                "A local minimum of a smooth function, downhill from start and to round-off. It has the parts x, in the shape of start, and value. No minimum is an error.",
                MinimumValue.PARTS.type(),
                RootsAndMinima::minimize);
    }

    private static Value minimize(Arguments a) {
        FunctionValue f = a.function("f");
        Array start = a.realArray("start");
        Differentiable flat = new Differentiable(x -> f.apply(a.site(), Moves.like(start, x)), RESULT);
        Monitor quiet = new QuietMonitor();
        Objective objective = (x, gradient) -> quiet.during(() -> flat.valueAndGradient(x, gradient));
        double[] found = Minimizer.minimize(objective, start.data()).x();
        if (Arrays.equals(found, start.data()) && isFlat(objective, found)) {
            Monitor.current().warn("minimize", "f is flat around the start, so minimize returns the start");
        }
        Value x = Moves.like(start, Array.vector(found));
        return new MinimumValue(x, valueAt(a, x));
    }

    /** Whether the gradient is 0 a little way off. The elements move unequally, since f may see only their differences. */
    private static boolean isFlat(Objective f, double[] x) {
        double[] near = new double[x.length];
        Arrays.setAll(near, i -> x[i] + (x[i] == 0 ? 1 : x[i]) / (1000 + i));
        double[] gradient = new double[x.length];
        f.evaluate(near, gradient);
        return Arrays.stream(gradient).allMatch(slope -> slope == 0);
    }

    private static Value findRoot(Arguments a) {
        double lo = a.number("lo");
        double hi = a.number("hi");
        double root = new QuietMonitor().during(() -> Root.between(x -> valueAt(a, Value.of(x)), lo, hi));
        valueAt(a, Value.of(root));
        return Value.of(root);
    }

    private static double valueAt(Arguments a, Value x) {
        Monitor.current().checkStop();
        FunctionValue f = a.function("f");
        return Convert.number(f.apply(a.site(), x), RESULT);
    }
}
