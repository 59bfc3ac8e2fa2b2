package org.viblang.lang.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.lang.value.TableValue;
import org.viblang.plot.layer.Series;
import org.viblang.table.Column;
import org.viblang.table.ColumnRoles;
import org.viblang.table.Table;

/** A table as one series for each sweep point, or as a heat map. */
final class TableSeries {
    private static final long MAX_ROWS = 2_000_000;

    private TableSeries() {}

    /** With the captions of its columns on the axes. */
    static Shown captioned(TableValue table, ShowOptions options) {
        Shown shown = of(
                table.table(),
                new ShowOptions(
                        options.label(),
                        options.style(),
                        options.map(),
                        options.colour().compose(table::caption),
                        options.site()));
        return Shown.data(shown.data(), table.caption(shown.xName()), table.caption(shown.yName()));
    }

    static Shown of(Table table, ShowOptions options) {
        if (table.rows() > MAX_ROWS) {
            throw VibException.badInput(
                    "a table of " + table.rows() + " rows is too long to draw: the limit is " + MAX_ROWS,
                    "show a histogram or a profile of the values");
        }
        ColumnRoles roles = table.roles();
        if (roles == null) {
            return data(table, options);
        }
        if (roles.mark() == ColumnRoles.Mark.MAP) {
            return HeatMaps.ofGrid(table, roles, options);
        }
        List<String> coordinates = roles.coordinates().stream()
                .filter(table.columnNames()::contains)
                .toList();
        boolean single = roles.mark() == ColumnRoles.Mark.LINE && !roles.binned() && hasOneRowAtEachPoint(table);
        if (single && coordinates.stream().noneMatch(name -> varies(table.column(name)))) {
            coordinates = List.of();
        }
        if (options.map()) {
            return HeatMaps.ofSweep(table, roles, coordinates, options);
        }
        if (single || coordinates.isEmpty()) {
            String sweep = lastNumericSweep(table);
            String x = coordinates.isEmpty() ? sweep : coordinates.get(0);
            return split(
                    table, options, x, table.sweepNames().contains(x) ? x : sweep, roles.value(), Series.Style.POINTS);
        }
        // A record of single numbers has only the index 0, and is drawn against the sample.
        String x = coordinates.stream()
                .reduce((outer, inner) -> Arrays.stream(numbers(table, inner)).allMatch(at -> at == 0) ? outer : inner)
                .orElseThrow();
        return split(
                table,
                options,
                x,
                x,
                roles.value(),
                Series.Style.valueOf(roles.mark().name()));
    }

    /** Whether it is swept over several numbers, and no sweep point has a curve of its own. */
    private static boolean hasOneRowAtEachPoint(Table table) {
        return table.sweepNames().stream()
                        .map(table::column)
                        .anyMatch(column -> column instanceof Column.Numbers && varies(column))
                && parts(table, table.sweepNames()).size() == table.rows();
    }

    /** An average of one number is drawn against a sweep variable: the last that is a number and varies. */
    static String lastNumericSweep(Table table) {
        List<String> numeric = table.sweepNames().stream()
                .filter(name -> table.column(name) instanceof Column.Numbers)
                .toList();
        if (numeric.isEmpty()) {
            throw VibException.badInput(
                    "this average has no x to be drawn against",
                    "average a vector, sweep over numbers, or print the table");
        }
        return numeric.stream()
                .filter(name -> varies(table.column(name)))
                .reduce((a, b) -> b)
                .orElse(numeric.get(numeric.size() - 1));
    }

    /** Each further column of numbers against the first. A column stderr is the error of the one before it. */
    private static Shown data(Table table, ShowOptions options) {
        if (options.map()) {
            throw HeatMaps.cannotMap("a table that no experiment made");
        }
        List<String> names = table.columnNames().stream()
                .filter(name -> table.column(name) instanceof Column.Numbers)
                .toList();
        if (names.size() < 2) {
            throw VibException.badInput(
                    "this table needs two columns of numbers to be drawn", "show two vectors: show xs, ys");
        }
        int errors = names.indexOf("stderr");
        String measured = errors >= 2 ? names.get(errors - 1) : null;
        List<String> ys = names.stream()
                .skip(1)
                .filter(name -> measured == null || !name.equals("stderr"))
                .toList();
        List<Series> series = ys.stream()
                .map(y -> new Series(
                        options.labelWith(ys.size() > 1 ? y : ""),
                        options.styleOr(Series.Style.POINTS),
                        numbers(table, names.get(0)),
                        numbers(table, y),
                        y.equals(measured) ? numbers(table, "stderr") : null,
                        null,
                        false))
                .toList();
        return Shown.data(series, names.get(0), ys.size() == 1 ? ys.get(0) : "");
    }

