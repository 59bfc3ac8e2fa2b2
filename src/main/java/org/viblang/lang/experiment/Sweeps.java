package org.viblang.lang.experiment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.viblang.base.Monitor;
import org.viblang.base.VibException;
import org.viblang.lang.compile.Compiler;
import org.viblang.lang.compile.Frame;
import org.viblang.lang.compile.Guard;
import org.viblang.lang.compile.Line;
import org.viblang.lang.compile.Template;
import org.viblang.lang.operation.Display;
import org.viblang.lang.value.Sequences;
import org.viblang.lang.value.Value;
import org.viblang.probability.RandomStream;
import org.viblang.syntax.ScriptError;
import org.viblang.syntax.Statement;

/** Runs an experiment's lines, and branches at each {@code sweep}. */
final class Sweeps {
    static final int MAX_POINTS = 100_000;

    /** One sweep point: the lines as they stand there, and the value of each sweep variable. */
    record Point(Template lines, Map<String, Value> values) {
        /** As "experiment e, at g = 1". */
        String describe(String experiment) {
            String at = values.entrySet().stream()
                    .map(e -> e.getKey() + " = " + Display.brief(e.getValue()))
                    .collect(Collectors.joining(", "));
            return "experiment " + experiment + (at.isEmpty() ? "" : ", at " + at);
        }

        /**
         * A seed for this point alone, of 53 bits so that a script can write it. It depends on the names and values of the
         * sweep variables, and not on their order or on the other points. Frozen, since a seed keeps its draws.
         */
        long ownSeed(long shared) {
            RandomStream stream = RandomStream.of(shared, 0).child("sweep{}");
            for (Map.Entry<String, Value> sweep : new TreeMap<>(values).entrySet()) {
                Object cell = cell(sweep.getValue());
                stream = stream.child(sweep.getKey());
                stream = cell instanceof Double x
                        ? stream.child(Double.doubleToLongBits(x))
                        : stream.child(cell.toString());
            }
            return values.isEmpty() ? shared : stream.generator().nextLong() >>> 11;
        }

        /** Runs {@code work}, and names this point in its error. */
        <T> T during(String experiment, Supplier<T> work) {
            try {
                return work.get();
            } catch (ScriptError e) {
                throw values.isEmpty() ? e : e.withNote("in " + describe(experiment));
            }
        }
    }

    private Sweeps() {}

    /** The points, with the first sweep changing slowest. */
    static List<Point> expand(Statement.ExperimentBlock experiment, Compiler compiler) {
        String name = experiment.name().text();
        Frame frame = new Frame(compiler.analysis().frameSize(experiment.span()), Frame.TOP);
        List<Point> points = List.of(new Point(new Template(frame), Map.of()));
        for (Statement statement : experiment.lines()) {
            if (statement instanceof Statement.Observe) {
                continue;
            }
            Line line = Line.fusing(statement, experiment.span(), compiler);
            List<Point> next = new ArrayList<>();
            for (Point point : points) {
                Monitor.current().checkStop();
                next.addAll(point.during(
                        name,
                        () -> Guard.at(line.span(), () -> {
                            if (statement instanceof Statement.Sweep) {
                                return branch(point, line, next.size());
                            }
                            point.lines.add(line);
                            return List.of(point);
                        })));
            }
            points = next;
        }
        return points;
    }

    /** What a table's sweep column holds for {@code value}: itself if it is plain, else its text. */
    static Object cell(Value value) {
        if (value instanceof Value.Real x) {
            return x.value() + 0.0;
        }
        return value instanceof Value.Truth truth ? (Object) truth.value() : Display.of(value);
    }

    private static List<Point> branch(Point point, Line sweep, int pointsSoFar) {
        List<Value> values = Sequences.items(sweep.code().run(point.lines.fixed()), "what a sweep runs over");
        if (values.isEmpty()) {
            throw VibException.badInput("this sweep has no values");
        }
        if (values.size() > MAX_POINTS - pointsSoFar) {
            throw VibException.badInput("the experiment has too many sweep points: the limit is " + MAX_POINTS);
        }
        List<Point> points = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        for (Value value : values) {
            if (!seen.add(cell(value))) {
                throw VibException.badInput(
                        "this sweep has " + Display.brief(value) + " twice, and a table could not tell the two apart",
                        "give each value once, or sweep over an index into the list");
            }
            Template lines = point.lines.copy();
            sweep.store(lines.fixed(), value);
            Map<String, Value> named = new LinkedHashMap<>(point.values);
            named.put(sweep.name(), value);
            points.add(new Point(lines, named));
        }
        return points;
    }
}
