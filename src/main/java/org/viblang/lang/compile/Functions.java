package org.viblang.lang.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.viblang.lang.context.EvaluationContext;
import org.viblang.lang.context.LineRandomness;
import org.viblang.lang.operation.Display;
import org.viblang.lang.value.DistributionValue;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.Signature;
import org.viblang.lang.value.Value;
import org.viblang.probability.RandomStream;
import org.viblang.syntax.Span;
import org.viblang.syntax.Statement;

/** Compiles functions and recipes, in vib and in JavaScript. */
final class Functions {
    private Functions() {}

    /** What a call does once its frame holds the arguments. */
    private interface Body {
        Value run(Frame frame, Span site);
    }

    /** @param plain whether only names read its frame, which may then hold a pending array */
    private record Closure(
            Signature signature, List<@Nullable Code> defaults, int size, Body body, Frame outer, boolean plain)
            implements FunctionValue {
        @Override
        public Value call(@Nullable Value[] arguments, Span site) {
            return Value.ready(run(arguments, site));
        }

        @Override
        public Value step(Span site, Value previous, Value x) {
            signature.requireFits(2);
            @Nullable Value[] arguments = new Value[defaults.size()];
            arguments[0] = plain ? previous : Value.ready(previous);
            arguments[1] = x;
            return run(arguments, site);
        }

        private Value run(@Nullable Value[] arguments, Span site) {
            EvaluationContext context = EvaluationContext.current();
            context.enter();
            try {
                Frame frame = new Frame(arguments.length == size ? arguments : Arrays.copyOf(arguments, size), outer);
                for (int i = 0; i < arguments.length; i++) {
                    if (arguments[i] == null) {
                        frame.set(i, Objects.requireNonNull(defaults.get(i)).run(frame));
                    }
                }
                return body.run(frame, site);
            } finally {
                context.leave();
            }
        }
    }

    static Code function(String name, Statement.Routine routine, Compiler compiler) {
        List<Statement> body = routine.body();
        Code last = compiler.compile(((Statement.Return) body.get(body.size() - 1)).value(), true);
        Line[] before =
                lines(body.subList(0, body.size() - 1), routine, compiler).toArray(Line[]::new);
        int size = compiler.analysis().frameSize(routine.span());
        return closure(name, routine.parameters(), size, true, compiler, (frame, site) -> {
            for (Line line : before) {
                line.run(frame);
            }
            return last.run(frame);
        });
    }

    /** The result has one more slot, after those of the recipe's own names. */
    static Code recipe(String name, Statement.Routine routine, Compiler compiler) {
        int result = compiler.analysis().frameSize(routine.span());
        List<Line> lines = new ArrayList<>(lines(routine.body(), routine, compiler));
        Line last = lines.remove(lines.size() - 1);
        lines.add(new Line(last.name(), result, false, last.code(), last.uses(), last.span()));
        return closure(name, routine.parameters(), result + 1, false, compiler, (frame, site) -> {
            Template template = Template.of(frame, lines);
            if (frame.get(result) instanceof DistributionValue.Law law) {
                return law;
            }
            return new DistributionValue.Recipe(
                    describe(name, arguments(frame, routine.parameters())),
                    random -> draw(template, result, random.split()));
        });
    }

    static Code javaScript(Statement.JavaScriptDefinition definition, Compiler compiler) {
        FunctionValue code = compiler.analysis().javaScript(definition.code());
        String name = definition.name().text();
        List<Statement.Parameter> parameters = definition.parameters();
        return closure(name, parameters, parameters.size(), false, compiler, (frame, site) -> {
            Value[] arguments = arguments(frame, parameters);
            return definition.recipe()
                    ? new DistributionValue.Recipe(
                            describe(name, arguments),
                            random -> EvaluationContext.current()
                                    .drawingFrom(new LineRandomness(random), () -> code.apply(site, arguments)))
                    : code.apply(site, arguments);
        });
    }

    /** A recipe that returns a distribution draws from that. */
    private static Value draw(Template template, int result, RandomStream stream) {
        EvaluationContext context = EvaluationContext.current();
        context.enter();
        try {
            Frame frame = template.fixed().copy();
            template.complete(frame, stream, Template.Drawing.ONCE);
            Value value = Objects.requireNonNull(frame.get(result));
            return value instanceof DistributionValue inner
                    ? inner.draw(stream.child("return ~").generator())
                    : value;
        } finally {
            context.leave();
        }
    }

    private static List<Line> lines(List<Statement> statements, Statement.Routine routine, Compiler compiler) {
        return statements.stream()
                .map(statement -> Line.fusing(statement, routine.span(), compiler))
                .toList();
    }

    private static Code closure(
            String name, List<Statement.Parameter> parameters, int size, boolean plain, Compiler compiler, Body body) {
        Signature signature = Signature.of(name, parameters);
        List<@Nullable Code> defaults = new ArrayList<>();
        parameters.forEach(parameter -> defaults.add(compiler.optional(parameter.fallback())));
        return outer -> new Closure(signature, defaults, size, body, outer, plain);
    }

    private static Value[] arguments(Frame frame, List<Statement.Parameter> parameters) {
        Value[] arguments = new Value[parameters.size()];
        Arrays.setAll(arguments, i -> Objects.requireNonNull(frame.get(i)));
        return arguments;
    }

    private static String describe(String name, Value[] arguments) {
        return name + Arrays.stream(arguments).map(Display::brief).collect(Collectors.joining(", ", "(", ")"));
    }
}
