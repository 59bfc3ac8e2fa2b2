package org.viblang.linalg;

import static org.viblang.linalg.Lanes.SPECIES;
import static org.viblang.linalg.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;

/**
 * The innermost step of a matrix product: four rows by two vectors of C, summed in registers. Each lane is an entry of
 * its own, so the vectors' width does not reach the result. It fits 16 registers.
 */
final class Tile {
    static final int ROWS = 4;
    static final int COLUMNS = 2 * WIDTH;

    /** The widest that a tile is on any machine. */
    static final int MAX_COLUMNS = 2 * Lanes.LOGICAL;

    private Tile() {}

    /**
     * C += factor · A·B.
     *
     * @param row0 where the first row of A starts, and so on
     * @param strip where B starts: {@code depth} rows of {@link #COLUMNS} entries
     */
    static void add(
            double[] a,
            int row0,
            int row1,
            int row2,
            int row3,
            double[] b,
            int strip,
            int depth,
            double factor,
            double[] c,
            int corner,
            int stride) {
        DoubleVector left0 = DoubleVector.zero(SPECIES);
        DoubleVector left1 = left0;
        DoubleVector left2 = left0;
        DoubleVector left3 = left0;
        DoubleVector right0 = left0;
        DoubleVector right1 = left0;
        DoubleVector right2 = left0;
        DoubleVector right3 = left0;
        for (int k = 0; k < depth; k++) {
            DoubleVector left = DoubleVector.fromArray(SPECIES, b, strip + k * COLUMNS);
            DoubleVector right = DoubleVector.fromArray(SPECIES, b, strip + k * COLUMNS + WIDTH);
            DoubleVector entry = DoubleVector.broadcast(SPECIES, a[row0 + k]);
            left0 = entry.fma(left, left0);
            right0 = entry.fma(right, right0);
            entry = DoubleVector.broadcast(SPECIES, a[row1 + k]);
            left1 = entry.fma(left, left1);
            right1 = entry.fma(right, right1);
            entry = DoubleVector.broadcast(SPECIES, a[row2 + k]);
            left2 = entry.fma(left, left2);
            right2 = entry.fma(right, right2);
            entry = DoubleVector.broadcast(SPECIES, a[row3 + k]);
            left3 = entry.fma(left, left3);
            right3 = entry.fma(right, right3);
        }
        DoubleVector scale = DoubleVector.broadcast(SPECIES, factor);
        int at = corner;
        scale.fma(left0, DoubleVector.fromArray(SPECIES, c, at)).intoArray(c, at);
        scale.fma(right0, DoubleVector.fromArray(SPECIES, c, at + WIDTH)).intoArray(c, at + WIDTH);
        at += stride;
        scale.fma(left1, DoubleVector.fromArray(SPECIES, c, at)).intoArray(c, at);
        scale.fma(right1, DoubleVector.fromArray(SPECIES, c, at + WIDTH)).intoArray(c, at + WIDTH);
        at += stride;
        scale.fma(left2, DoubleVector.fromArray(SPECIES, c, at)).intoArray(c, at);
        scale.fma(right2, DoubleVector.fromArray(SPECIES, c, at + WIDTH)).intoArray(c, at + WIDTH);
        at += stride;
        scale.fma(left3, DoubleVector.fromArray(SPECIES, c, at)).intoArray(c, at);
        scale.fma(right3, DoubleVector.fromArray(SPECIES, c, at + WIDTH)).intoArray(c, at + WIDTH);
    }
}
