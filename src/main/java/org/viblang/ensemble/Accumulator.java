package org.viblang.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** What a reducer remembers of some samples. Any split of the samples merges to the same state. */
abstract class Accumulator {
    final Sums sums = new Sums();

    static Accumulator of(Reducer reducer) {
        if (reducer instanceof Reducer.Average) {
            return new AverageSums();
        }
        if (reducer instanceof Reducer.Histogram histogram
                && histogram.binning().range() != null) {
            return new HistogramSums(histogram.binning().fixed());
        }
        if (reducer instanceof Reducer.Profile profile && profile.binning().range() != null) {
            return new ProfileSums(profile.binning().fixed());
        }
        return new KeptValues();
    }

    /** One of the same kind without samples. */
    abstract Accumulator empty();

    abstract void add(Observation observation);

    /** Fails if the samples of {@code other} cannot be combined with these. */
    void requireCompatible(Accumulator other) {}

    void merge(Accumulator other) {
        sums.add(other.sums);
    }

    void write(DataOutput out) throws IOException {
        sums.write(out);
    }

    void read(DataInput in) throws IOException {
        sums.read(in);
    }
}
