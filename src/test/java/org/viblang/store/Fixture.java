package org.viblang.store;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.viblang.base.Monitor;
import org.viblang.base.VibException;
import org.viblang.ensemble.Experiment;
import org.viblang.ensemble.Plans;
import org.viblang.ensemble.bin.Binning;
import org.viblang.ensemble.plan.Observable;
import org.viblang.ensemble.plan.Sampler;
import org.viblang.ensemble.plan.SweepPoint;
import org.viblang.ensemble.reduce.Observation;
import org.viblang.ensemble.reduce.Reducer;
import org.viblang.ensemble.statistic.Average;
import org.viblang.ensemble.statistic.Histogram;
import org.viblang.ensemble.statistic.JointHistogram;
import org.viblang.ensemble.statistic.LevelSpacings;
import org.viblang.ensemble.statistic.Profile;
import org.viblang.ensemble.statistic.Recording;
import org.viblang.model.Solver;
import org.viblang.store.checkpoint.Checkpoints;
import org.viblang.store.checkpoint.Reuse;
import org.viblang.table.CsvTables;
import org.viblang.table.Table;

/** An experiment with every reducer, whose samples are counted and can be made to fail. */
public final class Fixture {
    private static final Binning FIXED = Plans.bins(0, 1, 5);
    private static final Binning FREE = Plans.anyRange(5);

    public final AtomicLong computed = new AtomicLong();
    public final AtomicLong rechecked = new AtomicLong();
    public final List<String> warnings = new ArrayList<>();
    public final List<String> notices = new ArrayList<>();
    public final Map<String, Reducer> reducers = new TreeMap<>(Map.of(
            "average", new Average(),
            "histogram", new Histogram(FIXED),
            "free_histogram", new Histogram(FREE),
            "profile", new Profile(FIXED),
            "free_profile", new Profile(FREE),
            "record", new Recording(),
            "spacings", new LevelSpacings(null, FREE)));

    public List<Double> sweep = List.of(1.0, 2.0);
    public long samples = 50;
    public long failAt = -1;
    public double factor = 1;
    /** Changes the values, and no input shows it. */
    public double hiddenFactor = 1;

    public boolean ambiguous;
    public double secondsPerSample = 1e-6;
    public String dataHash = "first";
    public int threads = 2;
    public boolean fresh;

    public Experiment experiment() {
        Map<String, String> inputs = Map.of("the parameter f", "" + factor);
        List<Observable> observables = reducers.entrySet().stream()
                .map(entry -> new Observable(entry.getKey(), entry.getValue(), inputs, () -> inputs, ambiguous))
                .toList();
        return new Experiment(
                "e",
                List.of("a"),
                sweep.stream()
                        .map(a -> Plans.point(List.of(a), samples, observables, sampler(a)))
                        .map(p -> new SweepPoint(
                                p.values(),
                                samples,
                                p.seed(),
                                observables,
                                p.sampler(),
                                p.route(),
                                p.bytesPerSample(),
                                secondsPerSample))
                        .toList());
    }

    private Sampler sampler(double a) {
        Thread planner = Thread.currentThread();
        return new Sampler() {
            @Override
            public List<Observation> observe(long index) {
                if (index == failAt) {
                    throw VibException.failure("planned");
                }
                (Thread.currentThread().equals(planner) ? rechecked : computed).incrementAndGet();
                double[] values = new double[4];
                Arrays.setAll(
                        values,
                        k -> hiddenFactor * factor * a * ((4 * index + k + 1) * (index + 3) * 0.7548776662466927 % 1));
                double[] x = Arrays.stream(values).map(value -> value * value).toArray();
                return reducers.values().stream()
                        .map(reducer -> new Observation(values, paired(reducer) ? x : null, false))
                        .toList();
            }

            @Override
            public Map<String, String> filesRead() {
                return Map.of("data.csv", dataHash);
            }

            @Override
            public String hashOf(String file) {
                return dataHash;
            }
        };
    }

    private static boolean paired(Reducer reducer) {
        return reducer instanceof Profile
                || reducer instanceof JointHistogram
                || (reducer instanceof Histogram histogram && histogram.weighted());
    }

    public Map<String, String> run(Path out) {
        return tables(with(FolderLock.alone(out, notices::add), store -> store.run(experiment(), progress -> {})));
    }

    public void shard(Path out, int index, int count) {
        Shard shard = new Shard(index, count);
        with(
                FolderLock.forShard(out, shard, notices::add),
                store -> store.runShard(experiment(), shard, progress -> {}));
    }

    public Map<String, String> merge(Path out) {
        return tables(with(FolderLock.alone(out, notices::add), store -> store.merge(experiment())));
    }

    /** The tables of one thread without checkpoints. */
    public Map<String, String> expected() {
        long before = computed.get();
        try (ScratchFolder scratch = new ScratchFolder()) {
            return tables(Outcome.computeAnew(experiment(), scratch, progress -> {}));
        } finally {
            computed.set(before);
        }
    }

    private <T> T with(FolderLock lock, Function<Checkpoints, T> work) {
        try (lock) {
            Monitor monitor = new Monitor() {
                @Override
                public int threads() {
                    return threads;
                }

                @Override
                public void warn(String topic, String message) {
                    warnings.add(message);
                }
            };
            return monitor.during(() -> work.apply(
                    new Checkpoints(lock, Solver.AUTO, fresh ? Reuse.NOTHING : Reuse.ANY_VERSION, notices::add)));
        }
    }

    static Map<String, String> tables(Outcome outcome) {
        Map<String, String> tables = new TreeMap<>();
        outcome.tables().forEach((name, table) -> tables.put(name, csv(table)));
        return tables;
    }

    static String csv(Table table) {
        StringWriter text = new StringWriter();
        try {
            CsvTables.write(table, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Copies the files under {@code from}, which may lie in an archive. */
    public static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(file).toString());
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
        }
    }

    public static List<Path> files(Path out, String ending) {
        return Disk.list(out.resolve(".vib/checkpoints")).stream()
                .filter(file -> file.toString().endsWith(ending))
                .toList();
    }
}
