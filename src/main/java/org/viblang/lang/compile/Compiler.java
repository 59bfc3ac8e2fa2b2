package org.viblang.lang.compile;

import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.lang.derivative.Operations;
import org.viblang.lang.operation.Arithmetic;
import org.viblang.lang.operation.Logic;
import org.viblang.lang.resolve.Analysis;
import org.viblang.lang.resolve.Symbol;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.Members;
import org.viblang.lang.value.SparseValue;
import org.viblang.lang.value.Value;
import org.viblang.syntax.Expr;
import org.viblang.syntax.Operator;
import org.viblang.syntax.ScriptError;
import org.viblang.syntax.Statement;

/** Compiles expressions. It hands calls, functions and blocks to the compilers beside it. */
public final class Compiler {
    private final Analysis analysis;
    private final Globals globals;

    public Compiler(Analysis analysis, Globals globals) {
        this.analysis = analysis;
        this.globals = globals;
    }

    public Analysis analysis() {
        return analysis;
    }

    public Globals globals() {
        return globals;
    }

    /** The value of an expression at the top level. */
    public Value evaluate(Expr expr) {
        return compile(expr).run(Frame.TOP);
    }

    /** Runs a top-level {@code let}, {@code fn}, {@code distribution}, {@code js} or {@code assert}. */
    public Value evaluate(Statement statement) {
        return Line.code(statement, this).run(Frame.TOP);
    }

    @Nullable
    Code optional(@Nullable Expr expr) {
        return expr == null ? null : compile(expr);
    }

    Code compile(Expr expr) {
        return compile(expr, false);
    }

    /** If {@code pending}, the value may be {@link Value.Pending}, to become part of a larger formula. */
    Code compile(Expr expr, boolean pending) {
        if (expr instanceof Expr.NumberLiteral number) {
            return constant(Value.of(number.value()));
        } else if (expr instanceof Expr.BooleanLiteral truth) {
            return constant(Value.of(truth.value()));
        } else if (expr instanceof Expr.TextLiteral text) {
            return constant(new Value.Text(text.value(), text.span().source().path()));
        } else if (expr instanceof Expr.Name name) {
            return name(name, pending);
        } else if (expr instanceof Expr.ListLiteral list) {
            return ListLiterals.literal(list, this);
        } else if (expr instanceof Expr.Comprehension comprehension) {
            return ListLiterals.comprehension(comprehension, this);
        } else if (expr instanceof Expr.Index index) {
            return ListLiterals.index(index, this);
        } else if (expr instanceof Expr.Unary unary) {
            Function<Value, Value> operation = unary(unary.operator());
            return Guard.converted(
                            compile(unary.operand(), true),
                            unary.span(),
                            pending ? operation : operation.andThen(Value::ready))::apply;
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary, pending);
        } else if (expr instanceof Expr.Conditional conditional) {
            Function<Frame, Boolean> condition = condition(conditional.condition());
            Code then = compile(conditional.then());
            Code otherwise = compile(conditional.otherwise());
            return frame -> (condition.apply(frame) ? then : otherwise).run(frame);
        } else if (expr instanceof Expr.Lambda lambda) {
            return Functions.function("lambda", lambda.routine(), this);
        } else if (expr instanceof Expr.Call call) {
            return CallSite.compile(call, this, pending);
        } else if (expr instanceof Expr.Member member) {
            String name = member.member().text();
            return Guard.converted(compile(member.target()), member.member().span(), owner -> Members.get(owner, name))
                    ::apply;
        }
        return BlockSystem.compile((Expr.SystemBlock) expr, this);
    }

    Function<Frame, Boolean> condition(Expr expr) {
        return Guard.converted(compile(expr), expr.span(), value -> Convert.truth(Value.plain(value), "the condition"));
    }

    private static Code constant(Value value) {
        return frame -> value;
    }

    private Code name(Expr.Name name, boolean pending) {
        Analysis.Reference reference = analysis.reference(name.span());
        if (reference.symbol().level() == Symbol.GLOBAL) {
            Globals.Cell cell = globals.cell(reference.symbol());
            return frame -> cell.get();
        }
        int hops = reference.hops();
        int slot = reference.symbol().slot();
        return frame -> {
            Value value = frame.up(hops).get(slot);
            if (value == null) {
                throw new ScriptError(
                        name.span(),
                        "'" + name.text() + "' is random, and this place needs one value for all samples",
                        "define it above the experiment");
            }
            return pending ? value : Value.ready(value);
        };
    }

    private static Function<Value, Value> unary(Operator operator) {
        return switch (operator) {
            case NOT -> Logic::not;
            case MINUS -> value -> value instanceof Value.Traced ? Operations.negate(value) : Arithmetic.negate(value);
            default ->
                value -> value instanceof SparseValue || value instanceof Value.Traced
                        ? value
                        : Convert.array(Value.ready(value), "the operand of '+'")
                                .unwrapped();
        };
    }

    private Code binary(Expr.Binary binary, boolean pending) {
        Code left = compile(binary.left(), true);
        Code right = compile(binary.right(), true);
        Operator operator = binary.operator();
        BinaryOperator<Value> operation = Operations.plain(operator);
        boolean shortCircuits = operator == Operator.AND || operator == Operator.OR;
        return frame -> {
            Value a = left.run(frame);
            if (shortCircuits && a instanceof Value.Truth truth && truth.value() == (operator == Operator.OR)) {
                return a;
            }
            Value b = right.run(frame);
            try {
                Value result = a instanceof Value.Traced || b instanceof Value.Traced
                        ? Operations.apply(operator, a, b)
                        : operation.apply(a, b);
                return pending ? result : Value.ready(result);
            } catch (VibException e) {
                throw ScriptError.at(binary.span(), e);
            }
        };
    }
}
