package org.viblang.data.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.viblang.base.Monitor;

/** Cuts text into rows and cells at one delimiter. */
public record Splitter(char delimiter) {
    /** At any run of blanks. */
    static final Splitter BLANKS = new Splitter(' ');

    /** Each line is one cell, since decoded text holds no NUL. */
    static final Splitter NONE = new Splitter('\0');

    /** A quoted text, a name with its unit in brackets, or anything up to a blank. */
    private static final Pattern WORD = Pattern.compile(
            "\"([^\"\\n]{0,999}+)\"(?!\\S)|\\p{L}\\S*+ [(\\[][^)\\]\\n\\d][^)\\]\\n]{0,20}+[)\\]]|\\S++");

    /** An apostrophe keeps a spreadsheet from running a text as a formula, and is no part of the text. */
    private static final Pattern GUARDED = Pattern.compile("'[=+@-][^']*+$");

    /** Blank rows are among them. At a misplaced quote, it stops and gives {@code broken} the row's offset. */
    List<Row> rows(String text, IntConsumer broken) {
        List<Row> rows = new ArrayList<>();
        if (equals(BLANKS)) {
            for (int start = 0; start < text.length(); start = Comments.lineEnd(text, start) + 1) {
                add(rows, start, words(text, start));
            }
            return rows;
        }
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int last = -1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                last = (int) record.getCharacterPosition();
                add(rows, last, record.toList());
            }
        } catch (IOException | UncheckedIOException e) {
            broken.accept(last < 0 ? 0 : Math.min(text.length(), skipCells(text, last, Integer.MAX_VALUE) + 1));
        }
        return rows;
    }

    /** The cells of one line; none if a quote in it is misplaced. */
    List<String> cells(String line) {
        List<Row> rows = rows(line, offset -> {});
        return rows.isEmpty() ? List.of() : rows.get(0).cells();
    }

    /** Where a cell starts; the end of the row for a cell beyond it. */
    int offset(String text, Row row, int column) {
        if (equals(BLANKS)) {
            Matcher word = WORD.matcher(text).region(row.offset(), Comments.lineEnd(text, row.offset()));
            for (int j = 0; word.find(); j++) {
                if (j == column) {
                    return word.start();
                }
            }
            return word.regionEnd();
        }
        int at = skipCells(text, row.offset(), column);
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at;
    }

    private int skipCells(String text, int start, int count) {
        int at = start;
        boolean mayQuote = true;
        boolean quoted = false;
        for (int skipped = 0; skipped < count && at < text.length() && (quoted || text.charAt(at) != '\n'); at++) {
            char c = text.charAt(at);
            if (c == '"' && mayQuote) {
                quoted = !quoted;
            } else if (!quoted) {
                skipped += c == delimiter ? 1 : 0;
                mayQuote = c == delimiter || (mayQuote && Character.isWhitespace(c));
            }
        }
        return at;
    }

    private static List<String> words(String text, int start) {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(text).region(start, Comments.lineEnd(text, start));
        while (word.find()) {
            String quoted = word.group(1);
            if (quoted != null || !trim(word.group()).isEmpty()) {
                words.add(quoted != null ? quoted : word.group());
            }
        }
        return words;
    }

    private static void add(List<Row> rows, int offset, List<String> cells) {
        Monitor.current().checkStop();
        rows.add(new Row(
                offset,
                cells.stream().map(Splitter::trim).map(Splitter::unguarded).toList()));
    }

    private static String unguarded(String cell) {
        return cell.startsWith("'") && GUARDED.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    /** No-break and zero-width spaces count, and so do the byte-order marks within joined files. */
    public static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
    }
}
