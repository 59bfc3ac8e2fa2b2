package org.viblang.model.geometry;

import static org.viblang.model.geometry.BinGrid.AXES;

import java.util.Arrays;
import org.viblang.base.Memory;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;

/**
 * Finds all images of points that are within a cutoff of each other, in a time of order N plus the bonds, by the
 * linked-cell method. The points are wrapped into the {@link ReducedBasis reduced cell}, and sorted into bins by their
 * heights. Each image of a point that comes near the cell then finds its partners in the bins around it.
 */
public final class Neighbors {
    private static final String WHAT = "the list of neighbours";

    /** The bins are wider than the cutoff by this share, for the round-off of heights in a tilted cell. */
    private static final double MARGIN = 1e-6;

    private final Points points;
    private final ReducedBasis basis;
    private final int dimension;
    private final boolean ownImages;
    private final double reach;
    private final double binSide;

    /** For each point, the shift that wraps it and its heights after that. */
    private final double[] wraps;

    private final double[] heights;

    /** The range of those heights. */
    private final double[] lowest = new double[AXES];

    private final double[] highest = new double[AXES];

    private final BinGrid grid;

    /** The image that looks for partners: by how many reduced edges it is moved, and the block of heights around it. */
    private final int[] moves = new int[AXES];

    private final double[] lo = new double[AXES];
    private final double[] hi = new double[AXES];
    private final int[] candidates;

    /** The bonds of one point as they are found: a key of the partner and the place in this list, and a shift. */
    private long[] keys = new long[64];

    private double[] found;
    private int partners;

    private Neighbors(Points points, double cutoff, boolean ownImages) {
        this.points = points;
        this.ownImages = ownImages;
        basis = points.cell().basis();
        dimension = points.dimension();
        reach = cutoff * (1 + Cell.SLACK);
        binSide = Math.min(reach * (1 + MARGIN), Double.MAX_VALUE);
        double images = 1;
        for (int k = 0; k < dimension; k++) {
            images *= basis.isPeriodic(k) ? Math.max(1, cutoff / basis.width(k)) : 1;
        }
        Geometry.requireBonds(images * points.count(), WHAT + " with all their images");
        wraps = new double[points.coordinates().length];
        heights = new double[Memory.doubles((double) AXES * points.count(), WHAT)];
        for (int k = 0; k < dimension; k++) {
            wrap(k);
        }
        grid = new BinGrid(heights, binSide);
        candidates = new int[points.count()];
        found = new double[keys.length * dimension];
    }

    /** As in a lattice, the bonds from a site to its own images are left out, since no motion stretches them. */
    public static Geometry within(Points points, double cutoff) {
        return Geometry.of(points, find(points, cutoff, false));
    }

    /**
     * Each bond (i, j) stands once, with i ≤ j, and they ascend by i and then by j. A distance that exceeds the cutoff by
     * less than 10⁻¹⁰ of it counts as within it.
     *
     * @param ownImages whether to list the bonds from a point to its own images, which have energy and stress
     */
    public static Bonds find(Points points, double cutoff, boolean ownImages) {
        if (!(cutoff > 0)) {
            throw VibException.badInput("the cutoff must be positive, but is " + Numbers.exact(cutoff));
        }
        if (Double.isInfinite(cutoff) && Double.isFinite(points.cell().basis().leastWidth())) {
            throw VibException.badInput("the cutoff must be finite in a periodic box, whose images have no end");
        }
        return new Neighbors(points, cutoff, ownImages).bonds();
    }

    private void wrap(int k) {
        double[] x = points.coordinates();
        lowest[k] = Double.POSITIVE_INFINITY;
        highest[k] = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < points.count(); i++) {
            double cells = basis.cellsTo(x, i * dimension, k);
            double height = basis.height(x, i * dimension, k);
            height = cells == 0 ? height : Math.fma(-cells, basis.width(k), height);
            basis.addEdges(k, -cells, wraps, i * dimension);
            heights[AXES * i + k] = height;
            lowest[k] = Math.min(lowest[k], height);
            highest[k] = Math.max(highest[k], height);
        }
    }

    private Bonds bonds() {
        BondList bonds = new BondList(WHAT, dimension);
        for (int i = 0; i < points.count(); i++) {
            partners = 0;
            visitImages(i, 0);
            Arrays.sort(keys, 0, partners);
            for (int at = 0; at < partners; at++) {
                bonds.add(i, (int) (keys[at] >> 32), found, (int) keys[at] * dimension);
            }
        }
        return bonds.bonds();
    }

    /** Moves point i along the edges from k on, to each place from which it may reach a wrapped point. */
    private void visitImages(int i, int k) {
        if (k == dimension) {
            collect(i);
            return;
        }
        double height = heights[AXES * i + k];
        double width = basis.width(k);
        int first = basis.isPeriodic(k) ? (int) Math.floor((lowest[k] - height - binSide) / width) : 0;
        int last = basis.isPeriodic(k) ? (int) Math.ceil((highest[k] - height + binSide) / width) : 0;
        for (int move = last; move >= first; move--) {
            double moved = move == 0 ? height : Math.fma(move, width, height);
            moves[k] = move;
            lo[k] = Math.max(lowest[k], moved - binSide);
            hi[k] = Math.min(highest[k], moved + binSide);
            if (lo[k] <= hi[k]) {
                visitImages(i, k + 1);
            }
        }
    }

    /** Adds the partners of the present image of point i. Of two opposite images of i itself, one is kept. */
    private void collect(int i) {
        Monitor.current().checkStop();
        boolean own = ownImages && (moves[0] != 0 ? moves[0] : moves[1] != 0 ? moves[1] : moves[2]) < 0;
        int count = grid.list(lo, hi, own ? i : i + 1, candidates);
        double[] back = new double[dimension];
        for (int k = 0; k < dimension; k++) {
            back[k] -= wraps[i * dimension + k];
            basis.addEdges(k, -moves[k], back, 0);
        }
        if (partners + count > keys.length) {
            keys = Arrays.copyOf(keys, Geometry.requireBonds(2.0 * (partners + count), WHAT));
            found = Arrays.copyOf(found, Memory.doubles((double) keys.length * dimension, WHAT));
        }
        double[] shift = new double[dimension];
        double[] vector = new double[dimension];
        for (int at = 0; at < count; at++) {
            int j = candidates[at];
            for (int k = 0; k < dimension; k++) {
                shift[k] = back[k] + wraps[j * dimension + k];
                found[partners * dimension + k] = shift[k];
            }
            points.fillVector(i, j, shift, vector, 0);
            keys[partners] = (long) j << 32 | partners;
            partners += Points.norm(vector, 0, dimension) <= reach ? 1 : 0;
        }
    }
}
