package org.viblang.lang.operation;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Value;
import org.viblang.numerics.CompensatedSum;

/**
 * An array, or element-by-element work on arrays that is not done yet. In {@code 2 - m * x - 1 / z} each operator only
 * checks its operands and makes a formula of them. The whole is then computed one {@link Block} at a time, so the arrays
 * in between are never stored. Each element is rounded just as if they were.
 */
public final class ArrayFormula extends Value.Pending {
    /** A formula keeps its arrays from the garbage collector, so an operand that holds more is computed at once. */
    private static final int MAX_HELD = 3;

    /** About the doubles whose memory one formula takes itself. */
    private static final int OWN_WEIGHT = 16;

    private static final double[] NO_DATA = {};
    private static final ArrayFormula[] NO_OPERANDS = {};

    /** The kind and shape. If there is neither a kernel nor a recurrence, its data hold the elements. */
    private final Array form;

    private final @Nullable Kernel kernel;
    private final ArrayFormula[] operands;
    private final int held;

    /** If there is one, it holds the elements from {@code offset} on. */
    private final @Nullable RecurrentRows recurrence;

    private final int offset;
    private @Nullable Array copy;

    private ArrayFormula(
            Array form,
            @Nullable Kernel kernel,
            ArrayFormula[] operands,
            int held,
            @Nullable RecurrentRows recurrence,
            int offset) {
        this.form = form;
        this.kernel = kernel;
        this.operands = operands;
        this.held = held;
        this.recurrence = recurrence;
        this.offset = offset;
    }

    public static ArrayFormula of(Array array) {
        return new ArrayFormula(array, null, NO_OPERANDS, array.size() > Block.SIZE ? 1 : 0, null, 0);
    }

    static ArrayFormula of(
            RecurrentRows recurrence, Array.Element element, int rank, int rows, int columns, int offset) {
        return new ArrayFormula(
                new Array(element, rank, rows, columns, NO_DATA), null, NO_OPERANDS, 0, recurrence, offset);
    }

    /** Null for a value that is not a number, boolean, array or formula. */
    public static @Nullable ArrayFormula from(Value value) {
        if (value instanceof ArrayFormula formula) {
            return formula;
        }
        Array array = Array.from(value);
        return array == null ? null : of(array);
    }

    /**
     * A pending array, or a plain number if no operand is an array. Sizes and memory are checked here, so computing it
     * cannot fail. It keeps {@code operands}.
     */
    public static Value of(Kernel kernel, Array.Element result, ArrayFormula... operands) {
        Array form = operands[operands.length - 1].form;
        for (int i = Math.max(0, operands.length - 2); i >= 0; i--) {
            Broadcast shape = Broadcast.of(operands[i].form, form);
            Array.requireRoom(result, shape.rank(), shape.rows(), shape.columns());
            form = new Array(result, shape.rank(), shape.rows(), shape.columns(), NO_DATA);
        }
        int held = 0;
        for (int i = 0; i < operands.length; i++) {
            // An operand that is broadcast would be computed again for each repetition.
            if (operands[i].kernel != null && (operands[i].held > MAX_HELD || operands[i].size() != form.size())) {
                operands[i] = of(operands[i].computed());
            }
            held += operands[i].held;
        }
        ArrayFormula formula = new ArrayFormula(form, kernel, operands, held, null, 0);
        return form.rank() == 0 ? formula.computed().unwrapped() : formula;
    }

    public Array.Element element() {
        return form.element();
    }

    public boolean isComplex() {
        return form.isComplex();
    }

    public int rank() {
        return form.rank();
    }

    public int size() {
        return form.size();
    }

    @Override
    public String noun() {
        return form.noun();
    }

    @Override
    public Array computed() {
        if (kernel != null) {
            Array result = form.blank(element());
            write(Block.first(), result, 0);
            return result;
        }
        if (recurrence == null || rank() == 2) {
            return source(Block.first());
        }
        if (copy == null) {
            int width = element().width();
            double[] row = Arrays.copyOfRange(source(Block.first()).data(), width * offset, width * (offset + size()));
            copy = new Array(element(), 1, 1, size(), row);
        }
        return copy;
    }

