package org.viblang.linalg;

import jdk.incubator.vector.DoubleVector;

/** Part of a product's right factor, packed into strips one {@link Tile} wide that are read from end to end. */
final class Strips {
    private final Block storage;
    private final int stripLength;

    Strips(int depth, int columns, boolean complex, Scratch scratch) {
        stripLength = (depth + 1) * Tile.COLUMNS; // The spare row keeps strips from sharing cache sets.
        storage = scratch.row((double) stripLength * Pieces.count(columns, Tile.COLUMNS), complex);
    }

    double[] data() {
        return storage.data();
    }

    /** Where row {@code k} starts in the strip that holds {@code column}. */
    int start(int k, int column, int plane) {
        return storage.origin() + plane * storage.imaginary() + column / Tile.COLUMNS * stripLength + k * Tile.COLUMNS;
    }

    void pack(Block b) {
        for (int plane = 0; plane < b.planes(); plane++) {
            for (int k = 0; k < b.rows(); k++) {
                int row = b.start(k) + plane * b.imaginary();
                int width = b.width(k);
                int whole = width / Tile.COLUMNS;
                spread(b.data(), row, whole, data(), start(k, 0, plane), stripLength);
                for (int j = whole * Tile.COLUMNS; j < b.columns(); j += Tile.COLUMNS) {
                    int at = start(k, j, plane);
                    Blocks.clear(data(), at, Tile.COLUMNS);
                    if (j < width) {
                        System.arraycopy(b.data(), row + j, data(), at, width - j);
                    }
                }
            }
        }
    }

    /** Packs B†. In a lower block, {@code b} must start at a multiple of its step. */
    void packAdjoint(Block b) {
        for (int j = 0; j < b.rows(); j += Tile.COLUMNS) {
            int count = Math.min(Tile.COLUMNS, b.rows() - j);
            int width = b.width(j);
            if (count < Tile.COLUMNS || width < b.columns()) {
                for (int plane = 0; plane < b.planes(); plane++) {
                    Blocks.clear(data(), start(0, j, plane), b.columns() * Tile.COLUMNS);
                }
            }
            // A strip narrower than a step starts within one, and its rows are all equally wide.
            Block rows = b.part(j, 0, count, b.columns()).lower(b.reach() + (j & -Block.STEP));
            Blocks.adjoint(
                    rows,
                    Block.rectangle(data(), start(0, j, 0), Tile.COLUMNS, storage.imaginary(), b.columns(), count));
        }
    }

    private static void spread(double[] from, int row, int strips, double[] to, int at, int stripLength) {
        for (int strip = 0; strip < strips; strip++) {
            int source = row + strip * Tile.COLUMNS;
            int target = at + strip * stripLength;
            DoubleVector.fromArray(Lanes.SPECIES, from, source).intoArray(to, target);
            DoubleVector.fromArray(Lanes.SPECIES, from, source + Lanes.WIDTH).intoArray(to, target + Lanes.WIDTH);
        }
    }
}
