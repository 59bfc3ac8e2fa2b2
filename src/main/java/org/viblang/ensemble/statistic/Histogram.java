package org.viblang.ensemble.statistic;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.viblang.ensemble.bin.Binning;
import org.viblang.ensemble.reduce.Accumulator;
import org.viblang.ensemble.reduce.Observation;
import org.viblang.ensemble.reduce.Reducer;
import org.viblang.ensemble.reduce.ReducerArguments;
import org.viblang.ensemble.reduce.ReducerDeclaration;

/** The density of all values of all samples; see {@link HistogramSums} and {@link WeightedSums}. */
public record Histogram(Binning binning, boolean weighted) implements Reducer {
    public static final ReducerDeclaration DECLARATION = new ReducerDeclaration(
            "histogram(v, " + ReducerArguments.BINNING + ", weights:)",
            "The probability density of the values of all samples. Values outside the range count in the normalisation. With `weights`, one for each value or one for the sample, it is the density of the weight.",
            List.of("v", "weights"),
            HistogramSums.COLUMNS,
            List.of(),
            HistogramSums.ROLES,
            given -> Map.of("x", given.getOrDefault("v", "")),
            settings -> new Histogram(settings.binning("range"), settings.has("weights")));

    public Histogram(Binning binning) {
        this(binning, false);
    }

    @Override
    public ReducerDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public int bins() {
        return binning.count();
    }

    @Override
    public String settings() {
        return binning.describe() + (weighted ? ", weights: …" : "");
    }

    @Override
    public Observation observe(ReducerArguments measured) {
        Observation values = measured.values("v");
        if (!weighted) {
            return values;
        }
        Observation weights = measured.values("weights");
        if (!weights.scalar()) {
            return measured.pairs("v", "weights");
        }
        double[] each = new double[values.values().length];
        Arrays.fill(each, weights.values()[0]);
        return new Observation(values.values(), each, false);
    }

    @Override
    public Accumulator accumulator() {
        return BinnedSums.start(
                binning,
                bins -> weighted ? new WeightedSums(bins) : new HistogramSums(bins, "values"),
                Observation::values);
    }

    @Override
    public boolean lacksRange() {
        return binning.range() == null;
    }
}