    /** One series for each value of the sweep variables other than {@code along}. Labels name those that vary. */
    private static Shown split(Table table, ShowOptions options, String x, String along, String y, Series.Style usual) {
        Map<String, Column> sweeps = new LinkedHashMap<>();
        table.sweepNames().stream()
                .filter(name -> !name.equals(along) && varies(table.column(name)))
                .forEach(name -> sweeps.put(name, table.column(name)));
        Map<String, Integer> digits = new HashMap<>();
        sweeps.forEach((name, column) -> digits.put(name, digitsToTellApart(column)));
        List<Series> series = new ArrayList<>();
        for (Table part : parts(table, List.copyOf(sweeps.keySet()))) {
            String point = sweeps.keySet().stream()
                    .map(name -> name + " = " + shortCell(part.column(name), Objects.requireNonNull(digits.get(name))))
                    .collect(Collectors.joining(", "));
            double[] error = part.columnNames().contains("stderr") ? numbers(part, "stderr") : null;
            series.add(new Series(
                    options.labelWith(point),
                    options.styleOr(usual),
                    numbers(part, x),
                    numbers(part, y),
                    error,
                    edges(part),
                    false));
        }
        return Shown.data(series, x, y);
    }

    /** The rows that agree in the named columns, in the order of their first appearance. */
    static List<Table> parts(Table table, List<String> names) {
        List<Column> columns = names.stream().map(table::column).toList();
        Map<List<String>, List<Integer>> groups = new LinkedHashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            int at = row;
            groups.computeIfAbsent(
                            columns.stream()
                                    .map(column -> TableValue.cell(column, at))
                                    .toList(),
                            key -> new ArrayList<>())
                    .add(row);
        }
        return groups.values().stream()
                .map(rows -> table.select(rows.stream().mapToInt(row -> row).toArray()))
                .toList();
    }

    /** Whether each x lies in its bin, from lo to hi. A script may have rescaled x alone. */
    static boolean hasBins(Table part) {
        ColumnRoles roles = part.roles();
        if (roles == null || !roles.binned()) {
            return false;
        }
        double[] x = numbers(part, roles.coordinates().get(0));
        double[] lo = numbers(part, "lo");
        double[] hi = numbers(part, "hi");
        return IntStream.range(0, x.length).allMatch(i -> lo[i] <= x[i] && x[i] <= hi[i]);
    }

    /** Null unless the rows are bins that follow one another without a gap. */
    private static double @Nullable [] edges(Table part) {
        if (!hasBins(part)) {
            return null;
        }
        double[] lo = numbers(part, "lo");
        double[] hi = numbers(part, "hi");
        return Arrays.equals(lo, 1, lo.length, hi, 0, hi.length - 1)
                ? DoubleStream.concat(Arrays.stream(lo), DoubleStream.of(hi[hi.length - 1]))
                        .toArray()
                : null;
    }

    static boolean varies(Column column) {
        return IntStream.range(1, column.size())
                .anyMatch(row -> !TableValue.cell(column, row).equals(TableValue.cell(column, 0)));
    }

    /** At least six. */
    private static int digitsToTellApart(Column column) {
        double[] values = column instanceof Column.Numbers numbers
                ? Arrays.stream(numbers.values()).distinct().toArray()
                : new double[0];
        return IntStream.range(6, 17)
                .filter(digits -> Arrays.stream(values)
                                .mapToObj(x -> Numbers.rounded(x, digits))
                                .distinct()
                                .count()
                        == values.length)
                .findFirst()
                .orElse(17);
    }

    /** The first cell. A size such as 1048576 keeps all its digits, and 2000000 becomes 2e6. */
    private static String shortCell(Column column, int digits) {
        if (!(column instanceof Column.Numbers numbers)) {
            return TableValue.cell(column, 0);
        }
        double x = numbers.values()[0];
        if (!(Math.abs(x) >= 1e6 && Math.abs(x) < 1e16 && x == Math.rint(x))) {
            return Numbers.rounded(x, digits);
        }
        BigDecimal whole = new BigDecimal(x).stripTrailingZeros();
        return whole.precision() <= 3 ? whole.toString().replace("E+", "e") : whole.toPlainString();
    }

    static double[] numbers(Table table, String name) {
        return ((Column.Numbers) table.column(name)).values();
    }
}
