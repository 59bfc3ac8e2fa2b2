package org.viblang.ensemble.statistic;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.viblang.ensemble.bin.Binning;
import org.viblang.ensemble.bin.Bins;
import org.viblang.ensemble.reduce.Accumulator;
import org.viblang.ensemble.reduce.Observation;
import org.viblang.ensemble.reduce.Reducer;
import org.viblang.ensemble.reduce.ReducerArguments;
import org.viblang.ensemble.reduce.ReducerDeclaration;
import org.viblang.model.sample.Counting;

/**
 * The {@link Histogram} of a spectrum, from the number of modes below each edge.
 *
 * @param limits the edges, the last one raised by a bit because its bin holds it, and then infinity
 */
public record ModeDensity(Binning binning, Counting counting, double[] limits) implements Reducer {
    public static final ReducerDeclaration DECLARATION = new ReducerDeclaration(
            "mode_density(sample, omega2:, omega:, bins:, scale: \"linear\"|\"log\", moments:, vectors:)",
            "The histogram of ω² or of ω over a range [lo, hi], from count_modes at the edges of its bins.",
            List.of("sample"),
            HistogramSums.COLUMNS,
            List.of(),
            HistogramSums.ROLES,
            given -> Map.of("x", given.containsKey("omega") ? "ω" : "ω²"),
            ModeDensity::of);

    private static ModeDensity of(ReducerArguments settings) {
        Counting counting = Counting.of(
                "mode_density",
                settings.has("omega2"),
                settings.has("omega"),
                settings.has("moments") ? settings.count("moments", Counting.MAX_MOMENTS) : 0,
                settings.has("vectors") ? settings.count("vectors", Counting.MAX_VECTORS) : 0);
        Binning binning = settings.binning(counting.inOmega() ? "omega" : "omega2");
        Bins bins = binning.fixed();
        double[] limits = new double[bins.count() + 2];
        Arrays.setAll(limits, j -> j < bins.count() ? bins.lo(j) : Double.POSITIVE_INFINITY);
        limits[bins.count()] = Math.nextUp(bins.hi(bins.count() - 1));
        return new ModeDensity(binning, counting, limits);
    }

    @Override
    public ReducerDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public String settings() {
        return binning.describe().replace("range", counting.inOmega() ? "omega" : "omega2")
                + (counting.moments() == 0
                        ? ""
                        : ", moments: " + counting.moments() + ", vectors: " + counting.vectors());
    }

    @Override
    public int bins() {
        return binning.count();
    }

    @Override
    public Observation observe(ReducerArguments measured) {
        double[] counts = counting.belowEdges(measured.sample("sample"), limits);
        // Round-off must not give a bin a negative count.
        for (int j = 1; j < limits.length; j++) {
            counts[j] = Math.max(counts[j], counts[j - 1]);
        }
        return new Observation(counts, null, false);
    }

    @Override
    public Accumulator accumulator() {
        return new CountSums(binning.fixed());
    }

    private static final class CountSums extends HistogramSums {
        CountSums(Bins bins) {
            super(bins, "modes");
        }

        @Override
        public Accumulator empty() {
            return new CountSums(bins);
        }

        @Override
        public void add(Observation observation) {
            double[] below = observation.values();
            double total = below[bins.count() + 1];
            counts.addTotal(total);
            addOutside(below[0], total - below[bins.count()]);
            for (int bin = 0; bin < bins.count(); bin++) {
                counts.addPart(bin, below[bin + 1] - below[bin], total);
            }
        }
    }
}
