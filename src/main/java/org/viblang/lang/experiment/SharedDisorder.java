package org.viblang.lang.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Monitor;
import org.viblang.ensemble.Experiment;
import org.viblang.ensemble.plan.SweepPoint;
import org.viblang.lang.resolve.Analysis;
import org.viblang.lang.resolve.Symbol;
import org.viblang.lang.value.Lineage;
import org.viblang.syntax.Identifier;
import org.viblang.syntax.Span;
import org.viblang.syntax.Statement;
import org.viblang.table.Column;
import org.viblang.table.StackedTable;
import org.viblang.table.Table;

/**
 * Warns of a fit across sweep points that share their disorder. Numbers do not carry their origin, so this notes which
 * rows of results each top-level statement reads, and judges a fit by the reads of its statement and of those it uses.
 */
public final class SharedDisorder {
    /** Random points with one seed share their disorder. */
    private record Point(String experiment, int index, long seed, boolean random) {}

    /** A result table as its experiment made it. */
    private record Origin(Table table, IntFunction<Point> pointOfRow) {
        /** The points whose means or densities are {@code y}, without values that several have; null if one is missing. */
        @Nullable
        Set<Point> pointsWith(double[] y) {
            Map<Double, Set<Point>> found = new HashMap<>();
            Arrays.stream(y).forEach(value -> found.putIfAbsent(value, new LinkedHashSet<>()));
            // A record has no stderr, and may be too long to search.
            if (table.columnNames().contains("stderr")) {
                double[] values = ((Column.Numbers) table.column(
                                Objects.requireNonNull(table.roles()).value()))
                        .values();
                for (int row = 0; row < values.length; row++) {
                    Set<Point> points = found.get(values[row]);
                    if (points != null) {
                        points.add(pointOfRow.apply(row));
                    }
                }
            }
            return found.values().stream().anyMatch(Set::isEmpty)
                    ? null
                    : found.values().stream()
                            .filter(points -> points.size() == 1)
                            .flatMap(Set::stream)
                            .collect(Collectors.toSet());
        }
    }

    /** A column of so many rows was taken. */
    private record Read(Origin origin, long rows, Set<Point> points) {
        /** Takes constant time, since a loop may note one read very often. */
        @Override
        public int hashCode() {
            return Objects.hash(rows, points.size());
        }
    }

    private final Analysis analysis;

    /** For each top-level name, in the order of the script. */
    private final Map<Symbol, Set<Read>> earlier = new LinkedHashMap<>();

    /** Those of the running statement: all, and those since its last fit. */
    private Set<Read> reads = new LinkedHashSet<>();

    private final Set<Read> fresh = new LinkedHashSet<>();

    /** The running statement; null in an experiment, whose threads note and check nothing. */
    private volatile @Nullable Span running;

    public SharedDisorder(Analysis analysis) {
        this.analysis = analysis;
    }

    public void begin(Statement statement) {
        reads = new LinkedHashSet<>();
        fresh.clear();
        running = statement instanceof Statement.ExperimentBlock ? null : statement.span();
        Identifier name = Statement.definedName(statement);
        if (name != null) {
            earlier.put(analysis.reference(name.span()).symbol(), reads);
        }
    }

    /** For one of the tables of {@code experiment}. */
    public Lineage lineage(Statement.ExperimentBlock block, Experiment experiment, Table table) {
        if (!(table instanceof StackedTable stacked)) {
            return Lineage.NONE;
        }
        boolean draws = block.lines().stream().anyMatch(line -> line instanceof Statement.Binding let && let.drawn());
        List<Point> points = new ArrayList<>();
        for (SweepPoint point : experiment.points()) {
            boolean random = draws || ((PointSampler) point.sampler()).system().isRandom();
            points.add(new Point(experiment.name(), points.size(), point.seed(), random));
        }
        IntUnaryOperator pointOfRow = stacked.pointOfRow();
        return new Rows(new Origin(table, row -> points.get(pointOfRow.applyAsInt(row))), table.rows(), row -> row);
    }

