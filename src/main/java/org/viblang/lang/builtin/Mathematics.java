package org.viblang.lang.builtin;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.viblang.base.Complex;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.builtin.declaration.Rule;
import org.viblang.lang.builtin.declaration.Section;
import org.viblang.lang.derivative.Tape;
import org.viblang.lang.operation.ArrayFormula;
import org.viblang.lang.operation.Broadcast;
import org.viblang.lang.operation.Kernel;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Value;
import org.viblang.numerics.quadrature.Quadrature;
import org.viblang.numerics.special.Airy;
import org.viblang.numerics.special.Special;

/** Functions that work element by element, and the integral. */
final class Mathematics {
    private Mathematics() {}

    static void declare(Section s) {
        analytic(
                s,
                "sqrt(x)",
                "The square root. A negative real number gives nan; use sqrt(complex(x, 0)) for an imaginary result.",
                fused(Kernel.SQRT, Math::sqrt),
                Complex::sqrt,
                "0.5 / value");
        analytic(s, "exp(x)", "The exponential.", fused(Kernel.EXP, StrictMath::exp), Complex::exp, "value");
        analytic(s, "log(x)", "The natural logarithm.", fused(Kernel.LOG, StrictMath::log), Complex::log, "1 / x");
        real(s, "expm1(x)", "exp(x) − 1, accurate near 0.", StrictMath::expm1, "exp(x)");
        real(s, "log1p(x)", "log(1 + x), accurate near 0.", StrictMath::log1p, "1 / (1 + x)");
        real(s, "log10(x)", "The logarithm to base 10.", StrictMath::log10, "1 / (x * log(10))");
        analytic(
                s,
                "sin(x)",
                "The sine.",
                a -> a.map("x", StrictMath::sin),
                z -> timesI(sinh(timesI(z))).negate(),
                "cos(x)");
        analytic(s, "cos(x)", "The cosine.", a -> a.map("x", StrictMath::cos), z -> cosh(timesI(z)), "-sin(x)");
        analytic(
                s,
                "tan(x)",
                "The tangent.",
                a -> a.map("x", StrictMath::tan),
                z -> timesI(tanh(timesI(z))).negate(),
                "1 + value^2");
        analytic(s, "sinh(x)", "The hyperbolic sine.", a -> a.map("x", StrictMath::sinh), Mathematics::sinh, "cosh(x)");
        analytic(
                s,
                "cosh(x)",
                "The hyperbolic cosine.",
                a -> a.map("x", StrictMath::cosh),
                Mathematics::cosh,
                "sinh(x)");
        analytic(
                s,
                "tanh(x)",
                "The hyperbolic tangent.",
                a -> a.map("x", StrictMath::tanh),
                Mathematics::tanh,
                "where(abs(real(x)) < 700, 1 / cosh(x), 0)^2");
        real(s, "asin(x)", "The inverse sine.", StrictMath::asin, "1 / sqrt((1 - x) * (1 + x))");
        real(s, "acos(x)", "The inverse cosine.", StrictMath::acos, "-1 / sqrt((1 - x) * (1 + x))");
        real(s, "atan(x)", "The inverse tangent.", StrictMath::atan, "1 / (1 + x^2)");
        s.numeric(
                "atan2(y, x)",
                "The angle of the point (x, y), from −π to π.",
                a -> ArrayFormula.of(Kernel.ATAN2, Array.Element.REAL, a.realFormula("y"), a.realFormula("x")),
                Rule.slopes("x / (x^2 + y^2)", "-y / (x^2 + y^2)"));
        s.numeric(
                "abs(x)",
                "The absolute value, or the modulus of a complex number.",
                Mathematics::abs,
                Rule.slopes("if _is_complex(x) then conj(x) / value else 1 - 2 * (x < 0)"));
        s.numeric("sign(x)", "The sign of x: −1, 0 or 1.", fused(Kernel.SIGN, Math::signum), Rule.STEPS);
        s.numeric(
                "floor(x)",
                "The largest whole number that is at most x.",
                fused(Kernel.FLOOR, Math::floor),
                Rule.STEPS);
        s.numeric(
                "ceil(x)", "The smallest whole number that is at least x.", fused(Kernel.CEIL, Math::ceil), Rule.STEPS);
        s.numeric(
                "round(x, decimals: 0)",
                "x rounded to that many decimals. Ties go to the even digit: round(2.5) is 2.",
                Mathematics::round,
                Rule.STEPS);
        s.numeric(
                "is_nan(x)",
                "Whether x is nan.",
                a -> ArrayFormula.of(
                        Kernel.IS_NAN, Array.Element.BOOLEAN, Objects.requireNonNull(ArrayFormula.from(abs(a)))),
                Rule.STEPS);
        s.numeric(
                "complex(re, im)",
                "The complex number re + i·im.",
                a -> ArrayFormula.of(Kernel.COMPLEX, Array.Element.COMPLEX, a.realFormula("re"), a.realFormula("im")),
                Rule.slopes("1", "complex(0, 1)"));
        s.numeric(
                "real(z)",
                "The real part.",
                a -> ArrayFormula.of(Kernel.REAL_PART, Array.Element.REAL, a.formula("z")),
                Rule.slopes("1"));
        s.numeric(
                "imag(z)",
                "The imaginary part.",
                a -> ArrayFormula.of(Kernel.IMAGINARY_PART, Array.Element.REAL, a.formula("z")),
                Rule.slopes("complex(0, -1)"));
        s.numeric(
                "conj(z)",
                "The complex conjugate.",
                a -> ArrayFormula.of(
                        Kernel.CONJUGATE, a.formula("z").element().widest(Array.Element.REAL), a.formula("z")),
                Rule.adjointOfSums("conj(g)"));
        s.numeric(
                "_is_complex(x)",
                "Whether x is complex.",
                a -> Value.of(a.formula("x").isComplex()),
                Rule.CONSTANT);
        real(s, "erf(x)", "The error function.", x -> Special.erf(x), "exp(-x^2) / sqrt(atan(1))");
        real(s, "erfc(x)", "1 − erf(x), accurate for large x.", x -> Special.erfc(x), "-exp(-x^2) / sqrt(atan(1))");
        real(
                s,
                "log_gamma(x)",
                "The logarithm of the gamma function, for positive x.",
                x -> Special.logGamma(x),
                "_polygamma(x, 0)");
        s.numeric(
                "_polygamma(x, n)",
                "The derivative of order n + 1 of log_gamma.",
                a -> a.map("x", x -> Special.polygamma(a.count("n", 0), x)),
                Rule.slopes("_polygamma(x, n + 1)"));
        real(s, "airy_ai(x)", "The Airy function Ai.", x -> Airy.ai(x), "airy_ai_prime(x)");
        real(s, "airy_ai_prime(x)", "The derivative of Ai.", x -> Airy.aiPrime(x), "x * airy_ai(x)");
        s.numeric(
                "integrate(f, a, b)",
                "The integral of f from a to b, by adaptive Gauss quadrature. a and b may be infinite, and f may have an integrable singularity there.",
                a -> Value.of(Tape.integral(
                        () -> Quadrature.integrate(a.function("f").ofNumber(a.site()), a.number("a"), a.number("b")))),
                Rule.slopes("", "-f(a)", "f(b)"));
        s.numeric(
                "close(a, b, rel: 1e-9, abs: 0)",
                "Whether |a − b| ≤ abs + rel·|b| for every element.",
                a -> Value.of(Closeness.of(a).holds()),
                Rule.STEPS);
    }

