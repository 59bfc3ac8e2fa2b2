package org.viblang.lang.builtin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.builtin.declaration.Rule;
import org.viblang.lang.builtin.declaration.Section;
import org.viblang.lang.operation.ArrayFormula;
import org.viblang.lang.operation.Display;
import org.viblang.lang.operation.Kernel;
import org.viblang.lang.operation.Logic;
import org.viblang.lang.operation.Recurrence;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.DistributionValue;
import org.viblang.lang.value.SampleValue;
import org.viblang.lang.value.Sequences;
import org.viblang.lang.value.TableValue;
import org.viblang.lang.value.Type;
import org.viblang.lang.value.Value;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.table.Column;
import org.viblang.table.ColumnRoles;
import org.viblang.table.MemoryTable;
import org.viblang.table.Table;

/** Lists, tables and strings, and what works on any sequence. */
final class ListFunctions {
    private ListFunctions() {}

    static void declare(Section s) {
        s.numeric(
                "len(x)",
                "The length of a vector, list or string, or the number of rows of a matrix or table.",
                ListFunctions::length,
                Rule.CONSTANT);
        s.add(
                "concat(a, b)",
                "Joins two vectors or lists, or stacks the rows of two matrices. A number counts as one element: concat([1, 2], 3) is [1, 2, 3].",
                Type.Plain.UNKNOWN,
                ListFunctions::concat,
                Rule.moves(2));
        s.add(
                "accumulate(f, xs, start)",
                "The recurrence y = f(previous y, x) for each x in xs, beginning from start: accumulate((y, x) => y + x, [1, 2, 3], 10) is [11, 13, 16].",
                Type.Plain.UNKNOWN,
                a -> Recurrence.accumulate(a.function("f"), a.items("xs"), a.value("start"), a.site()),
                Rule.PASSES);
        s.add(
                "fold(f, xs, start)",
                "The last result of accumulate, without keeping the others: fold((y, x) => y + x, [1, 2, 3], 10) is 16. If xs is empty, it is start.",
                Type.Plain.UNKNOWN,
                a -> Recurrence.fold(a.function("f"), a.items("xs"), a.value("start"), a.site()),
                Rule.PASSES);
        s.add(
                "where(x, a:, b:, …)",
                "where(table, column: value) keeps the matching rows. where(condition, a, b) is a where the condition holds and b elsewhere.",
                Type.Plain.UNKNOWN,
                a -> a.pending("x") instanceof TableValue table && !a.has("a") ? matching(table, a.named()) : choose(a),
                Rule.slopes("", "x", "not x"));
        s.add(
                "table(…)",
                "A table whose columns are the named arguments, as in table(x: xs, y: ys).",
                Type.Plain.UNKNOWN,
                ListFunctions::table);
        s.add(
                "with_columns(table, …)",
                "The table with the named columns replaced or added, as in with_columns(t, x: t.x / t.N). One number or string fills a column. A result table still plots as one.",
                Type.Plain.UNKNOWN,
                ListFunctions::withColumns);
        s.add(
                "str(x, digits:, error:, compact:)",
                "x as a string, as print shows it. `digits` rounds a number to that many significant digits: str(pi, digits: 3) is \"3.14\". With an `error`, both end at its second digit, or at digit number `digits`: str(0.4903, error: 0.0112) is \"0.490 ± 0.011\", and \"0.490(11)\" with `compact: true`.",
                Type.Plain.TEXT,
                a -> Value.of(str(a)));
        s.numeric(
                "_is_distribution(x)",
                "Whether x is a distribution.",
                a -> Value.of(a.value("x") instanceof DistributionValue),
                Rule.CONSTANT);
        s.numeric(
                "_is_sample(x)",
                "Whether x is a sample.",
                a -> Value.of(a.value("x") instanceof SampleValue),
                Rule.CONSTANT);
        s.numeric(
                "_is_table(x)",
                "Whether x is a table.",
                a -> Value.of(a.value("x") instanceof TableValue),
                Rule.CONSTANT);
        s.numeric(
                "_is_number(x)",
                "Whether x is one real number.",
                a -> Value.of(a.value("x") instanceof Value.Real),
                Rule.CONSTANT);
        s.add(
                "_warned(x, topic, message)",
                "x, after a warning.",
                Type.Plain.UNKNOWN,
                a -> {
                    Monitor.current().warn(a.text("topic"), a.text("message"));
                    return a.value("x");
                },
                Rule.PASSES);
    }

    private static String str(Arguments a) {
        int digits = a.has("digits") ? a.whole("digits", 1, 17) : 2;
        if (a.has("error")) {
            double error = a.number("error");
            if (error < 0) {
                throw VibException.badInput(a.what("error") + " cannot be negative, and is " + Numbers.exact(error));
            }
            return Numbers.withError(
                    a.number("x"),
                    error,
                    digits,
                    a.has("compact") && Convert.truth(a.value("compact"), a.what("compact")));
        } else if (a.has("compact")) {
            throw VibException.badInput(
                    "the argument 'compact' goes with an error", "write str(x, error: e, compact: true)");
        }
        return a.has("digits") ? Numbers.rounded(a.number("x"), digits) : Display.of(a.value("x"));
    }

    private static Value length(Arguments a) {
        SparseMatrix sparse = a.sparse("x");
        if (sparse != null) {
            return Value.of(sparse.rows());
        }
        if (a.value("x") instanceof TableValue table) {
            return Value.of((double) table.table().rows());
        }
        return Value.of(
                a.value("x") instanceof Value.Text text
                        ? (double) text.value().codePoints().count()
                        : a.items("x").size());
    }

