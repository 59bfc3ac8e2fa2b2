package org.viblang.model.solver;

import java.util.Arrays;

/**
 * Sums an {@link Energy} spring by spring. A stretch is a difference that is taken before it meets its spring, so a stiff
 * spring does not round a soft one away, as it does in K.
 */
public final class BondEnergy {
    /** In place of a coordinate, for an end that cannot move. */
    public static final int WALL = -1;

    private final double[][] x;
    private final double[][] forces;
    private final double[] rounding;
    private final double[] stretch;

    /** The arguments are those of {@link Energy#apply}. */
    public BondEnergy(double[][] x, double[][] forces, double[] rounding) {
        this.x = x;
        this.forces = forces;
        this.rounding = rounding;
        stretch = new double[rounding.length];
    }

    /**
     * Adds k (n·(u − v))², where the coordinates of u and v start at {@code one} and {@code other}.
     *
     * @param inexact the size of the terms that k stands for, if they may cancel with others; else 0
     */
    public void add(int one, int other, double[] n, double k, double inexact) {
        Arrays.fill(stretch, 0);
        for (int a = 0; a < n.length; a++) {
            for (int c = 0; c < stretch.length; c++) {
                stretch[c] += n[a] * ((one == WALL ? 0 : x[one + a][c]) - (other == WALL ? 0 : x[other + a][c]));
            }
        }
        for (int a = 0; a < n.length; a++) {
            push(one, a, k * n[a]);
            push(other, a, -k * n[a]);
        }
        for (int c = 0; c < stretch.length; c++) {
            rounding[c] += Energy.ROUNDING * inexact * stretch[c] * stretch[c];
        }
    }

    private void push(int site, int axis, double k) {
        for (int c = 0; site != WALL && c < stretch.length; c++) {
            forces[site + axis][c] += k * stretch[c];
        }
    }
}
