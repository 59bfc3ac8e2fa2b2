package org.viblang.lang.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Monitor;
import org.viblang.base.VibException;
import org.viblang.lang.derivative.Moves;
import org.viblang.lang.operation.Indexing;
import org.viblang.lang.value.Sequences;
import org.viblang.lang.value.Value;
import org.viblang.syntax.Expr;
import org.viblang.syntax.ScriptError;

/** Compiles what is written in square brackets. */
final class ListLiterals {
    private ListLiterals() {}

    /** One {@code for} of a comprehension. */
    private record Loop(
            Function<Frame, List<Value>> source, @Nullable Function<Frame, Boolean> filter) {}

    static Code literal(Expr.ListLiteral list, Compiler compiler) {
        List<Code> elements = list.elements().stream().map(compiler::compile).toList();
        return frame -> {
            List<Value> values = new ArrayList<>(elements.size());
            for (Code element : elements) {
                values.add(element.run(frame));
            }
            return Sequences.collect(values);
        };
    }

    static Code comprehension(Expr.Comprehension comprehension, Compiler compiler) {
        List<Loop> loops = new ArrayList<>();
        for (Expr.Clause clause : comprehension.clauses()) {
            Expr filter = clause.filter();
            loops.add(new Loop(
                    Guard.converted(
                            compiler.compile(clause.source()),
                            clause.source().span(),
                            value -> Sequences.items(value, "what follows 'in'")),
                    filter == null ? null : compiler.condition(filter)));
        }
        Code element = compiler.compile(comprehension.element());
        return frame -> Guard.at(comprehension.span(), () -> {
            Sequences.Collector results = new Sequences.Collector();
            loop(loops, frame, inner -> results.add(element.run(inner)));
            return results.value();
        });
    }

    private static void loop(List<Loop> loops, Frame frame, Consumer<Frame> body) {
        if (loops.isEmpty()) {
            body.accept(frame);
            return;
        }
        Loop first = loops.get(0);
        List<Loop> rest = loops.subList(1, loops.size());
        Monitor monitor = Monitor.current();
        for (Value item : first.source.apply(frame)) {
            monitor.checkStop();
            Frame inner = new Frame(new Value[] {item}, frame);
            if (first.filter == null || first.filter.apply(inner)) {
                loop(rest, inner, body);
            }
        }
    }

    static Code index(Expr.Index index, Compiler compiler) {
        Code target = compiler.compile(index.target());
        List<Function<Frame, Indexing.Subscript>> subscripts = index.subscripts().stream()
                .map(subscript -> subscript(subscript, compiler))
                .toList();
        return frame -> {
            Value value = target.run(frame);
            List<Indexing.Subscript> places = new ArrayList<>(2);
            subscripts.forEach(subscript -> places.add(subscript.apply(frame)));
            try {
                return value instanceof Value.Traced ? Moves.index(value, places) : Indexing.index(value, places);
            } catch (VibException e) {
                throw ScriptError.at(index.span(), e);
            }
        };
    }

    private static Function<Frame, Indexing.Subscript> subscript(Expr.Subscript subscript, Compiler compiler) {
        if (subscript instanceof Expr.Slice slice) {
            Code start = compiler.optional(slice.start());
            Code end = compiler.optional(slice.end());
            Code step = compiler.optional(slice.step());
            return frame -> new Indexing.Slice(run(start, frame), run(end, frame), run(step, frame));
        }
        Code pick = compiler.compile(((Expr.Pick) subscript).index());
        return frame -> new Indexing.Pick(pick.run(frame));
    }

    private static @Nullable Value run(@Nullable Code code, Frame frame) {
        return code == null ? null : code.run(frame);
    }
}
