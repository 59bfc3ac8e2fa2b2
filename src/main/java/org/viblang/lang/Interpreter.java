package org.viblang.lang;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.viblang.base.Monitor;
import org.viblang.base.PlacedMonitor;
import org.viblang.base.VibException;
import org.viblang.ensemble.Experiment;
import org.viblang.lang.builtin.declaration.RunContext;
import org.viblang.lang.compile.Compiler;
import org.viblang.lang.compile.Globals;
import org.viblang.lang.compile.Guard;
import org.viblang.lang.context.EvaluationContext;
import org.viblang.lang.context.LineRandomness;
import org.viblang.lang.experiment.Captions;
import org.viblang.lang.experiment.DataLog;
import org.viblang.lang.experiment.Planner;
import org.viblang.lang.experiment.SharedDisorder;
import org.viblang.lang.figure.Plotter;
import org.viblang.lang.operation.Display;
import org.viblang.lang.resolve.Analysis;
import org.viblang.lang.value.Results;
import org.viblang.lang.value.Value;
import org.viblang.model.Solver;
import org.viblang.probability.RandomStream;
import org.viblang.store.Content;
import org.viblang.syntax.Expr;
import org.viblang.syntax.Identifier;
import org.viblang.syntax.Span;
import org.viblang.syntax.Statement;

/** Runs top-level statements. */
final class Interpreter implements RunContext {
    private static final RandomStream TOP_LEVEL = RandomStream.of(0, 0).child("script{}");

    private final Analysis analysis;
    private final Host host;
    private final DataLog data;
    private final Map<String, String> parameters;
    private final Globals globals = new Globals(this);
    private final Compiler compiler;
    private final SharedDisorder disorder;
    private volatile boolean sampling;

    /** The values of the parameters go into {@code parameters} as they are evaluated. */
    Interpreter(Analysis analysis, Host host, DataLog data, Map<String, String> parameters) {
        this.analysis = analysis;
        this.host = host;
        this.data = data;
        this.parameters = parameters;
        this.compiler = new Compiler(analysis, globals);
        this.disorder = new SharedDisorder(analysis);
        linkJavaScript();
    }

    /** Gives the functions of the JavaScript modules that are imported so far their values. */
    void linkJavaScript() {
        analysis.exports().forEach((symbol, export) -> globals.set(symbol, export.function()));
    }

    /** Each statement has JavaScript globals and random numbers of its own, so that skipping one changes no other. */
    void run(Statement statement) {
        Monitor.current().checkStop();
        disorder.begin(statement);
        Identifier name = Statement.definedName(statement);
        EvaluationContext context = EvaluationContext.current();
        LineRandomness randomness = new LineRandomness(TOP_LEVEL, name == null ? "" : name.text());
        Span place = statement instanceof Statement.ExperimentBlock experiment
                ? experiment.name().span()
                : statement.span();
        Value value =
                Guard.at(place, () -> context.isolated(() -> context.drawingFrom(randomness, () -> placed(statement))));
        if (name != null) {
            globals.set(analysis.reference(name.span()).symbol(), value);
        }
    }

    /** The samples of an experiment name their own places. */
    private Value placed(Statement statement) {
        Span span = statement.span();
        return statement instanceof Statement.ExperimentBlock
                ? execute(statement)
                : PlacedMonitor.at(
                        () -> "in " + span.source().name() + ", line " + span.line(), () -> execute(statement));
    }

    private Value execute(Statement statement) {
        if (statement instanceof Statement.Param param) {
            Expr override =
                    analysis.override(analysis.reference(param.name().span()).symbol());
            Value value = compiler.evaluate(override == null ? param.value() : override);
            parameters.put(param.name().text(), Display.of(value));
            return value;
        } else if (statement instanceof Statement.ExperimentBlock experiment) {
            return experiment(experiment);
        } else if (statement instanceof Statement.Plot plot) {
            host.plot(Plotter.figure(plot, compiler));
        } else if (statement instanceof Statement.FigureBlock figure) {
            host.plot(Plotter.figure(figure, compiler));
        } else if (statement instanceof Statement.Print print) {
            host.print(print(print.values()));
        } else if (statement instanceof Statement.Action action) {
            return compiler.evaluate(action.call());
        } else {
            return compiler.evaluate(statement);
        }
        return Value.of(true);
    }

    /** A value of several lines starts on a line of its own, to stay aligned. */
    private String print(List<Expr> values) {
        StringBuilder text = new StringBuilder();
        boolean afterBlock = false;
        for (int i = 0; i < values.size(); i++) {
            Value value = compiler.evaluate(values.get(i));
            String shown = Display.of(value);
            boolean block = !(value instanceof Value.Text) && shown.contains("\n");
            text.append(i == 0 ? "" : block || afterBlock ? "\n" : " ").append(shown);
            afterBlock = block;
        }
        return text.toString();
    }

    private Value experiment(Statement.ExperimentBlock block) {
        sampling = true;
        try {
            Experiment experiment = Planner.plan(block, compiler, data);
            return new Results(
                    experiment.name(),
                    Captions.added(
                            block, host.experiment(experiment), table -> disorder.lineage(block, experiment, table)));
        } finally {
            sampling = false;
        }
    }

    @Override
    public Solver solver() {
        return host.solver();
    }

    @Override
    public Value read(Value.Text path, String manner, Span site, Function<Path, Value> reader) {
        return data.read(path, manner, site, reader);
    }

    @Override
    public void checkIndependent(double[] y) {
        disorder.check(y);
    }

    @Override
    public void write(String path, Content content) {
        if (sampling) {
            throw VibException.badInput(
                    "write cannot run inside an experiment",
                    "observe with record(…), or write solve(system, index: i) at the top level");
        }
        List<String> parts = Arrays.stream(path.split("[/\\\\]", -1))
                .filter(part -> !part.equals("."))
                .toList();
        if (parts.isEmpty()
                || parts.stream()
                        .anyMatch(part -> part.isEmpty() || part.equals("..") || part.matches("(?s).*[:\\p{Cc}].*"))) {
            throw VibException.badInput(
                    "\"" + path + "\" is not a file inside the output folder",
                    "give a relative path without '..', such as \"modes.npy\"");
        }
        host.write(String.join("/", parts), content);
    }
}
