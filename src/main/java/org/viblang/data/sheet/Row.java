package org.viblang.data.sheet;

import java.util.List;
import java.util.stream.IntStream;
import org.viblang.data.input.NumberSyntax;

/** The trimmed cells of one row of a text file, and where in the text it starts. */
record Row(int offset, List<String> cells) {
    int size() {
        return cells.size();
    }

    /** Empty beyond the row's end. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The size without empty cells at the end, which spreadsheets add. */
    int filled() {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return size;
    }

    /** Two quotes, and at most commas after them, are how a table spells a row of empty cells, which is not blank. */
    boolean isBlank(String text) {
        return filled() == 0
                && !text.substring(offset, Comments.lineEnd(text, offset)).matches("\"\",*+\\s*+");
    }

    /** Whether the cells are {@code first}, {@code first} + 1, and so on. */
    static boolean countsFrom(int first, List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(first + i)));
    }

    static boolean haveOneSize(List<Row> rows) {
        return rows.stream().allMatch(row -> row.size() == rows.get(0).size());
    }

    static boolean isWhole(String cell) {
        return cell.chars().allMatch(c -> c == '-' || (c >= '0' && c <= '9'));
    }

    boolean hasNoWords() {
        return cells.stream().allMatch(cell -> cell.isEmpty() || NumberSyntax.isNumber(cell));
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(NumberSyntax::isNumber);
    }
}
