package org.viblang.probability;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.viblang.base.Complex;

/**
 * The law of one real number: atoms, a density, or both. Immutable and thread-safe. A question that a law cannot answer
 * throws a {@link org.viblang.base.VibException}. Laws come from {@code Distributions}, {@code Spectra} and
 * {@code FreeProbability}.
 */
public interface Distribution {
    double draw(Generator random);

    /** The same values as repeated {@link #draw}, so a longer vector starts like a shorter one. */
    default void fill(Generator random, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = draw(random);
        }
    }

    /** The density of the continuous part, which integrates to 1 less the weight of the atoms. */
    double pdf(double x);

    /** P(X ≤ x). */
    double cdf(double x);

    /** The least x with cdf(x) ≥ p; the ends of the support at 0 and 1. */
    double quantile(double p);

    /** The smallest closed interval that holds every draw, atoms included. */
    Interval support();

    /** The values that have a positive probability, ascending. */
    List<Atom> atoms();

    /** Whether {@link #pdf} answers: false for a law made of atoms alone, and for a recipe. */
    boolean hasDensity();

    /** The mean of f(X). */
    double expect(DoubleUnaryOperator f);

    /** G(z), the mean of 1/(z − X). On the real axis it is the limit from above. */
    Complex resolvent(Complex z);

    /** The law as a script would write it. */
    String describe();
}
