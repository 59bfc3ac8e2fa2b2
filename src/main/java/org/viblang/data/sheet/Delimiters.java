package org.viblang.data.sheet;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.viblang.data.input.ReadOptions;

/** Works out what separates a file's columns. */
final class Delimiters {
    static final Splitter TAB = new Splitter('\t');
    static final Splitter COMMA = new Splitter(',');
    static final Splitter SEMICOLON = new Splitter(';');

    /** Of two that fit equally well, the earlier wins: it is the less likely to occur inside a cell. */
    private static final List<Splitter> CANDIDATES =
            List.of(TAB, SEMICOLON, new Splitter('|'), COMMA, Splitter.NONE, Splitter.BLANKS);

    /** Excel's way to name the delimiter. */
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\\t ,;:|])\"?\n");

    /** Quoted texts, plain words and numbers, and commas. */
    private static final Pattern NO_BARE_BLANK = Pattern.compile("(?:\"[^\"]*+\"|[\\w.,\\n+-])++");

    private static final int SAMPLE_LINES = 200;
    private static final int SAMPLE_CHARACTERS = 50_000;

    private Delimiters() {}

    /** {@code rest} is {@code text} without its lines of comment. */
    static Splitter choose(String text, String rest, ReadOptions options) {
        if (options.delimiter() != null) {
            return new Splitter(options.delimiter().charAt(0));
        }
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return new Splitter(declared.group(1).charAt(0));
        }
        String sample = sample(rest);
        Splitter best = Splitter.NONE;
        double bestFit = 0;
        for (Splitter candidate : CANDIDATES) {
            // With decimal commas, a comma separates columns only where the numbers are in quotes.
            if (candidate.equals(COMMA) && ",".equals(options.decimal()) && !sample.contains("\"")) {
                continue;
            }
            Notes notes = new Notes(sample, candidate);
            if (notes.areWithinCells()) {
                return candidate;
            }
            double fit = candidate.rows(notes.bare(), offset -> {}).stream()
                    .mapToDouble(row -> fit(candidate, row))
                    .sum();
            if (fit > bestFit) {
                best = candidate;
                bestFit = fit;
            }
        }
        return best.equals(Splitter.BLANKS) ? overBlanks(sample) : best;
    }

    /** Texts such as "lot 7" speak for blanks, but less than a delimiter that fits every line where blanks do not. */
    private static Splitter overBlanks(String sample) {
        if (NO_BARE_BLANK.matcher(sample).matches()) {
            return COMMA;
        }
        List<Row> words = Splitter.BLANKS.rows(new Notes(sample, Splitter.BLANKS).bare(), offset -> {});
        if (words.stream().anyMatch(Row::hasNoWords) || Row.haveOneSize(words)) {
            return Splitter.BLANKS;
        }
        String top = sample.substring(0, Comments.lineEnd(sample, 0));
        return CANDIDATES.stream()
                // In a title, a blank follows the comma.
                .filter(candidate -> !top.contains(candidate.delimiter() + " "))
                .filter(candidate -> {
                    List<Row> rows = candidate.rows(sample, offset -> {});
                    return rows.size() == words.size()
                            && Row.haveOneSize(rows)
                            && rows.get(0).size() > 1;
                })
                .findFirst()
                .orElse(Splitter.BLANKS);
    }

    /** Best is a row of numbers alone, next one with some numbers; a row of words only breaks ties. */
    private static double fit(Splitter splitter, Row row) {
        if (row.filled() == 0) {
            return 0;
        }
        if (row.size() < 2 && !splitter.equals(Splitter.NONE)) {
            return 0;
        }
        if (!row.hasNumber()) {
            return splitter.equals(Splitter.NONE) || splitter.equals(Splitter.BLANKS) ? 0 : 1.0 / 1024;
        }
        return row.hasNoWords() ? 2 : 1;
    }

    private static String sample(String text) {
        StringBuilder sample = new StringBuilder();
        text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .takeWhile(line -> sample.length() < SAMPLE_CHARACTERS)
                .forEachOrdered(line -> sample.append(beginning(line)).append('\n'));
        return sample.toString();
    }

    /** A cut inside a quoted cell closes it. */
    private static String beginning(String line) {
        if (line.length() <= SAMPLE_CHARACTERS / 10) {
            return line;
        }
        String cut = line.substring(0, SAMPLE_CHARACTERS / 10);
        return cut.chars().filter(c -> c == '"').count() % 2 == 0 ? cut : cut + '"';
    }
}
