package org.viblang.plot.text;

import java.util.regex.Pattern;

/** Sets numbers that are spelt as in a script as a journal prints them: inf as ∞, and 2e-5 as 2×10⁻⁵. */
final class Numerals {
    /** Not inside a name such as run_1e5 or semi-inf, but perhaps straight after a TeX command. */
    private static final String START = "(?:(?<![\\p{L}\\d_.^]|\\p{L}{2}-)|(?<=\\\\[a-z]{1,9}-?))";

    /** "inf." is an abbreviation. */
    private static final String NUMBER = "(?:inf(?!\\.)|\\d+(?:\\.\\d+)?e[-+]?\\d+)";

    /** The exponent in 1.25(3)e-7. */
    private static final String SHARED_EXPONENT = "(?<=\\d\\))e-?\\d+";

    /** Not inside a name such as info or 2e5.csv. */
    private static final String END = "(?![\\p{L}\\d_]|\\.\\w)";

    static final String CODE = "(?:" + START + NUMBER + "|" + SHARED_EXPONENT + ")" + END;

    private static final Pattern WHOLE = Pattern.compile("inf|[\\d.]*e[-+]?\\d+");

    private Numerals() {}

    /** Whether a token is a match of {@link #CODE}. */
    static boolean isCode(String token) {
        return WHOLE.matcher(token).matches();
    }

    /** One em high. */
    static TextBox set(String code) {
        if (code.equals("inf")) {
            return TextBox.of("∞", Typeface.UPRIGHT);
        }
        String[] parts = code.split("e\\+?", -1);
        return power(
                parts[0].equals("1") ? "10" : parts[0] + "×10",
                parts[1].replaceFirst("^(-?)0+(?=\\d)", "$1").replace('-', '−'));
    }

    /** The exponent is set larger than the font's own superscripts. */
    static TextBox power(String base, String exponent) {
        TextBox box = TextBox.of(base, Typeface.UPRIGHT);
        return exponent.isEmpty()
                ? box
                : box.with(TextBox.of(exponent, Typeface.UPRIGHT).scaled(0.75), box.width(), -0.36);
    }
}
