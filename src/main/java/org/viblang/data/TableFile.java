package org.viblang.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.viblang.base.Monitor;
import org.viblang.base.VibException;
import org.viblang.data.input.Place;
import org.viblang.data.input.ReadOptions;
import org.viblang.table.Column;
import org.viblang.table.CsvTables;
import org.viblang.table.Table;

/** Writes a table as CSV, with its texts in quotes if it then reads back better, and warns of what still does not. */
final class TableFile {
    /** So many rows are read back on trial. */
    private static final int SAMPLE_ROWS = 1000;

    private static final Pattern LIKE_COMMENT = Pattern.compile("#|^(?:%|//|(?i:sep=))");

    private TableFile() {}

    static void write(String file, Table table, Writer out) throws IOException {
        Table sample = table.head(SAMPLE_ROWS);
        List<String> lostIfPlain = lostColumns(sample, false);
        List<String> lostIfQuoted = lostIfPlain.isEmpty() ? lostIfPlain : lostColumns(sample, true);
        boolean quoted = lostIfQuoted.size() < lostIfPlain.size() || (table.rows() > SAMPLE_ROWS && mayLoseRows(table));
        List<String> lost = quoted ? lostIfQuoted : lostIfPlain;
        if (!lost.isEmpty()) {
            String message = "read_table will not get " + Place.quoteSome(lost) + " back from " + file + " as written:"
                    + " CSV does not tell a text from the number, gap or comment that it looks like, or keep blanks around it";
            Monitor.current().warn(message, message);
        }
        CsvTables.write(table, quoted, out);
    }

    private static List<String> lostColumns(Table table, boolean quoted) throws IOException {
        StringWriter text = new StringWriter();
        CsvTables.write(table, quoted, text);
        try {
            // A monitor of its own keeps the trial's warnings from the user.
            Table back = new Monitor() {}.during(
                    () -> DataFiles.table(text.toString().getBytes(UTF_8), "", ReadOptions.DETECT));
            return table.columnNames().stream()
                    .filter(name -> !back.columnNames().contains(name) || !same(table.column(name), back.column(name)))
                    .toList();
        } catch (VibException refused) {
            return table.columnNames();
        }
    }

    private static boolean same(Column a, Column b) {
        return (a instanceof Column.Numbers x && b instanceof Column.Numbers y)
                ? Arrays.equals(x.values(), y.values())
                : (a.equals(b) || a.size() + b.size() == 0);
    }

    /** Whether some row is empty, or has a text that might pass for a comment. */
    private static boolean mayLoseRows(Table table) {
        AtomicBoolean found = new AtomicBoolean();
        table.forEachPart(part -> {
            List<Column> columns = part.columnNames().stream().map(part::column).toList();
            for (int i = 0; i < part.rows() && !found.get(); i++) {
                found.set(mayLose(columns, i));
            }
        });
        return found.get();
    }

    private static boolean mayLose(List<Column> columns, int row) {
        boolean empty = columns.size() > 1;
        for (Column column : columns) {
            String text = column instanceof Column.Texts texts ? texts.values().get(row) : "";
            if (!text.isEmpty() && LIKE_COMMENT.matcher(text).find()) {
                return true;
            }
            empty &= column instanceof Column.Numbers numbers ? Double.isNaN(numbers.values()[row]) : text.isEmpty();
        }
        return empty;
    }
}
