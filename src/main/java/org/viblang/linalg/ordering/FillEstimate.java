package org.viblang.linalg.ordering;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.viblang.base.Monitor;

/**
 * Foretells the factor of a {@link NestedDissection} from a few of its branches, in a small part of its time. Below the
 * first cuts, one side of each cut stands for both.
 *
 * <p>Source: Knuth (1975), "Estimating the efficiency of backtrack programs".
 */
public final class FillEstimate {
    /** Both sides are followed while a piece has more than this share of its component. */
    private static final double WHOLE = 0.75;

    /** The samples of an ensemble mostly share one pattern. Its arrays are never changed, so they identify it. */
    private static final Map<int[], FillEstimate> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    /** The unknowns within each distance of one in the largest component. */
    private final int[] ball;

    private double entries;
    private double operations;
    private int widest;

    /** The pattern is as for {@link NestedDissection#of}. */
    public static FillEstimate of(int size, int[] start, int[] rows) {
        FillEstimate estimate = KNOWN.get(rows);
        if (estimate == null) {
            estimate = new FillEstimate(WeightedGraph.ofPattern(size, start, rows));
            KNOWN.put(rows, estimate);
        }
        return estimate;
    }

    /** The largest component may be a small part of a diluted network, and yet cost the most. So it goes alone. */
    private FillEstimate(WeightedGraph graph) {
        int[] depth = new int[graph.size()];
        int[] queue = new int[graph.size()];
        int[] largest = {};
        for (int root = 0; root < depth.length; root++) {
            int[] component = depth[root] == 0 ? graph.reached(root, depth, queue) : largest;
            largest = component.length > largest.length ? component : largest;
        }
        ball = new int[depth[largest[largest.length - 1]]];
        int[] part = new int[graph.size()];
        for (int v : largest) {
            ball[depth[v] - 1] += graph.weight()[v];
            part[v] = 1;
        }
        Arrays.parallelPrefix(ball, Integer::sum);
        for (int side = 0; side < 2; side++) {
            int[] members = NestedDissection.members(part, side);
            descend(graph, graph.within(members), members, 1, WHOLE * members.length);
        }
    }

    /** Adds the fronts of a piece, whose vertices are these of the graph, as if it stood there so many times. */
    private void descend(WeightedGraph graph, WeightedGraph piece, int[] members, double copies, double whole) {
        Monitor.current().checkStop();
        int weight = piece.totalWeight();
        int[] part = weight > NestedDissection.LEAF ? VertexSeparator.of(piece) : new int[members.length];
        int[][] sides = {NestedDissection.members(part, 0), NestedDissection.members(part, 1)};
        int[] weights = {weight(piece, IntStream.of(sides[0])), weight(piece, IntStream.of(sides[1]))};
        boolean leaf = weights[0] == 0 || weights[1] == 0;
        addFront(leaf ? weight : weight - weights[0] - weights[1], boundary(graph, members), copies);
        int heavier = weights[1] > weights[0] ? 1 : 0;
        for (int side = 0; side < 2 && !leaf; side++) {
            if (members.length > whole || side == heavier) {
                double share = members.length > whole ? 1 : (double) weights[side] / (weights[0] + weights[1]);
                int[] theirs = IntStream.of(sides[side]).map(v -> members[v]).toArray();
                descend(graph, piece.within(sides[side]), theirs, copies / share, whole);
            }
        }
    }

    private static int weight(WeightedGraph graph, IntStream vertices) {
        return vertices.map(v -> graph.weight()[v]).sum();
    }

    /** The unknowns outside a piece that touch it. They all belong to earlier cuts. */
    private static int boundary(WeightedGraph graph, int[] members) {
        BitSet touched = new BitSet();
        for (int v : members) {
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                touched.set(graph.neighbor()[e]);
            }
        }
        IntStream.of(members).forEach(touched::clear);
        return weight(graph, touched.stream());
    }

    /** The counts are those of the assembly tree. */
    private void addFront(int own, int boundary, double copies) {
        double size = (double) own + boundary;
        entries += copies * (own * (size + boundary + 12) / 2 + 8);
        operations += copies * (size * size * size - (double) boundary * boundary * boundary) / 3;
        widest = Math.max(widest, own + boundary);
    }

    /** The numbers in the factor. */
    public double entries() {
        return entries;
    }

    /** The multiplications and additions of one factorisation. */
    public double operations() {
        return operations;
    }

    /** The size of the largest front. */
    public int widest() {
        return widest;
    }

    /** The radius, in bonds, of a ball that holds this share of the largest component. */
    public int radius(double share) {
        return (int) IntStream.of(ball)
                .filter(within -> within < share * ball[ball.length - 1])
                .count();
    }
}
