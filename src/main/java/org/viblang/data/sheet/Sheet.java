package org.viblang.data.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Memory;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.data.input.NumberSyntax;
import org.viblang.data.input.Place;
import org.viblang.data.input.ReadOptions;

/** The cells of a CSV or blank-separated file, with its header found and its titles and comments set aside. */
final class Sheet {
    /** A short string, its place in a list, and the number made from it. */
    private static final int BYTES_PER_CELL = 72;

    private static final String DELIMITER_HINT = "if the columns were told apart wrongly, name the separator, as in"
            + " delimiter: \";\", or the decimal mark, as in decimal: \",\"";

    private final SheetText source;
    private final String file;
    private final String text;
    private final Comments comments;
    private final Splitter splitter;
    private final HeaderDetection detection;
    private final List<Row> blanks;
    private final @Nullable Row header;

    /** The comment above the header, if it could name the columns as well. */
    private final @Nullable Row rivalHeader;

    /** The rows above the header, or above the data if no row is a header. */
    private final List<Row> titles;

    /** The row below the titles: the header, unless that is a comment or there is none. */
    private final Row firstRow;

    private final @Nullable Row units;
    private final List<Row> data;

    static Sheet of(SheetText source) {
        Comments comments = Comments.strip(source.text());
        return new Sheet(
                source,
                comments,
                source.workbook()
                        ? Delimiters.TAB
                        : Delimiters.choose(source.text(), comments.rest(), source.options()));
    }

    private Sheet(SheetText source, Comments comments, Splitter splitter) {
        this.source = source;
        file = source.file();
        text = source.text();
        this.comments = comments;
        this.splitter = splitter;
        Memory.require(bytesNeeded(text, splitter), "reading " + file);
        List<Row> all = splitter.rows(new Notes(comments.rest(), splitter).removed(), offset -> {
            throw Place.of(file, text, offset)
                    .error(
                            "a quoted cell in this row is not closed, or goes on after its closing quote",
                            "end the cell with \", and double any \" inside it");
        });
        blanks = all.stream().filter(row -> row.isBlank(text)).toList();
        List<Row> rows = all.stream().filter(row -> !row.isBlank(text)).toList();
        if (rows.stream().allMatch(row -> row.filled() == 0)) {
            throw VibException.badInput(file + " holds no data");
        }
        Boolean stated = (source.options().header() == null && hasQuotedNames(rows))
                ? Boolean.TRUE
                : source.options().header();
        boolean named = Boolean.TRUE.equals(stated);
        detection = new HeaderDetection(
                named && rows.stream().skip(1).anyMatch(row -> row.filled() > 0) ? rows.subList(1, rows.size()) : rows);
        int headerIndex = stated == null ? detection.header(this::isProse, this::isQuoted) : named ? 0 : -1;
        int start = stated == null ? detection.start(headerIndex) : headerIndex + 1;
        if (named && rows.size() > 2 && detection.isUnitsOfNumbers(rows.get(1))) {
            start++;
        }
        data = rows.subList(start, rows.size());
        units = headerIndex >= 0 && start > headerIndex + 1 ? rows.get(start - 1) : null;
        titles = rows.subList(0, headerIndex >= 0 ? headerIndex : start);
        Row first = rows.get(titles.size());
        firstRow = headerIndex >= 0 && detection.lacksOneName(first)
                ? new Row(
                        first.offset(),
                        Stream.concat(Stream.of(""), first.cells().stream()).toList())
                : first;
        Row lowest = headerIndex >= 0 ? firstRow : stated == null ? commentedHeader(first) : null;
        Row above = lowest == null || stated != null || !titles.isEmpty() ? null : namesAbove(lowest);
        boolean lowestIsUnits = lowest != null
                && above != null
                && detection.numberColumns().length > 0
                && Units.belongTo(above, lowest, headerIndex < 0);
        header = lowestIsUnits ? above : lowest;
        rivalHeader = lowestIsUnits ? null : above;
    }

