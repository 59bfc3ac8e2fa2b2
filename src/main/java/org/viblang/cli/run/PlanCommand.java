package org.viblang.cli.run;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.viblang.base.Memory;
import org.viblang.base.Numbers;
import org.viblang.cli.console.Amounts;
import org.viblang.cli.console.Narrator;
import org.viblang.cli.console.Terminal;
import org.viblang.cli.option.Script;
import org.viblang.ensemble.Experiment;
import org.viblang.syntax.Span;
import picocli.CommandLine.Command;

/** {@code vib plan}. */
@Command(description = "Shows the solver route, memory and estimated time of each sweep point, without running it.")
public final class PlanCommand extends ComputingCommand {
    private static final int PLACES_NAMED = 5;

    public PlanCommand(Terminal terminal) {
        super(terminal, "interrupted");
    }

    @Override
    void execute(Narrator narrator) {
        Script script = load();
        List<Experiment> experiments = script.experiments();
        experiments.forEach(
                experiment -> narrator.print(PlanTable.of(experiment, narrator.threads(), Memory.available())));
        Map<String, String> dependent = script.program().dependentExperiments();
        dependent.forEach((later, earlier) ->
                narrator.print("experiment " + later + "\n  cannot be planned before " + earlier + " has run"));
        experiments.forEach(Experiment::requireFeasible);
        narrator.print(
                experiments.isEmpty()
                        ? "the script has no experiment"
                        : "roughly " + Amounts.time(Workload.of(experiments).seconds() / narrator.threads()) + " on "
                                + Numbers.count(narrator.threads(), "thread") + ", with "
                                + Numbers.bytes((double) Memory.available()) + " of memory to use");
        List<Span> unplanned = script.program().unplannedWork();
        if (!unplanned.isEmpty()) {
            narrator.print("the plan leaves out the time and memory of top-level work, outside experiments: "
                    + unplanned.stream()
                            .map(span -> span.source().equals(script.program().source())
                                    ? "line " + span.line()
                                    : span.source().name() + ":" + span.line())
                            .limit(PLACES_NAMED)
                            .collect(Collectors.joining(", "))
                    + (unplanned.size() > PLACES_NAMED ? ", …" : ""));
        }
    }
}
