package org.viblang.plot.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.viblang.base.Numbers;
import org.viblang.table.Column;
import org.viblang.table.ColumnRoles;
import org.viblang.table.Table;

/** Writes a {@link Report} as HTML. */
final class ReportPage {
    private static final int MAX_ROWS = 50;
    private static final int MAX_OUTPUT = 200_000;
    private static final int DIGITS = 6;

    /** Longer tables start folded. */
    private static final int OPEN_ROWS = 12;

    private final Report report;
    private final StringBuilder page = new StringBuilder();

    ReportPage(Report report) {
        this.report = report;
    }

    String html() {
        page.append("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
                """);
        element("title", report.title());
        page.append("<style>\n").append(styleSheet()).append("</style>\n</head>\n<body>\n");
        element("h1", report.title());
        page.append("<dl>\n");
        for (Report.Fact fact : report.facts()) {
            page.append("<div>");
            element("dt", fact.name());
            element("dd", fact.value());
            page.append("</div>");
        }
        page.append("</dl>\n");
        String failure = report.failure();
        textSection("failure", "The run failed", failure == null ? "" : failure, text -> element("pre", text));
        section("warnings", "Warnings", report.warnings(), warning -> element("p", warning));
        section("notes", "Notes", report.notes(), note -> element("p", note));
        section("figures", "Figures", report.figures(), this::figure);
        textSection("output", "Output", report.output(), this::output);
        section("tables", "Tables", report.tables(), this::table);
        textSection("script", "Script", report.script(), this::script);
        return page.append("</body>\n</html>\n").toString();
    }

    private <T> void section(String id, String heading, List<T> items, Consumer<T> writer) {
        if (!items.isEmpty()) {
            page.append("<section id=\"").append(id).append("\">\n");
            element("h2", heading);
            items.forEach(writer);
            page.append("</section>\n");
        }
    }

    private void textSection(String id, String heading, String text, Consumer<String> writer) {
        section(id, heading, text.isBlank() ? List.of() : List.of(text), writer);
    }

    private void figure(Report.Picture picture) {
        page.append(picture.wide() ? "<figure class=\"wide\">\n" : "<figure>\n").append(picture.svg());
        element("figcaption", picture.name());
        page.append("</figure>\n");
    }

    private void output(String text) {
        element("pre", text.substring(0, Math.min(text.length(), MAX_OUTPUT)));
        if (text.length() > MAX_OUTPUT) {
            element("small", "The first " + MAX_OUTPUT + " of " + text.length() + " characters.");
        }
    }

    private void script(String text) {
        page.append("<pre>");
        text.lines().forEach(line -> element("code", line));
        page.append("</pre>\n");
    }

    private void table(Report.NamedTable named) {
        long rows = named.table().rows();
        Table head = named.table().head(MAX_ROWS);
        List<Column> columns = head.columnNames().stream().map(head::column).toList();
        ColumnRoles roles = head.roles();
        int errors = head.columnNames().indexOf("stderr");
        int measured = roles == null || errors < 0 ? -1 : head.columnNames().indexOf(roles.value());
        page.append(rows <= OPEN_ROWS ? "<details open>" : "<details>").append("<summary>");
        element("b", named.name());
        element("small", Numbers.count(rows, "row"));
        page.append("</summary>\n<div><table>\n<thead><tr>");
        head.columnNames().forEach(name -> element("th", name));
        page.append("</tr></thead>\n<tbody>\n");
        for (int row = 0; row < head.rows(); row++) {
            page.append("<tr>");
            for (int k = 0; k < columns.size(); k++) {
                boolean uncertain = measured >= 0 && (k == measured || k == errors);
                double error = uncertain ? ((Column.Numbers) columns.get(errors)).values()[row] : Double.NaN;
                element("td", cell(columns.get(k), row, error));
            }
            page.append("</tr>\n");
        }
        page.append("</tbody>\n</table></div>\n");
        if (rows > MAX_ROWS) {
            element("small", "The first " + MAX_ROWS + " of " + rows + " rows. The CSV file has them all.");
        }
        page.append("</details>\n");
    }

    /** A number with an error ends at the second digit of that error. Counts keep all their digits. */
    private static String cell(Column column, int row, double error) {
        if (column instanceof Column.Texts texts) {
            return texts.values().get(row);
        }
        double value = ((Column.Numbers) column).values()[row];
        if (Double.isNaN(value)) {
            return "";
        }
        BigDecimal rounded = Numbers.roundedToError(value, error, 2);
        if (rounded != null && error > 1e-15 * Math.abs(value)) {
            return Math.abs(rounded.scale()) <= 6
                    ? rounded.toPlainString()
                    : rounded.toString().replace("E+", "e").replace('E', 'e');
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Numbers.exact(value)
                : Numbers.rounded(value, DIGITS);
    }

    private void element(String tag, String text) {
        page.append('<').append(tag).append('>');
        text.codePoints().forEach(c -> {
            switch (c) {
                case '<' -> page.append("&lt;");
                case '>' -> page.append("&gt;");
                case '&' -> page.append("&amp;");
                case '\n', '\t', '\r' -> page.appendCodePoint(c);
                default ->
                    page.appendCodePoint(
                            Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE ? 0xFFFD : c);
            }
        });
        page.append("</").append(tag).append(">\n");
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(ReportPage.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
