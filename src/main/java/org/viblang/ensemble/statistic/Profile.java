package org.viblang.ensemble.statistic;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.viblang.ensemble.bin.BinTotals;
import org.viblang.ensemble.bin.Binning;
import org.viblang.ensemble.bin.Bins;
import org.viblang.ensemble.bin.SampleBins;
import org.viblang.ensemble.reduce.Accumulator;
import org.viblang.ensemble.reduce.Observation;
import org.viblang.ensemble.reduce.ObservationSource;
import org.viblang.ensemble.reduce.Reduced;
import org.viblang.ensemble.reduce.Reducer;
import org.viblang.ensemble.reduce.ReducerArguments;
import org.viblang.ensemble.reduce.ReducerDeclaration;
import org.viblang.ensemble.sum.ExactSum;
import org.viblang.ensemble.sum.RatioEstimate;
import org.viblang.table.ColumnRoles;

/** The mean of y in bins of x: for each bin, the {@link RatioEstimate} of the sum of y over the count. */
public record Profile(Binning binning) implements Reducer {
    public static final ReducerDeclaration DECLARATION = new ReducerDeclaration(
            "profile(x, y, " + ReducerArguments.BINNING + ")",
            "The mean of y in bins of x.",
            List.of("x", "y"),
            BinnedSums.columns("mean"),
            List.of(),
            new ColumnRoles(List.of("x"), "mean", ColumnRoles.Mark.LINE, true),
            given -> Map.of("x", given.getOrDefault("x", ""), "mean", "⟨" + given.get("y") + "⟩"),
            settings -> new Profile(settings.binning("range")));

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
        return binning.describe();
    }

    @Override
    public Observation observe(ReducerArguments measured) {
        return measured.pairs("y", "x");
    }

    @Override
    public Accumulator accumulator() {
        return BinnedSums.start(binning, ProfileSums::new, Observation::abscissas);
    }

    @Override
    public boolean lacksRange() {
        return binning.range() == null;
    }

    private static final class ProfileSums extends BinnedSums {
        private static final int NON_FINITE = FREE;
        private static final int FIRST_BIN = FREE + 1;

        private static final int SAMPLES = 0;
        private static final int COUNT = 1;
        private static final int COUNT_SQUARED = 2;
        private static final int Y = 3;
        private static final int YY = 4;
        private static final int Y_TIMES_COUNT = 5;
        private static final int PER_BIN = 6;

        private @Nullable BinTotals totals;

        ProfileSums(Bins bins) {
            super(bins);
        }

        @Override
        public Accumulator empty() {
            return new ProfileSums(bins);
        }

        @Override
        public void add(Observation observation) {
            double[] x = observation.abscissas();
            double[] y = observation.values();
            SampleBins sample = sample();
            if (totals == null) {
                totals = new BinTotals(bins.count());
            }
            for (int i = 0; i < x.length; i++) {
                int bin = place(x[i], sample);
                if (bin >= 0) {
                    totals.add(bin, y[i]);
                    if (!Double.isFinite(y[i])) {
                        sums.at(NON_FINITE).add(1);
                    }
                }
            }
            sums.at(VALUES).add(x.length);
            for (int bin = sample.next(); bin >= 0; bin = sample.next()) {
                closeBin(bin, sample.take(bin), totals.high(bin), totals.low(bin));
                totals.take(bin);
            }
        }

        private void closeBin(int bin, int count, double high, double low) {
            sum(bin, SAMPLES).add(1);
            sum(bin, COUNT).add(count);
            sum(bin, COUNT_SQUARED).addProduct(count, count);
            sum(bin, Y).add(high);
            sum(bin, Y).add(low);
            sum(bin, YY).addProduct(high, high);
            sum(bin, YY).addProduct(high, 2 * low);
            sum(bin, YY).addProduct(low, low);
            sum(bin, Y_TIMES_COUNT).addProduct(high, count);
            sum(bin, Y_TIMES_COUNT).addProduct(low, count);
        }

        @Override
        public Reduced finish(ObservationSource kept) {
            Reduced reduced = rows(
                    DECLARATION.columns(),
                    "values of x",
                    bin -> sum(bin, COUNT).mean(1),
                    bin -> ratio(bin).mean(),
                    bin -> ratio(bin).standardError());
            reduced.warn(
                    sums.count(NON_FINITE),
                    sums.count(VALUES),
                    "values of y",
                    "are NaN or infinite, and so is the mean of their bin");
            return reduced;
        }

        private RatioEstimate ratio(int bin) {
            return new RatioEstimate(
                    (long) sum(bin, SAMPLES).mean(1),
                    sum(bin, Y),
                    sum(bin, YY),
                    sum(bin, Y_TIMES_COUNT),
                    sum(bin, COUNT).value(),
                    sum(bin, COUNT_SQUARED).value());
        }

        private ExactSum sum(int bin, int which) {
            return sums.at(FIRST_BIN + PER_BIN * bin + which);
        }
    }
}
