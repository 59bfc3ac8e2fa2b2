package org.viblang.probability;

import org.viblang.base.Complex;
import org.viblang.probability.mesh.Transform;

/** Wigner's law on [−1, 1]. */
final class Semicircle extends Band {
    static final Semicircle UNIT = new Semicircle();

    private Semicircle() {
        super(() -> "semicircle(radius: 1)", -1, 1);
    }

    @Override
    double shape(double x) {
        return 2 / Math.PI;
    }

    @Override
    Transform continuousTransform(Complex z) {
        Complex g = Complex.real(2).over(z.plus(root(z)));
        return new Transform(g, g.times(g).times(0.25));
    }
}
