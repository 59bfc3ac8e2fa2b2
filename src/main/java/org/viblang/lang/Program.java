package org.viblang.lang;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Hashes;
import org.viblang.base.LargeStack;
import org.viblang.base.VibException;
import org.viblang.ensemble.Experiment;
import org.viblang.lang.check.Checker;
import org.viblang.lang.experiment.DataLog;
import org.viblang.lang.resolve.Analysis;
import org.viblang.lang.resolve.SourceFiles;
import org.viblang.lang.resolve.Symbol;
import org.viblang.lang.value.JavaScript;
import org.viblang.lang.value.Type;
import org.viblang.model.Solver;
import org.viblang.syntax.Identifier;
import org.viblang.syntax.ScriptError;
import org.viblang.syntax.Source;
import org.viblang.syntax.Span;
import org.viblang.syntax.Statement;

/** A script that has passed the checker, with all that it imports. */
public final class Program {
    private final Source source;
    private final Analysis analysis;
    private final DataLog data;
    private final Map<String, String> parameters = new LinkedHashMap<>();

    private Program(Source source, Analysis analysis) {
        if (!analysis.diagnostics().isEmpty()) {
            throw new ScriptError(VibException.Kind.BAD_INPUT, analysis.diagnostics());
        }
        this.source = source;
        this.analysis = analysis;
        this.data = new DataLog(source.path());
    }

    /**
     * Reads and checks a script. Its errors are thrown together, as one {@link ScriptError}.
     *
     * @param settings the text that replaces each parameter's default, as {@code --set} gives it
     */
    public static Program load(Path script, Map<String, String> settings, JavaScript javaScript) {
        return of(SourceFiles.read(script), settings, javaScript);
    }

    public static Program of(Source source, Map<String, String> settings, JavaScript javaScript) {
        return new Program(source, LargeStack.call(() -> Checker.script(source, settings, javaScript)));
    }

    /** A program that prints one expression, which may use the standard library without importing it. */
    public static Program printing(Source expression, JavaScript javaScript) {
        return new Program(expression, LargeStack.call(() -> Checker.expression(expression, javaScript)));
    }

    public Source source() {
        return source;
    }

    /** Runs every statement, from the top. */
    public void run(Host host) {
        execute(host, analysis.statements());
    }

    /**
     * Hands over the plan of each experiment that needs no other's results. Only the parameters and what these
     * experiments use are evaluated: nothing is printed, plotted, asserted or written.
     */
    public void experiments(Solver solver, Consumer<Experiment> planned) {
        Host planning = new SilentHost(solver, experiment -> {
            planned.accept(experiment);
            return Map.of();
        });
        execute(planning, neededForPlans());
    }

    /**
     * The top-level statements whose cost no plan of an experiment includes: those that solve a system, and those that
     * call any function, unless they only draw, assert or prepare an experiment.
     */
    public List<Span> unplannedWork() {
        List<Statement> light = new ArrayList<>(neededForPlans());
        analysis.statements().stream()
                .filter(s -> s instanceof Statement.Plot
                        || s instanceof Statement.FigureBlock
                        || s instanceof Statement.Assert)
                .forEach(light::add);
        return analysis.statements().stream()
                .filter(s -> !(s instanceof Statement.ExperimentBlock
                        || s instanceof Statement.Definition
                        || s instanceof Statement.JavaScriptDefinition
                        || s.span().source().isLibrary()))
                .filter(s ->
                        analysis
                                .reachable(List.of(s.span()), symbol -> symbol.type() instanceof Type.OfFunction)
                                .stream()
                                .anyMatch(symbol -> symbol.type() instanceof Type.OfFunction
                                        && (symbol.name().equals("solve") || !light.contains(s))))
                .map(Statement::span)
                .toList();
    }

    private List<Statement> neededForPlans() {
        List<Statement> roots = analysis.statements().stream()
                .filter(s -> (s instanceof Statement.ExperimentBlock || s instanceof Statement.Param)
                        && earlierExperiment(s) == null)
                .toList();
        Set<Symbol> needed = analysis.reachable(roots.stream().map(this::code).toList(), symbol -> true);
        return analysis.statements().stream()
                .filter(s -> {
                    Identifier name = Statement.definedName(s);
                    return name != null
                            && (roots.contains(s)
                                    || needed.contains(
                                            analysis.reference(name.span()).symbol()));
                })
                .toList();
    }

    /** Each experiment that uses an earlier one's results, with the name of such an earlier one. */
    public Map<String, String> dependentExperiments() {
        Map<String, String> dependent = new LinkedHashMap<>();
        for (Statement statement : analysis.statements()) {
            String earlier = statement instanceof Statement.ExperimentBlock ? earlierExperiment(statement) : null;
            if (earlier != null) {
                dependent.put(((Statement.ExperimentBlock) statement).name().text(), earlier);
            }
        }
        return dependent;
    }

    /** The value of each parameter that has been evaluated, as {@code print} shows it, in the script's order. */
    public Map<String, String> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    /** The imported files, and the data files read so far: each by its path from the script, with a hash. */
    public Map<String, String> inputs() {
        Map<String, String> inputs = new TreeMap<>(data.all());
        for (Source module : analysis.imports()) {
            inputs.put(data.name(Objects.requireNonNull(module.path())), Hashes.of(module.text()));
        }
        return inputs;
    }

    private void execute(Host host, List<Statement> statements) {
        LargeStack.call(() -> {
            statements.forEach(new Interpreter(analysis, host, data, parameters)::run);
            return statements;
        });
    }

    /** The text that decides a statement's value, which {@code --set} may have replaced. */
    private Span code(Statement statement) {
        Identifier name = Objects.requireNonNull(Statement.definedName(statement));
        return Objects.requireNonNull(analysis.reference(name.span()).symbol().origin())
                .code();
    }

    private @Nullable String earlierExperiment(Statement statement) {
        return analysis.reachable(List.of(code(statement)), symbol -> true).stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.EXPERIMENT)
                .map(Symbol::name)
                .findFirst()
                .orElse(null);
    }
}
