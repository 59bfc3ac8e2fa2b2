package org.viblang.model.route;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Memory;
import org.viblang.linalg.Algebra;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.model.solver.Energy;
import org.viblang.model.solver.RoundOff;

/**
 * One model with its parameters drawn and checked: its matrices, and its choice of route. Making one computes nothing
 * else. Its sample calls from one thread at a time, and keeps the answers.
 */
public interface Mechanics {
    /** The number of coordinates. */
    int size();

    /** The number of modes: one for each coordinate that has a mass. */
    default int modes() {
        return size();
    }

    /** How many coordinates, next to each other, count as one site in a participation ratio. */
    default int siteCoordinates() {
        return 1;
    }

    /** Whether M or K is complex. */
    default boolean complex() {
        return false;
    }

    Matrix mass();

    Matrix stiffness();

    /** Null unless the model keeps both K and M sparse. K is symmetric to within round-off. */
    default @Nullable SparseMatrix sparseStiffness() {
        return null;
    }

    default @Nullable SparseMatrix sparseMass() {
        return null;
    }

    /** The cheapest route that the structure allows. It cannot depend on what is asked, and so no bit does. */
    Route route();

    /** For a model that has no M and K, or a singular M, its own route under {@code --solver reference}. */
    default @Nullable Route referenceRoute() {
        return null;
    }

    /** What to advise when a sample does not fit in memory. */
    default String memoryHint() {
        return Memory.HINT;
    }

    /** Whether every ω² but the {@link #zeroModes} is known to be positive, so that no other is taken for one. */
    default boolean definite() {
        return false;
    }

    /** Whether no ω² can be negative, as when no spring is. */
    default boolean stable() {
        return definite();
    }

    /** Whether zero modes are to be expected beyond the {@link #freeMotions}, as in a network of too few bonds. */
    default boolean floppy() {
        return false;
    }

    /** With it, an ω² that round-off leaves in doubt gets a second look. */
    default @Nullable Energy energy() {
        return null;
    }

    /** An error so small beside the softest parts of the system hides none of their modes among the zeros. */
    default double negligible() {
        return RoundOff.CLEARLY_ZERO * softest();
    }

    /**
     * The least |K[i, i]| / M[i, i] that is not 0, or NaN if it is not known. It is asked for only if some ω² is small, and
     * by default builds K and M.
     */
    default double softest() {
        if (size() > RoundOff.MOST_RECOVERED) {
            return Double.NaN;
        }
        Matrix stiffness = stiffness();
        Matrix mass = mass();
        return RoundOff.softest(size(), i -> stiffness.re(i, i) / mass.re(i, i));
    }

    /** How many of the lowest ω² the user declares to be zero, which {@link #check} tests against the next. */
    default int rigidModes() {
        return 0;
    }

    /** Fails if the lowest ω², ascending and as computed, contradict a field. */
    default void check(double[] omega2) {}

    /** What may cure these ascending, unstable ω², to go before the general advice. */
    default String remedy(double[] omega2) {
        return "";
    }

    /** How many ω² are zero by symmetry, whatever round-off makes of them. */
    default int zeroModes() {
        return rigidModes();
    }

    /** How many computed zeros the structure explains: the {@link #zeroModes}, or more. */
    default int freeMotions() {
        return zeroModes();
    }

    /** What may explain zeros that are in doubt, to go before the general advice. */
    default String zeroHint() {
        return "";
    }

    /** With it, the kernel polynomial method takes O(N) memory. Without, its moments come from the whole spectrum. */
    default @Nullable SparseForm sparse() {
        return null;
    }

    default Matrix inverseMass() {
        return Algebra.inverse(mass());
    }

    /** What the model takes on any route to meet some needs, given with their prerequisites: by default, M and K. */
    default Estimate cost(Set<Need> needs) {
        int built = (needs.contains(Need.MASS) ? 1 : 0) + (needs.contains(Need.STIFFNESS) ? 1 : 0);
        return Estimate.matrices(built, size(), complex());
    }
}