    private static Value concat(Arguments arguments) {
        Array a = Array.from(arguments.value("a"));
        Array b = Array.from(arguments.value("b"));
        if (a == null || b == null) {
            Sequences.requireCount(
                    (long) arguments.items("a").size() + arguments.items("b").size());
            return Sequences.collect(Stream.concat(arguments.items("a").stream(), arguments.items("b").stream())
                    .toList());
        }
        Array.Element element = a.element().widest(b.element());
        Array joined;
        if (a.rank() < 2 && b.rank() < 2) {
            joined = Array.zeros(element, 1, 1, (long) a.size() + b.size());
        } else if (a.columns() == b.columns()) {
            joined = Array.zeros(element, 2, (long) a.rows() + b.rows(), a.columns());
        } else {
            throw VibException.badInput("the rows of " + a.noun() + " and " + b.noun() + " differ in length");
        }
        joined.copy(0, a, 0, a.size());
        joined.copy(a.size(), b, 0, b.size());
        return joined;
    }

    private static Value choose(Arguments a) {
        if (!a.has("b") || !a.named().isEmpty()) {
            throw VibException.badInput(
                    "where cannot take " + a.value("x").noun() + " with these arguments",
                    "write where(table, column: value) or where(condition, a, b)");
        }
        ArrayFormula condition = Logic.booleans(a.pending("x"), "the condition of where");
        ArrayFormula yes = a.formula("a");
        ArrayFormula no = a.formula("b");
        return ArrayFormula.of(Kernel.WHERE, yes.element().widest(no.element()), condition, yes, no);
    }

    private static Value matching(TableValue whole, Map<String, Value> wanted) {
        TableValue table = whole;
        for (Map.Entry<String, Value> entry : wanted.entrySet()) {
            List<Value> cells = Sequences.items(table.column(entry.getKey()), "a column");
            int[] rows = IntStream.range(0, cells.size())
                    .filter(row -> same(cells.get(row), entry.getValue()))
                    .toArray();
            if (rows.length == 0) {
                throw VibException.badInput(
                        "no row has " + entry.getKey() + " = " + Display.brief(entry.getValue()),
                        "it takes the values "
                                + cells.stream()
                                        .distinct()
                                        .limit(12)
                                        .map(Display::brief)
                                        .collect(Collectors.joining(", ")));
            }
            table = table.select(rows);
        }
        return table;
    }

    /** Numbers match within round-off, so that 0.3 finds the point that linspace made as 0.30000000000000004. */
    private static boolean same(Value cell, Value wanted) {
        if (cell instanceof Value.Real x && wanted instanceof Value.Real y) {
            return x.value() == y.value()
                    || (Double.isFinite(y.value()) && Math.abs(x.value() - y.value()) <= 4 * Math.ulp(y.value()));
        }
        return Display.of(cell).equals(Display.of(wanted));
    }

    private static Value table(Arguments a) {
        Map<String, Value> named = a.named();
        List<Column> columns = new ArrayList<>();
        named.forEach((name, value) -> columns.add(column(value, "the column " + name)));
        if (columns.stream().mapToInt(Column::size).distinct().count() != 1) {
            throw VibException.badInput("a table needs named columns of one length", "write table(x: xs, y: ys)");
        }
        return new TableValue(Table.of(List.copyOf(named.keySet()), columns));
    }

    private static Value withColumns(Arguments a) {
        TableValue given = a.as("table", TableValue.class, "a table");
        Table table = given.table();
        int rows = given.rowCount();
        Map<String, Value> named = a.named();
        Map<String, Column> columns = new LinkedHashMap<>();
        table.columnNames().forEach(name -> columns.put(name, table.column(name)));
        named.forEach((name, value) -> {
            Column column = value instanceof Value.Real || value instanceof Value.Text
                    ? column(Sequences.collect(List.of(value)), name).select(new int[rows])
                    : column(value, "the column " + name);
            if (column.size() != rows) {
                throw VibException.badInput(
                        "the column " + name + " has length " + column.size() + ", and the table has length " + rows);
            }
            Column replaced = columns.put(name, column);
            if (table.roles() != null
                    && replaced instanceof Column.Numbers
                    && column instanceof Column.Texts
                    && !table.sweepNames().contains(name)) {
                throw VibException.badInput(
                        "the column " + name + " of a result table must hold numbers", "give the strings a new name");
            }
        });
        ColumnRoles roles = table.roles();
        if (roles != null
                && named.containsKey(roles.value())
                && columns.containsKey("stderr")
                && !named.containsKey("stderr")) {
            Monitor.current()
                    .warn(
                            "with_columns",
                            "with_columns replaces " + roles.value()
                                    + " and keeps its old stderr; give stderr too, even if it stays the same");
        }
        if (roles != null
                && roles.binned()
                && named.containsKey("x")
                && !named.keySet().containsAll(List.of("lo", "hi"))) {
            // The old edges would draw the bins where they were.
            roles = new ColumnRoles(roles.coordinates(), roles.value(), roles.mark(), false);
        }
        Map<String, String> captions = new LinkedHashMap<>(given.captions());
        captions.keySet().removeAll(named.keySet());
        return new TableValue(
                new MemoryTable(
                        roles, table.sweepNames(), List.copyOf(columns.keySet()), List.copyOf(columns.values())),
                captions,
                given.lineage());
    }

    private static Column column(Value value, String what) {
        return value instanceof Value.Items list
                ? new Column.Texts(list.items().stream()
                        .map(item -> Convert.text(item, "each element of " + what))
                        .toList())
                : new Column.Numbers(Convert.vector(value, what));
    }
}
