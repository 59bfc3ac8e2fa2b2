package org.viblang.store.lock;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.viblang.base.Hashes;
import org.viblang.base.Version;
import org.viblang.base.VibException;
import org.viblang.ensemble.Experiment;
import org.viblang.ensemble.plan.Observable;
import org.viblang.ensemble.schedule.Progress;
import org.viblang.model.Solver;
import org.viblang.store.Inputs;
import org.viblang.store.Outcome;
import org.viblang.store.Provenance;
import org.viblang.table.Table;

/** Compares experiments with a lock as they are recomputed, and reports on each table. */
public final class Verification {
    private final LockFile lock;
    private final Solver solver;
    private final Consumer<String> agreements;
    private final Consumer<String> report;
    private final Set<String> unseen = new LinkedHashSet<>();
    private final List<String> failed = new ArrayList<>();
    private int identical;
    private int excused;

    /** {@code agreements} hears of identical tables, and {@code report} of all else. */
    public Verification(LockFile lock, Solver solver, Consumer<String> agreements, Consumer<String> report) {
        this.agreements = agreements;
        this.lock = lock;
        this.solver = solver;
        this.report = report;
        lock.experiments.forEach(
                (name, experiment) -> experiment.tables().keySet().forEach(table -> unseen.add(name + "." + table)));
    }

    /** Compares whole tables. */
    public void compare(Outcome outcome) {
        Map<String, Table> tables = outcome.tables();
        judge(
                outcome.experiment(),
                (name, locked) ->
                        locked.table().compare(LockedTable.summarise(Objects.requireNonNull(tables.get(name)))));
    }

    /** Recomputes and compares the locked blocks only. */
    public void spotCheck(Experiment experiment, Consumer<Progress> display) {
        LockedExperiment locked = lock.experiments.get(experiment.name());
        Map<String, TableSummary> now = locked != null
                        && !locked.blocks().isEmpty()
                        && locked.blocks().stream().allMatch(block -> block.liesIn(experiment))
                ? SpotCheck.compute(experiment, locked.blocks(), display)
                : Map.of();
        List<String> names =
                experiment.observables().stream().map(Observable::name).toList();
        judge(experiment, (name, table) -> {
            TableSummary blocks = now.get(name);
            return blocks == null || !table.plan().equals(LockedTable.plan(experiment, names.indexOf(name)))
                    ? Difference.real("differs: it is planned otherwise than when it was locked")
                    : table.blocks().compare(blocks);
        });
        if (lock.version.equals("1.0.0") && experiment.observables().stream().anyMatch(Observable::ambiguous)) {
            report.accept("warning: vib 1.0.0 may have locked tables of " + experiment.name()
                    + " from before an edit that changed the meaning of a name or the state of JavaScript;"
                    + " only vib verify without --quick can tell");
        }
    }

    /** Leaves an experiment out, and says why. */
    public void skip(String experiment, String why) {
        unseen.removeIf(table -> table.startsWith(experiment + "."));
        report.accept(experiment + ": not checked, because " + why);
    }

    /** Reports what differs from the lock besides the tables. Files that {@code now} has not read are passed over. */
    public void reportInputs(Provenance now) {
        if (!lock.version.equals(Version.NUMBER)) {
            report.accept("the lock is from vib " + lock.version + ", and this is " + Version.NUMBER);
        }
        if (lock.solver() != solver) {
            report.accept("the solver was " + Provenance.name(lock.solver()) + ", and is " + Provenance.name(solver));
        }
        if (!lock.scriptHash.equals(Hashes.of(now.source()))) {
            report.accept("the text of " + now.script() + " changed");
        }
        now.parameters().forEach((name, value) -> {
            String old = lock.parameters.getOrDefault(name, value);
            if (!old.equals(value)) {
                report.accept("the parameter " + name + " was " + old + ", and is " + value);
            }
        });
        new TreeMap<>(now.inputs()).forEach((name, hash) -> {
            if (!hash.equals(lock.inputs.get(name))) {
                report.accept("the file " + name + (lock.inputs.containsKey(name) ? " changed" : " is new"));
            }
        });
    }

    /** Returns the verdict in words, or fails if a table differs. */
    public String conclude() {
        for (String table : unseen) {
            report.accept(table + ": is in the lock, but no longer in the script");
            failed.add(table);
        }
        if (!failed.isEmpty()) {
            throw new VibException(
                    VibException.Kind.CHECK_FAILED,
                    "the lock does not hold for " + Inputs.inWords(failed),
                    "if the change is meant, write a new lock with vib lock");
        }
        String verdict = identical + (identical == 1 ? " table is" : " tables are") + " identical to the lock";
        return excused == 0 ? verdict : verdict + ", and " + excused + " within round-off of it";
    }

    private void judge(Experiment experiment, BiFunction<String, LockedTable, Difference> compare) {
        LockedExperiment locked = lock.experiments.get(experiment.name());
        for (int i = 0; i < experiment.observables().size(); i++) {
            String name = experiment.observables().get(i).name();
            String title = experiment.name() + "." + name;
            unseen.remove(title);
            LockedTable table = locked == null ? null : locked.tables().get(name);
            if (table == null) {
                record(title, Difference.real("is not in the lock"), List.of());
            } else {
                List<String> changed = new ArrayList<>(Inputs.changed(table.plan(), LockedTable.plan(experiment, i)));
                int index = i;
                changed.addAll(Inputs.changed(
                        table.inputs(),
                        lock.version,
                        LockedTable.inputs(experiment, i),
                        () -> LockedTable.formerInputs(experiment, index)));
                record(title, compare.apply(name, table), changed);
            }
        }
    }

    /** Round-off is expected of other kernels. From the same ones it means that something was changed. */
    private void record(String title, Difference difference, List<String> changed) {
        boolean otherKernels = !lock.version.equals(Version.NUMBER) || lock.solver() != solver;
        if (difference.degree() == Difference.Degree.NONE) {
            identical++;
        } else if (difference.degree() == Difference.Degree.ROUND_OFF && otherKernels) {
            excused++;
        } else {
            failed.add(title);
        }
        (difference.degree() == Difference.Degree.NONE ? agreements : report)
                .accept(title + ": " + difference.description()
                        + (changed.isEmpty() ? "" : "; " + Inputs.inWords(changed) + " changed"));
    }
}
