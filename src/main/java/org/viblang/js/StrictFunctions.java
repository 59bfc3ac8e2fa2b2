package org.viblang.js;

import org.graalvm.polyglot.proxy.ProxyExecutable;

/** The functions of {@code Math} that {@code prelude.js} replaces, so that they give the same bits everywhere. */
final class StrictFunctions {
    /** Takes a function's name and two numbers. */
    static final ProxyExecutable ALL = a -> apply(a[0].asString(), a[1].asDouble(), a[2].asDouble());

    private StrictFunctions() {}

    private static double apply(String name, double x, double y) {
        return switch (name) {
            case "exp" -> StrictMath.exp(x);
            case "expm1" -> StrictMath.expm1(x);
            case "log" -> StrictMath.log(x);
            case "log1p" -> StrictMath.log1p(x);
            case "log10" -> StrictMath.log10(x);
            case "cbrt" -> StrictMath.cbrt(x);
            case "sin" -> StrictMath.sin(x);
            case "cos" -> StrictMath.cos(x);
            case "tan" -> StrictMath.tan(x);
            case "asin" -> StrictMath.asin(x);
            case "acos" -> StrictMath.acos(x);
            case "atan" -> StrictMath.atan(x);
            case "sinh" -> StrictMath.sinh(x);
            case "cosh" -> StrictMath.cosh(x);
            case "tanh" -> StrictMath.tanh(x);
            case "pow" -> StrictMath.pow(x, y);
            case "atan2" -> StrictMath.atan2(x, y);
            default -> throw new IllegalArgumentException(name);
        };
    }
}
