package org.viblang.base;

/** A complex number whose functions give the same bits everywhere. Branch cuts lie on the negative real axis. */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);

    public static Complex real(double re) {
        return new Complex(re, 0);
    }

    public Complex plus(Complex z) {
        return new Complex(re + z.re, im + z.im);
    }

    public Complex plus(double x) {
        return new Complex(re + x, im);
    }

    public Complex minus(Complex z) {
        return new Complex(re - z.re, im - z.im);
    }

    public Complex times(Complex z) {
        return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    public Complex times(double x) {
        return new Complex(re * x, im * x);
    }

    /** Smith's division, which squares nothing and so does not overflow early. */
    public Complex over(Complex z) {
        if (z.im == 0) {
            return new Complex(re / z.re, im / z.re);
        }
        if (Math.abs(z.re) >= Math.abs(z.im)) {
            double ratio = z.im / z.re;
            double scale = z.re + z.im * ratio;
            return new Complex((re + im * ratio) / scale, (im - re * ratio) / scale);
        }
        double ratio = z.re / z.im;
        double scale = z.re * ratio + z.im;
        return new Complex((re * ratio + im) / scale, (im * ratio - re) / scale);
    }

    public Complex reciprocal() {
        return ONE.over(this);
    }

    public Complex negate() {
        return new Complex(-re, -im);
    }

    public Complex conj() {
        return new Complex(re, -im);
    }

    public double abs() {
        return StrictMath.hypot(re, im);
    }

    public double arg() {
        return StrictMath.atan2(im, re);
    }

    /** The larger part is found first, so nothing cancels. The sign of a zero {@code im} picks the side of the cut. */
    public Complex sqrt() {
        double larger = Math.sqrt(abs() / 2 + Math.abs(re) / 2);
        if (larger == 0) {
            return new Complex(0, im);
        }
        return re >= 0
                ? new Complex(larger, im / (2 * larger))
                : new Complex(Math.abs(im) / (2 * larger), Math.copySign(larger, im));
    }

    public Complex exp() {
        double size = StrictMath.exp(re);
        return new Complex(size * StrictMath.cos(im), size * StrictMath.sin(im));
    }

    public Complex log() {
        return new Complex(StrictMath.log(abs()), arg());
    }
}
