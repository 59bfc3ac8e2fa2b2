package org.viblang.ensemble.statistic;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.ensemble.bin.Binning;
import org.viblang.ensemble.bin.Extent;
import org.viblang.ensemble.reduce.Accumulator;
import org.viblang.ensemble.reduce.KeptValues;
import org.viblang.ensemble.reduce.Observation;
import org.viblang.ensemble.reduce.ObservationSource;
import org.viblang.ensemble.reduce.Reduced;
import org.viblang.ensemble.reduce.Reducer;
import org.viblang.ensemble.reduce.ReducerArguments;
import org.viblang.ensemble.reduce.ReducerDeclaration;

/**
 * The nearest-neighbour spacing distribution: the density of s = N̄(ω′) − N̄(ω) over neighbouring levels ω ≤ ω′ of one
 * sample, where N̄ is the ensemble's {@link Unfolding}. The levels may come in any order.
 *
 * @param band only levels in this closed interval are used; null for all
 */
public record LevelSpacings(double @Nullable [] band, Binning binning) implements Reducer {
    public static final ReducerDeclaration DECLARATION = new ReducerDeclaration(
            "spacings(levels, band:, " + ReducerArguments.BINNING + ")",
            "The probability density of the spacings of neighbouring levels inside band, unfolded with the ensemble's mean density of levels.",
            List.of("levels"),
            HistogramSums.COLUMNS,
            List.of(),
            HistogramSums.ROLES,
            given -> Map.of("x", "unfolded spacing"),
            settings -> new LevelSpacings(settings.range("band"), settings.binning("range")));

    /** Neighbours that agree to this relative distance are one degenerate level, with a spacing of 0. */
    private static final double DEGENERATE = 1e-12;

    private static final int FEW_SAMPLES = 10;
    private static final int FEW_LEVELS = 1000;

    public LevelSpacings(double @Nullable [] band, Binning binning) {
        if (band != null && (band.length != 2 || !(band[0] < band[1]))) {
            throw VibException.badInput("band needs two numbers, the lower one first", "write it as band: [lo, hi]");
        }
        this.band = band;
        this.binning = binning;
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
        return (band == null ? "" : "band: " + Binning.interval(band) + ", ") + binning.describe();
    }

    @Override
    public Observation observe(ReducerArguments measured) {
        return new Observation(measured.vector("levels"), null, false);
    }

    @Override
    public Accumulator accumulator() {
        return new KeptValues(this::reduce);
    }

    private Reduced reduce(ObservationSource kept, long values) {
        Counts counts = new Counts();
        kept.forEach(sample -> counts.add(sample.values(), inBand(sample.values())));
        long samples = counts.samples;
        long levels = counts.levels;
        ObservationSource inBand = kept.map(this::inBand);
        Unfolding unfolding = new Unfolding(inBand, levels, samples);
        ObservationSource unfolded = inBand.map(sample -> unfold(sample, unfolding));
        Reduced reduced = histogram(unfolded);
        reduced.warn(counts.nonFinite, values, "levels", "are NaN or infinite, and have no spacings");
        reduced.warn(counts.degenerate, counts.spacings, "spacings", "are between degenerate levels, and count as 0");
        if (counts.spacings > 0 && (samples < FEW_SAMPLES || levels < FEW_LEVELS)) {
            reduced.warnings()
                    .add("the ensemble is small for unfolding (samples: " + samples + ", levels: " + levels
                            + "), so its mean density is rough; use at least " + FEW_SAMPLES + " samples and "
                            + FEW_LEVELS + " levels, or gap_ratios, which needs no unfolding");
        }
        return reduced;
    }

    private Reduced histogram(ObservationSource unfolded) {
        Extent extent = new Extent(binning);
        if (binning.range() == null) {
            extent.cover(0);
            unfolded.forEach(sample -> extent.cover(sample.values()));
        }
        return new HistogramSums(binning.range() == null ? extent.bins() : binning.fixed(), "spacings")
                .reduce(unfolded);
    }

    private static final class Counts {
        private long samples;
        private long nonFinite;
        private long levels;
        private long spacings;
        private long degenerate;

        void add(double[] sample, double[] inside) {
            samples++;
            for (double value : sample) {
                nonFinite += Double.isFinite(value) ? 0 : 1;
            }
            levels += inside.length;
            for (int k = 1; k < inside.length; k++) {
                spacings++;
                degenerate += coincide(inside[k - 1], inside[k]) ? 1 : 0;
            }
        }
    }

    /** Ascending, and with −0 as 0. */
    private double[] inBand(double[] sample) {
        double[] inside = new double[sample.length];
        int count = 0;
        for (double level : sample) {
            if (Double.isFinite(level) && (band == null || (band[0] <= level && level <= band[1]))) {
                inside[count++] = level + 0.0;
            }
        }
        Arrays.sort(inside, 0, count);
        return Arrays.copyOf(inside, count);
    }

    private static double[] unfold(double[] levels, Unfolding unfolding) {
        double[] spacings = new double[Math.max(0, levels.length - 1)];
        double previous = 0;
        for (int k = 0; k < levels.length; k++) {
            double count = unfolding.count(levels[k]);
            if (k > 0 && !coincide(levels[k - 1], levels[k])) {
                spacings[k - 1] = count - previous;
            }
            previous = count;
        }
        return spacings;
    }

    private static boolean coincide(double lower, double upper) {
        return upper - lower <= DEGENERATE * Math.max(Math.abs(lower), Math.abs(upper));
    }
}
