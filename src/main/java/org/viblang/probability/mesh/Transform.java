package org.viblang.probability.mesh;

import org.viblang.base.Complex;

/**
 * G(z) = ∫ dμ(x)/(z − x) and φ(z) = ∫ x dμ(x)/(z − x). Either follows from the other, but only by a subtraction that
 * cancels at large or small z, so both are carried.
 */
public record Transform(Complex g, Complex phi) {
    public static final Transform ZERO = new Transform(Complex.ZERO, Complex.ZERO);

    public static Transform ofAtom(double x, double weight, Complex z) {
        Complex g = Complex.real(weight).over(z.plus(-x));
        return new Transform(g, g.times(x));
    }

    public Transform plus(Transform other) {
        return new Transform(g.plus(other.g), phi.plus(other.phi));
    }

    public Transform times(double weight) {
        return new Transform(g.times(weight), phi.times(weight));
    }

    public Transform conj() {
        return new Transform(g.conj(), phi.conj());
    }
}
