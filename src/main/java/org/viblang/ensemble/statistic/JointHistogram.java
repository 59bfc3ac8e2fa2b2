package org.viblang.ensemble.statistic;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.ensemble.bin.Binning;
import org.viblang.ensemble.bin.Bins;
import org.viblang.ensemble.bin.Extent;
import org.viblang.ensemble.bin.SampleBins;
import org.viblang.ensemble.reduce.Accumulator;
import org.viblang.ensemble.reduce.KeptValues;
import org.viblang.ensemble.reduce.Observation;
import org.viblang.ensemble.reduce.ObservationSource;
import org.viblang.ensemble.reduce.Reduced;
import org.viblang.ensemble.reduce.Reducer;
import org.viblang.ensemble.reduce.ReducerArguments;
import org.viblang.ensemble.reduce.ReducerDeclaration;
import org.viblang.ensemble.sum.RatioEstimate;
import org.viblang.ensemble.sum.ShareSums;
import org.viblang.table.ColumnRoles;

/** The density of pairs (x, y): in each cell Σ count / (area · Σ total) over the samples, as a {@link RatioEstimate}. */
public record JointHistogram(Binning x, Binning y) implements Reducer {
    public static final ReducerDeclaration DECLARATION = new ReducerDeclaration(
            "histogram2d(x, y, x_range:, y_range:, bins:, x_scale: \"linear\"|\"log\", y_scale: \"linear\"|\"log\")",
            "The joint probability density of the pairs (x, y) of all samples. `bins` is one number, or one for each axis.",
            List.of("x", "y"),
            List.of("x", "y", "count", "density", "stderr"),
            List.of(),
            new ColumnRoles(List.of("x", "y"), "density", ColumnRoles.Mark.MAP, false),
            given -> Map.of("x", given.getOrDefault("x", ""), "y", given.getOrDefault("y", "")),
            JointHistogram::of);

    private static final int MAX_CELLS = 1_000_000;

    public JointHistogram {
        if ((long) x.count() * y.count() > MAX_CELLS) {
            throw VibException.badInput(
                    x.count() + " × " + y.count() + " bins are too many: the limit is " + MAX_CELLS + " cells");
        }
    }

    private static JointHistogram of(ReducerArguments settings) {
        int[] bins = settings.has("bins") ? settings.counts("bins", Binning.MAX_BINS) : new int[1];
        if (bins.length != 1 && bins.length != 2) {
            throw VibException.badInput(
                    "bins has " + bins.length + " numbers", "write one for both axes, or bins: [along x, along y]");
        }
        return new JointHistogram(axis(settings, "x", bins[0]), axis(settings, "y", bins[bins.length - 1]));
    }

    private static Binning axis(ReducerArguments settings, String name, int bins) {
        return new Binning(
                settings.range(name + "_range"),
                bins,
                settings.option(name + "_scale").equals("log"));
    }

    @Override
    public ReducerDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public int bins() {
        return x.count() * y.count();
    }

    @Override
    public String settings() {
        return describe(x, "x") + describe(y, "y") + "bins: [" + x.count() + ", " + y.count() + "]";
    }

    private static String describe(Binning axis, String name) {
        double[] range = axis.range();
        return (range == null ? "" : name + "_range: " + Binning.interval(range) + ", ")
                + (axis.log() ? name + "_scale: \"log\", " : "");
    }

    @Override
    public Observation observe(ReducerArguments measured) {
        return measured.pairs("y", "x");
    }

    @Override
    public boolean lacksRange() {
        return x.range() == null || y.range() == null;
    }

    @Override
    public Accumulator accumulator() {
        if (!lacksRange()) {
            return new CellSums(x.fixed(), y.fixed());
        }
        return new KeptValues((kept, values) -> {
            Extent xs = new Extent(x);
            Extent ys = new Extent(y);
            kept.forEach(sample -> {
                xs.cover(sample.abscissas());
                ys.cover(sample.values());
            });
            CellSums cells =
                    new CellSums(x.range() == null ? xs.bins() : x.fixed(), y.range() == null ? ys.bins() : y.fixed());
            kept.forEach(cells::add);
            return cells.finish(kept);
        });
    }

    /** The cells are numbered as the table's rows, with y changing fastest. */
    private static final class CellSums extends Accumulator {
        private static final int PAIRS = 0;
        private static final int OUTSIDE = 1;
        private static final int NAN = 2;

        private final ShareSums counts = new ShareSums(sums, PAIRS, NAN + 1);
        private final Bins x;
        private final Bins y;
        private @Nullable SampleBins sample;

        CellSums(Bins x, Bins y) {
            this.x = x;
            this.y = y;
        }

        @Override
        public Accumulator empty() {
            return new CellSums(x, y);
        }

        @Override
        public void add(Observation observation) {
            double[] xs = observation.abscissas();
            double[] ys = observation.values();
            if (sample == null) {
                sample = new SampleBins(x.count() * y.count());
            }
            for (int k = 0; k < xs.length; k++) {
                if (Double.isNaN(xs[k]) || Double.isNaN(ys[k])) {
                    sums.at(NAN).add(1);
                    continue;
                }
                int i = x.find(xs[k]);
                int j = y.find(ys[k]);
                if (i >= 0 && i < x.count() && j >= 0 && j < y.count()) {
                    sample.put(i * y.count() + j);
                } else {
                    sums.at(OUTSIDE).add(1);
                }
            }
            counts.addTotal(xs.length);
            for (int cell = sample.next(); cell >= 0; cell = sample.next()) {
                counts.addPart(cell, sample.take(cell), xs.length);
            }
        }

        @Override
        public Reduced finish(ObservationSource kept) {
            double[] xs = IntStream.range(0, x.count()).mapToDouble(x::centre).toArray();
            double[] ys = IntStream.range(0, y.count()).mapToDouble(y::centre).toArray();
            IntFunction<RatioEstimate> share = counts.estimates();
            Reduced reduced = new Reduced(
                    Reduced.tabulate(
                            DECLARATION.columns(),
                            xs.length * ys.length,
                            cell -> xs[cell / ys.length],
                            cell -> ys[cell % ys.length],
                            counts::part,
                            cell -> perArea(share.apply(cell).mean(), cell),
                            cell -> perArea(share.apply(cell).standardError(), cell)),
                    false);
            long pairs = sums.count(PAIRS);
            reduced.note(sums.count(OUTSIDE), pairs, "pairs", "lie outside " + x.describe() + " × " + y.describe());
            reduced.warn(sums.count(NAN), pairs, "pairs", "have a NaN and lie in no cell");
            if (pairs == 0) {
                reduced.warnings().add("there are no pairs, so the density is undefined");
            }
            return reduced;
        }

        private double perArea(double share, int cell) {
            return share / x.width(cell / y.count()) / y.width(cell % y.count());
        }
    }
}