    /** The value for a name that is read once. It stays pending unless that keeps much more memory in use. */
    public static Value kept(Value value) {
        return value instanceof ArrayFormula x && x.held > 0 && !isLight(x.weight(new IdentityHashMap<>()), x.size())
                ? x.computed()
                : value;
    }

    /** Whether formulas of that {@link #weight} are worth keeping in place of an array of that size. */
    static boolean isLight(double weight, double size) {
        return weight <= Math.max(1 << 14, size / 4);
    }

    /** The memory that it keeps in use, in doubles, without the long arrays that were {@code seen}. It adds its own. */
    double weight(IdentityHashMap<double[], Boolean> seen) {
        double[] data = form.data();
        boolean counted = data.length > OWN_WEIGHT && seen.put(data, true) != null;
        double weight = OWN_WEIGHT + (counted ? 0 : data.length);
        for (ArrayFormula operand : operands) {
            weight += operand.weight(seen);
        }
        return weight;
    }

    /** Computes it into {@code target} from element {@code to} on. It uses {@code block} and the later ones. */
    void write(Block block, Array target, int to) {
        for (int from = 0, n; from < size(); from += n) {
            n = Math.min(Block.SIZE, size() - from);
            load(block, form, from, n);
            block.write(target, to + from, n);
        }
    }

    /** The {@link CompensatedSum} of all elements, which must be real. It is not finite if a step overflowed. */
    public double sum() {
        double[] sum = new double[2];
        Block block = Block.first();
        for (int from = 0, n; from < size(); from += n) {
            n = Math.min(Block.SIZE, size() - from);
            load(block, form, from, n);
            CompensatedSum.addAll(block.re, n, sum);
        }
        return sum[0] + sum[1];
    }

    /** The same for each column. */
    public Array columnSums() {
        Array result = Array.zeros(Array.Element.REAL, 1, 1, form.columns());
        int blocks = (form.columns() + Block.SIZE - 1) / Block.SIZE;
        double[][] sums = new double[blocks][Math.min(Block.SIZE, form.columns())];
        double[][] lost = new double[blocks][Math.min(Block.SIZE, form.columns())];
        Block block = Block.first();
        for (int row = 0; row < form.rows(); row++) {
            for (int k = 0; k < blocks; k++) {
                int n = Math.min(Block.SIZE, form.columns() - k * Block.SIZE);
                load(block, form, row * form.columns() + k * Block.SIZE, n);
                CompensatedSum.addEach(block.re, n, sums[k], lost[k]);
            }
        }
        Arrays.setAll(result.data(), i -> sums[i / Block.SIZE][i % Block.SIZE] + lost[i / Block.SIZE][i % Block.SIZE]);
        return result;
    }

    void load(Block block, int from, int n) {
        load(block, form, from, n);
    }

    /** Puts in {@code block} what meets n elements of {@code whole}, from {@code from}. It may use the later blocks. */
    private void load(Block block, Array whole, int from, int n) {
        if (kernel == null) {
            read(block, whole, from, n);
            return;
        }
        boolean complex = false;
        for (ArrayFormula operand : operands) {
            complex |= operand.isComplex();
        }
        Block place = block;
        for (ArrayFormula operand : operands) {
            operand.load(place, whole, from, n);
            if (complex && !operand.isComplex()) {
                Arrays.fill(place.im, 0, n, 0);
            }
            place = place.next();
        }
        if (complex) {
            kernel.ofComplexes(block, n);
        } else {
            kernel.ofReals(block, n);
        }
    }

    /** The array that holds the elements of a formula without a kernel. */
    private Array source(Block free) {
        return recurrence == null ? form : recurrence.stored(free);
    }

    private void read(Block block, Array whole, int from, int n) {
        if (recurrence != null && size() == whole.size()) {
            recurrence.read(block, offset + from, n);
            return;
        }
        Array source = source(block);
        if (size() == whole.size()) {
            block.read(source, from, 0, n);
        } else if (size() == 1) {
            block.repeat(source, offset, 0, n);
        } else {
            int row = from / whole.columns();
            int column = from % whole.columns();
            for (int to = 0, count; to < n; to += count, row++, column = 0) {
                count = Math.min(n - to, whole.columns() - column);
                if (form.columns() == 1) {
                    block.repeat(source, row, to, count);
                } else {
                    block.read(source, offset + column, to, count);
                }
            }
        }
    }
}
