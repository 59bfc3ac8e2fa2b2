package org.viblang.lang.compile;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.viblang.base.VibException;
import org.viblang.lang.builtin.Builtins;
import org.viblang.lang.builtin.Closeness;
import org.viblang.lang.operation.Broadcast;
import org.viblang.lang.operation.Display;
import org.viblang.lang.operation.Logic;
import org.viblang.lang.resolve.Symbol;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.Signature;
import org.viblang.lang.value.Value;
import org.viblang.syntax.Diagnostic;
import org.viblang.syntax.Expr;
import org.viblang.syntax.Operator;
import org.viblang.syntax.ScriptError;
import org.viblang.syntax.Span;
import org.viblang.syntax.Statement;

/** Compiles {@code assert}, so that a failure shows the values that were compared. */
final class Assertion {
    private Assertion() {}

    /** A condition's value, with the part of it that failed and what that part compared. */
    private record Verdict(Value value, Span span, Supplier<List<String>> details) {
        boolean holds() {
            return Guard.at(span, () -> Logic.find(Convert.booleans(value, "the condition"), false) < 0);
        }
    }

    static Code compile(Statement.Assert claim, Compiler compiler) {
        Function<Frame, Verdict> condition = condition(claim.condition(), compiler);
        Code message = compiler.optional(claim.message());
        return frame -> {
            Verdict verdict = condition.apply(frame);
            if (verdict.holds()) {
                return Value.of(true);
            }
            String why = message == null ? "" : Display.of(message.run(frame));
            if (claim.span().source().isLibrary()) {
                // The standard library asserts what its arguments must be.
                throw new ScriptError(verdict.span, why, null);
            }
            Diagnostic failure = new Diagnostic(
                    verdict.span, "assertion failed" + (why.isEmpty() ? "" : ": " + why), null, verdict.details.get());
            throw new ScriptError(VibException.Kind.CHECK_FAILED, List.of(failure));
        };
    }

    private static Function<Frame, Verdict> condition(Expr expr, Compiler compiler) {
        if (expr instanceof Expr.Binary both && both.operator() == Operator.AND) {
            Function<Frame, Verdict> left = condition(both.left(), compiler);
            Function<Frame, Verdict> right = condition(both.right(), compiler);
            return frame -> {
                Verdict first = left.apply(frame);
                return first.holds() ? right.apply(frame) : first;
            };
        }
        if (expr instanceof Expr.Binary comparison && comparison.operator().compares()) {
            return comparison(comparison, compiler);
        }
        if (expr instanceof Expr.Call call && calls(call, "all", compiler)) {
            return condition(call.arguments().get(0).value(), compiler);
        }
        if (expr instanceof Expr.Call call && calls(call, "close", compiler)) {
            Signature signature =
                    Objects.requireNonNull(Builtins.functions().get("close")).signature();
            CallSite site = new CallSite(call.arguments(), call.span(), compiler);
            return frame -> Guard.at(call.span(), () -> {
                Closeness closeness = Closeness.of(site.arguments(signature, frame));
                return new Verdict(Value.of(closeness.holds()), call.span(), closeness::explain);
            });
        }
        Code code = compiler.compile(expr);
        return frame -> {
            Value value = code.run(frame);
            return new Verdict(
                    value, expr.span(), () -> value instanceof Array array ? List.of(firstFailure(array)) : List.of());
        };
    }

    private static boolean calls(Expr.Call call, String builtin, Compiler compiler) {
        return call.callee() instanceof Expr.Name name
                && name.text().equals(builtin)
                && compiler.analysis().reference(name.span()).symbol().kind() == Symbol.Kind.BUILT_IN;
    }

    private static Function<Frame, Verdict> comparison(Expr.Binary comparison, Compiler compiler) {
        Code left = compiler.compile(comparison.left());
        Code right = compiler.compile(comparison.right());
        BinaryOperator<Value> test = Logic.comparison(comparison.operator());
        return frame -> {
            Value a = Value.plain(left.run(frame));
            Value b = Value.plain(right.run(frame));
            Value result = Guard.at(comparison.span(), () -> test.apply(a, b));
            return new Verdict(result, comparison.span(), () -> sides(a, b, result));
        };
    }

    private static List<String> sides(Value left, Value right, Value result) {
        Array a = Array.from(left);
        Array b = Array.from(right);
        if (a == null || b == null || !(result instanceof Array results)) {
            return List.of(
                    "the left side is " + Display.brief(left) + ", and the right side is " + Display.brief(right));
        }
        Broadcast shape = Broadcast.of(a, b);
        int i = Logic.find(results, false);
        return Stream.concat(
                        Stream.of(firstFailure(results)),
                        sides(a.at(shape.source(a, i)), b.at(shape.source(b, i)), Value.of(false)).stream())
                .toList();
    }

    private static String firstFailure(Array results) {
        long failures = Arrays.stream(results.data()).filter(x -> x == 0).count();
        return "it fails for " + failures + " of " + results.size() + " elements, first at "
                + Broadcast.of(results, results).position(Logic.find(results, false));
    }
}
