package org.viblang.lang.operation;

import java.util.List;
import org.viblang.base.Memory;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.Sequences;
import org.viblang.lang.value.Value;
import org.viblang.syntax.Span;

/** y ← f(y, x) for each x of a sequence. */
public final class Recurrence {
    private Recurrence() {}

    /** The last y. */
    public static Value fold(FunctionValue f, List<Value> xs, Value start, Span site) {
        Value y = start;
        for (Value x : xs) {
            y = f.apply(site, y, x);
        }
        return y;
    }

    /** Every y. While they are vectors of one kind and length, they become {@link RecurrentRows}. The result may be pending. */
    public static Value accumulate(FunctionValue f, List<Value> xs, Value start, Span site) {
        Sequences.requireCount(xs.size());
        Sequences.Collector results = new Sequences.Collector();
        RecurrentRows matrix = null;
        Value y = start;
        for (int i = 0; i < xs.size(); i++) {
            y = f.step(site, y, xs.get(i));
            ArrayFormula row = i == 0 || matrix != null ? ArrayFormula.from(y) : null;
            if (i == 0
                    && row != null
                    && row.rank() == 1
                    && fitsEasily(
                            (double) xs.size() * row.size() * row.element().width())) {
                matrix = new RecurrentRows(row.element(), xs.size(), row.size());
            }
            if (matrix != null && row != null && matrix.takes(row)) {
                y = matrix.add(row);
                continue;
            }
            if (matrix != null) {
                Sequences.items(matrix.stored(Block.first()), "the rows")
                        .subList(0, i)
                        .forEach(results::add);
                matrix = null;
            }
            y = Value.ready(y);
            results.add(y);
        }
        return matrix != null ? matrix.whole() : results.value();
    }

    /** Later results may turn out shorter, so a matrix that is too large is no reason to fail yet. */
    private static boolean fitsEasily(double doubles) {
        return doubles <= Memory.MAX_ARRAY && 16 * doubles <= Memory.available();
    }
}
