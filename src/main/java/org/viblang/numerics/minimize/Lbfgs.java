package org.viblang.numerics.minimize;

import java.util.ArrayList;
import java.util.List;

/** The limited-memory BFGS estimate of the inverse Hessian, applied by Nocedal's two loops. */
final class Lbfgs {
    /** A step s, the change y of the gradient over it, and s·y. */
    private record Secant(double[] s, double[] y, double sy) {}

    private final List<Secant> secants = new ArrayList<>();

    boolean isEmpty() {
        return secants.isEmpty();
    }

    void clear() {
        secants.clear();
    }

    /** Learns from a step, if the function curves upward along it. Few unknowns can afford a long memory. */
    void add(Point from, Point to) {
        double[] s = to.along(from.x(), -1);
        double[] y = to.gradient().clone();
        Point.add(y, -1, from.gradient());
        double sy = Point.dot(s, y);
        if (sy > 0) {
            secants.add(new Secant(s, y, sy));
        }
        if (secants.size() > (s.length <= 1000 ? 30 : 8)) {
            secants.remove(0);
        }
    }

    /** −H⁻¹g, where the estimate of H⁻¹ grows from a multiple of the diagonal matrix {@code compliance}. */
    double[] direction(double[] gradient, double[] compliance) {
        double[] d = gradient.clone();
        double[] alpha = new double[secants.size()];
        for (int k = alpha.length - 1; k >= 0; k--) {
            Secant secant = secants.get(k);
            alpha[k] = Point.dot(secant.s, d) / secant.sy;
            Point.add(d, -alpha[k], secant.y);
        }
        double scale = isEmpty() ? 1 : scale(secants.get(alpha.length - 1), compliance);
        for (int i = 0; i < d.length; i++) {
            d[i] *= -scale * compliance[i];
        }
        for (int k = 0; k < alpha.length; k++) {
            Secant secant = secants.get(k);
            Point.add(d, -alpha[k] - Point.dot(secant.y, d) / secant.sy, secant.s);
        }
        return d;
    }

    private static double scale(Secant last, double[] compliance) {
        double sum = 0;
        for (int i = 0; i < compliance.length; i++) {
            sum += last.y[i] * compliance[i] * last.y[i];
        }
        return last.sy / sum;
    }
}
