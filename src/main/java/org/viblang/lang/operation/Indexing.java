package org.viblang.lang.operation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.Sequences;
import org.viblang.lang.value.SparseValue;
import org.viblang.lang.value.TableValue;
import org.viblang.lang.value.Value;
import org.viblang.linalg.sparse.SparseMatrix;

/** Square brackets: indexes from 0 or from the end, slices, masks and vectors of indexes. */
public final class Indexing {
    private Indexing() {}

    /** One evaluated place between the brackets. */
    public sealed interface Subscript {}

    public record Pick(Value index) implements Subscript {}

    public record Slice(
            @Nullable Value start,
            @Nullable Value end,
            @Nullable Value step) implements Subscript {}

    /** The places chosen along one axis; a single index drops the axis. */
    private record Choice(int[] places, boolean keepsAxis) {}

    private static final Slice ALL = new Slice(null, null, null);

    public static Value index(Value target, List<Subscript> subscripts) {
        Subscript first = subscripts.get(0);
        int axes = target instanceof Array array ? array.rank() : target instanceof SparseValue ? 2 : 1;
        if (subscripts.size() > axes) {
            throw VibException.badInput(target.noun() + " cannot take " + subscripts.size() + " indexes");
        }
        Subscript second = subscripts.size() == 2 ? subscripts.get(1) : ALL;
        if (target instanceof SparseValue sparse) {
            return isMask(first, second)
                    ? ofMatrix(sparse.array(), first, second)
                    : ofSparse(sparse.matrix(), first, second);
        }
        if (target instanceof Array array) {
            if (axes == 1 && first instanceof Pick pick && pick.index instanceof Value.Real) {
                return array.at(place(pick.index, array.size()));
            }
            return array.rank() == 1
                    ? gather(array, new Choice(new int[] {0}, false), choose(first, array.size()))
                    : ofMatrix(array, first, second);
        }
        if (target instanceof Value.Items list) {
            Choice choice = choose(first, list.items().size());
            List<Value> chosen =
                    Arrays.stream(choice.places).mapToObj(list.items()::get).toList();
            return choice.keepsAxis ? Sequences.collect(chosen) : chosen.get(0);
        }
        if (target instanceof TableValue table) {
            return first instanceof Pick pick && pick.index instanceof Value.Text name
                    ? table.column(name.value())
                    : table.select(choose(first, table.rowCount()).places);
        }
        throw Convert.wrong("what is indexed", "a vector, matrix, list or table", target);
    }

    private static Value ofMatrix(Array matrix, Subscript row, Subscript column) {
        if (isMask(row, column)) {
            Array mask = (Array) ((Pick) row).index;
            if (mask.element() != Array.Element.BOOLEAN
                    || mask.rows() != matrix.rows()
                    || mask.size() != matrix.size()) {
                throw Convert.wrong("a matrix used as an index", "booleans of the same size", mask);
            }
            return index(matrix.reshaped(1, 1, matrix.size()), List.of(new Pick(mask.reshaped(1, 1, mask.size()))));
        }
        Choice rows = choose(row, matrix.rows());
        Choice columns = choose(column, matrix.columns());
        if (!pairUp(row, rows, column, columns)) {
            return gather(matrix, rows, columns);
        }
        Array result = Array.zeros(matrix.element(), 1, 1, rows.places.length);
        for (int i = 0; i < result.size(); i++) {
            result.copy(i, matrix, rows.places[i] * matrix.columns() + columns.places[i], 1);
        }
        return result;
    }

    /** Only a large block stays sparse. Single entries are looked up, since a block passes over all rows and columns. */
    private static Value ofSparse(SparseMatrix matrix, Subscript row, Subscript column) {
        Choice rows = choose(row, matrix.rows());
        Choice columns = choose(column, matrix.columns());
        int height = rows.places.length;
        int width = columns.places.length;
        if (pairUp(row, rows, column, columns)) {
            return Array.tabulate(height, k -> matrix.get(rows.places[k], columns.places[k]));
        }
        int rank = (rows.keepsAxis ? 1 : 0) + (columns.keepsAxis ? 1 : 0);
        if (rank == 2 && !SparseValue.isSmall(height, width)) {
            return new SparseValue(matrix.block(rows.places, columns.places));
        }
        Array entries = Array.tabulate(
                (long) height * width, k -> matrix.get(rows.places[k / width], columns.places[k % width]));
        return rank == 2
                ? entries.reshaped(2, height, width)
                : entries.reshaped(rank, 1, entries.size()).unwrapped();
    }

