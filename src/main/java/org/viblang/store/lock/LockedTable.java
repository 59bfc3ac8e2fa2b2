package org.viblang.store.lock;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.viblang.ensemble.Experiment;
import org.viblang.ensemble.plan.SweepPoint;
import org.viblang.store.Inputs;
import org.viblang.store.Json;
import org.viblang.store.JsonText;
import org.viblang.table.ColumnRoles;
import org.viblang.table.Table;

/**
 * One table in a lock.
 *
 * @param plan hashes of the settings that shape the table but that no block of samples shows
 * @param inputs hashes of what its values depend on
 * @param blocks the summary of its values in the experiment's spot checks
 */
record LockedTable(Map<String, String> plan, Map<String, String> inputs, TableSummary table, TableSummary blocks) {
    static LockedTable read(Json json) {
        return new LockedTable(
                json.get("plan").members(Json::text),
                json.get("inputs").members(Json::text),
                TableSummary.read(json.get("table")),
                TableSummary.read(json.get("blocks")));
    }

    Map<String, Object> json() {
        return JsonText.object("plan", plan, "inputs", inputs, "table", table.json(), "blocks", blocks.json());
    }

    static TableSummary summarise(Table table) {
        List<String> names = new ArrayList<>(table.columnNames());
        ColumnRoles roles = table.roles();
        // The bins' centres move with their edges. Format 1 also omits a record's sweep variables of these names.
        boolean average = roles != null && !roles.binned() && roles.value().equals("mean");
        names.removeAll(average ? List.of() : List.of("lo", "hi"));
        return TableSummary.of(table, names);
    }

    static Map<String, String> plan(Experiment experiment, int observable) {
        return overPoints(
                experiment,
                point -> Map.of(
                        "the sweep", experiment.label(point),
                        "the number of samples", Long.toString(point.samples()),
                        "the seed", Long.toString(point.seed()),
                        "the reducer",
                                point.observables().get(observable).reducer().describe()));
    }

    static Map<String, String> inputs(Experiment experiment, int observable) {
        return overPoints(
                experiment, point -> point.observables().get(observable).inputs());
    }

    static Map<String, String> formerInputs(Experiment experiment, int observable) {
        return overPoints(
                experiment,
                point -> point.observables().get(observable).formerInputs().get());
    }

    /** One hash for each description. A value that all points share counts once, so a new point changes no other. */
    private static Map<String, String> overPoints(
            Experiment experiment, Function<SweepPoint, Map<String, String>> describe) {
        NavigableMap<String, List<String>> values = new TreeMap<>();
        for (SweepPoint point : experiment.points()) {
            describe.apply(point)
                    .forEach((name, value) -> values.computeIfAbsent(name, any -> new ArrayList<>())
                            .add(value));
        }
        NavigableMap<String, String> hashes = new TreeMap<>();
        values.forEach((name, all) -> hashes.put(
                name, Inputs.shortHash(new HashSet<>(all).size() == 1 ? all.get(0) : String.join("\n", all))));
        return hashes;
    }
}
