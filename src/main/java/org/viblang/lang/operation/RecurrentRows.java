package org.viblang.lang.operation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viblang.lang.value.Array;

/**
 * A matrix in which each row is a formula of the row before. While it is read once from its start to its end, each row
 * replaces the one before, and the matrix is never stored. Any other use stores it, and it may then be shared by threads.
 */
final class RecurrentRows {
    private final Array.Element element;
    private final int rows;
    private final int columns;
    private final List<ArrayFormula> steps = new ArrayList<>();

    /** The arrays that the steps keep from the garbage collector, and how many doubles all that takes. */
    private final IdentityHashMap<double[], Boolean> held = new IdentityHashMap<>();

    private double weight;
    private int added;
    private @Nullable Array matrix;

    /** The parts of the {@link #current} row. */
    private double[] re = {};

    private double[] im = {};
    private int current = -1;

    RecurrentRows(Array.Element element, int rows, int columns) {
        this.element = element;
        this.rows = rows;
        this.columns = columns;
    }

    boolean takes(ArrayFormula row) {
        return row.rank() == 1 && row.element() == element && row.size() == columns;
    }

    /** Adds the next row, and returns the vector that stands for it in the next step. */
    ArrayFormula add(ArrayFormula step) {
        if (matrix == null) {
            steps.add(step);
            weight += step.weight(held);
            if (!ArrayFormula.isLight(weight, (double) rows * columns)) {
                stored(Block.first());
            }
        } else {
            step.write(Block.first(), matrix, added * columns);
        }
        return ArrayFormula.of(this, element, 1, 1, columns, added++ * columns);
    }

    /** All rows, once they are added. */
    ArrayFormula whole() {
        return ArrayFormula.of(this, element, 2, rows, columns, 0);
    }

    /** The matrix, with the rows so far. Computing them uses {@code block} and the later ones. */
    Array stored(Block block) {
        if (matrix == null) {
            matrix = Array.zeros(element, 2, rows, columns);
            for (int row = 0; row < steps.size(); row++) {
                steps.get(row).write(block, matrix, row * columns);
            }
            steps.clear();
            held.clear();
        }
        return matrix;
    }

    /** Puts n elements from {@code from} on into {@code block}. It may use the later blocks. */
    void read(Block block, int from, int n) {
        if (matrix != null || added < rows || from / columns < current) {
            block.read(stored(block), from, 0, n);
            return;
        }
        for (int to = 0, count; to < n; to += count) {
            while (current < (from + to) / columns) {
                advance(block.next());
            }
            int column = (from + to) % columns;
            count = Math.min(n - to, columns - column);
            System.arraycopy(re, column, block.re, to, count);
            if (element == Array.Element.COMPLEX) {
                System.arraycopy(im, column, block.im, to, count);
            }
        }
    }

    /** A step reads the row before only at the elements that it is about to replace. */
    private void advance(Block block) {
        if (current < 0) {
            re = new double[columns];
            im = new double[element == Array.Element.COMPLEX ? columns : 0];
        }
        ArrayFormula step = steps.get(current + 1);
        for (int from = 0, n; from < columns; from += n) {
            n = Math.min(Block.SIZE, columns - from);
            step.load(block, from, n);
            System.arraycopy(block.re, 0, re, from, n);
            if (element == Array.Element.COMPLEX) {
                System.arraycopy(block.im, 0, im, from, n);
            }
        }
        current++;
    }
}