    /** The same text with each line as one cell. */
    Sheet unsplit() {
        return new Sheet(source, comments, Splitter.NONE);
    }

    ReadOptions options() {
        return source.options();
    }

    String file() {
        return file;
    }

    Splitter splitter() {
        return splitter;
    }

    @Nullable
    Row header() {
        return header;
    }

    @Nullable
    Row rivalHeader() {
        return rivalHeader;
    }

    int[] numberColumns() {
        return detection.numberColumns();
    }

    Row firstRow() {
        return firstRow;
    }

    @Nullable
    Row units() {
        return units;
    }

    /** The titles that have the shape of a row or of a header. */
    List<Row> titlesLikeData() {
        int width = detection.filled() - detection.lead();
        return titles.stream()
                .filter(row -> firstRow.equals(header)
                        ? detection.fits(row) && (width == 1 || row.filled() > detection.lead() + 1)
                        : detection.fits(row) || row.hasNumber() || detection.lacksOneName(row))
                .toList();
    }

    /** Rows that may be missing values: delimiters alone, or a blank line inside a single column. */
    List<Row> emptyRows() {
        int from = titles.isEmpty() && !firstRow.equals(header) ? -1 : firstRow.offset();
        int last = data.isEmpty() ? 0 : data.get(data.size() - 1).offset();
        boolean single = detection.filled() == 1;
        return blanks.stream()
                .filter(row -> row.offset() > from && Collections.binarySearch(comments.lines(), row.offset()) < 0)
                .filter(row -> row.size() > 1
                        ? row.size() >= detection.filled()
                        : single && row.offset() > firstRow.offset() && row.offset() < last)
                .toList();
    }

    /** Comments such as "#2,0.5", which may be rows that begin with a label. */
    List<Row> commentsLikeRows() {
        int width = Math.max(detection.filled(), header == null ? 0 : header.filled());
        List<Row> found = new ArrayList<>();
        for (int start : comments.lines()) {
            Row row = uncommented(start);
            boolean tight = row.offset() > start && !Splitter.isBlank(text.charAt(row.offset() - 1));
            if ((tight || (data.isEmpty() && start > firstRow.offset()))
                    && row.size() == width
                    && ((width > 1 && row.hasNumber()) || (numberColumns().length == 0 && start > firstRow.offset()))) {
                found.add(new Row(start, row.cells()));
            }
        }
        return found;
    }

    List<Row> data() {
        return data;
    }

    Place place(Row row, int column) {
        Place place = Place.of(file, text, splitter.offset(text, row, column));
        return source.workbook() ? new Place(file, place.line(), column + 1) : place;
    }

    String name(int column) {
        return header == null || header.cell(column).isEmpty() ? "column" + (column + 1) : header.cell(column);
    }

    /** The columns, without those that a spreadsheet left empty around them. Fails unless every row has them all. */
    int[] columns() {
        int width = Math.max(detection.filled(), header == null ? 0 : header.filled());
        for (Row row : data) {
            if (row.size() < width || row.filled() > width) {
                int size = row.size() < width ? row.size() : row.filled();
                throw place(row, Math.min(size, width))
                        .error(
                                "this row has " + Numbers.count(size, "cell") + ", and others have " + width,
                                "mend the row, start it with # if it is a note, or pass over the first lines with skip:; "
                                        + DELIMITER_HINT);
            }
        }
        refuseLabelsLikeComments();
        if (!titles.isEmpty() && !isProse(titles.get(titles.size() - 1))) {
            requireHeaderToFit();
        }
        return IntStream.range(0, width)
                .filter(j -> (header == null
                                ? j >= detection.lead()
                                : !header.cell(j).isEmpty())
                        || data.stream().anyMatch(row -> !row.cell(j).isEmpty()))
                .toArray();
    }

