package org.viblang.lang.builtin;

import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.builtin.declaration.Rule;
import org.viblang.lang.builtin.declaration.Section;
import org.viblang.lang.derivative.Differentiable;

/** The derivatives of a script's functions. */
final class Calculus {
    /** Each order takes about four times the work of the one before. */
    private static final int MAX_ORDER = 8;

    private Calculus() {}

    static void declare(Section s) {
        s.numeric(
                "derivative(f, x, order: 1)",
                "The exact derivative of a function that acts on each element, at each element of x. For one number x, f may return an array.",
                a -> function(a).derivative(a.value("x"), a.whole("order", 0, MAX_ORDER)),
                Rule.PASSES);
        s.numeric(
                "gradient(f, x)",
                "The exact gradient of a function that returns one number, in the shape of x. It costs a few calls of f.",
                a -> function(a).gradient(a.value("x")),
                Rule.PASSES);
        s.numeric(
                "hessian(f, x)",
                "The matrix of the second derivatives of a function that returns one number.",
                a -> function(a).hessian(a.value("x")),
                Rule.PASSES);
        s.numeric(
                "jacobian(f, x)",
                "The matrix of the derivatives of f(x)[i] by x[j]. A matrix counts as flattened.",
                a -> function(a).jacobian(a.value("x")),
                Rule.PASSES);
    }

    private static Differentiable function(Arguments a) {
        return Differentiable.of(a.function("f"), a.site(), "the result of f");
    }
}
