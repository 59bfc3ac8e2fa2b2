package org.viblang.data.input;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Complex;
import org.viblang.base.VibException;

/** The ways in which a file may spell its numbers. */
public enum NumberSyntax {
    POINT('.', ""),
    COMMA(',', ""),
    POINT_GROUPED('.', ","),
    COMMA_GROUPED(',', ".");

    /** Marks of thousands that can mean nothing else: the Swiss apostrophe and the narrow spaces. */
    private static final String PLAIN_GROUPING = "'\u2019\u00a0\u2009\u202f";

    private static final Pattern SPECIAL = Pattern.compile("(?i)[+-]?(?:nan|inf|infinity)");

    /** Fortran drops the letter from an exponent of three digits: 0.1234-100. */
    private static final Pattern BARE_EXPONENT = Pattern.compile("([+-]?\\d?[.,]\\d{3,}+)([+-][1-3]\\d\\d)");

    /** Mathematica writes 1.5*^-3, and may state a precision: 1.5`20.*^-3. */
    private static final Pattern MATHEMATICA =
            Pattern.compile("([+-]?\\d++\\.?\\d*+)(?=[`*])(?:`{1,2}[\\d.]*+)?(?:\\*\\^([+-]?\\d++))?");

    /** The imaginary unit of Julia and of Mathematica, which both put blanks around the sign before it. */
    private static final Pattern OTHER_UNIT = Pattern.compile("(?:\\*?im|\\*I)$");

    private static final Pattern NUMBER_LIKE = Pattern.compile(
            "[^\\p{L}\\p{Nd}]*+\\p{Nd}.*|[\\p{L}.]++ -?\\d++[.,]\\d++|[OoIl][.,]\\d++|#[A-Z/]++[!?0]*+|(?i:n/?a|null|none)|[-?*#\u2013\u2014]++");

    /** What programs and people write for a value that they do not have, beside those of {@link #NUMBER_LIKE}. */
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?i:missing(?:\\[.*])?|nothing|nil|undef(?:ined)?|unknown|indeterminate|masked|no ?data|n\\.[ad]\\.?|n/d"
                    + "|[+-]?[qs]?nan[qs%]?(?:\\(\\w*\\))?)|<NA>|NaT|\\\\N|\\.++|[+-]?∞");

    private final char mark;
    private final Pattern plain;
    private final Pattern grouped;
    private final Pattern groupMark;

    NumberSyntax(char mark, String grouping) {
        this.mark = mark;
        groupMark = Pattern.compile("[" + grouping + PLAIN_GROUPING + "]");
        plain = Pattern.compile("[+-]?(?:\\d++(?:[" + mark + "]\\d" + (mark == '.' ? "*" : "+") + "+)?|[" + mark
                + "]\\d++)(?:[eEdD][+-]?\\d++)?");
        grouped = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:" + groupMark + "\\d{3}){1,6}(?:[" + mark + "]\\d++)?");
    }

    /** The syntax for a decimal mark that the user has stated, which leaves the other mark to group thousands. */
    public static NumberSyntax stated(String decimal) {
        return decimal.equals(",") ? COMMA_GROUPED : POINT_GROUPED;
    }

    /** Whether {@code text} is a real or complex number in any syntax. */
    public static boolean isNumber(String text) {
        return POINT_GROUPED.complex(text) != null || COMMA_GROUPED.complex(text) != null;
    }

    /** Whether {@code text} is more likely a number, a mistyped one or a missing one than a name. */
    public static boolean isNumberLike(String text) {
        return isNumber(text) || NUMBER_LIKE.matcher(text).matches();
    }

    /** As {@link #isNumberLike}, or a word such as "missing", which is ordinary text among other words. */
    public static boolean mayStandForNumber(String text) {
        return isNumberLike(text) || PLACEHOLDER.matcher(text).matches();
    }

    /** Whether a cell among numbers is a missing one: it is empty, R's NA, pandas' &lt;NA&gt; or Julia's missing. */
    public static boolean isMissing(String text) {
        return text.isEmpty() || text.equals("NA") || text.equals("<NA>") || text.equals("missing");
    }

    /** Whether a number that ends as {@code text} does is complex. */
    public static boolean endsLikeComplex(String text) {
        return text.endsWith("j")
                || text.endsWith("i")
                || text.endsWith(")")
                || text.endsWith("im")
                || text.endsWith("*I");
    }

    /** Null for what is no real number, or too large for a double. */
    @Nullable
    public Double real(String cell) {
        String text = withPlainMinus(cell);
        if (plain.matcher(text).matches()) {
            double value =
                    Double.parseDouble(text.replace(mark, '.').replace('D', 'e').replace('d', 'e'));
            return Double.isFinite(value) ? value : null;
        }
        if (SPECIAL.matcher(text).matches()) {
            double infinity = text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            return text.toLowerCase(Locale.ROOT).endsWith("nan") ? Double.NaN : infinity;
        }
        if (grouped.matcher(text).matches()) {
            return real(groupMark.matcher(text).replaceAll(""));
        }
        Matcher mathematica = MATHEMATICA.matcher(text);
        if (mark == '.' && mathematica.matches()) {
            return real(mathematica.group(1) + (mathematica.group(2) == null ? "" : "e" + mathematica.group(2)));
        }
        Matcher bare = BARE_EXPONENT.matcher(text);
        return bare.matches() ? real(bare.group(1) + "e" + bare.group(2)) : null;
    }

    /** Reads 1.5, 2j, 1+2i, (1+2j), 1 + 2im and 1 + 2*I. Null for anything else. */
    @Nullable
    public Complex complex(String cell) {
        Double real = real(cell);
        if (real != null) {
            return Complex.real(real);
        }
        if (!endsLikeComplex(cell)) {
            return null;
        }
        String text = OTHER_UNIT
                .matcher(withPlainMinus(cell))
                .replaceFirst("i")
                .replace(" + ", "+")
                .replace(" - ", "-");
        if (text.startsWith("(") && text.endsWith(")")) {
            text = text.substring(1, text.length() - 1);
        }
        if (!text.endsWith("j") && !text.endsWith("i")) {
            return null;
        }
        int sign = text.length() - 1;
        while (sign > 0 && ("+-".indexOf(text.charAt(sign)) < 0 || "eEdD^".indexOf(text.charAt(sign - 1)) >= 0)) {
            sign--;
        }
        Double re = sign == 0 ? Double.valueOf(0) : real(text.substring(0, sign));
        Double im = real(text.substring(sign, text.length() - 1));
        return re == null || im == null ? null : new Complex(re, im);
    }

    /** The error for a cell that {@link #real} refused; {@code otherwise} is the hint where no better one is known. */
    public VibException refusal(String cell, Place place, String otherwise) {
        String quoted = Place.quote(cell);
        if (plain.matcher(withPlainMinus(cell)).matches()) {
            return place.error(quoted + " is too large for a number", "the largest is about 1.8e308; change the unit");
        }
        if (complex(cell) != null) {
            return place.error(
                    quoted + " is complex, and a real number is needed", "read_matrix reads complex numbers");
        }
        if (isNumber(cell)) {
            String other = mark == '.' ? "," : ".";
            return place.error(
                    quoted + " is no number where the decimal mark is \"" + mark + "\"",
                    "use one decimal mark throughout; if it is \"" + other + "\", add decimal: \"" + other + "\"");
        }
        return place.error(quoted + " is not a number", otherwise);
    }

    /** Word processors set a minus sign or an en dash. */
    private static String withPlainMinus(String text) {
        return text.replace('\u2212', '-').replace('\u2013', '-');
    }
}
