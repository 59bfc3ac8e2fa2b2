package org.viblang.linalg.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.viblang.base.Monitor;
import org.viblang.base.Parallel;

/**
 * A tree of groups of unknowns. Each group separates its children's subtrees from each other, so eliminating it after
 * them fills in no entry between them. On a lattice the factor then has O(N log N) entries in two dimensions, and
 * O(N^(4/3)) in three.
 *
 * <p>Source: George (1973), "Nested dissection of a regular finite element mesh".
 *
 * @param unknowns the separator, which is empty between components; or a leaf's unknowns
 * @param children two, or none
 */
public record NestedDissection(int[] unknowns, List<NestedDissection> children) {
    /** A piece of at most so many unknowns is treated as dense. */
    static final int LEAF = 24;

    /** Pieces with more vertices are dissected on separate threads. */
    private static final int SHARED = 2000;

    /** The pattern must be symmetric, in compressed columns, with each column's rows ascending. */
    public static NestedDissection of(int size, int[] start, int[] rows) {
        WeightedGraph graph = WeightedGraph.ofPattern(size, start, rows);
        int[] first = new int[graph.size()];
        Arrays.setAll(first, v -> v == 0 ? 0 : first[v - 1] + graph.weight()[v - 1]);
        return dissect(graph, first);
    }

    /** Vertex v stands for the unknowns from {@code first[v]} on. */
    private static NestedDissection dissect(WeightedGraph graph, int[] first) {
        Monitor.current().checkStop();
        int[] part = graph.totalWeight() > LEAF ? VertexSeparator.of(graph) : new int[first.length];
        int[][] sides = {members(part, 0), members(part, 1)};
        if (sides[0].length == 0 || sides[1].length == 0) {
            return new NestedDissection(unknowns(graph, first, members(new int[first.length], 0)), List.of());
        }
        NestedDissection[] children = new NestedDissection[2];
        if (first.length > SHARED) {
            Parallel.forEach(2, side -> children[side] = dissect(graph, first, sides[side]));
        } else {
            Arrays.setAll(children, side -> dissect(graph, first, sides[side]));
        }
        return new NestedDissection(
                unknowns(graph, first, members(part, VertexSeparator.SEPARATOR)), List.of(children));
    }

    private static NestedDissection dissect(WeightedGraph graph, int[] first, int[] members) {
        return dissect(
                graph.within(members), IntStream.of(members).map(v -> first[v]).toArray());
    }

    static int[] members(int[] part, int which) {
        return IntStream.range(0, part.length).filter(v -> part[v] == which).toArray();
    }

    private static int[] unknowns(WeightedGraph graph, int[] first, int[] vertices) {
        return Arrays.stream(vertices)
                .flatMap(v -> IntStream.range(first[v], first[v] + graph.weight()[v]))
                .toArray();
    }

    /** All groups, each after its children. */
    public List<NestedDissection> postorder() {
        List<NestedDissection> all = new ArrayList<>();
        addTo(all);
        return all;
    }

    private void addTo(List<NestedDissection> all) {
        children.forEach(child -> child.addTo(all));
        all.add(this);
    }
}
