package org.viblang.cli.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.viblang.base.Numbers;
import org.viblang.cli.console.Amounts;
import org.viblang.ensemble.Experiment;
import org.viblang.ensemble.plan.Observable;
import org.viblang.ensemble.plan.SweepPoint;
import org.viblang.ensemble.schedule.Runner;

/** The text of {@code vib plan}. */
final class PlanTable {
    private PlanTable() {}

    /** A heading, then a row for each point. */
    static String of(Experiment experiment, int threads, long memory) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("point", "samples", "route", "per sample", "memory", "at once", "time"));
        for (SweepPoint point : experiment.points()) {
            boolean fits = point.certainBytes() <= memory;
            long atOnce = Math.min(experiment.samples(), Runner.samplesAtOnce(point.bytesPerSample(), threads, memory));
            rows.add(List.of(
                    experiment.sweepNames().isEmpty() ? "-" : experiment.label(point),
                    Long.toString(point.samples()),
                    point.route(),
                    Amounts.time(point.secondsPerSample()),
                    Numbers.bytes(point.bytesPerSample()),
                    fits ? Long.toString(atOnce) : "none",
                    Amounts.time(point.secondsPerSample() * point.samples() / threads)));
        }
        StringBuilder text = new StringBuilder("experiment " + experiment.name());
        align(rows).forEach(line -> text.append("\n  ").append(line));
        for (Observable observable : experiment.observables()) {
            if (observable.reducer().keepsValues()) {
                text.append("\n  ").append(observable.name()).append(" keeps its values on disk, 8 bytes each");
            }
        }
        return text.toString();
    }

    private static List<String> align(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(i ->
                                row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }
}
