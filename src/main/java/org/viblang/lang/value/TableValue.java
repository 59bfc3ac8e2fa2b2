package org.viblang.lang.value;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.viblang.base.Memory;
import org.viblang.base.Numbers;
import org.viblang.table.Column;
import org.viblang.table.Table;

/**
 * A table of results, or one read from a file.
 *
 * @param captions what a plot calls a column, where that is not its name
 */
public record TableValue(Table table, Map<String, String> captions, Lineage lineage) implements Value {
    public TableValue(Table table) {
        this(table, Map.of(), Lineage.NONE);
    }

    public TableValue select(int[] rows) {
        return new TableValue(table.select(rows), captions, lineage.select(rows));
    }

    public String caption(String column) {
        // An average of one number has no column x of its own, so a sweep may have that name.
        return table.sweepNames().contains(column) ? column : captions.getOrDefault(column, column);
    }

    /** A vector, or a list of strings. A sweep over booleans gives booleans back. */
    public Value column(String name) {
        if (!table.columnNames().contains(name)) {
            throw Members.unknown(Members.NO_COLUMN, name, table.columnNames());
        }
        Column column = table.column(name);
        if (!table.sweepNames().contains(name)) {
            lineage.noteRead();
        }
        if (column instanceof Column.Numbers numbers) {
            return Array.vector(numbers.values());
        }
        List<String> texts = ((Column.Texts) column).values();
        boolean booleans =
                table.sweepNames().contains(name) && Set.of("true", "false").containsAll(texts);
        return Sequences.collect(texts.stream()
                .<Value>map(text -> booleans ? Value.of(text.equals("true")) : Value.of(text))
                .toList());
    }

    public int rowCount() {
        return Memory.doubles((double) table.rows(), "a column of this table");
    }

    /** One cell as text. */
    public static String cell(Column column, int row) {
        return column instanceof Column.Numbers numbers
                ? Numbers.exact(numbers.values()[row])
                : ((Column.Texts) column).values().get(row);
    }

    @Override
    public String noun() {
        return "a table";
    }
}
