package org.viblang.lang.compile;

import java.util.List;
import org.viblang.lang.operation.ArrayFormula;
import org.viblang.lang.resolve.Analysis;
import org.viblang.lang.resolve.Symbol;
import org.viblang.lang.value.Value;
import org.viblang.syntax.Identifier;
import org.viblang.syntax.Span;
import org.viblang.syntax.Statement;

/**
 * One compiled line of a function or block.
 *
 * @param name names its random stream
 * @param slot where its value goes, or {@link #NO_SLOT}
 * @param uses the slots of the same frame that it reads
 */
public record Line(String name, int slot, boolean drawn, Code code, int[] uses, Span span) {
    static final int NO_SLOT = -1;

    /** Compiles a line of the function or block that covers {@code block}. */
    public static Line compile(Statement statement, Span block, Compiler compiler) {
        return compile(statement, block, compiler, code(statement, compiler));
    }

    private static Line compile(Statement statement, Span block, Compiler compiler, Code code) {
        Analysis analysis = compiler.analysis();
        Identifier name = Statement.definedName(statement);
        int slot = name == null
                ? NO_SLOT
                : analysis.reference(name.span()).symbol().slot();
        Span span =
                statement instanceof Statement.Binding binding ? binding.value().span() : statement.span();
        int[] uses = analysis.usedWithin(block, statement.span()).stream()
                .mapToInt(Symbol::slot)
                .toArray();
        boolean drawn = statement instanceof Statement.Binding binding && binding.drawn();
        String stream = name != null ? name.text() : statement instanceof Statement.Return ? "return" : "assert";
        return new Line(stream, slot, drawn, code, uses, span);
    }

    /**
     * The same for a function, a recipe or an experiment, where only names read a {@code let}. One that is read in one place, and
     * not from an inner frame, may stay pending and become part of the formula there.
     */
    public static Line fusing(Statement statement, Span block, Compiler compiler) {
        if (!(statement instanceof Statement.Binding let) || let.field() || let.drawn()) {
            return compile(statement, block, compiler);
        }
        Symbol symbol = compiler.analysis().reference(let.name().span()).symbol();
        List<Analysis.Reference> uses = compiler.analysis().referencesIn(block).stream()
                .filter(use -> use.symbol().equals(symbol) && !let.name().span().contains(use.span()))
                .toList();
        if (uses.size() != 1 || uses.get(0).hops() > 0) {
            return compile(statement, block, compiler);
        }
        Code formula = compiler.compile(let.value(), true);
        return compile(statement, block, compiler, frame -> ArrayFormula.kept(formula.run(frame)));
    }

    /** Compiles a {@code let}, field, {@code sweep}, definition, {@code assert} or {@code return}. */
    static Code code(Statement statement, Compiler compiler) {
        if (statement instanceof Statement.Binding binding) {
            return compiler.compile(binding.value());
        } else if (statement instanceof Statement.Sweep sweep) {
            return compiler.compile(sweep.values());
        } else if (statement instanceof Statement.Return result) {
            return compiler.compile(result.value());
        } else if (statement instanceof Statement.Assert claim) {
            return Assertion.compile(claim, compiler);
        } else if (statement instanceof Statement.JavaScriptDefinition definition) {
            return Functions.javaScript(definition, compiler);
        }
        Statement.Definition definition = (Statement.Definition) statement;
        return definition.recipe()
                ? Functions.recipe(definition.name().text(), definition.routine(), compiler)
                : Functions.function(definition.name().text(), definition.routine(), compiler);
    }

    /** Runs it as a plain line, which draws nothing. */
    public Value run(Frame frame) {
        return store(frame, code.run(frame));
    }

    public Value store(Frame frame, Value value) {
        if (slot != NO_SLOT) {
            frame.set(slot, value);
        }
        return value;
    }
}
