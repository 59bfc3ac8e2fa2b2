package org.viblang.lang.derivative;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Lazy;
import org.viblang.base.Monitor;
import org.viblang.base.VibException;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.SparseValue;
import org.viblang.lang.value.Value;

/**
 * The operations that led from one variable to a result. Each derivative has its own tape, and an operation goes to the
 * newest tape among its operands, for which all others are constants. So nested derivatives never confuse their variables.
 */
public final class Tape {
    private static final AtomicLong STARTED = new AtomicLong();

    /** The age of the newest tape that began outside the integral that this thread is computing. */
    private static final ThreadLocal<Long> OUTSIDE = ThreadLocal.withInitial(() -> 0L);

    private final long age = STARTED.incrementAndGet();
    private final List<Node> nodes = new ArrayList<>();
    final Node variable;

    /** Whether some operation may have let an element depend on one in another place. */
    boolean mixes;

    Tape(Value at) {
        variable = record(at, List.of());
    }

    /** Null if no value is traced. */
    public static @Nullable Tape newest(@Nullable Value... values) {
        Tape newest = null;
        for (Value value : values) {
            if (value instanceof Node node && (newest == null || node.tape.age > newest.age)) {
                newest = node.tape;
            }
        }
        return newest;
    }

    /** A step has the slope 0, but an integral over it has not. So an integrand may take no step in an outer variable. */
    public static double integral(DoubleSupplier integrate) {
        long before = OUTSIDE.get();
        OUTSIDE.set(STARTED.get());
        try {
            return integrate.getAsDouble();
        } finally {
            OUTSIDE.set(before);
        }
    }

    /** To be called for the operands of a step, such as a comparison. */
    public static void allowStep(@Nullable Value... operands) {
        for (Value operand : operands) {
            for (Value value = operand; value instanceof Node node; value = node.value) {
                if (node.tape.age <= OUTSIDE.get()) {
                    throw VibException.badInput(
                            "a derivative cannot pass through a step in an integrand",
                            "let the integral end at the step");
                }
            }
        }
    }

    /** Null for a value that is a constant to this tape. */
    @Nullable
    Node own(@Nullable Value value) {
        return value instanceof Node node && node.tape.equals(this) ? node : null;
    }

    /** The value without this tape's trace. */
    public Value peel(Value value) {
        Node node = own(value);
        return node == null ? value : node.value;
    }

    Node record(Value value, List<Node.Edge> edges) {
        Node node = new Node(this, nodes.size(), SparseValue.ordinary(Value.ready(value)), edges);
        nodes.add(node);
        return node;
    }

    /**
     * Records an operation that works element by element, with broadcasting.
     *
     * @param slope the derivative by the operand at an index, from peeled values. Booleans say which elements are taken.
     */
    public Value elementwise(Value result, @Nullable Value[] operands, IntFunction<Value> slope) {
        return sloped(result, operands, i -> Slope.of(slope.apply(i))::times);
    }

    Value sloped(Value result, @Nullable Value[] operands, IntFunction<UnaryOperator<Adjoint>> slopes) {
        List<Node.Edge> edges = new ArrayList<>(2);
        for (int i = 0; i < operands.length; i++) {
            Node parent = own(operands[i]);
            if (parent != null) {
                int operand = i;
                Lazy<UnaryOperator<Adjoint>> slope = new Lazy<>(() -> slopes.apply(operand));
                edges.add(new Node.Edge(
                        parent, (adjoint, sum) -> sum.add(slope.get().apply(adjoint))));
            }
        }
        return record(result, edges);
    }

    /**
     * Records any function of one operand.
     *
     * @param pull gives the operand's adjoint from the result's, in a shape that broadcasts to the operand's
     * @param adds whether the function only adds elements up, so that {@code pull} also tells which of them were used
     */
    public Value function(Value result, Value operand, UnaryOperator<Value> pull, boolean adds) {
        Node parent = Objects.requireNonNull(own(operand));
        UnaryOperator<Value> whole = g -> Operations.spread(pull.apply(g), parent.array);
        mixes = true;
        return record(result, List.of(new Node.Edge(parent, (adjoint, sum) -> {
            Array used = adjoint.used();
            sum.add(new Adjoint(
                    whole.apply(adjoint.value()),
                    adds && used != null ? Adjoint.nonzero(whole.apply(used.unwrapped())) : null));
        })));
    }

    /** The reverse sweep: the adjoint of the variable, given that of {@code result}. It may be run many times. */
    Value sweep(Value result, Adjoint seed) {
        Node last = own(result);
        AdjointSum[] sums = new AdjointSum[last == null ? 1 : last.index + 1];
        if (last != null) {
            sumOf(last, sums).add(seed);
        }
        Monitor monitor = Monitor.current();
        for (int i = sums.length - 1; i > 0; i--) {
            Adjoint adjoint = sums[i] == null ? null : sums[i].total();
            sums[i] = null;
            if (adjoint != null) {
                monitor.checkStop();
                for (Node.Edge edge : nodes.get(i).edges) {
                    edge.pull().accept(adjoint, sumOf(edge.parent(), sums));
                }
            }
        }
        Adjoint total = sumOf(variable, sums).total();
        return total == null ? Operations.spread(Value.of(0), variable.array) : total.value();
    }

    IntStream sizes() {
        return nodes.stream().mapToInt(node -> node.array.size());
    }

    private static AdjointSum sumOf(Node node, AdjointSum[] sums) {
        if (sums[node.index] == null) {
            sums[node.index] = new AdjointSum(node.array);
        }
        return sums[node.index];
    }
}
