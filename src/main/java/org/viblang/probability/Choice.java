package org.viblang.probability;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A law of atoms alone. */
final class Choice extends Law {
    private final double[] values;
    private final Weights weights;

    Choice(Supplier<String> name, double[] values, Weights weights) {
        super(name);
        this.values = values;
        this.weights = weights;
    }

    static Choice point(Supplier<String> name, double x) {
        return new Choice(name, new double[] {x + 0.0}, new Weights("choice", 1, null));
    }

    @Override
    public double draw(Generator random) {
        return values[weights.pick(random)];
    }

    @Override
    List<Atom> findAtoms() {
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Atom(values[i], weights.chance(i)))
                .toList();
    }

    @Override
    public boolean hasDensity() {
        return false;
    }

    @Override
    double density(double x) {
        return 0;
    }

    @Override
    double below(double x) {
        return 0;
    }

    @Override
    double above(double x) {
        return 0;
    }

    @Override
    double[] landmarks() {
        return new double[0];
    }
}
