package org.viblang.linalg.ordering;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Splits a graph into two sides with no edge between them, and a small separator. The graph is coarsened by matching
 * vertices, the coarsest one is split greedily, and the split is improved on each finer graph by moving single vertices.
 *
 * <p>Sources: Karypis and Kumar (1998), "A fast and high quality multilevel scheme for partitioning irregular graphs";
 * Fiduccia and Mattheyses (1982), "A linear-time heuristic for improving network partitions".
 */
final class VertexSeparator {
    /** The part of a vertex is this, or its side: 0 or 1. */
    static final int SEPARATOR = 2;

    private static final int COARSEST = 64;
    private static final double HEAVIEST_SIDE = 0.7;

    private final WeightedGraph graph;
    private final int[] part;
    private final long[] weights = new long[3];

    private VertexSeparator(WeightedGraph graph, int[] part) {
        this.graph = graph;
        this.part = part;
        for (int v = 0; v < part.length; v++) {
            weights[part[v]] += graph.weight()[v];
        }
    }

    /** The part of each vertex. A side is empty if no split was found, as in a complete graph. */
    static int[] of(WeightedGraph graph) {
        VertexSeparator components = byComponents(graph);
        return (components.weights[1] > 0 ? components : multilevel(graph, graph.size() > 1000 ? 8 : 2)).part;
    }

    /** Gives each connected component to the side that is lighter so far. */
    private static VertexSeparator byComponents(WeightedGraph graph) {
        int[] part = new int[graph.size()];
        int[] depth = new int[part.length];
        int[] queue = new int[part.length];
        long excess = 0;
        for (int root = 0; root < part.length; root++) {
            if (depth[root] == 0) {
                int side = excess > 0 ? 1 : 0;
                for (int v : graph.reached(root, depth, queue)) {
                    part[v] = side;
                    excess += (1 - 2L * side) * graph.weight()[v];
                }
            }
        }
        return new VertexSeparator(graph, part);
    }

    private static VertexSeparator multilevel(WeightedGraph graph, int seeds) {
        int[] image = new int[graph.size()];
        int groups = graph.size() > COARSEST ? graph.matchHeavyEdges(image) : graph.size();
        if (groups < 0.9 * graph.size()) {
            int[] coarse = multilevel(graph.contracted(image, groups), seeds).part;
            Arrays.setAll(image, v -> coarse[image[v]]);
            return new VertexSeparator(graph, image).refined();
        }
        VertexSeparator best = grown(graph, 0);
        for (int i = 1; i < seeds; i++) {
            VertexSeparator other = grown(graph, (int) ((long) i * graph.size() / seeds));
            best = other.cost() < best.cost() ? other : best;
        }
        return best;
    }

    /** Grows side 0 from one vertex. */
    private static VertexSeparator grown(WeightedGraph graph, int seed) {
        int[] part = new int[graph.size()];
        Arrays.fill(part, 1);
        part[seed] = SEPARATOR;
        VertexSeparator split = new VertexSeparator(graph, part);
        split.push(0, part.length);
        return split.refined();
    }

    private VertexSeparator refined() {
        int patience = Math.min(300, 4 + 2 * (int) Math.sqrt(part.length));
        for (int pass = 0, idle = 0; pass < 20 && idle < 2; pass++) {
            idle = push(pass % 2, patience) ? 0 : idle + 1;
        }
        return this;
    }

    /** |separator| / (|side 0| |side 1|), with a penalty for a side that is too heavy. */
    private double cost() {
        double ratio = (weights[SEPARATOR] + 1e-3) / (weights[0] * (double) weights[1]);
        return isTooHeavy(0) || isTooHeavy(1) ? 1e6 * ratio : ratio;
    }

    private boolean isTooHeavy(int side) {
        return weights[side] > HEAVIEST_SIDE * (weights[0] + weights[1] + weights[SEPARATOR]);
    }

    /**
     * Moves vertices from the separator to {@code side}, the cheapest first; their neighbours on the far side take
     * their place. Ends after {@code patience} moves without a gain, and returns to the best state that it met.
     *
     * @return whether that is better than the start
     */
    private boolean push(int side, int patience) {
        PriorityQueue<Long> cheapest = new PriorityQueue<>();
        int[] growth = new int[part.length];
        for (int v = 0; v < part.length; v++) {
            if (part[v] == SEPARATOR) {
                enter(v, 1 - side, growth, cheapest);
            }
        }
        int[] moved = new int[2 * part.length];
        int moves = 0;
        int bestMoves = 0;
        double bestCost = cost();
        for (int idle = 0; idle < patience && !cheapest.isEmpty() && !isTooHeavy(side); ) {
            int v = (int) (long) cheapest.remove();
            if (part[v] != SEPARATOR) {
                continue;
            }
            move(v, side);
            moved[moves++] = v;
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                int u = graph.neighbor()[e];
                if (part[u] == 1 - side) {
                    move(u, SEPARATOR);
                    moved[moves++] = u;
                    enter(u, 1 - side, growth, cheapest);
                    relieveNeighbors(u, growth, cheapest);
                }
            }
            idle++;
            if (cost() < bestCost) {
                bestCost = cost();
                bestMoves = moves;
                idle = 0;
            }
        }
        while (moves > bestMoves) {
            int v = moved[--moves];
            move(v, part[v] == side ? SEPARATOR : 1 - side);
        }
        return bestMoves > 0;
    }

    /** Queues v by how much the separator would grow if v left it. */
    private void enter(int v, int farSide, int[] growth, PriorityQueue<Long> cheapest) {
        growth[v] = -graph.weight()[v];
        for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
            int u = graph.neighbor()[e];
            growth[v] += part[u] == farSide ? graph.weight()[u] : 0;
        }
        cheapest.add((long) growth[v] << 32 | v);
    }

    /** Growths only fall, so an outdated entry of the queue comes up after its vertex has moved. */
    private void relieveNeighbors(int v, int[] growth, PriorityQueue<Long> cheapest) {
        for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
            int u = graph.neighbor()[e];
            if (part[u] == SEPARATOR) {
                growth[u] -= graph.weight()[v];
                cheapest.add((long) growth[u] << 32 | u);
            }
        }
    }

    private void move(int v, int to) {
        weights[part[v]] -= graph.weight()[v];
        weights[to] += graph.weight()[v];
        part[v] = to;
    }
}
