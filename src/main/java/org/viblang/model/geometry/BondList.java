package org.viblang.model.geometry;

import java.util.Arrays;
import org.viblang.base.Memory;

/** Gathers bonds whose number is not known beforehand, and refuses in time more than fit. */
final class BondList {
    private final String what;
    private final int dimension;
    private int[] ends = new int[0];
    private double[] shifts = new double[0];
    private int count;

    /** {@code dimension} is the length of a shift, and 0 for sites without positions. */
    BondList(String what, int dimension) {
        this.what = what;
        this.dimension = dimension;
    }

    void add(int from, int to) {
        if (2 * count == ends.length) {
            int room = Geometry.requireBonds(2.0 * count + 32, what);
            // A geometry needs as much again for its vectors.
            Memory.require(16.0 * room * dimension, what);
            ends = Arrays.copyOf(ends, 2 * room);
            shifts = Arrays.copyOf(shifts, Memory.doubles((double) room * dimension, what));
        }
        ends[2 * count] = from;
        ends[2 * count++ + 1] = to;
    }

    /** With the shift that starts at {@code at}. */
    void add(int from, int to, double[] shift, int at) {
        add(from, to);
        for (int k = 0; k < dimension; k++) {
            shifts[(count - 1) * dimension + k] = shift[at + k];
        }
    }

    int[] ends() {
        return Arrays.copyOf(ends, 2 * count);
    }

    Bonds bonds() {
        return new Bonds(ends(), Arrays.copyOf(shifts, count * dimension));
    }
}
