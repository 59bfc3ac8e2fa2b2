package org.viblang.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** Works on short runs of numbers, for which {@link System#arraycopy} and plain loops take too long to start. */
final class Runs {
    private Runs() {}

    /** Copies {@code count} runs of {@code length} numbers, a multiple of the vectors' width. The steps lead to the next. */
    static void copy(
            double[] source, int from, int fromStep, double[] target, int to, int toStep, int length, int count) {
        for (int lane = 0; lane < length; lane += Lanes.WIDTH) {
            copyInLanes(source, from + lane, fromStep, target, to + lane, toStep, count);
        }
    }

    /** The run at {@code to} becomes own · itself + weight · the run at {@code from}. */
    static void combineInLanes(double[] x, int to, double own, int from, double weight, int length) {
        DoubleVector keep = Lanes.VECTOR.broadcast(own);
        DoubleVector add = Lanes.VECTOR.broadcast(weight);
        for (int j = 0; j < length; j += Lanes.WIDTH) {
            add.fma(
                            DoubleVector.fromArray(Lanes.SPECIES, x, from + j),
                            keep.mul(DoubleVector.fromArray(Lanes.SPECIES, x, to + j)))
                    .intoArray(x, to + j);
        }
    }

    /** Leaves in each lane of {@code bits} those of the largest absolute value that it met. */
    static void largestInLanes(double[] x, int start, int length, long[] bits) {
        LongVector largest = LongVector.zero(Lanes.LONGS);
        for (int j = 0; j < length; j += Lanes.WIDTH) {
            DoubleVector size = Lanes.EXACT
                    .cast(DoubleVector.fromArray(Lanes.SPECIES, x, start + j))
                    .abs();
            largest = Lanes.EXACT_LONGS.cast(size.reinterpretAsLongs()).max(largest);
        }
        Lanes.EXACT_LONGS.cast(largest).intoArray(bits, 0);
    }

    private static void copyInLanes(
            double[] source, int from, int fromStep, double[] target, int to, int toStep, int count) {
        for (int run = 0; run < count; run++) {
            Lanes.EXACT
                    .cast(DoubleVector.fromArray(Lanes.SPECIES, source, from + run * fromStep))
                    .intoArray(target, to + run * toStep);
        }
    }
}
