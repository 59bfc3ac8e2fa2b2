package org.viblang.data.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text without its lines of comment.
 *
 * @param rest the text with blanks in their place, so that offsets hold
 * @param lines where the lines that were comments start
 */
public record Comments(String rest, List<Integer> lines) {
    /** A spreadsheet's #N/A or ### is a cell, and so is a column called # or %. */
    private static final Pattern LINE = Pattern.compile(
            "\\h*+(?:\"?#(?![A-Z]++(?:/[A0]|[!?]))(?<!\"#(?=\\S))(?![,;]\\p{L}|#++[,;\\t][\\d-])|%(?![,;]\\p{L})|//|(?i:\"?sep=.\"?$))");

    /** A spreadsheet quotes a comment that holds a delimiter, but puts no bare number after it. */
    private static final Pattern QUOTED_LABEL =
            Pattern.compile("\"#(?:[^\"]|\"\")*+\"(?:[,;\\t ]++\"[^\"]*+\")*+[,;\\t ]++(?:-?\\d|-?inf|nan)");

    static Comments strip(String text) {
        char[] rest = text.toCharArray();
        List<Integer> lines = new ArrayList<>();
        Matcher line = LINE.matcher(text);
        boolean inQuotes = false;
        for (int start = 0; start < text.length(); start = lineEnd(text, start) + 1) {
            int end = lineEnd(text, start);
            if (!inQuotes
                    && line.region(start, end).lookingAt()
                    && !QUOTED_LABEL.matcher(text).region(start, end).lookingAt()) {
                lines.add(start);
                Arrays.fill(rest, start, end, ' ');
            } else {
                inQuotes = Notes.endsInQuotes(text, start, inQuotes);
            }
        }
        return new Comments(new String(rest), lines);
    }

    public static int lineEnd(String text, int start) {
        int end = text.indexOf('\n', start);
        return end < 0 ? text.length() : end;
    }
}
