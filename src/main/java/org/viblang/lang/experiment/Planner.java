package org.viblang.lang.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.viblang.base.Lazy;
import org.viblang.ensemble.Experiment;
import org.viblang.ensemble.plan.Observable;
import org.viblang.ensemble.plan.SweepPoint;
import org.viblang.lang.block.BlockKinds;
import org.viblang.lang.block.FieldValues;
import org.viblang.lang.compile.BlockLayout;
import org.viblang.lang.compile.Compiler;
import org.viblang.lang.compile.Frame;
import org.viblang.lang.resolve.Symbol;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.SampleValue;
import org.viblang.lang.value.SparseValue;
import org.viblang.lang.value.SystemValue;
import org.viblang.lang.value.Value;
import org.viblang.model.Solver;
import org.viblang.model.route.Estimate;
import org.viblang.syntax.Span;
import org.viblang.syntax.Statement;

/** Turns an experiment block into the plan that the ensemble runner takes. */
public final class Planner {
    private static final long MAX_SAMPLES = 1_000_000_000_000L;

    private final Statement.ExperimentBlock block;
    private final String name;
    private final Compiler compiler;
    private final DataLog data;
    private final List<Probe> probes = new ArrayList<>();
    private final List<String> sweepNames = new ArrayList<>();
    private final BlockLayout layout;
    private final SampleCost cost;

    private Planner(Statement.ExperimentBlock block, Compiler compiler, DataLog data) {
        this.block = block;
        this.name = block.name().text();
        this.compiler = compiler;
        this.data = data;
        this.layout = BlockLayout.of(BlockKinds.EXPERIMENT, block.lines(), compiler.analysis());
        this.cost = new SampleCost(block, compiler);
        for (Statement line : block.lines()) {
            if (line instanceof Statement.Observe observe) {
                probes.add(Probe.compile(observe, compiler));
            } else if (line instanceof Statement.Sweep sweep) {
                sweepNames.add(sweep.name().text());
            }
        }
    }

    public static Experiment plan(Statement.ExperimentBlock block, Compiler compiler, DataLog data) {
        Planner planner = new Planner(block, compiler, data);
        List<Sweeps.Point> points = Sweeps.expand(block, compiler);
        List<Dependencies> needs = planner.dependencies(points, false);
        Lazy<List<Dependencies>> former = new Lazy<>(() -> planner.dependencies(points, true));
        List<Span> walked =
                needs.stream().flatMap(need -> need.spans().stream()).distinct().toList();
        List<SweepPoint> planned = new ArrayList<>();
        for (Sweeps.Point point : points) {
            planned.add(planner.point(point, needs, former, walked, planned.isEmpty()));
        }
        return new Experiment(planner.name, planner.sweepNames, List.copyOf(planned));
    }

    /** One for each observable. Each also depends on the system and on the experiment's assertions. */
    private List<Dependencies> dependencies(List<Sweeps.Point> points, boolean withZeros) {
        Set<String> codeSweeps = new HashSet<>();
        points.forEach(point -> point.values().forEach((sweep, value) -> {
            if (SparseValue.isLarge(value)
                    || !(Array.from(value) != null
                            || (value instanceof Value.Text text
                                    && data.elsewhere(text).isEmpty()))) {
                codeSweeps.add(sweep);
            }
        }));
        Map<Symbol, Optional<String>> valueHashes = new HashMap<>();
        List<Dependencies> all = new ArrayList<>();
        // A line's own words name its random stream.
        List<Map.Entry<String, Span>> steps = new ArrayList<>();
        block.lines().stream()
                .filter(line -> !(line instanceof Statement.Observe || line instanceof Statement.Sweep))
                .forEach(line -> steps.add(Map.entry("", line.span())));
        for (Probe probe : probes) {
            Dependencies needs = new Dependencies(compiler, data, valueHashes, codeSweeps, withZeros);
            needs.add("the system", systemPlace());
            probe.measured()
                    .forEach((parameter, span) -> needs.add("the argument " + parameter + " of " + probe.name(), span));
            block.lines().stream()
                    .filter(Statement.Assert.class::isInstance)
                    .forEach(line -> needs.add("an assertion", line.span()));
            probe.measured().values().stream()
                    .sorted(Comparator.comparingInt(Span::start))
                    .forEach(span -> steps.add(Map.entry(probe.name(), span)));
            needs.resolve(sweepNames, systemPlace(), steps);
            all.add(needs);
        }
        return all;
    }

    private Span systemPlace() {
        return Objects.requireNonNull(layout.fieldPlaces().get("system"));
    }

    /** Only the {@code first} point keeps its example, so that a long sweep holds no more than one. */
    private SweepPoint point(
            Sweeps.Point point,
            List<Dependencies> needs,
            Lazy<List<Dependencies>> former,
            List<Span> walked,
            boolean first) {
        Frame fixed = point.lines().fixed();
        FieldValues fields = layout.values(fixed);
        Solver solver = compiler.globals().context().solver();
        long samples = point.during(
                name, () -> fields.get("samples", (value, what) -> Convert.whole(value, what, 1, MAX_SAMPLES)));
        long shared = point.during(name, () -> fields.get("seed", (value, what) -> Convert.seed(value)));
        boolean independent =
                fields.has("independent") && point.during(name, () -> fields.get("independent", Convert::truth));
        long seed = independent ? point.ownSeed(shared) : shared;
        SystemValue system = point.during(
                name,
                () -> fields.get("system", (value, what) -> Convert.as(SystemValue.class, value, what, "a system")));
        List<Observable> observables = new ArrayList<>();
        for (int i = 0; i < probes.size(); i++) {
            Probe probe = probes.get(i);
            int index = i;
            observables.add(new Observable(
                    probe.name(),
                    point.during(name, () -> probe.reducer(fixed)),
                    needs.get(i).inputs(),
                    () -> former.get().get(index).inputs(),
                    needs.get(i).ambiguous()));
        }
        PointSampler sampler = new PointSampler(
                point.describe(name),
                system,
                systemPlace(),
                seed,
                solver,
                point.lines(),
                probes,
                observables,
                sweepNames,
                data,
                walked,
                new SpareSample());
        SampleValue example = sampler.example(first);
        Estimate estimate = cost.of(system, example, observables);
        List<Object> cells = point.values().values().stream().map(Sweeps::cell).toList();
        return new SweepPoint(
                cells,
                samples,
                seed,
                observables,
                sampler,
                cost.route(example),
                estimate.bytes(),
                estimate.seconds(),
                example.sample().size(),
                cost.certainBytes(system, example, observables),
                cost.memoryHint(example));
    }
}
