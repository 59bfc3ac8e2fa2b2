package org.viblang.ensemble;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.viblang.base.Hashes;
import org.viblang.base.Memory;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.ensemble.plan.Observable;
import org.viblang.ensemble.plan.SweepPoint;
import org.viblang.ensemble.schedule.Job;
import org.viblang.ensemble.schedule.Runner;
import org.viblang.ensemble.tally.SampleSequence;
import org.viblang.ensemble.tally.Tally;
import org.viblang.table.Column;
import org.viblang.table.Table;

/** The plan of an experiment. It has at least one point, and all have observables of the same names and kinds. */
public record Experiment(String name, List<String> sweepNames, List<SweepPoint> points) {
    /** The observables of the first point, which stand for all in name and kind. */
    public List<Observable> observables() {
        return points.get(0).observables();
    }

    /** The number of samples at all points together. */
    public long samples() {
        return points.stream().mapToLong(SweepPoint::samples).sum();
    }

    /** The sweep variables at a point, as in {@code N = 64, field = "real"}. */
    public String label(SweepPoint point) {
        return IntStream.range(0, sweepNames.size())
                .mapToObj(i -> {
                    Object value = point.values().get(i);
                    return sweepNames.get(i) + " = " + (value instanceof String ? "\"" + value + "\"" : text(value));
                })
                .collect(Collectors.joining(", "));
    }

    /** Refuses an experiment that cannot be finished, before its first sample. */
    public void requireFeasible() {
        for (SweepPoint point : points) {
            String place = sweepNames.isEmpty() ? "" : " at " + label(point);
            Memory.require(point.certainBytes(), "one sample of the experiment " + name + place, point.memoryHint());
        }
        for (int i = 0; i < observables().size(); i++) {
            requireFreeNames(observables().get(i).reducer().declaration().fixedColumns(), i);
        }
    }

    /** Computes every table, without checkpoints. A table of {@code record} needs {@code folder} as long as it is used. */
    public Map<String, Result> compute(Path folder, Runner.Listener listener) {
        requireFeasible();
        List<Job> jobs = new ArrayList<>();
        List<NavigableMap<Integer, Tally>> tallies = new ArrayList<>();
        for (SweepPoint point : points) {
            NavigableMap<Integer, Tally> ofPoint = new TreeMap<>();
            for (int i = 0; i < point.observables().size(); i++) {
                Path values = folder.resolve(Hashes.of(name) + "-" + tallies.size() + "-" + i + ".values");
                ofPoint.put(i, new Tally(point.observables().get(i).reducer(), SampleSequence.ALL, values));
            }
            tallies.add(ofPoint);
            if (!ofPoint.isEmpty()) {
                jobs.add(new Job(point, ofPoint, point.samples()));
            }
        }
        Runner.run(jobs, listener);
        return results(i -> tallies.stream().map(ofPoint -> ofPoint.get(i)).toList());
    }

    /** The tables by name, given for each observable's number its complete tallies. */
    public Map<String, Result> results(IntFunction<List<Tally>> tallies) {
        Map<String, Result> results = new LinkedHashMap<>();
        for (int i = 0; i < observables().size(); i++) {
            results.put(observables().get(i).name(), Result.of(this, i, tallies.apply(i)));
        }
        return results;
    }

    /** A row for each point. */
    Table sweep() {
        List<Column> columns = IntStream.range(0, sweepNames.size())
                .mapToObj(i -> column(
                        points.stream().map(point -> point.values().get(i)).toList()))
                .toList();
        return Table.of(sweepNames, columns);
    }

    void requireFreeNames(Collection<String> columns, int observable) {
        for (String column : columns) {
            if (sweepNames.contains(column)) {
                throw VibException.badInput(
                        "the sweep variable " + column + " has the name of a column of " + name + "."
                                + observables().get(observable).name(),
                        "give the sweep variable another name");
            }
        }
    }

    private static Column column(List<Object> values) {
        return values.stream().allMatch(Double.class::isInstance)
                ? new Column.Numbers(
                        values.stream().mapToDouble(Double.class::cast).toArray())
                : new Column.Texts(values.stream().map(Experiment::text).toList());
    }

    private static String text(Object value) {
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }
}
