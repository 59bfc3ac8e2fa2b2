package org.viblang.model.solver;

import java.util.Arrays;

/** Counts the connected pieces of a system that nothing holds in place, by union and find. */
public final class FreePieces {
    /** Each site's parent in its piece's tree. One more site, the ground, stands for all that is held. */
    private final int[] parent;

    private int pieces;

    public FreePieces(int sites) {
        parent = new int[sites + 1];
        Arrays.setAll(parent, site -> site);
        pieces = sites;
    }

    public int count() {
        return pieces;
    }

    public void hold(int site) {
        join(site, parent.length - 1);
    }

    public void join(int one, int other) {
        int a = root(one);
        int b = root(other);
        if (a != b) {
            parent[Math.max(a, b)] = Math.min(a, b);
            pieces--;
        }
    }

    private int root(int site) {
        while (parent[site] != site) {
            parent[site] = parent[parent[site]];
            site = parent[site];
        }
        return site;
    }
}
