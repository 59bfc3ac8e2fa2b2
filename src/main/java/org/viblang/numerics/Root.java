package org.viblang.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;

/** A root between two points. Brent's method comes near, by arithmetic alone, and bisection closes the last gap. */
public final class Root {
    /** A place, and the function's value there. */
    private record End(double x, double value) {}

    private final DoubleUnaryOperator f;
    private End left;
    private End right;

    private Root(DoubleUnaryOperator f, double lo, double hi) {
        this.f = f;
        left = at(lo);
        right = at(hi);
    }

    /** A zero of f, or the better of two neighbouring doubles between which it changes sign. An end may be infinite. */
    public static double between(DoubleUnaryOperator f, double lo, double hi) {
        if (!(lo <= hi)) {
            throw VibException.badInput(
                    "a root needs lo ≤ hi, and they are " + Numbers.exact(lo) + " and " + Numbers.exact(hi));
        }
        return new Root(f, lo, hi).find();
    }

    private double find() {
        End lo = left;
        End hi = right;
        if (Math.signum(lo.value) * Math.signum(hi.value) > 0) {
            throw VibException.badInput(
                    "the ends enclose no root for certain: the function has one sign at both, with the values "
                            + Numbers.rounded(lo.value, 6) + " and " + Numbers.rounded(hi.value, 6),
                    "choose ends at which its signs differ");
        }
        if (best().value == 0) {
            return rootAtAnEnd();
        }
        if (Double.isFinite(hi.x - lo.x)) {
            try {
                new BrentSolver(Math.ulp(1.0), 0, 0).solve(60, x -> Double.isNaN(x) ? x : narrow(x), lo.x, hi.x);
            } catch (TooManyEvaluationsException | MathIllegalArgumentException e) {
                // A multiple root is too slow for it, or tiny values underflow. The ends have narrowed all the same.
            }
        }
        Bisection.first(left.x, right.x, x -> best().value == 0 || narrow(x) * Math.signum(hi.value) > 0);
        End root = best();
        if (root.value == 0) {
            return root.x;
        }
        // Away from a root the values grow. Away from a pole they shrink, and at a jump or in round-off they stay.
        double reach = 0x1p20 * Math.ulp(root.x);
        double below = at(Math.max(lo.x, root.x - reach)).value;
        double above = at(Math.min(hi.x, root.x + reach)).value;
        double rise = Math.abs(above - below);
        double gap = Math.abs(right.value - left.value);
        boolean pole = Double.isInfinite(gap) || (below * Math.signum(above) < 0 && gap > 1e3 * rise);
        if (pole || !(rise >= 2 * gap || gap <= 1e-8 * Math.min(Math.abs(lo.value), Math.abs(hi.value)))) {
            throw VibException.badInput(
                    "the change of sign at " + Numbers.rounded(root.x, 15) + " is " + (pole ? "a pole" : "a jump")
                            + ", not a root",
                    pole
                            ? "choose ends between which the function is continuous"
                            : "choose ends between which the function is continuous; if it is, its terms cancel to round-off there");
        }
        return root.x;
    }

    /** A function that dies away is 0 at infinity, or underflows before. Such an end is no root. */
    private double rootAtAnEnd() {
        double x = best().x;
        double width = Double.isFinite(right.x - left.x) ? right.x - left.x : Math.max(1, Math.abs(x));
        double inside = x + (x == left.x ? width : -width) / 1024;
        if (Double.isInfinite(x) || (inside != x && at(inside).value == 0)) {
            throw VibException.badInput(
                    "the function dies away to 0 at the end " + Numbers.exact(x) + ", so it has no sign there",
                    "choose ends nearer to the root");
        }
        return x;
    }

    private End best() {
        return Math.abs(left.value) <= Math.abs(right.value) ? left : right;
    }

    /** f(x), which replaces the end of its sign. */
    private double narrow(double x) {
        End end = x == left.x ? left : x == right.x ? right : at(x);
        if (left.x < x && x < right.x) {
            if (Math.signum(end.value) == Math.signum(left.value)) {
                left = end;
            } else {
                right = end;
            }
        }
        return end.value;
    }

    private End at(double x) {
        double value = f.applyAsDouble(x);
        if (Double.isNaN(value)) {
            throw VibException.badInput("cannot seek a root: the function is nan at " + Numbers.exact(x));
        }
        return new End(x, value);
    }
}
