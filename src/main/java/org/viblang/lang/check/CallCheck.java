package org.viblang.lang.check;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.lang.builtin.Builtins;
import org.viblang.lang.resolve.Analysis;
import org.viblang.lang.resolve.Scope;
import org.viblang.lang.resolve.Symbol;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.Signature;
import org.viblang.lang.value.Type;
import org.viblang.lang.value.Value;
import org.viblang.model.route.Need;
import org.viblang.syntax.Expr;
import org.viblang.syntax.Identifier;
import org.viblang.syntax.Span;

/** Holds arguments to signatures. */
final class CallCheck {
    private CallCheck() {}

    /** The arguments of one call: their types, and the parameter that each fills. */
    record Matched(List<Expr.Argument> arguments, List<Type> types, int[] places) {
        /** The type given for a parameter; unknown if there is none. */
        Type typeOf(int parameter) {
            return IntStream.range(0, places.length)
                    .filter(i -> places[i] == parameter)
                    .mapToObj(types::get)
                    .findFirst()
                    .orElse(Type.Plain.UNKNOWN);
        }
    }

    static Type check(Expr.Call call, Scope scope) {
        Type callee = ExpressionCheck.check(call.callee(), scope);
        if (!(callee instanceof Type.OfFunction function)) {
            call.arguments().forEach(argument -> ExpressionCheck.check(argument.value(), scope));
            if (callee.isKnown()) {
                scope.analysis()
                        .error(
                                call.callee().span(),
                                "this is " + callee.noun() + ", and not a function",
                                notCallable(call, callee));
            }
            return Type.Plain.UNKNOWN;
        }
        Matched matched = match(function.signature(), call.arguments(), call.span(), scope);
        if (matched == null) {
            return function.result();
        }
        for (int p = 0; p < function.parameters().size(); p++) {
            for (Identifier member : List.copyOf(function.parameters().get(p).members())) {
                if (!member.span().source().isLibrary()) {
                    ExpressionCheck.member(matched.typeOf(p), member, scope.analysis());
                }
            }
        }
        boolean builtin = call.callee() instanceof Expr.Name
                && scope.analysis().reference(call.callee().span()).symbol().kind() == Symbol.Kind.BUILT_IN;
        return builtin ? builtinResult(function, matched, scope.analysis()) : function.result();
    }

    private static String notCallable(Expr.Call call, Type callee) {
        if (call.callee() instanceof Expr.Name name && Builtins.functions().containsKey(name.text())) {
            return "this script's own '" + name.text() + "' hides the built-in: rename it";
        }
        return callee == Type.Plain.DISTRIBUTION
                ? "write pdf(d, x) or draw(d, count)"
                : "write * for a product, or [ ] for an index";
    }

    /** Checks the arguments; null if they do not fit. */
    static @Nullable Matched match(Signature signature, List<Expr.Argument> arguments, Span whole, Scope scope) {
        List<Type> types = arguments.stream()
                .map(argument -> ExpressionCheck.check(argument.value(), scope))
                .toList();
        try {
            int[] places = signature.match(arguments);
            for (int i = 0; i < places.length; i++) {
                if (places[i] >= 0) {
                    option(
                            signature.parameters().get(places[i]),
                            arguments.get(i).value(),
                            scope.analysis());
                }
            }
            return new Matched(arguments, types, places);
        } catch (Signature.Mismatch e) {
            Expr.Argument culprit = e.argument() < 0 ? null : arguments.get(e.argument());
            Span span = culprit == null
                    ? whole
                    : culprit.name() != null
                            ? culprit.name().span()
                            : culprit.value().span();
            String decimal = arguments.size() > signature.parameters().size() ? decimalComma(arguments) : null;
            scope.analysis().error(span, e.reason(), decimal != null ? decimal : e.hint());
            return null;
        }
    }

    /** A literal string must be one of those that its parameter or field lists. */
    static void option(Signature.Parameter parameter, Expr value, Analysis analysis) {
        if (value instanceof Expr.TextLiteral text && !parameter.options().isEmpty()) {
            try {
                Convert.option(Value.of(text.value()), parameter.name(), parameter.options());
            } catch (VibException e) {
                analysis.error(text.span(), e);
            }
        }
    }

    private static @Nullable String decimalComma(List<Expr.Argument> arguments) {
        for (int i = 1; i < arguments.size(); i++) {
            if (arguments.get(i - 1).value() instanceof Expr.NumberLiteral a
                    && arguments.get(i).value() instanceof Expr.NumberLiteral b
                    && b.span().start() == a.span().end() + 1
                    && a.value() == 0) {
                return "a number has a decimal point, not a comma: write "
                        + a.span().text() + "." + b.span().text();
            }
        }
        return null;
    }

    /** The few built-ins whose result's type follows from their arguments. */
    private static Type builtinResult(Type.OfFunction function, Matched call, Analysis analysis) {
        Type first = call.typeOf(0);
        List<Identifier> labels = call.arguments.stream()
                .map(Expr.Argument::name)
                .filter(Objects::nonNull)
                .toList();
        return switch (function.signature().name()) {
            case "solve" -> first instanceof Type.OfSystem system ? system.sample() : Type.Plain.UNKNOWN;
            case "count_modes" -> {
                int moments = function.signature().indexOf("moments");
                boolean estimated = IntStream.of(call.places).anyMatch(place -> place == moments);
                analysis.noteNeed(call.arguments.get(0).value().span(), estimated ? Need.MOMENTS : Need.COUNTS);
                yield function.result();
            }
            case "select" -> {
                if (labels.stream().noneMatch(label -> label.text().equals("lowest"))) {
                    analysis.noteNeed(call.arguments.get(0).value().span(), Need.ANY_SELECTION);
                }
                yield function.result();
            }
            case "table" ->
                new Type.OfTable(labels.stream().map(Identifier::text).toList());
            case "with_columns" ->
                first instanceof Type.OfTable table
                        ? new Type.OfTable(Stream.concat(
                                        table.columns().stream(),
                                        labels.stream().map(Identifier::text))
                                .distinct()
                                .toList())
                        : Type.Plain.UNKNOWN;
            case "where" -> {
                labels.forEach(column -> ExpressionCheck.member(first, column, analysis));
                yield first instanceof Type.OfTable ? first : Type.Plain.UNKNOWN;
            }
            default -> function.result();
        };
    }
}
