package org.viblang.numerics.minimize;

/** A place x, with the value and gradient there. The value is NaN if either is not finite. */
public record Point(double[] x, double value, double[] gradient) {
    static Point of(Objective f, double[] x) {
        double[] gradient = new double[x.length];
        double value = f.evaluate(x, gradient);
        return new Point(x, Double.isFinite(value + largest(gradient)) ? value : Double.NaN, gradient);
    }

    /** The largest size of an element of the gradient. */
    public double force() {
        return largest(gradient);
    }

    /** x + t d. */
    double[] along(double[] d, double t) {
        double[] moved = x.clone();
        add(moved, t, d);
        return moved;
    }

    double slope(double[] d) {
        return dot(gradient, d);
    }

    static void add(double[] to, double factor, double[] v) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * v[i];
        }
    }

    /** In two interleaved sums, which the processor adds at once. */
    static double dot(double[] a, double[] b) {
        int odd = a.length % 2;
        double first = odd == 1 ? a[0] * b[0] : 0;
        double second = 0;
        for (int i = odd; i < a.length; i += 2) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
        }
        return first + second;
    }

    static double largest(double[] v) {
        double most = 0;
        for (double element : v) {
            most = Math.max(most, Math.abs(element));
        }
        return most;
    }
}
