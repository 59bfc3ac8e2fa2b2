package org.viblang.ensemble.statistic;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.viblang.base.Memory;
import org.viblang.base.VibException;
import org.viblang.ensemble.reduce.Accumulator;
import org.viblang.ensemble.reduce.Observation;
import org.viblang.ensemble.reduce.ObservationSource;
import org.viblang.ensemble.reduce.Reduced;
import org.viblang.ensemble.reduce.Reducer;
import org.viblang.ensemble.reduce.ReducerArguments;
import org.viblang.ensemble.reduce.ReducerDeclaration;
import org.viblang.ensemble.sum.Dyadic;
import org.viblang.ensemble.sum.ExactSum;
import org.viblang.ensemble.sum.RatioEstimate;
import org.viblang.table.ColumnRoles;
import org.viblang.table.Table;

/** The ensemble mean Σy / k over k samples, with the standard error s/√k. An x that varies is averaged too. */
public record Average() implements Reducer {
    public static final ReducerDeclaration DECLARATION = new ReducerDeclaration(
            "average(v, x:)",
            "The ensemble mean of a number, or of each element of a vector. Only a vector has the column x, which holds the index, or the values given as x.",
            List.of("v", "x"),
            List.of("x", "mean", "stderr"),
            List.of("x"),
            new ColumnRoles(List.of("x"), "mean", ColumnRoles.Mark.LINE, false),
            given -> Map.of("x", given.getOrDefault("x", "index"), "mean", "⟨" + given.get("v") + "⟩"),
            settings -> new Average());

    @Override
    public ReducerDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public Observation observe(ReducerArguments measured) {
        return measured.has("x") ? measured.pairs("v", "x") : measured.values("v");
    }

    @Override
    public Accumulator accumulator() {
        return new AverageSums();
    }

    private static final class AverageSums extends Accumulator {
        private static final int UNKNOWN = -2;
        private static final int SCALAR = -1;

        private static final int SAMPLES = 0;
        private static final int NON_FINITE = 1;
        private static final int WITH_X = 2;
        private static final int FIRST_ROW = 3;

        private static final int Y = 0;
        private static final int YY = 1;
        private static final int X = 2;
        private static final int PER_ROW = 3;

        /** Roughly what the sums of one row take, in the total and in the batches on their way to it. */
        private static final int BYTES_PER_ROW = 1000;

        /** The length of the vectors, or UNKNOWN or SCALAR. */
        private int shape = UNKNOWN;

        @Override
        public Accumulator empty() {
            return new AverageSums();
        }

        @Override
        public void add(Observation observation) {
            double[] values = observation.values();
            int seen = observation.scalar() ? SCALAR : values.length;
            if (seen != shape) {
                requireShape(seen);
                Memory.require((double) BYTES_PER_ROW * values.length, "the average of " + describe(seen));
                shape = seen;
            }
            sums.at(SAMPLES).add(1);
            for (int row = 0; row < values.length; row++) {
                sum(row, Y).add(values[row]);
                sum(row, YY).addProduct(values[row], values[row]);
                if (!Double.isFinite(values[row])) {
                    sums.at(NON_FINITE).add(1);
                }
            }
            if (observation.x() != null) {
                double[] x = observation.abscissas();
                sums.at(WITH_X).add(1);
                for (int row = 0; row < x.length; row++) {
                    sum(row, X).add(x[row]);
                }
            }
        }

        @Override
        public void requireCompatible(Accumulator other) {
            requireShape(((AverageSums) other).shape);
        }

        @Override
        public void merge(Accumulator other) {
            super.merge(other);
            shape = Math.max(shape, ((AverageSums) other).shape);
        }

        @Override
        public void write(DataOutput out) throws IOException {
            out.writeInt(shape);
            super.write(out);
        }

        @Override
        public void read(DataInput in) throws IOException {
            shape = in.readInt();
            super.read(in);
        }

        @Override
        public Reduced finish(ObservationSource kept) {
            boolean scalar = shape < 0;
            int rows = scalar ? 1 : shape;
            long samples = sums.count(SAMPLES);
            long withX = sums.count(WITH_X);
            Dyadic weight = Dyadic.of(samples);
            IntFunction<RatioEstimate> ratio =
                    row -> new RatioEstimate(samples, sum(row, Y), sum(row, YY), sum(row, Y), weight, weight);
            Table table = Reduced.tabulate(
                    DECLARATION.columns(),
                    rows,
                    row -> withX == 0 ? row : sum(row, X).mean(withX),
                    row -> ratio.apply(row).mean(),
                    row -> ratio.apply(row).standardError());
            Reduced reduced = new Reduced(table, scalar);
            reduced.warn(sums.count(NON_FINITE), samples * rows, "values", "are NaN or infinite, and so is their mean");
            return reduced;
        }

        private ExactSum sum(int row, int which) {
            return sums.at(FIRST_ROW + PER_ROW * row + which);
        }

        private void requireShape(int seen) {
            if (shape != UNKNOWN && seen != UNKNOWN && seen != shape) {
                throw VibException.badInput(
                        "average needs values of one length, but got " + describe(seen) + " after " + describe(shape)
                                + " in earlier samples",
                        "reduce each sample to one number, as in average(mean(v)), or use profile or histogram");
            }
        }

        private static String describe(int shape) {
            return shape == SCALAR ? "a number" : "a vector of length " + shape;
        }
    }
}
