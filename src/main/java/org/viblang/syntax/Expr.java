package org.viblang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. Brackets that only group leave no node. */
public sealed interface Expr {
    Span span();

    record NumberLiteral(double value, Span span) implements Expr {}

    record TextLiteral(String value, Span span) implements Expr {}

    record BooleanLiteral(boolean value, Span span) implements Expr {}

    record Name(String text, Span span) implements Expr {}

    record ListLiteral(List<Expr> elements, Span span) implements Expr {}

    record Comprehension(Expr element, List<Clause> clauses, Span span) implements Expr {}

    record Unary(Operator operator, Expr operand, Span span) implements Expr {}

    record Binary(Operator operator, Expr left, Expr right, Span span) implements Expr {}

    record Conditional(Expr condition, Expr then, Expr otherwise, Span span) implements Expr {}

    record Lambda(Statement.Routine routine, Span span) implements Expr {}

    record Call(Expr callee, List<Argument> arguments, Span span) implements Expr {}

    record Index(Expr target, List<Subscript> subscripts, Span span) implements Expr {}

    record Member(Expr target, Identifier member, Span span) implements Expr {}

    record SystemBlock(Identifier kind, List<Statement> lines, Span span) implements Expr {}

    /** {@code for variable in source if filter}. */
    record Clause(
            Identifier variable, Expr source, @Nullable Expr filter) {}

    record Argument(@Nullable Identifier name, Expr value) {}

    /** One place between the square brackets of an {@link Index}. */
    sealed interface Subscript {}

    record Pick(Expr index) implements Subscript {}

    record Slice(
            @Nullable Expr start,
            @Nullable Expr end,
            @Nullable Expr step) implements Subscript {}
}
