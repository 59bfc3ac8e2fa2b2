package org.viblang.model.route;

import java.util.Arrays;
import java.util.Set;
import org.ejml.data.DMatrixSparseCSC;
import org.viblang.linalg.chebyshev.FilteredSubspace;
import org.viblang.linalg.ordering.FillEstimate;
import org.viblang.linalg.sparse.SparseMatrix;

/**
 * What counts and selections take on the sparse route, from the pattern of K and M. The factors were measured on
 * lattices. They also choose the method for the lowest modes, so they are constants, and changing one changes bits.
 */
final class SparseCost {
    /** The degrees of all filters together, for each bond in the radius of the ball that one mode has to itself. */
    private static final double DEGREES_PER_BOND = 55;

    private final double size;
    private final double stored;
    private final double nonzero;
    private final FillEstimate fill;
    private final boolean pointMasses;

    /** Both are symmetric. */
    SparseCost(SparseMatrix stiffness, SparseMatrix mass, boolean pointMasses) {
        DMatrixSparseCSC both = (pointMasses ? stiffness : stiffness.plus(mass)).ejml();
        size = both.numCols;
        stored = both.nz_length;
        nonzero = (double) Arrays.stream(both.nz_values, 0, both.nz_length)
                .filter(x -> x != 0)
                .count();
        fill = FillEstimate.of(both.numCols, both.col_idx, both.nz_rows);
        this.pointMasses = pointMasses;
    }

    Estimate of(Set<Need> needs) {
        int modes = Route.USUAL_SELECTION;
        Estimate counting = needs.contains(Need.COUNTS) ? counting() : Estimate.NOTHING;
        if (!needs.contains(Need.SELECTION)) {
            return counting;
        }
        Estimate selecting =
                filters(modes) && !needs.contains(Need.ANY_SELECTION) ? filtering(modes) : searching(modes);
        return new Estimate(Math.max(counting.bytes(), selecting.bytes()), counting.seconds() + selecting.seconds());
    }

    double secondsPerCount() {
        return fill.operations() / 50e9 + 1.5e-8 * fill.entries() + 4e-8 * stored + 8e-7 * size;
    }

    /** One count, with the ordering. */
    private Estimate counting() {
        double fronts = 20.0 * fill.widest() * fill.widest();
        return new Estimate(80 * stored + 400 * size + fronts, secondsPerCount() + 4e-6 * size);
    }

    private Estimate searching(int modes) {
        double vectors = 4.0 * modes + 112;
        double solves = vectors / 8 * 4e-9 * fill.entries();
        double orthogonalising = 2e-10 * size * vectors * vectors;
        return counting()
                .plus(new Estimate(
                        8 * fill.entries() + 8 * size * vectors, secondsPerCount() + solves + orthogonalising));
    }

    private Estimate filtering(int modes) {
        int vectors = FilteredSubspace.vectors(modes);
        double degrees = DEGREES_PER_BOND * (1 + fill.radius(1.0 / vectors));
        return new Estimate(
                40 * stored + 14 * nonzero + FilteredSubspace.bytes((int) size, vectors),
                degrees * vectors / 8 * secondsPerProduct() + 3e-9 * size * vectors * vectors);
    }

    /** With a block of eight vectors. */
    private double secondsPerProduct() {
        return 1.4e-9 * nonzero + 4e-9 * size;
    }

    /** Whether so many lowest modes are sought without a factorisation first. */
    boolean filters(int modes) {
        return pointMasses
                && 16.0 * FilteredSubspace.vectors(modes) < size
                && filtering(modes).seconds() < worth(modes);
    }

    /** The number of products that the filter may take before a factorisation takes over. */
    double patience(int modes) {
        return 2 * worth(modes) / secondsPerProduct();
    }

    /** The time that it is worth to avoid the factorisation. A large factor may not fit at all, and so counts for more. */
    private double worth(int modes) {
        return searching(modes).seconds() * (1 + 8 * fill.entries() / 4e9);
    }
}
