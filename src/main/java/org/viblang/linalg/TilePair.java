package org.viblang.linalg;

import static org.viblang.linalg.Lanes.SPECIES;
import static org.viblang.linalg.Lanes.WIDTH;
import static org.viblang.linalg.Tile.COLUMNS;

import jdk.incubator.vector.DoubleVector;

/**
 * Two {@link Tile}s side by side, with the same bits and fewer loads. That pays where two threads share a core, and needs
 * the 32 registers that come with vectors of eight doubles.
 */
final class TilePair {
    static final boolean FITS = WIDTH == 8;

    private TilePair() {}

    /** As {@link Tile#add}, with the second tile's part of B at {@code nextStrip}. */
    static void add(
            double[] a,
            int row0,
            int row1,
            int row2,
            int row3,
            double[] b,
            int strip,
            int nextStrip,
            int depth,
            double factor,
            double[] c,
            int corner,
            int stride) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector c00 = zero, c01 = zero, c02 = zero, c03 = zero;
        DoubleVector c10 = zero, c11 = zero, c12 = zero, c13 = zero;
        DoubleVector c20 = zero, c21 = zero, c22 = zero, c23 = zero;
        DoubleVector c30 = zero, c31 = zero, c32 = zero, c33 = zero;
        for (int k = 0; k < depth; k++) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, strip + k * COLUMNS);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, strip + k * COLUMNS + WIDTH);
            DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, nextStrip + k * COLUMNS);
            DoubleVector b3 = DoubleVector.fromArray(SPECIES, b, nextStrip + k * COLUMNS + WIDTH);
            DoubleVector entry = DoubleVector.broadcast(SPECIES, a[row0 + k]);
            c00 = entry.fma(b0, c00);
            c01 = entry.fma(b1, c01);
            c02 = entry.fma(b2, c02);
            c03 = entry.fma(b3, c03);
            entry = DoubleVector.broadcast(SPECIES, a[row1 + k]);
            c10 = entry.fma(b0, c10);
            c11 = entry.fma(b1, c11);
            c12 = entry.fma(b2, c12);
            c13 = entry.fma(b3, c13);
            entry = DoubleVector.broadcast(SPECIES, a[row2 + k]);
            c20 = entry.fma(b0, c20);
            c21 = entry.fma(b1, c21);
            c22 = entry.fma(b2, c22);
            c23 = entry.fma(b3, c23);
            entry = DoubleVector.broadcast(SPECIES, a[row3 + k]);
            c30 = entry.fma(b0, c30);
            c31 = entry.fma(b1, c31);
            c32 = entry.fma(b2, c32);
            c33 = entry.fma(b3, c33);
        }
        DoubleVector scale = DoubleVector.broadcast(SPECIES, factor);
        int at = corner;
        scale.fma(c00, DoubleVector.fromArray(SPECIES, c, at)).intoArray(c, at);
        scale.fma(c01, DoubleVector.fromArray(SPECIES, c, at + WIDTH)).intoArray(c, at + WIDTH);
        scale.fma(c02, DoubleVector.fromArray(SPECIES, c, at + 2 * WIDTH)).intoArray(c, at + 2 * WIDTH);
        scale.fma(c03, DoubleVector.fromArray(SPECIES, c, at + 3 * WIDTH)).intoArray(c, at + 3 * WIDTH);
        at += stride;
        scale.fma(c10, DoubleVector.fromArray(SPECIES, c, at)).intoArray(c, at);
        scale.fma(c11, DoubleVector.fromArray(SPECIES, c, at + WIDTH)).intoArray(c, at + WIDTH);
        scale.fma(c12, DoubleVector.fromArray(SPECIES, c, at + 2 * WIDTH)).intoArray(c, at + 2 * WIDTH);
        scale.fma(c13, DoubleVector.fromArray(SPECIES, c, at + 3 * WIDTH)).intoArray(c, at + 3 * WIDTH);
        at += stride;
        scale.fma(c20, DoubleVector.fromArray(SPECIES, c, at)).intoArray(c, at);
        scale.fma(c21, DoubleVector.fromArray(SPECIES, c, at + WIDTH)).intoArray(c, at + WIDTH);
        scale.fma(c22, DoubleVector.fromArray(SPECIES, c, at + 2 * WIDTH)).intoArray(c, at + 2 * WIDTH);
        scale.fma(c23, DoubleVector.fromArray(SPECIES, c, at + 3 * WIDTH)).intoArray(c, at + 3 * WIDTH);
        at += stride;
        scale.fma(c30, DoubleVector.fromArray(SPECIES, c, at)).intoArray(c, at);
        scale.fma(c31, DoubleVector.fromArray(SPECIES, c, at + WIDTH)).intoArray(c, at + WIDTH);
        scale.fma(c32, DoubleVector.fromArray(SPECIES, c, at + 2 * WIDTH)).intoArray(c, at + 2 * WIDTH);
        scale.fma(c33, DoubleVector.fromArray(SPECIES, c, at + 3 * WIDTH)).intoArray(c, at + 3 * WIDTH);
    }
}
