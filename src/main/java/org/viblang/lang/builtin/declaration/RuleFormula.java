package org.viblang.lang.builtin.declaration;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Lazy;
import org.viblang.lang.derivative.Moves;
import org.viblang.lang.derivative.Operations;
import org.viblang.lang.operation.Indexing;
import org.viblang.lang.operation.Logic;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.Value;
import org.viblang.syntax.Expr;
import org.viblang.syntax.Operator;
import org.viblang.syntax.Source;
import org.viblang.syntax.parse.Parser;

/**
 * A formula of a {@link Rule}, parsed on first use. It may hold numbers, operators, {@code if}, one index, and calls of
 * built-ins without names for the arguments. Both sides of {@code and} are computed.
 */
final class RuleFormula {
    private final Lazy<Expr> tree;

    RuleFormula(String text) {
        tree = new Lazy<>(() -> Parser.expression(Source.library("derivative", text)));
    }

    /** A name is one of {@code bound}, or else an argument of the call, or else a built-in. */
    Value evaluate(TracedCall call, Map<String, Value> bound) {
        return Objects.requireNonNull(new Evaluation(call, bound).optional(tree.get()));
    }

    private record Evaluation(TracedCall call, Map<String, Value> bound) {
        /** Null for no expression, and for the name of an argument that was left out. */
        @Nullable
        Value optional(@Nullable Expr expr) {
            if (expr instanceof Expr.Name name) {
                Value value = bound.get(name.text());
                return value != null ? value : call.argument(name.text());
            }
            return expr == null ? null : value(expr);
        }

        private Value value(Expr expr) {
            if (expr instanceof Expr.NumberLiteral number) {
                return Value.of(number.value());
            } else if (expr instanceof Expr.Name name) {
                Value value = optional(name);
                return value != null
                        ? value
                        : call.builtin().sibling().apply(name.text()).in(call.context());
            } else if (expr instanceof Expr.Unary unary) {
                Value operand = value(unary.operand());
                return unary.operator() == Operator.NOT ? Value.ready(Logic.not(operand)) : Operations.negate(operand);
            } else if (expr instanceof Expr.Binary binary) {
                return Operations.apply(binary.operator(), value(binary.left()), value(binary.right()));
            } else if (expr instanceof Expr.Conditional choice) {
                return value(
                        Convert.truth(value(choice.condition()), "the condition") ? choice.then() : choice.otherwise());
            } else if (expr instanceof Expr.Index index) {
                return Moves.index(
                        value(index.target()),
                        List.of(subscript(index.subscripts().get(0))));
            }
            Expr.Call inner = (Expr.Call) expr;
            Value[] arguments = new Value[inner.arguments().size()];
            Arrays.setAll(arguments, i -> optional(inner.arguments().get(i).value()));
            return ((FunctionValue) value(inner.callee())).apply(call.site(), arguments);
        }

        private Indexing.Subscript subscript(Expr.Subscript subscript) {
            return subscript instanceof Expr.Slice slice
                    ? new Indexing.Slice(optional(slice.start()), optional(slice.end()), optional(slice.step()))
                    : new Indexing.Pick(value(((Expr.Pick) subscript).index()));
        }
    }
}
