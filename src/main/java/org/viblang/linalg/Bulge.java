package org.viblang.linalg;

import org.jspecify.annotations.Nullable;
import org.viblang.base.Complex;

/**
 * Clears one row of a band down to its subdiagonal, and chases the bulge that this makes up and out of the band. Each
 * step works on as many rows as the band is wide. It clears only the bulge's last row; later chases clear the others.
 */
final class Bulge {
    private final Band band;
    private final int row;
    private final @Nullable Block record;
    private final Sweep sweep;
    private final Block u;

    /** The next step's rows end before this one, and so do the columns that {@code u} acts on. */
    private int end;

    /** If there is a {@code record}, its row {@code row} receives every u, side by side in the columns they act on. */
    Bulge(Band band, int row, @Nullable Block record, Scratch scratch) {
        this.band = band;
        this.row = row;
        this.record = record;
        sweep = new Sweep(2 * band.width() + Block.STEP, band.entries().isComplex(), scratch);
        u = scratch.rectangle(1, band.width(), band.entries().isComplex());
        end = row;
    }

    /** Does nothing once the bulge has left the band. */
    void step() {
        if (end <= 1) {
            return;
        }
        if (end == row) {
            annihilate(row, end);
        }
        int width = band.width();
        // The window starts on a cache line. In it, the bulge lies in rows middle to stop − 1 and columns start to
        // middle − 1, and the square on the diagonal is to its right.
        int corner = (end - 2 * width) & -Block.STEP;
        int start = end - 2 * width - corner;
        int middle = start + width;
        int stop = middle + width;
        Block window = band.entries().part(corner, corner, stop, stop).lower(0);
        sweep.reset();
        sweep.choose(u, 0, middle, stop);
        sweep.pass(window, width, stop);
        sweep.advance(stop);

        // The old reflection acts from the left, and the new one is read off the last row. Passes keep the
        // diagonal blocks whole, but this row's update and the end of the step before do not.
        sweep.updateRow(window, stop - 1);
        int lastStep = (stop - 1) & -Block.STEP;
        Blocks.mirror(window.part(lastStep, lastStep, Block.STEP, Block.STEP), Block.STEP);
        annihilate(end - 1, end - width);
        sweep.choose(u, 0, start, middle);
        sweep.pass(window, width, stop);
        sweep.ignoreRowsBefore(middle);
        sweep.advance(stop - 1);

        // The new one acts from the right. Its rows are the next step's.
        sweep.updateBelow(window.part(0, 0, stop, middle), width, stop);
        end -= width;
    }

    /** Finds the u that clears row {@code i} of the band before column {@code endColumn} − 1, and clears it. */
    private void annihilate(int i, int endColumn) {
        int width = band.width();
        Blocks.copy(band.entries(), i, endColumn - width, u, 0, 0, width);
        Complex beta = Reflection.annihilate(u, 0, width);
        Blocks.clear(band.entries(), i, endColumn - width, endColumn);
        band.entries().set(i, endColumn - 1, beta.re(), beta.im());
        if (record != null && endColumn > 0) {
            int count = Math.min(width, endColumn);
            Blocks.copy(u, 0, width - count, record, row, endColumn - count, count);
        }
    }
}
