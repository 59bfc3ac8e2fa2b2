package org.viblang.data.sheet;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.viblang.data.input.NumberSyntax;

/**
 * Tells titles, the header and data apart. Where a row might be damaged data it counts as data, so that it is
 * reported and not dropped.
 */
final class HeaderDetection {
    static final int SAMPLE_ROWS = 200;

    private final List<Row> rows;

    /** The usual size of a row, and that size without the columns at the end that are always empty. */
    private final int size;

    private final int filled;
    private final int[] numberColumns;

    /** The first column that is not always empty. */
    private final int lead;

    HeaderDetection(List<Row> rows) {
        this.rows = rows;
        List<Row> withNumbers =
                rows.stream().filter(Row::hasNumber).limit(SAMPLE_ROWS).toList();
        List<Row> sample = withNumbers.isEmpty() ? rows.subList(0, Math.min(rows.size(), SAMPLE_ROWS)) : withNumbers;
        size = usualSize(sample);
        List<Row> usual = sample.stream().filter(row -> row.size() == size).toList();
        filled = usual.stream().mapToInt(Row::filled).max().orElseThrow();
        numberColumns =
                IntStream.range(0, filled).filter(j -> holdsNumbers(usual, j)).toArray();
        lead = IntStream.range(0, filled)
                .filter(j -> usual.stream().anyMatch(row -> !row.cell(j).isEmpty()))
                .findFirst()
                .orElse(0);
    }

    int filled() {
        return filled;
    }

    int[] numberColumns() {
        return numberColumns;
    }

    int lead() {
        return lead;
    }

    /** The index of the header, or -1. Of two rows of names, the upper one is a title only if it reads as prose. */
    int header(Predicate<Row> isProse, Predicate<Row> isQuoted) {
        if (numberColumns.length == 0) {
            return IntStream.range(0, rows.size())
                    .filter(i -> fits(rows.get(i)) && rows.get(i).filled() == filled)
                    .findFirst()
                    .orElseThrow();
        }
        if (isNumberedHeader(firstClearData())) {
            return firstClearData();
        }
        int above = firstClearData() - 1;
        while (above > 0 && fits(rows.get(above)) && hasMissingNumber(rows.get(above))) {
            above--;
        }
        if (above >= 0 && isHeaderOfR(above, isQuoted)) {
            return above;
        }
        for (int i = firstClearData() - 1; i >= 0 && fits(rows.get(i)); i--) {
            // Two or more rows like "Operator;A. B." are a block of notes.
            boolean belowNotes = i > 1 && rows.get(i - 2).filled() > 1 && fits(rows.get(i - 2));
            boolean belowHeader = i > 0
                    && isHeader(rows.get(i - 1))
                    && (Units.inBrackets(rows.get(i)) || !(belowNotes || isProse.test(rows.get(i - 1))));
            boolean missing = i > 0 && fits(rows.get(i - 1)) && hasMissingNumber(rows.get(i));
            if (isHeader(rows.get(i)) && !belowHeader && !missing) {
                return i;
            }
        }
        return -1;
    }

    /** pandas writes ",0,1,2" above rows with labels, if the columns have no names. */
    private boolean isNumberedHeader(int index) {
        Row row = rows.get(index);
        return row.filled() > 1
                && fits(row)
                && row.cell(0).isEmpty()
                && Row.countsFrom(0, row.cells().subList(1, row.filled()))
                && hasLabelsBelow(index, 0);
    }

    /** R's write.table puts no name above its row labels. It quotes names, and calls unnamed columns V1, V2, …. */
    private boolean isHeaderOfR(int index, Predicate<Row> isQuoted) {
        Row row = rows.get(index);
        if (!lacksOneName(row) || mightBeData(row)) {
            return false;
        }
        return (isQuoted.test(row) && isQuoted.test(rows.get(index + 1)))
                || (row.cells().stream().allMatch(cell -> cell.matches("[VX]\\d+")) && hasLabelsBelow(index, 1));
    }

    boolean lacksOneName(Row row) {
        return row.size() == size - 1 && row.filled() == row.size() && filled == size;
    }

    /** Whether the first cells of the later rows count up from {@code first}, or are all words. */
    private boolean hasLabelsBelow(int index, int first) {
        List<String> labels =
                rows.stream().skip(index + 1L).map(row -> row.cell(0)).toList();
        return !labels.isEmpty()
                && (Row.countsFrom(first, labels)
                        || labels.stream().noneMatch(label -> label.isEmpty() || NumberSyntax.isNumber(label)));
    }

    /** The index of the first row of data. */
    int start(int header) {
        if (header >= 0) {
            return header + 1 < rows.size() && isUnitsOfNumbers(rows.get(header + 1)) ? header + 2 : header + 1;
        }
        int start = firstClearData();
        while (start > 0 && mightBeData(rows.get(start - 1))) {
            start--;
        }
        return start;
    }

    /** Whether the row has a name over every column of numbers; a column of row labels needs none. */
    boolean isHeader(Row row) {
        return fits(row)
                && !mightBeData(row)
                && IntStream.of(numberColumns).allMatch(j -> !row.cell(j).isEmpty() || (j == 0 && row.filled() > 1));
    }

    private int firstClearData() {
        boolean leadsWithNumber = numberColumns[0] == lead;
        return IntStream.range(0, rows.size())
                .filter(i -> leadsWithNumber
                        ? startsWithNumber(rows.get(i))
                        : fits(rows.get(i)) && hasNumberInPlace(rows.get(i)))
                .findFirst()
                .orElse(0);
    }

    private boolean startsWithNumber(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).limit(1).anyMatch(NumberSyntax::isNumber);
    }

    private boolean hasNumberInPlace(Row row) {
        return IntStream.of(numberColumns).anyMatch(j -> NumberSyntax.isNumber(row.cell(j)));
    }

    private boolean hasMissingNumber(Row row) {
        return IntStream.of(numberColumns).anyMatch(j -> !row.cell(j).isEmpty() && NumberSyntax.isMissing(row.cell(j)));
    }

    private boolean mightBeData(Row row) {
        return (fits(row) && hasNumberInPlace(row))
                || row.cells().stream().allMatch(cell -> cell.isEmpty() || NumberSyntax.mayStandForNumber(cell));
    }

    boolean fits(Row row) {
        return row.filled() <= size && row.size() >= filled;
    }

    boolean isUnitsOfNumbers(Row row) {
        return numberColumns.length > 0 && Units.inBrackets(row);
    }

    private static boolean holdsNumbers(List<Row> rows, int column) {
        List<String> cells = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !NumberSyntax.isMissing(cell))
                .toList();
        return !cells.isEmpty()
                && 2 * cells.stream().filter(NumberSyntax::isNumber).count() >= cells.size();
    }

    /** Rows of numbers alone weigh most, since a title may hold a number too; of equals, the earliest wins. */
    private static int usualSize(List<Row> rows) {
        Map<Integer, Integer> votes = new TreeMap<>();
        for (Row row : rows) {
            votes.merge(row.size(), row.hasNoWords() ? 3 : 1, Integer::sum);
        }
        int most = votes.values().stream().max(Integer::compare).orElseThrow();
        return rows.stream()
                .map(Row::size)
                .filter(size -> votes.getOrDefault(size, 0) == most)
                .findFirst()
                .orElseThrow();
    }
}
