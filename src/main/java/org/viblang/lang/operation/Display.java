package org.viblang.lang.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.viblang.base.Numbers;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.DistributionValue;
import org.viblang.lang.value.FitValue;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.GeometryValue;
import org.viblang.lang.value.MinimumValue;
import org.viblang.lang.value.Results;
import org.viblang.lang.value.SampleValue;
import org.viblang.lang.value.SelectionValue;
import org.viblang.lang.value.Sequences;
import org.viblang.lang.value.SparseValue;
import org.viblang.lang.value.SystemValue;
import org.viblang.lang.value.TableValue;
import org.viblang.lang.value.Value;
import org.viblang.numerics.fit.CurveFit;
import org.viblang.table.Column;
import org.viblang.table.Table;

/** Values as {@code print} shows them. Numbers have the digits that read back exactly. */
public final class Display {
    private static final int MAX_TABLE_ROWS = 10_000;
    private static final int BRIEF_ELEMENTS = 8;
    private static final int BRIEF_CHARACTERS = 200;

    private final StringBuilder out = new StringBuilder();

    private Display() {}

    public static String of(Value value) {
        if (value instanceof Value.Text text) {
            return text.value();
        }
        Display display = new Display();
        display.append(value);
        return display.out.toString();
    }

    /** One short line, for messages. Strings are quoted. */
    public static String brief(Value value) {
        if (value instanceof Value.Traced traced) {
            return brief(traced.plain());
        }
        boolean large = value instanceof TableValue
                || value instanceof Results
                || value instanceof SparseValue
                || (value instanceof Array array && array.size() > BRIEF_ELEMENTS)
                || (value instanceof Value.Items list
                        && (list.items().size() > BRIEF_ELEMENTS
                                || list.items().stream().anyMatch(Value.Items.class::isInstance)));
        if (large) {
            return value.noun();
        }
        Display display = new Display();
        display.append(value);
        return display.out.length() > BRIEF_CHARACTERS
                ? value.noun()
                : display.out.toString().replace("\n", "");
    }

    private void append(Value value) {
        Value.Text.requireLength(out.length());
        if (value instanceof Value.Real x) {
            out.append(Numbers.exact(x.value()));
        } else if (value instanceof Value.ComplexNumber z) {
            out.append("complex(" + Numbers.exact(z.value().re()) + ", "
                    + Numbers.exact(z.value().im()) + ")");
        } else if (value instanceof Value.Truth b) {
            out.append(b.value());
        } else if (value instanceof Value.Text text) {
            String escaped =
                    text.value().replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
            out.append('"').append(escaped).append('"');
        } else if (value instanceof Value.Traced) {
            throw Convert.wrong("what becomes text", "a value", value);
        } else if (value instanceof SparseValue sparse) {
            if (SparseValue.isLarge(sparse)) {
                out.append(sparse.noun());
            } else {
                append(sparse.array());
            }
        } else if (value instanceof Array || value instanceof Value.Items) {
            sequence(Sequences.items(value, "it"), value instanceof Array array && array.rank() == 2 ? ",\n " : ", ");
        } else if (value instanceof TableValue table) {
            table(table.table());
        } else if (value instanceof Results results) {
            for (Map.Entry<String, TableValue> entry : results.tables().entrySet()) {
                out.append(out.isEmpty() ? "" : "\n\n").append(results.name() + "." + entry.getKey() + "\n");
                table(entry.getValue().table());
            }
        } else if (value instanceof DistributionValue distribution) {
            out.append(distribution.describe());
        } else if (value instanceof FitValue fit) {
            fit(fit.fit(), fit.names());
        } else if (value instanceof MinimumValue minimum) {
            out.append("the minimum " + Numbers.exact(minimum.value()) + " at ");
            append(minimum.x());
        } else if (value instanceof FunctionValue function) {
            out.append("fn ").append(function.signature());
        } else if (value instanceof SelectionValue || value instanceof GeometryValue) {
            out.append(value.noun());
        } else if (value instanceof SampleValue sample) {
            out.append("a sample of a " + sample.kind() + " with "
                    + sample.sample().modeCount() + " modes");
        } else {
            out.append("a ").append(((SystemValue) value).kind()).append(" system");
        }
    }

    /** A summary, which gives each value about two digits beyond those that its error leaves sure. */
    private void fit(CurveFit fit, List<String> names) {
        for (int j = 0; j < names.size(); j++) {
            double value = fit.value()[j];
            double error = fit.stderr()[j];
            double sure = Math.floor(StrictMath.log10(Math.abs(value))) - Math.floor(StrictMath.log10(error));
            int digits = Double.isFinite(sure) ? (int) Math.max(1, Math.min(15, sure + 2)) : 15;
            out.append(
                    names.get(j) + " = " + Numbers.rounded(value, digits) + " ± " + Numbers.rounded(error, 2) + ", ");
        }
        out.append("chi2 = " + Numbers.rounded(fit.chi2(), 4) + ", dof = " + fit.dof());
    }

    private void sequence(List<Value> items, String separator) {
        out.append('[');
        for (int i = 0; i < items.size(); i++) {
            out.append(i == 0 ? "" : separator);
            append(items.get(i));
        }
        out.append(']');
    }

    private void table(Table whole) {
        Table table = whole.head(MAX_TABLE_ROWS);
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(table.rows() + 1).toList();
        String gap = "";
        for (String name : table.columnNames()) {
            Column column = table.column(name);
            List<String> cells = new ArrayList<>(List.of(name));
            for (int row = 0; row < column.size(); row++) {
                cells.add(TableValue.cell(column, row));
            }
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int row = 0; row < cells.size(); row++) {
                lines.get(row)
                        .append(gap)
                        .append(" ".repeat(width - cells.get(row).length()))
                        .append(cells.get(row));
            }
            gap = "  ";
        }
        out.append(String.join("\n", lines));
        if (whole.rows() > table.rows()) {
            out.append("\n… and ").append(whole.rows() - table.rows()).append(" more rows");
        }
    }
}
