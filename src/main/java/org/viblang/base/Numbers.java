package org.viblang.base;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Numbers as text, the same on every JDK and in every locale. */
public final class Numbers {
    private Numbers() {}

    /** The shortest digits that read back exactly: {@code 3}, {@code 0.25}, {@code 1e-7}, {@code inf}, {@code nan}. */
    public static String exact(double x) {
        if (Double.isNaN(x)) {
            return "nan";
        }
        if (Double.isInfinite(x)) {
            return x > 0 ? "inf" : "-inf";
        }
        // Jackson's Schubfach routine, because Double.toString changed in JDK 19.
        String text = NumberOutput.toString(x, true);
        int e = text.indexOf('E');
        if (e < 0) {
            return withoutPointZero(text);
        }
        int exponent = Integer.parseInt(text.substring(e + 1));
        if (exponent >= -4 && exponent < 16) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return withoutPointZero(text.substring(0, e)) + "e" + exponent;
    }

    /** At most {@code digits} significant digits, for messages and labels. */
    public static String rounded(double x, int digits) {
        return Double.isFinite(x) && x != 0
                ? exact(new BigDecimal(x).round(new MathContext(digits)).doubleValue())
                : exact(x);
    }

    /**
     * A value with its error, both ending at significant digit number {@code digits} of the error: {@code 0.490 ± 0.011}
     * or, if {@code compact}, {@code 0.490(11)}. Very large and small ones share an exponent: {@code 4.90(11)e-7}.
     */
    public static String withError(double value, double error, int digits, boolean compact) {
        BigDecimal shown = roundedToError(value, error, digits);
        if (shown == null) {
            return exact(value) + " ± " + rounded(error, digits);
        }
        BigDecimal margin = new BigDecimal(error).setScale(shown.scale(), RoundingMode.HALF_EVEN);
        BigDecimal larger = shown.abs().max(margin);
        int exponent = larger.precision() - larger.scale() - 1;
        int power = exponent < -4 || (exponent > 5 && shown.scale() < 0) ? exponent : 0;
        shown = shown.scaleByPowerOfTen(-power);
        margin = margin.scaleByPowerOfTen(-power);
        String suffix = power == 0 ? "" : "e" + power;
        if (compact) {
            return shown.toPlainString() + "("
                    + margin.movePointRight(Math.max(0, margin.scale())).toPlainString() + ")" + suffix;
        }
        String both = shown.toPlainString() + " ± " + margin.toPlainString();
        return power == 0 ? both : "(" + both + ")" + suffix;
    }

    /** The value alone, rounded as by {@link #withError}. Null if either is not finite, or the error is below the value's last bit. */
    public static @Nullable BigDecimal roundedToError(double value, double error, int digits) {
        if (!(error >= Math.ulp(value) && Double.isFinite(error))) {
            return null;
        }
        // Rounding comes first, since it may carry: 0.0996 becomes 0.10.
        BigDecimal margin = new BigDecimal(error).round(new MathContext(digits, RoundingMode.HALF_EVEN));
        return new BigDecimal(value).setScale(margin.scale() + digits - margin.precision(), RoundingMode.HALF_EVEN);
    }

    /** A size such as {@code 1.5 GB}. */
    public static String bytes(double bytes) {
        String[] units = {"bytes", "kB", "MB", "GB", "TB", "PB"};
        int unit = 0;
        double size = bytes;
        for (; size >= 1000 && unit < units.length - 1; unit++) {
            size /= 1000;
        }
        return rounded(size, 3) + " " + units[unit];
    }

    /** "1 sample", "2 samples". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String withoutPointZero(String text) {
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
