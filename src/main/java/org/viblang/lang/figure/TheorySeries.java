package org.viblang.lang.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.viblang.base.VibException;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.DistributionValue;
import org.viblang.lang.value.FitValue;
import org.viblang.lang.value.FunctionValue;
import org.viblang.plot.layer.Series;
import org.viblang.probability.Atom;
import org.viblang.probability.Distribution;
import org.viblang.probability.Interval;

/** Laws, functions and fits as curves. */
final class TheorySeries {
    /** The probability that is left out of each infinite tail. */
    private static final double TAIL = 1e-3;

    private TheorySeries() {}

    static Shown ofLaw(DistributionValue value, ShowOptions options) {
        return Shown.theory(grid -> density(value.law(), options, grid), extent(value.law()));
    }

    static Shown ofFunction(FunctionValue function, ShowOptions options) {
        return Shown.theory(
                grid -> curve(
                        function.ofNumber(options.site()),
                        grid.points(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
                        options),
                null);
    }

    /** Its curve, from the least x that was fitted to the greatest. */
    static Shown ofFit(FitValue fit, ShowOptions options) {
        if (!(fit.x() instanceof Array x && x.rank() == 1 && !x.isComplex())) {
            throw VibException.badInput(
                    "show cannot draw a fit whose x is " + fit.x().noun(),
                    "show a function of one number that calls its curve");
        }
        DoubleSummaryStatistics all =
                Arrays.stream(x.data()).filter(Double::isFinite).summaryStatistics();
        Shown curve = ofFunction(fit.curve(), options);
        return all.getMin() < all.getMax() ? curve.over(new Interval(all.getMin(), all.getMax())) : curve;
    }

    /** The part of a law that is worth showing. */
    private static Interval extent(Distribution law) {
        Interval support = law.support();
        return new Interval(
                Double.isFinite(support.lo()) ? support.lo() : law.quantile(TAIL),
                Double.isFinite(support.hi()) ? support.hi() : law.quantile(1 - TAIL));
    }

    /** A law without a density shows the weights of its atoms. */
    private static Series density(Distribution law, ShowOptions options, Grid grid) {
        if (!law.hasDensity()) {
            List<Atom> atoms = law.atoms().stream()
                    .filter(atom -> grid.domain().contains(atom.x()))
                    .toList();
            double[] x = atoms.stream().mapToDouble(Atom::x).toArray();
            double[] weight = atoms.stream().mapToDouble(Atom::weight).toArray();
            return new Series(options.label(), options.styleOr(Series.Style.POINTS), x, weight, null, null, true);
        }
        return curve(law::pdf, grid.points(law.support().lo(), law.support().hi()), options);
    }

    private static Series curve(DoubleUnaryOperator f, double[] x, ShowOptions options) {
        return new Series(
                options.label(),
                options.styleOr(Series.Style.LINE),
                x,
                Arrays.stream(x).map(f).toArray(),
                null,
                null,
                true);
    }
}
