package org.viblang.table;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viblang.base.Memory;

/** The tables of all sweep points, one below the other, with the sweep variables in front. They are read when needed. */
public final class StackedTable implements Table {
    private final ColumnRoles roles;
    private final Table sweep;
    private final List<String> names;
    private final List<Table> points;
    private final long rows;
    private final Map<String, Column> loaded = new ConcurrentHashMap<>();

    /** {@code sweep} has a row for each of {@code points}, and each of those has the columns of numbers {@code names}. */
    public StackedTable(ColumnRoles roles, Table sweep, List<String> names, List<Table> points) {
        this.roles = roles;
        this.sweep = sweep;
        this.names = Stream.concat(sweep.columnNames().stream(), names.stream()).toList();
        this.points = points;
        this.rows = points.stream().mapToLong(Table::rows).sum();
    }

    /** From a row to the number of its sweep point. */
    public IntUnaryOperator pointOfRow() {
        NavigableMap<Long, Integer> starts = new TreeMap<>();
        long start = 0;
        for (int i = 0; i < points.size(); i++) {
            starts.put(start, i);
            start += points.get(i).rows();
        }
        return row -> starts.floorEntry((long) row).getValue();
    }

    @Override
    public ColumnRoles roles() {
        return roles;
    }

    @Override
    public List<String> sweepNames() {
        return sweep.columnNames();
    }

    @Override
    public List<String> columnNames() {
        return names;
    }

    @Override
    public long rows() {
        return rows;
    }

    @Override
    public Column column(String name) {
        return loaded.computeIfAbsent(name, this::load);
    }

    private Column load(String name) {
        int position = MemoryTable.position(names, name);
        int length = Memory.doubles((double) rows, "the column " + name + " of this table");
        if (position < sweepNames().size()) {
            return sweep.column(name)
                    .select(IntStream.range(0, points.size())
                            .flatMap(i -> IntStream.generate(() -> i)
                                    .limit(points.get(i).rows()))
                            .toArray());
        }
        DoubleBuffer numbers = DoubleBuffer.allocate(length);
        for (Table point : points) {
            point.forEachPart(part -> numbers.put(((Column.Numbers) part.column(name)).values()));
        }
        return new Column.Numbers(numbers.array());
    }

    @Override
    public void forEachPart(Consumer<Table> reader) {
        for (int i = 0; i < points.size(); i++) {
            int point = i;
            points.get(point).forEachPart(part -> reader.accept(withSweep(point, part)));
        }
    }

    private Table withSweep(int point, Table part) {
        int[] repeated = new int[(int) part.rows()];
        Arrays.fill(repeated, point);
        List<Column> columns = names.stream()
                .map(name -> sweepNames().contains(name) ? sweep.column(name).select(repeated) : part.column(name))
                .toList();
        return new MemoryTable(roles, sweepNames(), names, columns);
    }

    @Override
    public Table head(int count) {
        List<Table> heads = new ArrayList<>();
        int left = count;
        for (int i = 0; i < points.size() && left > 0; i++) {
            heads.add(points.get(i).head(left));
            left -= (int) heads.get(i).rows();
        }
        return new StackedTable(roles, sweep, names.subList(sweepNames().size(), names.size()), heads);
    }
}
