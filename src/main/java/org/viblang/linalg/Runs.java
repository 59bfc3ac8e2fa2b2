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

    /** As {@link #copy} for the rows of a whole step together, whose reads wait for the memory at the same time. */
    static void copyStep(double[] source, int from, int stride, Strips target, int to, int count) {
        for (int lane = 0; lane < target.width(); lane += Lanes.WIDTH) {
            copyStepInLanes(
                    source, from + lane, stride, target.data(), to + lane, target.width(), target.spacing(), count);
        }
    }

    /** Adds one run of any length to another. */
    static void add(double[] source, int from, double[] target, int to, int length) {
        int whole = length - length % Lanes.WIDTH;
        addInLanes(source, from, target, to, whole);
        for (int j = whole; j < length; j++) {
            target[to + j] += source[from + j];
        }
    }

    private static void addInLanes(double[] source, int from, double[] target, int to, int length) {
        for (int j = 0; j < length; j += Lanes.WIDTH) {
            Lanes.EXACT
                    .cast(DoubleVector.fromArray(Lanes.SPECIES, target, to + j))
                    .add(DoubleVector.fromArray(Lanes.SPECIES, source, from + j))
                    .intoArray(target, to + j);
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

    private static void copyStepInLanes(
            double[] source, int from, int stride, double[] target, int to, int width, int spacing, int count) {
        for (int strip = 0; strip < count; strip++) {
            for (int i = 0; i < Block.STEP; i++) {
                Lanes.EXACT
                        .cast(DoubleVector.fromArray(Lanes.SPECIES, source, from + strip * width + i * stride))
                        .intoArray(target, to + strip * spacing + i * width);
            }
        }
    }
}
