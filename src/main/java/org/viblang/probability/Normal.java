package org.viblang.probability;

/** The standard normal law. */
final class Normal extends Law {
    static final Normal STANDARD = new Normal();

    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    private Normal() {
        super(() -> "normal(0, 1)");
    }

    @Override
    public double draw(Generator random) {
        return random.gaussian();
    }

    @Override
    double density(double x) {
        return StrictMath.exp(-x * x / 2) / ROOT_TWO_PI;
    }

    @Override
    double logDensity(double x) {
        return -x * x / 2 - StrictMath.log(ROOT_TWO_PI);
    }

    @Override
    double below(double x) {
        return above(-x);
    }

    @Override
    double above(double x) {
        return Special.erfc(x / Math.sqrt(2)) / 2;
    }

    @Override
    double invert(double p) {
        return p == 0.5 ? 0 : super.invert(p);
    }

    @Override
    double[] landmarks() {
        return new double[] {-INF, -9, -3, 0, 3, 9, INF};
    }
}
