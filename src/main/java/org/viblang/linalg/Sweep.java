package org.viblang.linalg;

/**
 * Applies reflections H = 1 − u†u, with a row vector u, to both sides of a Hermitian matrix in a lower block:
 *
 * <pre>HAH = A + u†w + w†u,   w = ½ (y u†) u − y,   y = uA.</pre>
 *
 * The update of one reflection is left <em>pending</em>, with its u renamed v, and is made in the same pass that finds y
 * for the next. So the matrix crosses the cache once for each reflection.
 */
final class Sweep {
    private static final int V = 0;
    private static final int W = 1;
    private static final int U = 2;
    private static final int Y = 3;
    private static final int SUMS = 4;

    private final Block vectors;
    private final double[] x;

    /** False only after {@link #reset}: a first pass is too rare to be worth compiling a kernel for. */
    private boolean pending = true;

    Sweep(int size, boolean complex, Scratch scratch) {
        // Nine cache lines past a multiple of 4 KiB: processors confuse addresses that differ by such a multiple.
        int spacing = size <= 256 ? Math.max(64, Lanes.padded(size)) | 8 : Pieces.count(size, 512) * 512 + 72;
        Block planes = scratch.zeros((SUMS + 1.0) * spacing, complex);
        x = planes.data();
        vectors = Block.rectangle(x, planes.origin(), spacing, planes.imaginary(), SUMS + 1, Lanes.padded(size));
    }

    /** Makes the pending update of one row, ahead of the others. */
    void updateRow(Block a, int i) {
        double[] data = a.data();
        int row = a.start(i);
        int v = vectors.start(V);
        int w = vectors.start(W);
        double vRe = x[v + i];
        double wRe = x[w + i];
        if (a.isComplex()) {
            int aIm = a.imaginary();
            int xIm = vectors.imaginary();
            double vIm = x[v + xIm + i];
            double wIm = x[w + xIm + i];
            for (int j = 0; j <= i; j++) {
                double vjRe = x[v + j];
                double vjIm = x[v + xIm + j];
                double wjRe = x[w + j];
                double wjIm = x[w + xIm + j];
                data[row + j] += (vRe * wjRe + vIm * wjIm) + (wRe * vjRe + wIm * vjIm);
                data[row + aIm + j] += (vRe * wjIm - vIm * wjRe) + (wRe * vjIm - wIm * vjRe);
            }
        } else {
            for (int j = 0; j <= i; j++) {
                data[row + j] += vRe * x[w + j] + wRe * x[v + j];
            }
        }
        vectors.set(V, i, 0, 0);
        vectors.set(W, i, 0, 0);
    }

    /** Takes entries {@code from} to {@code to} − 1 of u from the start of row {@code i}. The others are zero. */
    void choose(Block a, int i, int from, int to) {
        Blocks.clear(vectors, U, 0, vectors.columns());
        Blocks.copy(a, i, 0, vectors, U, from, to - from);
    }

    /** Drops the pending update. */
    void reset() {
        Blocks.clear(vectors, V, 0, vectors.columns());
        Blocks.clear(vectors, W, 0, vectors.columns());
        pending = false;
    }

    /** Zeroes the start of y, so that the next update leaves those rows and columns to the caller. */
    void ignoreRowsBefore(int row) {
        Blocks.clear(vectors, Y, 0, row);
    }

    /**
     * Makes the pending update of rows {@code from}, a multiple of 8, to {@code to} − 1, and finds their share of y.
     * Further rows up to the next multiple of 4 must be stored, and v, w and u must be zero there.
     */
    void pass(Block a, int from, int to) {
        ignoreRowsBefore(from);
        for (int first = from; first < to; first += Block.STEP) {
            int count = Math.min(Block.STEP, to - first);
            passStep(a, first, count);
            // The diagonal block is stored whole, so the rows' sums hold all of it: they replace what it added to y.
            for (int plane = 0; plane < a.planes(); plane++) {
                int offset = plane * vectors.imaginary();
                addLanes(x, vectors.start(SUMS) + offset, vectors.start(Y) + offset + first, count);
            }
        }
    }

    /** As {@link #pass} without y, and right only for entries in whose row v is zero. */
    void updateBelow(Block a, int from, int to) {
        if (a.isComplex()) {
            pass(a, from, to);
            return;
        }
        for (int i = from; i < to; i += RealRows.COUNT) {
            RealHalves.update(
                    a.data(),
                    a.start(i),
                    a.stride(i),
                    i,
                    Lanes.padded(a.width(i)),
                    x,
                    vectors.start(V),
                    vectors.start(W));
        }
    }

    private void passStep(Block a, int first, int count) {
        int length = Lanes.padded(a.width(first));
        int stride = a.stride(first);
        int v = vectors.start(V);
        int spacing = vectors.stride();
        for (int k = 0; k < count; k += a.isComplex() ? ComplexRows.COUNT : RealRows.COUNT) {
            int row = a.start(first) + k * stride;
            int sums = v + SUMS * spacing + k * Lanes.LOGICAL;
            for (int lane = 0; lane < Lanes.LOGICAL; lane += Lanes.WIDTH) {
                if (a.isComplex()) {
                    ComplexRows.sweep(
                            a.data(),
                            row,
                            stride,
                            a.imaginary(),
                            first + k,
                            length,
                            x,
                            v,
                            spacing,
                            vectors.imaginary(),
                            sums,
                            lane);
                } else if (pending) {
                    RealRows.sweep(a.data(), row, stride, first + k, length, x, v, spacing, sums, lane);
                } else {
                    RealHalves.multiply(
                            a.data(), row, stride, first + k, length, x, v + U * spacing, v + Y * spacing, sums, lane);
                }
            }
        }
    }

    private static void addLanes(double[] x, int sums, int y, int count) {
        for (int k = 0; k < count; k++) {
            int at = sums + k * Lanes.LOGICAL;
            x[y + k] = ((x[at] + x[at + 1]) + (x[at + 2] + x[at + 3]))
                    + ((x[at + 4] + x[at + 5]) + (x[at + 6] + x[at + 7]));
        }
    }

    /** Makes the reflection of the last pass the pending one, for the first {@code length} rows and columns. */
    void advance(int length) {
        double half = Reflection.realDot(vectors, U, Y, length) / 2;
        for (int plane = 0; plane < vectors.planes(); plane++) {
            int offset = plane * vectors.imaginary();
            int w = vectors.start(W) + offset;
            int u = vectors.start(U) + offset;
            int y = vectors.start(Y) + offset;
            for (int j = 0; j < length; j++) {
                x[w + j] = half * x[u + j] - x[y + j];
            }
        }
        Blocks.copy(vectors, U, 0, vectors, V, 0, length);
        pending = true;
    }
}