    /** Warns if the data {@code y} of a fit come from points that share their disorder. */
    public void check(double[] y) {
        Span statement = running;
        if (statement == null) {
            return;
        }
        List<Point> sharing = sharing(y, readsBehind(statement));
        fresh.clear();
        if (sharing.size() < 2) {
            return;
        }
        List<String> names =
                sharing.stream().map(Point::experiment).distinct().sorted().toList();
        Monitor.current()
                .warn(
                        "shared disorder",
                        names.size() == 1
                                ? "the fit runs across sweep points that share their disorder, so their errors are correlated, and its"
                                        + " stderr and chi2 are wrong; add the line independent = true to the experiment "
                                        + names.get(0)
                                : "the fit runs across experiments that share their disorder, so their errors are correlated, and its"
                                        + " stderr and chi2 are wrong; give " + String.join(" and ", names)
                                        + " different seeds");
    }

    /** By statement, the latest first. In a loop of fits, each is judged by what was read since the one before. */
    private List<Set<Read>> readsBehind(Span statement) {
        Set<Symbol> used = analysis.reachable(List.of(statement), symbol -> symbol.kind() != Symbol.Kind.EXPERIMENT);
        List<Set<Read>> all = new ArrayList<>();
        earlier.forEach((symbol, its) -> all.add(used.contains(symbol) ? its : Set.of()));
        all.add(fresh.isEmpty() ? reads : fresh);
        Collections.reverse(all);
        return all;
    }

    /** The points behind {@code y} that share their disorder, by the surest of three signs. */
    private static List<Point> sharing(double[] y, List<Set<Read>> statements) {
        List<Read> all = statements.stream().flatMap(Set::stream).toList();
        if (largestGroup(all.stream().flatMap(read -> read.points.stream()).collect(Collectors.toSet()))
                        .size()
                < 2) {
            return List.of();
        }
        // A table holds the very numbers, as for t.mean.
        for (Origin origin : all.stream().map(Read::origin).distinct().toList()) {
            Set<Point> points = origin.pointsWith(y);
            if (points != null) {
                return largestGroup(points);
            }
        }
        // Columns of their length were read, as for log(t.mean / u.mean).
        for (Set<Read> statement : statements) {
            Optional<List<Point>> group = statement.stream()
                    .filter(read -> read.rows == y.length)
                    .map(read -> largestGroup(read.points))
                    .max(Comparator.comparingInt(List::size));
            if (group.isPresent()) {
                return group.get();
            }
        }
        // The latest points that were read are enough to give one number each.
        Set<Point> points = new HashSet<>();
        for (int i = 0; i < statements.size() && points.size() < y.length; i++) {
            statements.get(i).forEach(read -> points.addAll(read.points));
        }
        List<Point> group = largestGroup(points);
        return group.size() >= y.length ? group : List.of();
    }

    private static List<Point> largestGroup(Set<Point> points) {
        return points.stream().filter(Point::random).collect(Collectors.groupingBy(Point::seed)).values().stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    /** Some rows of a result table. */
    private final class Rows implements Lineage {
        private final Origin origin;
        private final long count;
        private final IntUnaryOperator rowInOrigin;

        private @Nullable Read read;

        Rows(Origin origin, long count, IntUnaryOperator rowInOrigin) {
            this.origin = origin;
            this.count = count;
            this.rowInOrigin = rowInOrigin;
        }

        @Override
        public Lineage select(int[] rows) {
            return new Rows(origin, rows.length, row -> rowInOrigin.applyAsInt(rows[row]));
        }

        @Override
        public void noteRead() {
            if (running != null) {
                if (read == null) {
                    read = new Read(
                            origin,
                            count,
                            IntStream.range(0, (int) count)
                                    .map(rowInOrigin)
                                    .mapToObj(origin.pointOfRow)
                                    .collect(Collectors.toSet()));
                }
                reads.add(read);
                fresh.add(read);
            }
        }
    }
}
