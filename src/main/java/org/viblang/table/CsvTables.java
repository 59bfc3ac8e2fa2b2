package org.viblang.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.viblang.base.Numbers;

/** Tables as CSV (RFC 4180, with LF line ends): a header row, numbers that read back exactly, NaN as an empty cell. */
public final class CsvTables {
    private static final String FORMULA_STARTS = "=+-@";

    private CsvTables() {}

    public static void write(Table table, Writer out) throws IOException {
        write(table, false, out);
    }

    /** If {@code quoted}, every name and text is in quotes and NaN is nan, so no row looks blank or like a comment. */
    public static void write(Table table, boolean quoted, Writer out) throws IOException {
        out.write(table.columnNames().stream()
                .map(name -> text(name, quoted))
                .collect(Collectors.joining(",", "", "\n")));
        try {
            table.forEachPart(part -> writeRows(part, quoted, out));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static void writeRows(Table part, boolean quoted, Writer out) {
        List<Column> columns = part.columnNames().stream().map(part::column).toList();
        String[] cells = new String[columns.size()];
        StringBuilder line = new StringBuilder();
        try {
            for (int row = 0; row < part.rows(); row++) {
                line.setLength(0);
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = cell(columns.get(i), row, cells[i], quoted);
                    line.append(i == 0 ? "" : ",").append(cells[i]);
                }
                // Readers skip a line with nothing on it.
                boolean blank = line.isEmpty() || (quoted && line.length() < cells.length);
                out.append(blank ? "\"\"" : "").append(line).append('\n');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String cell(Column column, int row, String above, boolean quoted) {
        if (column instanceof Column.Numbers numbers) {
            double value = numbers.values()[row];
            if (row > 0 && Double.compare(value, numbers.values()[row - 1]) == 0) {
                return above;
            }
            if (value >= 1 && value <= Integer.MAX_VALUE && value == Math.rint(value)) {
                return Integer.toString((int) value);
            }
            return Double.isNaN(value) && !quoted ? "" : Numbers.exact(value);
        }
        return text(((Column.Texts) column).values().get(row), quoted);
    }

    /** A leading apostrophe keeps a spreadsheet from running text as a formula, and quotes keep it in one cell. */
    private static String text(String text, boolean quoted) {
        String visible = text.stripLeading();
        String safe = !visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0 ? "'" + text : text;
        boolean plain = safe.equals(safe.strip()) && safe.chars().noneMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
        return plain && (!quoted || safe.isEmpty()) ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }
}
