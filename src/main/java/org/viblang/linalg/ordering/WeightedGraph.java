package org.viblang.linalg.ordering;

import java.util.Arrays;

/**
 * An undirected graph without loops. Vertex v has the neighbours {@code neighbor[start[v] … start[v + 1] − 1]}.
 *
 * @param strength how many edges of the original graph each edge stands for
 * @param weight how many unknowns each vertex stands for
 */
record WeightedGraph(int[] start, int[] neighbor, int[] strength, int[] weight) {
    /**
     * The graph of a symmetric pattern in compressed columns, each with ascending rows. Consecutive unknowns with the same
     * pattern, such as the coordinates of one site, become one vertex.
     */
    static WeightedGraph ofPattern(int size, int[] start, int[] rows) {
        int[] vertex = new int[size];
        int vertices = 0;
        for (int i = 0; i < size; i++) {
            if (i == 0
                    || start[i] == start[i + 1]
                    || !Arrays.equals(rows, start[i - 1], start[i], rows, start[i], start[i + 1])
                    || Arrays.binarySearch(rows, start[i], start[i + 1], i) < 0) {
                vertices++;
            }
            vertex[i] = vertices - 1;
        }
        int[] ones = new int[Math.max(size, start[size])];
        Arrays.fill(ones, 1);
        return new WeightedGraph(start, rows, ones, Arrays.copyOf(ones, size)).contracted(vertex, vertices);
    }

    /** The graph of these vertices alone, which are numbered in their order. */
    WeightedGraph within(int[] members) {
        int[] image = new int[size()];
        Arrays.fill(image, -1);
        for (int i = 0; i < members.length; i++) {
            image[members[i]] = i;
        }
        return contracted(image, members.length);
    }

    /**
     * The vertices that can be reached from {@code root}, in the order of a breadth-first search.
     *
     * @param depth is 0 for those not seen before, and becomes one more than their distance
     * @param queue working storage, with room for all vertices
     */
    int[] reached(int root, int[] depth, int[] queue) {
        int tail = 0;
        queue[tail++] = root;
        depth[root] = 1;
        for (int head = 0; head < tail; head++) {
            for (int e = start[queue[head]]; e < start[queue[head] + 1]; e++) {
                if (depth[neighbor[e]] == 0) {
                    depth[neighbor[e]] = depth[queue[head]] + 1;
                    queue[tail++] = neighbor[e];
                }
            }
        }
        return Arrays.copyOf(queue, tail);
    }

    int size() {
        return weight.length;
    }

    int totalWeight() {
        int total = 0;
        for (int w : weight) {
            total += w;
        }
        return total;
    }

    /** The graph in which vertex v has become {@code image[v]}, from 0 to {@code size} − 1, or is gone if that is −1. */
    WeightedGraph contracted(int[] image, int size) {
        int[] firstMember = new int[size];
        int[] nextMember = new int[image.length];
        Arrays.fill(firstMember, -1);
        int most = 0;
        for (int v = image.length - 1; v >= 0; v--) {
            if (image[v] >= 0) {
                nextMember[v] = firstMember[image[v]];
                firstMember[image[v]] = v;
                most += start[v + 1] - start[v];
            }
        }
        WeightedGraph result = new WeightedGraph(new int[size + 1], new int[most], new int[most], new int[size]);
        int[] edgeTo = new int[size];
        Arrays.fill(edgeTo, -1);
        int edges = 0;
        for (int c = 0; c < size; c++) {
            for (int v = firstMember[c]; v >= 0; v = nextMember[v]) {
                result.weight[c] += weight[v];
                for (int e = start[v]; e < start[v + 1]; e++) {
                    int other = image[neighbor[e]];
                    if (other >= 0 && other != c) {
                        if (edgeTo[other] < result.start[c]) {
                            edgeTo[other] = edges;
                            result.neighbor[edges++] = other;
                        }
                        result.strength[edgeTo[other]] += strength[e];
                    }
                }
            }
            result.start[c + 1] = edges;
        }
        return result;
    }

    /** Pairs each vertex with the free neighbour behind its strongest edge. Fills {@code image}, and counts the groups. */
    int matchHeavyEdges(int[] image) {
        Arrays.fill(image, -1);
        int groups = 0;
        for (int v = 0; v < size(); v++) {
            if (image[v] < 0) {
                int best = -1;
                for (int e = start[v]; e < start[v + 1]; e++) {
                    if (image[neighbor[e]] < 0 && (best < 0 || strength[e] > strength[best])) {
                        best = e;
                    }
                }
                image[best < 0 ? v : neighbor[best]] = groups;
                image[v] = groups++;
            }
        }
        return groups;
    }
}
