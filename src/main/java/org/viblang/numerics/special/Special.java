package org.viblang.numerics.special;

/**
 * The error and gamma functions. The relative errors stated are those that the tests hold against Commons Numbers. NaN
 * gives NaN.
 */
public final class Special {
    private static final double ROOT_PI = Math.sqrt(Math.PI);
    private static final double EULER = 0.5772156649015329;
    private static final double LOG_TWO_PI = StrictMath.log(2 * Math.PI);

    /** B₂ₖ / 2k(2k − 1), the terms of Stirling's series; enough for x ≥ 10. */
    private static final double[] STIRLING = {
        1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360, 1.0 / 156, -3617.0 / 122400
    };

    private Special() {}

    /**
     * erf(x) = 2/√π ∫₀ˣ exp(−t²) dt, for any x, to 2e-15. For |x| below 1 it is the series DLMF 7.6.2, and elsewhere
     * ±(1 − erfc |x|). erf(±∞) = ±1.
     */
    public static double erf(double x) {
        if (Math.abs(x) >= 1) {
            return Math.copySign(1 - erfc(Math.abs(x)), x);
        }
        // exp(x²) erf(x) = 2/√π Σ x (2x²)ⁿ / (2n + 1)!!, whose terms have one sign.
        double sum = 1;
        for (int n = 20; n > 0; n--) {
            sum = 1 + sum * 2 * x * x / (2 * n + 1);
        }
        return 2 / ROOT_PI * x * sum * StrictMath.exp(-x * x);
    }

    /**
     * erfc(x) = 1 − erf(x), for any x, to 5e-15 until it underflows near x = 26.5. From x = 1 on it is the continued
     * fraction of DLMF §7.9, with the rounding of x² in exp(−x²) corrected. erfc(−∞) = 2 and erfc(∞) = 0.
     */
    public static double erfc(double x) {
        if (!(x >= 1)) {
            return 1 - erf(x);
        }
        if (x > 28) {
            return 0;
        }
        // The even part of Laplace's continued fraction, summed from its far end.
        double square = x * x;
        double fraction = 0;
        for (int n = 8 + (int) (110 / square); n > 0; n--) {
            fraction = n * (n - 0.5) / (square + 2 * n + 0.5 - fraction);
        }
        double gaussian = StrictMath.exp(-square) * (1 - Math.fma(x, x, -square));
        return x / (ROOT_PI * (square + 0.5 - fraction)) * gaussian;
    }

    /**
     * ln |Γ(x)|, for any x. It is +∞ at ±∞ and at 0, −1, −2, …, and exactly 0 at 1 and 2. From x = 10 on it is
     * Stirling's series, DLMF 5.11.1. Below that, Γ(x + 1) = xΓ(x) leads to {@link #nearTwo}, and from −1/2 down
     * Γ(x)Γ(1 − x) = π/sin πx applies. The error is 1e-14 for positive x; near the zeros at negative x it is absolute.
     */
    public static double logGamma(double x) {
        if (Double.isInfinite(x) || Double.isNaN(x)) {
            return Math.abs(x);
        }
        if (x <= -0.5) {
            double sine = StrictMath.sin(Math.PI * Math.abs(x - Math.rint(x)));
            return StrictMath.log(Math.PI / sine) - logGamma(1 - x);
        }
        if (x >= 10) {
            return (x - 0.5) * StrictMath.log(x) - x + LOG_TWO_PI / 2 + stirlingRemainder(x);
        }
        if (x < 0.5) {
            return nearTwo(x) - StrictMath.log1p(x) - StrictMath.log(Math.abs(x));
        }
        if (x < 1.5) {
            return nearTwo(x - 1) - StrictMath.log(x);
        }
        double product = 1;
        double y = x;
        while (y > 2.5) {
            y -= 1;
            product *= y;
        }
        return nearTwo(y - 2) + StrictMath.log(product);
    }

    /**
     * ln Γ(2 + z) = (1 − γ) z + Σ (ζ(k) − 1)(−z)ᵏ / k over k ≥ 2, for |z| ≤ 1/2 (DLMF 5.7.3). It keeps its digits at
     * the zeros of ln Γ.
     */
    private static double nearTwo(double z) {
        double sum = 0;
        for (int k = Zeta.LESS_ONE.length - 1; k >= 2; k--) {
            sum = Zeta.LESS_ONE[k] / k - z * sum;
        }
        return z * (1 - EULER + z * sum);
    }

    /**
     * ψ⁽ⁿ⁾(x), the derivative of order n + 1 of ln Γ, for positive x and n up to about 10; NaN for other x. It is the
     * derivative of Stirling's series from x = 30 on, and ψ(x) = ψ(x + 1) − 1/x leads there.
     */
    public static double polygamma(int n, double x) {
        if (!(x > 0)) {
            return Double.NaN;
        }
        if (x < 30) {
            return polygamma(n, x + 1) - derivativeOfPower(n, -1, x);
        }
        double sum = 0;
        for (int k = STIRLING.length - 1; k >= 0; k--) {
            sum += STIRLING[k] * derivativeOfPower(n + 1, -2 * k - 1, x);
        }
        return sum - derivativeOfPower(n, -1, x) / 2 + (n == 0 ? StrictMath.log(x) : derivativeOfPower(n - 1, -1, x));
    }

    private static double derivativeOfPower(int order, int power, double x) {
        return order == 0 ? StrictMath.pow(x, power) : power * derivativeOfPower(order - 1, power - 1, x);
    }

    /** ln Γ(x) − (x − 1/2) ln x + x − ln √(2π), for x ≥ 10. */
    private static double stirlingRemainder(double x) {
        double sum = 0;
        for (int k = STIRLING.length - 1; k >= 0; k--) {
            sum = STIRLING[k] + sum / (x * x);
        }
        return sum / x;
    }

    /**
     * ln(xᵃ e⁻ˣ / Γ(a)), for finite positive a and x. From a = 10 on it is a (ln(1 + t) − t) + ln √(a/2π) less
     * Stirling's remainder, with t = (x − a)/a, so that the terms of size a ln a cancel before any rounding.
     */
    public static double logGammaKernel(double a, double x) {
        if (a < 10) {
            return a * StrictMath.log(x) - x - logGamma(a);
        }
        double excess = (x - a) / a;
        double shortfall = Math.abs(excess) > 0.25 ? StrictMath.log(x / a) - excess : logLessLinear(excess);
        return a * shortfall + (StrictMath.log(a) - LOG_TWO_PI) / 2 - stirlingRemainder(a);
    }

    /** ln(1 + t) − t for |t| ≤ 1/4. */
    private static double logLessLinear(double t) {
        double sum = 0;
        for (int k = 28; k >= 2; k--) {
            sum = 1.0 / k - t * sum;
        }
        return -t * t * sum;
    }

    /** ζ(k) − 1, by the Euler–Maclaurin formula from n = 20 on. */
    private static final class Zeta {
        static final double[] LESS_ONE = new double[30];

        static {
            for (int k = 2; k < LESS_ONE.length; k++) {
                double sum = 20.0 / (k - 1) + 0.5;
                double factor = k / 20.0;
                for (int j = 0; j < STIRLING.length; j++) {
                    sum += STIRLING[j] * factor;
                    factor *= (k + 2.0 * j + 1) * (k + 2 * j + 2) / (400.0 * (2 * j + 1) * (2 * j + 2));
                }
                sum *= StrictMath.pow(20, -k);
                for (int n = 19; n >= 2; n--) {
                    sum += StrictMath.pow(n, -k);
                }
                LESS_ONE[k] = sum;
            }
        }
    }
}