    /** Fails if the line above the data looks like a header with the wrong number of names. */
    void requireHeaderToFit() {
        if (!titles.isEmpty() && header == null) {
            throw place(titles.get(titles.size() - 1), 0)
                    .error(
                            "this line does not name each of the " + detection.filled() + " columns below it",
                            "give each column one name, add header: true if the first column holds row labels, or pass over a title with skip:; "
                                    + DELIMITER_HINT);
        }
    }

    /** People put a blank after a comma, and programs that write a header do not; R quotes its names. */
    private boolean isProse(Row row) {
        String line = text.substring(row.offset(), Comments.lineEnd(text, row.offset()));
        if (row.filled() < 2) {
            return true;
        }
        return splitter.equals(Splitter.BLANKS)
                ? !line.contains("\" \"")
                : line.contains(splitter.delimiter() + " ") || row.hasNumber();
    }

    /** Whether the first cell is in quotes and the last is not a quoted number, as R writes names and labels. */
    private boolean isQuoted(Row row) {
        return text.charAt(row.offset()) == '"'
                && !(NumberSyntax.isNumber(row.cell(row.size() - 1)) && isQuoted(row, row.size() - 1));
    }

    boolean isQuoted(Row row, int column) {
        return text.startsWith("\"", splitter.offset(text, row, column));
    }

    /** In "2020","2021" above bare numbers, the quotes mark names. Those of "1,5" only keep its comma. */
    private boolean hasQuotedNames(List<Row> rows) {
        Row top = rows.get(0);
        Row next = rows.get(Math.min(1, rows.size() - 1));
        return top.size() == next.size()
                && top.cells().stream().anyMatch(cell -> NumberSyntax.isNumber(cell) && !cell.contains(","))
                && IntStream.range(0, top.size()).allMatch(j -> isQuoted(top, j))
                && IntStream.range(0, top.size())
                        .anyMatch(j -> NumberSyntax.isNumber(next.cell(j)) && !isQuoted(next, j));
    }

    /** NumPy and gnuplot write the header as the last comment above the data. */
    @Nullable
    Row commentedHeader(Row firstData) {
        return comments.lines().stream()
                .filter(start -> start < firstData.offset())
                .reduce((earlier, later) -> later)
                .map(this::uncommented)
                .filter(detection::isHeader)
                .orElse(null);
    }

    /** The nearest comment above a row that has a name for each column. */
    private @Nullable Row namesAbove(Row row) {
        return comments.lines().stream()
                .takeWhile(start -> Comments.lineEnd(text, start) < row.offset())
                .map(this::uncommented)
                .filter(detection::isHeader)
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    /** Among rows that begin with a label, "#2,0.5" may be a row as well as a comment. */
    private void refuseLabelsLikeComments() {
        if (!data.isEmpty() && NumberSyntax.isNumber(data.get(0).cell(detection.lead()))) {
            return;
        }
        // Other comments, such as "//b,2", only earn a warning.
        List<Row> doubtful = commentsLikeRows().stream()
                .filter(row -> row.size() > 1 && row.hasNumber())
                .filter(row -> data.isEmpty() || uncommented(row.offset()).offset() == row.offset() + 1)
                .toList();
        if (!doubtful.isEmpty()) {
            throw place(doubtful.get(0), 0)
                    .error(
                            "this line may be a comment or a row",
                            "for a comment, put a blank after the first sign; for a row, put its first cell in quotes");
        }
    }

    private Row uncommented(int lineStart) {
        int end = Comments.lineEnd(text, lineStart);
        int start = lineStart;
        while (start < end && "#%/ \t".indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        return new Row(start, splitter.cells(text.substring(start, end)));
    }

    private static double bytesNeeded(String text, Splitter splitter) {
        double cells = 0;
        for (int i = 1; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean ends =
                    splitter.equals(Splitter.BLANKS) ? c <= ' ' && text.charAt(i - 1) > ' ' : c == splitter.delimiter();
            cells += c == '\n' ? 2 : ends ? 1 : 0;
        }
        return 5.0 * text.length() + BYTES_PER_CELL * cells;
    }
}
