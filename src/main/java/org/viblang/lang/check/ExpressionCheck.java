package org.viblang.lang.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viblang.lang.operation.Arithmetic;
import org.viblang.lang.resolve.Analysis;
import org.viblang.lang.resolve.Scope;
import org.viblang.lang.resolve.Symbol;
import org.viblang.lang.value.Members;
import org.viblang.lang.value.Type;
import org.viblang.syntax.Expr;
import org.viblang.syntax.Identifier;
import org.viblang.syntax.Operator;

/** Resolves the names of an expression, and works out what can be known of its value. */
final class ExpressionCheck {
    private ExpressionCheck() {}

    static void checkOptional(@Nullable Expr expr, Scope scope) {
        if (expr != null) {
            check(expr, scope);
        }
    }

    static Type check(Expr expr, Scope scope) {
        if (expr instanceof Expr.NumberLiteral || expr instanceof Expr.BooleanLiteral) {
            return Type.Plain.NUMERIC;
        } else if (expr instanceof Expr.TextLiteral) {
            return Type.Plain.TEXT;
        } else if (expr instanceof Expr.Name name) {
            Symbol symbol = scope.use(name);
            return symbol == null ? Type.Plain.UNKNOWN : symbol.type();
        } else if (expr instanceof Expr.ListLiteral list) {
            List<Type> types = list.elements().stream()
                    .map(element -> check(element, scope))
                    .toList();
            return types.stream().allMatch(type -> type == Type.Plain.NUMERIC)
                    ? Type.Plain.NUMERIC
                    : Type.Plain.UNKNOWN;
        } else if (expr instanceof Expr.Comprehension comprehension) {
            return comprehension(comprehension, scope);
        } else if (expr instanceof Expr.Unary unary) {
            check(unary.operand(), scope);
            return Type.Plain.NUMERIC;
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary, scope);
        } else if (expr instanceof Expr.Conditional conditional) {
            check(conditional.condition(), scope);
            Type then = check(conditional.then(), scope);
            return then.equals(check(conditional.otherwise(), scope)) && then.isKnown() ? then : Type.Plain.UNKNOWN;
        } else if (expr instanceof Expr.Lambda lambda) {
            return FunctionCheck.check("lambda", lambda.routine(), false, scope);
        } else if (expr instanceof Expr.Call call) {
            return CallCheck.check(call, scope);
        } else if (expr instanceof Expr.Index index) {
            return index(index, scope);
        } else if (expr instanceof Expr.Member member) {
            Type owner = check(member.target(), scope);
            scope.analysis().noteMember(member, owner);
            return member(owner, member.member(), scope.analysis());
        }
        return FieldCheck.system((Expr.SystemBlock) expr, scope);
    }

    /** The type of {@code owner.member}, which is reported if it cannot exist. */
    static Type member(Type owner, Identifier member, Analysis analysis) {
        String name = member.text();
        if (owner instanceof Type.OfArgument argument) {
            argument.members().add(member);
        } else if (owner.memberNames().contains(name)) {
            return owner instanceof Type.OfExperiment experiment
                    ? experiment.observables().getOrDefault(name, Type.Plain.UNKNOWN)
                    : Type.Plain.UNKNOWN;
        } else if (owner instanceof Type.OfSample) {
            analysis.error(member.span(), Members.unknown(Members.NO_PART, name, owner.memberNames()));
        } else if (owner instanceof Type.OfParts) {
            analysis.error(member.span(), Members.unknown(owner.noun() + " has no part", name, owner.memberNames()));
        } else if (owner instanceof Type.OfTable) {
            analysis.error(member.span(), Members.unknown(Members.NO_COLUMN, name, owner.memberNames()));
        } else if (owner instanceof Type.OfExperiment) {
            analysis.error(member.span(), Members.unknown(Members.NO_OBSERVABLE, name, owner.memberNames()));
        } else if (owner.isKnown()) {
            analysis.error(member.span(), Members.none(owner.noun(), name, owner instanceof Type.OfSystem));
        }
        return Type.Plain.UNKNOWN;
    }

    private static Type binary(Expr.Binary binary, Scope scope) {
        Type left = operand(binary.left(), binary.operator(), scope);
        Type right = operand(binary.right(), binary.operator(), scope);
        if (binary.operator() != Operator.PLUS) {
            return Type.Plain.NUMERIC;
        }
        return left.isKnown() ? left : right.isKnown() ? right : Type.Plain.UNKNOWN;
    }

    private static Type operand(Expr expr, Operator operator, Scope scope) {
        Type type = check(expr, scope);
        if (!type.isKnown() || type == Type.Plain.NUMERIC || type == Type.Plain.TEXT) {
            return type;
        }
        String hint = null;
        if (type == Type.Plain.DISTRIBUTION) {
            hint = Arithmetic.SCALING_A_LAW;
        } else if (type instanceof Type.OfFunction function) {
            hint = "call it: " + function.signature();
        } else if (!type.memberNames().isEmpty()) {
            hint = "take a part of it with a dot: " + String.join(", ", type.memberNames());
        }
        scope.analysis().error(expr.span(), "'" + operator.symbol() + "' cannot take " + type.noun(), hint);
        return Type.Plain.UNKNOWN;
    }

    private static Type comprehension(Expr.Comprehension comprehension, Scope outer) {
        Scope scope = outer;
        for (Expr.Clause clause : comprehension.clauses()) {
            check(clause.source(), scope);
            scope = scope.frame(comprehension.span());
            scope.define(
                    clause.variable(),
                    Symbol.Kind.ARGUMENT,
                    Type.Plain.UNKNOWN,
                    clause.variable().span());
            checkOptional(clause.filter(), scope);
        }
        check(comprehension.element(), scope);
        return Type.Plain.UNKNOWN;
    }

    private static Type index(Expr.Index index, Scope scope) {
        Type target = check(index.target(), scope);
        for (Expr.Subscript subscript : index.subscripts()) {
            if (subscript instanceof Expr.Slice slice) {
                checkOptional(slice.start(), scope);
                checkOptional(slice.end(), scope);
                checkOptional(slice.step(), scope);
                continue;
            }
            Expr pick = ((Expr.Pick) subscript).index();
            Type type = check(pick, scope);
            if (target instanceof Type.OfTable && pick instanceof Expr.TextLiteral column) {
                return member(target, new Identifier(column.value(), column.span()), scope.analysis());
            } else if (type != Type.Plain.NUMERIC) {
                target = target instanceof Type.OfTable ? Type.Plain.UNKNOWN : target;
            }
        }
        return target == Type.Plain.NUMERIC || target instanceof Type.OfTable ? target : Type.Plain.UNKNOWN;
    }
}
