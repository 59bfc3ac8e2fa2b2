package org.viblang.lang.derivative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.viblang.lang.operation.Indexing;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Sequences;
import org.viblang.lang.value.SparseValue;
import org.viblang.lang.value.Value;
import org.viblang.linalg.Algebra;

/** Operations that only move elements: indexes, lists, and built-ins such as {@code transpose}. They share one rule. */
public final class Moves {
    /** Element {@code from[k]} of the source goes to element {@code to[k]}. */
    record Piece(Value source, int[] from, int[] to) {}

    private Moves() {}

    /** As {@link Indexing#index}, for a target that may be traced. */
    public static Value index(Value target, List<Indexing.Subscript> subscripts) {
        return apply(operands -> Indexing.index(operands[0], subscripts), target);
    }

    /**
     * Applies {@code move} to numbers and arrays. Each element of its result must be 0 or a copy of one of theirs. Applied
     * to the places of an operand, it then shows where each element went.
     */
    public static Value apply(Function<Value[], Value> move, Value... operands) {
        Tape tape = Tape.newest(operands);
        if (tape == null) {
            return move.apply(operands);
        }
        Value[] peeled = new Value[operands.length];
        Arrays.setAll(peeled, i -> tape.peel(operands[i]));
        Value result = apply(move, peeled);
        List<Piece> pieces = new ArrayList<>(1);
        for (int i = 0; i < operands.length; i++) {
            Node node = tape.own(operands[i]);
            if (node != null) {
                int moved = i;
                Value[] probes = new Value[operands.length];
                Arrays.setAll(
                        probes,
                        j -> j == moved
                                ? node.places()
                                : Operations.spread(Value.of(0), Operations.array(operands[j])));
                pieces.add(piece(node, Operations.array(move.apply(probes)).data()));
            }
        }
        return record(tape, result, pieces);
    }

    private static Piece piece(Node source, double[] places) {
        int[] from = new int[places.length];
        int[] to = new int[places.length];
        int count = 0;
        for (int k = 0; k < places.length; k++) {
            if (places[k] > 0) {
                from[count] = (int) places[k] - 1;
                to[count++] = k;
            }
        }
        return new Piece(source, Arrays.copyOf(from, count), Arrays.copyOf(to, count));
    }

    /** As {@link Sequences#collect}, for items of which some are traced. */
    static Value collect(List<Value> items) {
        Tape tape = Objects.requireNonNull(Tape.newest(items.toArray(Value[]::new)));
        Value whole = Sequences.collect(items.stream().map(tape::peel).toList());
        if (whole instanceof Value.Items) {
            return new Value.Items(List.copyOf(items));
        }
        int size = Operations.array(items.get(0)).size();
        int[] all = run(0, size);
        List<Piece> pieces = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            pieces.add(new Piece(items.get(i), all, run(i * size, size)));
        }
        return record(tape, whole, pieces);
    }

    private static int[] run(int first, int count) {
        int[] places = new int[count];
        Arrays.setAll(places, k -> first + k);
        return places;
    }

    /** The sum of the pieces, in the shape of {@code shape}. */
    static Value assemble(Array shape, List<Piece> pieces) {
        Value[] sources = new Value[pieces.size()];
        Arrays.setAll(sources, i -> pieces.get(i).source);
        Tape tape = Tape.newest(sources);
        if (tape != null) {
            List<Piece> peeled = pieces.stream()
                    .map(piece -> new Piece(tape.peel(piece.source), piece.from, piece.to))
                    .toList();
            return record(tape, assemble(shape, peeled), pieces);
        }
        Array.Element element = Array.Element.REAL;
        for (Value source : sources) {
            element = element.widest(Operations.array(source).element());
        }
        Array sum = shape.blank(element);
        for (Piece piece : pieces) {
            Array source = Operations.array(piece.source);
            int width = source.element().width();
            for (int part = 0; part < width; part++) {
                for (int k = 0; k < piece.to.length; k++) {
                    sum.data()[element.width() * piece.to[k] + part] += source.data()[width * piece.from[k] + part];
                }
            }
        }
        return sum.unwrapped();
    }

    /** Each adjoint goes back the way that its element came. */
    private static Value record(Tape tape, Value result, List<Piece> pieces) {
        List<Node.Edge> edges = new ArrayList<>(pieces.size());
        for (Piece piece : pieces) {
            Node parent = tape.own(piece.source);
            if (parent != null) {
                edges.add(new Node.Edge(parent, (adjoint, sum) -> sum.add(adjoint, piece.to, piece.from)));
            }
        }
        tape.mixes = true;
        return tape.record(result, edges);
    }

    /** The elements of x in the shape of {@code shape}, which has as many. */
    public static Value like(Array shape, Value x) {
        return reshape(x, shape.rank(), shape.rows(), shape.columns());
    }

    static Value reshape(Value x, int rank, int rows, int columns) {
        return apply(
                operands -> Operations.array(operands[0])
                        .reshaped(rank, rows, columns)
                        .unwrapped(),
                x);
    }

    static Value transpose(Value matrix) {
        return apply(
                operands -> operands[0] instanceof SparseValue sparse
                        ? new SparseValue(sparse.matrix().transpose())
                        : Array.of(
                                Algebra.transpose(Operations.array(operands[0]).matrix())),
                matrix);
    }
}
