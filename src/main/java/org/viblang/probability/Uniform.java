package org.viblang.probability;

import java.util.function.Supplier;

final class Uniform extends Law {
    private final double lo;
    private final double hi;

    Uniform(Supplier<String> name, double lo, double hi) {
        super(name);
        this.lo = lo;
        this.hi = hi;
    }

    @Override
    public double draw(Generator random) {
        return invert(random.openUniform());
    }

    @Override
    double invert(double p) {
        return Math.min(hi, lo + (hi - lo) * p);
    }

    @Override
    double density(double x) {
        return lo <= x && x <= hi ? 1 / (hi - lo) : 0;
    }

    @Override
    double below(double x) {
        return Math.max(0, Math.min(1, (x - lo) / (hi - lo)));
    }

    @Override
    double above(double x) {
        return Math.max(0, Math.min(1, (hi - x) / (hi - lo)));
    }

    @Override
    double[] landmarks() {
        return new double[] {lo, hi};
    }
}