    private static void real(Section s, String signature, String manual, DoubleUnaryOperator f, String slope) {
        s.numeric(signature, manual, a -> a.map("x", f), Rule.slopes(slope));
    }

    private static void analytic(
            Section s,
            String signature,
            String manual,
            Function<Arguments, Value> real,
            UnaryOperator<Complex> complex,
            String slope) {
        s.numeric(
                signature,
                manual,
                a -> a.formula("x").isComplex()
                        ? Broadcast.mapComplex(a.array("x"), complex).unwrapped()
                        : real.apply(a),
                Rule.slopes(slope));
    }

    /** A real function: {@code f} for one number, and the same as a step of a formula for an array. */
    private static Function<Arguments, Value> fused(Kernel kernel, DoubleUnaryOperator f) {
        return a -> a.pending("x") instanceof Value.Real x
                ? Value.of(f.applyAsDouble(x.value()))
                : ArrayFormula.of(kernel, Array.Element.REAL, a.realFormula("x"));
    }

    private static Value abs(Arguments a) {
        return a.pending("x") instanceof Value.Real x
                ? Value.of(Math.abs(x.value()))
                : ArrayFormula.of(Kernel.ABS, Array.Element.REAL, a.formula("x"));
    }

    /** rint(x·10ᵈ) / 10ᵈ, with ties to even. An x so large that scaling overflows is returned as it is. */
    private static Value round(Arguments a) {
        int decimals = a.whole("decimals", -300, 300);
        double scale = StrictMath.pow(10, (double) Math.abs(decimals));
        // Adding 0 turns −0 into 0.
        return a.map("x", x -> {
            double scaled = decimals >= 0 ? x * scale : x / scale;
            return Double.isInfinite(scaled)
                    ? x
                    : (decimals >= 0 ? Math.rint(scaled) / scale : Math.rint(scaled) * scale) + 0.0;
        });
    }

    /** i·z, for sin z = −i sinh(iz), cos z = cosh(iz) and tan z = −i tanh(iz). */
    private static Complex timesI(Complex z) {
        return new Complex(-z.im(), z.re());
    }

    /** sinh(x + iy) = sinh x cos y + i cosh x sin y. */
    private static Complex sinh(Complex z) {
        return new Complex(
                StrictMath.sinh(z.re()) * StrictMath.cos(z.im()), StrictMath.cosh(z.re()) * StrictMath.sin(z.im()));
    }

    /** cosh(x + iy) = cosh x cos y + i sinh x sin y. */
    private static Complex cosh(Complex z) {
        return new Complex(
                StrictMath.cosh(z.re()) * StrictMath.cos(z.im()), StrictMath.sinh(z.re()) * StrictMath.sin(z.im()));
    }

    /** tanh(x + iy) = (tanh x + i tan y) / (1 + i tanh x tan y). Unlike sinh / cosh, it cannot overflow for large x. */
    private static Complex tanh(Complex z) {
        double h = StrictMath.tanh(z.re());
        double t = StrictMath.tan(z.im());
        return new Complex(h, t).over(new Complex(1, h * t));
    }
}
