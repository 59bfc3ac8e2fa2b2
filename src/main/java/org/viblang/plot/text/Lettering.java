package org.viblang.plot.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.viblang.base.Monitor;

/** A label as the user typed it, with formulas between dollar signs, and its fitting into a given room. */
public final class Lettering {
    /** Sizes of text, in half points. */
    public static final float TITLE = 18;

    public static final float LABEL = 18;
    public static final float TICK = 15;
    public static final float LEGEND = 14;
    public static final float INSET_TICK = 12;

    private static final int MAX_LENGTH = 400;

    /** An escaped dollar sign, a price such as the first of "$5 to $9", a formula, a number, or one character. */
    private static final Pattern PART = Pattern.compile(
            "\\\\(\\$)|\\$(?=\\d[^$]*\\$\\d)|\\$((?:\\\\.|[^$\\\\])++)\\$|" + Numerals.CODE + "|.", Pattern.DOTALL);

    /** A hyphen that is the sign of a number. */
    private static final Pattern MINUS = Pattern.compile("(?<![^\\s=(\\[,])-(?=\\d|inf\\b)");

    private static final Pattern EXPONENT = Pattern.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+$");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    /** Formulas and single characters, one em high, in words. */
    private final List<List<TextBox>> words = new ArrayList<>();

    public Lettering(String text) {
        String stripped = MINUS.matcher(text.strip()).replaceAll("−");
        words.add(new ArrayList<>());
        Matcher part = PART.matcher(stripped.substring(0, Math.min(stripped.length(), MAX_LENGTH)));
        while (part.find()) {
            String shown = printable(part.group(1) != null ? "$" : part.group());
            if (shown.equals(" ")) {
                words.add(new ArrayList<>());
            }
            words.get(words.size() - 1)
                    .add(
                            part.group(2) != null
                                    ? formula(part.group(2))
                                    : Numerals.isCode(shown)
                                            ? Numerals.set(shown)
                                            : TextBox.of(shown, Typeface.UPRIGHT));
        }
    }

    /** Text that holds no formula. It may end in an exponent. */
    public static TextBox plain(String text, float size) {
        String base = EXPONENT.matcher(text).replaceFirst("");
        String exponent = Normalizer.normalize(text.substring(base.length()), Normalizer.Form.NFKC);
        return Numerals.power(base, exponent).scaled(size);
    }

    /** At {@code size}, or down to two thirds of it where that makes it fit, and then cut short. */
    public TextBox fitted(float size, double room) {
        double width =
                words.stream().flatMap(List::stream).mapToDouble(TextBox::width).sum();
        return shortened((float) Math.max(size * 2 / 3, Math.min(size, Math.floor(room / width))), room);
    }

    /** Ends in "…" if it is wider than {@code room}. A formula is never cut, and shrinks if it stands alone. */
    public TextBox shortened(float size, double room) {
        List<TextBox> parts = words.stream().flatMap(List::stream).toList();
        TextBox line = TextBox.row(parts);
        if (size * line.width() > room && parts.size() > 1) {
            TextBox dots = TextBox.of("…", Typeface.UPRIGHT);
            line = parts.get(0);
            for (int i = 1;
                    i < parts.size() && size * (line.width() + parts.get(i).width() + dots.width()) <= room;
                    i++) {
                line = line.then(parts.get(i));
            }
            line = line.then(dots);
        }
        return line.scaled(Math.min(size, room / line.width()));
    }

    /** Broken at blanks into lines no wider than {@code room}. */
    public List<TextBox> wrapped(float size, double room) {
        List<TextBox> lines = new ArrayList<>(List.of(TextBox.row(words.get(0))));
        for (List<TextBox> word : words.subList(1, words.size())) {
            TextBox longer = lines.get(lines.size() - 1).then(TextBox.row(word));
            if (size * longer.width() <= room) {
                lines.set(lines.size() - 1, longer);
            } else {
                lines.add(TextBox.row(word.subList(1, word.size())));
            }
        }
        return lines.stream()
                .filter(line -> !line.isEmpty())
                .map(line -> line.scaled(Math.min(size, room / line.width())))
                .toList();
    }

    private static TextBox formula(String typed) {
        // In a plain string, the \t of \theta and the \n of \nu have become a tab and a line end.
        String meant = printable(typed.replace("\t", "\\t").replace("\n", "\\n"));
        String shown = "$" + meant + "$";
        if (typed.contains("\t") || typed.contains("\n")) {
            Monitor.current()
                    .warn(
                            "escape in " + shown,
                            "the formula " + shown + " holds a tab or a line end, which is what \\t and \\n mean in"
                                    + " \"…\"; write r\"…\", in which a backslash is a backslash");
        }
        try {
            return Formula.set(meant);
        } catch (Formula.InvalidFormula e) {
            if (meant.contains("\\")) {
                Monitor.current().warn("formula " + shown, shown + " is shown as typed, because " + e.getMessage());
            }
            return TextBox.of(shown, Typeface.UPRIGHT);
        }
    }

    private static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }
}
