package org.viblang.data.sheet;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.viblang.data.input.NumberSyntax;
import org.viblang.data.input.Place;

/** Keeps the readers' rule: no line that could be data is dropped or added without a word that names it. */
final class AmbiguityWarnings {
    private static final Pattern SUMMARY = Pattern.compile("(?i)(?:total|sum|mean|average):?");
    private static final int LINES_NAMED = 5;

    private final Sheet sheet;
    private final int[] columns;
    private final List<Row> rows;

    private AmbiguityWarnings(Sheet sheet, int[] columns) {
        this.sheet = sheet;
        this.columns = columns;
        rows = sheet.data();
    }

    static void warn(Sheet sheet, int[] columns, boolean matrix) {
        AmbiguityWarnings warnings = new AmbiguityWarnings(sheet, columns);
        warnings.droppedLines(matrix);
        if (!sheet.data().isEmpty()) {
            warnings.header(matrix);
            warnings.commentAboveHeader(matrix);
            warnings.summary();
        }
    }

    private void droppedLines(boolean matrix) {
        Row header = sheet.header();
        List<Row> titles = sheet.titlesLikeData();
        if (header != null && titles.stream().anyMatch(title -> Units.rivals(title, header, titles.size() > 1))) {
            rivalHeader(header, titles, matrix);
        } else if (!titles.isEmpty()) {
            int line = sheet.place(sheet.firstRow(), 0).line();
            warn(
                    titles,
                    "this line was passed over as a title, and line " + line + " was read as the "
                            + (sheet.firstRow().equals(header) ? "header" : "first row")
                            + "; if that is right, add skip: "
                            + (line - 1) + ", and otherwise header: true or header: false");
        }
        warn(sheet.emptyRows(), "this row is empty, and was left out; write nan for missing values, or delete the row");
        warn(
                sheet.commentsLikeRows(),
                "this line was taken for a comment; if it is one, put a blank after the first sign, and if it is a row,"
                        + " put its first cell in quotes");
        Row units = sheet.units();
        if (units != null && (columns.length == 1 || Units.isOnesOrOrdinals(units))) {
            warn(List.of(units), "this line was passed over as a unit; if that is right, start it with \"# \"");
        }
    }

    /** With names "m l" above units "kg m", the wrong header would give another column for m, so that is refused. */
    private void rivalHeader(Row header, List<Row> titles, boolean matrix) {
        List<Row> below = titles.size() > 1 ? titles.subList(1, titles.size()) : List.of(header);
        int line = sheet.place(header, 0).line();
        String doubt =
                "line " + sheet.place(titles.get(0), 0).line() + " may be the header, and this line units or data";
        String remedy =
                "add skip: with the number of lines above the header, and header: true; start a row of units with #";
        if (!matrix && columns.length > 1 && Units.mayBe(header)) {
            throw sheet.place(below.get(0), 0).error(doubt + "; or the header is line " + line, remedy);
        }
        warn(below, doubt + ", but line " + line + " was read as the header; " + remedy);
    }

    /** Names matter only where there is more than one column to pick from. */
    private void commentAboveHeader(boolean matrix) {
        Row header = sheet.header();
        Row above = sheet.rivalHeader();
        if (matrix || columns.length < 2 || header == null || above == null) {
            return;
        }
        boolean rivals = Units.rivals(above, header, false);
        if (header.equals(sheet.firstRow())
                ? rivals && Units.mayBe(header)
                : rivals || Units.mayBe(header) || Units.hasPlain(header)) {
            int line = sheet.place(above, 0).line();
            warn(
                    List.of(header),
                    "this line was read as the header, but it may give the units of line " + line
                            + "; if so, put each unit in brackets, and otherwise add skip: " + line);
        }
    }

    private void header(boolean matrix) {
        Row header = sheet.header();
        int[] numeric = sheet.numberColumns();
        if (sheet.options().header() != null) {
            if (header != null && header.hasNoWords() && sheet.commentedHeader(header) != null) {
                warn(
                        List.of(header),
                        "these numbers were read as the header; to take the comment above, leave out header:");
            }
        } else if (numeric.length == 0) {
            return;
        } else if (header == null) {
            if (!rows.get(0).hasNumber() && rows.get(0).cells().contains("missing")) {
                warn(
                        rows.subList(0, 1),
                        "this row was read as data; add header: true if it is a header, or header: false");
            }
            if (!(matrix && rows.size() == columns.length) && rows.size() > 1 && looksLikeHeader(numeric)) {
                warn(
                        rows.subList(0, 1),
                        "this row was read as data, but it may number or count the others; add header: true if it is a"
                                + " header, or header: false");
            }
        } else if (!header.cell(columns[0]).isEmpty()
                && IntStream.of(numeric).allMatch(j -> NumberSyntax.mayStandForNumber(header.cell(j)))) {
            warn(
                    List.of(header),
                    "this line was read as the header, but it may be data; add header: true or header: false");
        }
    }

    /** Whether the first row is pandas' 0, 1, …, a size, numbers beside an empty corner, or alone in being whole. */
    private boolean looksLikeHeader(int[] numeric) {
        Row first = rows.get(0);
        List<String> cells = IntStream.of(numeric).mapToObj(first::cell).toList();
        String count = Integer.toString(rows.size() - 1);
        List<Row> rest = rows.subList(1, rows.size());
        return Row.countsFrom(0, cells)
                || (rest.size() > 1 && (cells.equals(List.of(count)) || cells.equals(List.of(count, "2"))))
                || (columns.length > 1
                        && first.cell(columns[0]).isEmpty()
                        && rest.stream().noneMatch(row -> row.cell(columns[0]).isEmpty()))
                || (cells.size() > 1
                        && rest.size() > 1
                        && cells.stream().allMatch(Row::isWhole)
                        && !cells.stream().allMatch("0"::equals)
                        && rest.stream()
                                .allMatch(row -> IntStream.of(numeric).noneMatch(j -> Row.isWhole(row.cell(j)))));
    }

    private void summary() {
        Row last = rows.get(rows.size() - 1);
        if (rows.size() > 2 && SUMMARY.matcher(last.cell(columns[0])).matches()) {
            warn(
                    List.of(last),
                    "the row " + Place.quote(last.cell(columns[0]))
                            + " was read as data; if it sums up the others, start it with \"# \"");
        }
    }

    private void warn(List<Row> doubtful, String message) {
        if (doubtful.isEmpty()) {
            return;
        }
        String others = doubtful.stream()
                .limit(LINES_NAMED)
                .skip(1)
                .map(row -> Integer.toString(sheet.place(row, 0).line()))
                .collect(Collectors.joining(", "));
        int unnamed = doubtful.size() - LINES_NAMED;
        String more = unnamed > 0 ? " and " + unnamed + " more" : "";
        sheet.place(doubtful.get(0), 0)
                .warn(message + (others.isEmpty() ? "" : " (likewise line " + others + more + ")"));
    }
}
