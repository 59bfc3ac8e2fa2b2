package org.viblang.lang.derivative;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.viblang.lang.operation.Indexing;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Value;

/** A number or array on a tape: its value, and the edges to the nodes that it was computed from. */
final class Node extends Value.Traced {
    /** One step of the chain rule: {@code pull} adds to the adjoint of {@code parent} what a child's adjoint gives it. */
    record Edge(Node parent, BiConsumer<Adjoint, AdjointSum> pull) {}

    final Tape tape;
    final int index;
    final List<Edge> edges;

    /** As an enclosing derivative sees it: plain, or a node of an older tape. */
    final Value value;

    /** The plain value. */
    final Array array;

    private @Nullable Value places;

    Node(Tape tape, int index, Value value, List<Edge> edges) {
        this.tape = tape;
        this.index = index;
        this.value = value;
        this.edges = edges;
        array = Operations.array(value);
    }

    /** 1, 2, 3, … in its shape. It is kept, so that taking one element does not cost a pass over all. */
    Value places() {
        if (places == null) {
            places = Moves.like(array, Array.tabulate(array.size(), i -> i + 1));
        }
        return places;
    }

    @Override
    public Value plain() {
        return array.unwrapped();
    }

    @Override
    public List<Value> items() {
        return new java.util.AbstractList<>() {
            @Override
            public Value get(int i) {
                return Moves.index(Node.this, List.of(new Indexing.Pick(Value.of(i))));
            }

            @Override
            public int size() {
                return array.length();
            }
        };
    }

    @Override
    public Value collect(List<Value> items) {
        return Moves.collect(items);
    }

    @Override
    public String noun() {
        return array.noun();
    }
}
