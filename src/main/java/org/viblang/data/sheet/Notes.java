package org.viblang.data.sheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.viblang.data.input.NumberSyntax;

/** Tells a note after a number, as in "1.5 # light", from a cell of text, as in "lot 7 # 2". */
final class Notes {
    private static final Pattern SIGN = Pattern.compile("(?<=[\\d.])\\h++#(?:\\h|$)");

    /** Each sign costs a pass over its line. */
    private static final int MAX_SIGNS = 100;

    private final String text;
    private final Splitter splitter;

    /** By the start of each line that has any, where its signs of a note stand outside quotes. */
    private final Map<Integer, List<Integer>> signs = new TreeMap<>();

    /** {@code text} has no lines of comment. */
    Notes(String text, Splitter splitter) {
        this.text = text;
        this.splitter = splitter;
        boolean inQuotes = false;
        int first = text.indexOf('#') < 0 ? text.length() : 0;
        for (int start = first; start < text.length(); start = Comments.lineEnd(text, start) + 1) {
            List<Integer> found = signs(text, start, inQuotes);
            if (!found.isEmpty()) {
                signs.put(start, found);
            }
            inQuotes = endsInQuotes(text, start, inQuotes);
        }
    }

    /** Whether a quoted cell goes on in the next line. A quote within a note opens nothing. */
    static boolean endsInQuotes(String text, int start, boolean inQuotes) {
        return quoted(text, start, Comments.lineEnd(text, start), inQuotes)
                && signs(text, start, inQuotes).isEmpty();
    }

    private static List<Integer> signs(String text, int start, boolean inQuotes) {
        return SIGN.matcher(text)
                .region(start, Comments.lineEnd(text, start))
                .results()
                .limit(MAX_SIGNS)
                .map(MatchResult::start)
                .filter(sign -> !quoted(text, start, sign, inQuotes))
                .toList();
    }

    private static boolean quoted(String text, int start, int end, boolean atStart) {
        boolean inQuotes = atStart;
        for (int i = start; i < end; i++) {
            // An inch mark follows a digit, and opens nothing.
            inQuotes ^=
                    text.charAt(i) == '"' && (inQuotes || i == start || !Character.isLetterOrDigit(text.charAt(i - 1)));
        }
        return inQuotes;
    }

    /**
     * Whether delimiters follow a sign, and yet all lines below the titles, with signs and without, have one size. A
     * title with a comma above notes with a comma looks the same, but people put a blank after theirs.
     */
    boolean areWithinCells() {
        if (signs.isEmpty() || splitter.equals(Splitter.BLANKS)) {
            return false;
        }
        List<Row> rows = splitter.rows(text, offset -> {}).stream()
                .dropWhile(title -> title.size() == 1 && !signs.containsKey(title.offset()))
                .toList();
        boolean prose = text.contains(splitter.delimiter() + " ");
        return rows.size() > signs.size()
                && Row.haveOneSize(rows)
                && signs.entrySet().stream().anyMatch(line -> {
                    int sign = line.getValue().get(0);
                    Row whole = new Row(0, cells(line.getKey(), Comments.lineEnd(text, sign)));
                    Row words = new Row(
                            0, List.of(text.substring(line.getKey(), sign).split("[\\s;|]", -1)));
                    return cells(line.getKey(), sign).size() < whole.size()
                            && (!prose || (whole.hasNumber() && !words.hasNoWords()));
                });
    }

    /** The text as if every sign began a note. */
    String bare() {
        return blanked((line, sign) -> true);
    }

    /** The text with blanks in place of its notes, so that offsets hold. */
    String removed() {
        if (signs.isEmpty()) {
            return text;
        }
        String bare = bare();
        if (splitter.equals(Splitter.BLANKS)) {
            return bare;
        }
        List<Row> rows = splitter.rows(bare, offset -> {}).stream()
                .filter(row -> row.filled() > 0)
                .toList();
        List<Row> data = rows.stream()
                .dropWhile(row -> !row.hasNumber())
                .limit(HeaderDetection.SAMPLE_ROWS)
                .toList();
        // The lowest of the sampled lines without a sign is the least likely to be a title.
        int width = rows.stream()
                .filter(row -> !signs.containsKey(row.offset()))
                .limit(HeaderDetection.SAMPLE_ROWS)
                .reduce((above, below) -> above.hasNumber() && !below.hasNumber() ? above : below)
                .map(Row::size)
                .orElse(0);
        Map<Integer, Boolean> ofWords = new HashMap<>();
        return blanked((line, sign) -> {
            List<String> before = cells(line, sign);
            int column = before.size() - 1;
            int whole = cells(line, Comments.lineEnd(text, line)).size();
            if (before.size() != whole && (before.size() == width || whole == width)) {
                return before.size() == width;
            }
            return column >= 0
                    && NumberSyntax.isNumber(before.get(column))
                    && !ofWords.computeIfAbsent(column, j -> holdsWords(data, j));
        });
    }

    private static boolean holdsWords(List<Row> rows, int column) {
        List<String> cells = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !NumberSyntax.isMissing(cell))
                .toList();
        return !cells.isEmpty()
                && 2 * cells.stream().filter(NumberSyntax::isNumber).count() <= cells.size();
    }

    private String blanked(BiPredicate<Integer, Integer> isNote) {
        char[] rest = text.toCharArray();
        signs.forEach((line, found) -> found.stream()
                .filter(sign -> isNote.test(line, sign))
                .findFirst()
                .ifPresent(sign -> Arrays.fill(rest, sign, Comments.lineEnd(text, line), ' ')));
        return new String(rest);
    }

    private List<String> cells(int start, int end) {
        return splitter.cells(text.substring(start, end));
    }
}