    /** Whether one matrix stands for both axes. */
    private static boolean isMask(Subscript row, Subscript column) {
        return row instanceof Pick pick && pick.index instanceof Array mask && mask.rank() == 2 && column.equals(ALL);
    }

    /** Two vectors of indexes pair up, as in NumPy. */
    private static boolean pairUp(Subscript row, Choice rows, Subscript column, Choice columns) {
        boolean vectors = row instanceof Pick && column instanceof Pick && rows.keepsAxis && columns.keepsAxis;
        if (vectors && rows.places.length != columns.places.length) {
            throw VibException.badInput(
                    "two vectors of indexes pair up, so they must have one length",
                    "for a block, write A[rows][:, columns]");
        }
        return vectors;
    }

    private static Value gather(Array source, Choice rows, Choice columns) {
        int rank = (rows.keepsAxis ? 1 : 0) + (columns.keepsAxis ? 1 : 0);
        Array result = Array.zeros(source.element(), 2, rows.places.length, columns.places.length);
        double[] from = source.data();
        double[] to = result.data();
        int next = 0;
        for (int row : rows.places) {
            int start = row * source.columns();
            if (source.isComplex()) {
                for (int column : columns.places) {
                    to[next++] = from[2 * (start + column)];
                    to[next++] = from[2 * (start + column) + 1];
                }
            } else {
                for (int column : columns.places) {
                    to[next++] = from[start + column];
                }
            }
        }
        return rank == 2 ? result : result.reshaped(rank, 1, result.size()).unwrapped();
    }

    private static Choice choose(Subscript subscript, int length) {
        if (subscript instanceof Slice slice) {
            return new Choice(slice(slice, length), true);
        }
        Value index = ((Pick) subscript).index;
        if (index instanceof Value.Real) {
            return new Choice(new int[] {place(index, length)}, false);
        }
        if (!(index instanceof Array array) || array.rank() != 1 || array.isComplex()) {
            throw Convert.wrong("an index", "a whole number, or a vector of them or of booleans", index);
        }
        if (array.element() == Array.Element.REAL) {
            int[] places = new int[array.size()];
            for (int i = 0; i < places.length; i++) {
                double x = array.data()[i];
                places[i] = x >= 0 && x < length && x == (int) x ? (int) x : place(array.at(i), length);
            }
            return new Choice(places, true);
        }
        if (array.size() != length) {
            throw VibException.badInput(
                    "the mask has " + array.size() + " elements, and what it indexes has " + length);
        }
        int[] places = new int[length];
        int count = 0;
        for (int i = 0; i < length; i++) {
            places[count] = i;
            count += (int) array.data()[i];
        }
        return new Choice(Arrays.copyOf(places, count), true);
    }

    private static int place(Value index, int length) {
        long i = whole(index, "an index");
        if (i < -length || i >= length) {
            throw VibException.badInput(
                    "index " + i + " is out of range for a length of " + length,
                    length == 0 ? null : "indexes run from 0 to " + (length - 1) + ", and -1 is the last");
        }
        return (int) (i < 0 ? i + length : i);
    }

    private static int[] slice(Slice slice, int length) {
        long step = slice.step == null ? 1 : whole(slice.step, "a slice's step");
        if (step == 0) {
            throw VibException.badInput("a slice's step cannot be 0");
        }
        long least = step > 0 ? 0 : -1;
        long most = least + length;
        long start = bound(slice.start, step > 0 ? least : most, least, length);
        long end = bound(slice.end, step > 0 ? most : least, least, length);
        int[] places = new int[(int) Math.max(0, -Math.floorDiv(start - end, step))];
        for (int i = 0; i < places.length; i++) {
            places[i] = (int) (start + i * step);
        }
        return places;
    }

    /** A slice's end may lie beyond the array. */
    private static long bound(@Nullable Value given, long fallback, long least, int length) {
        if (given == null) {
            return fallback;
        }
        long i = whole(given, "a slice's end");
        return Math.max(least, Math.min(least + length, i < 0 ? i + length : i));
    }

    private static long whole(Value value, String what) {
        return Convert.whole(value, what, -Convert.MAX_WHOLE, Convert.MAX_WHOLE);
    }
}
