package org.viblang.model.network;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viblang.model.field.FieldException;
import org.viblang.model.field.Fields;
import org.viblang.model.geometry.Geometry;
import org.viblang.model.solver.FreePieces;

/**
 * One drawn network. {@code mass} and {@code pinning} have a number for each site, fixed ones too, and {@code spring}
 * and {@code tension} one for each bond. No numbers stand for zeros.
 *
 * @param vector whether a site has a coordinate for each dimension, and not just one
 * @param fixed sites, strictly ascending
 */
public record NetworkParameters(
        Geometry geometry,
        boolean vector,
        double[] mass,
        double[] spring,
        double[] pinning,
        double[] tension,
        int[] fixed) {

    public NetworkParameters {
        if (vector && geometry.dimension() == 0) {
            throw new FieldException(
                    "motion",
                    "vector motion needs the directions of the bonds, but the sites of this " + geometry.name()
                            + " have no positions",
                    "use scalar motion, or give positions: graph(sites, bonds, positions: …)");
        }
        Fields.positive("mass", mass);
        Fields.finite("spring", spring);

        Fields.finite("pinning", pinning);
        Fields.finite("tension", tension);
        if (!vector && Arrays.stream(tension).anyMatch(force -> force != 0)) {
            throw new FieldException(
                    "tension", "a tension acts across its bond, so it needs vector motion", "add motion = \"vector\"");
        }

        if (fixed.length == geometry.sites()) {
            throw new FieldException("fixed", "every site is fixed, so nothing can move", null);
        }
    }

    /** The coordinates of one site. */
    int components() {
        return vector ? geometry.dimension() : 1;
    }

    double pinningAt(int site) {
        return pinning.length == 0 ? 0 : pinning[site];
    }

    double tensionIn(int bond) {
        return tension.length == 0 ? 0 : tension[bond];
    }

    /** The number of connected pieces that no pinning and no fixed site holds. */
    int freePieces() {
        FreePieces pieces = new FreePieces(geometry.sites());
        for (int bond = 0; bond < spring.length; bond++) {
            if (isBond(bond)) {
                pieces.join(geometry.ends()[2 * bond], geometry.ends()[2 * bond + 1]);
            }
        }
        IntStream.range(0, pinning.length).filter(site -> pinning[site] != 0).forEach(pieces::hold);
        Arrays.stream(fixed).forEach(pieces::hold);
        return pieces.count();
    }

    private boolean isBond(int bond) {
        return spring[bond] != 0 || (components() > 1 && tensionIn(bond) != 0);
    }

    /** The weakest spring, pinning or tension per length, over the heaviest mass. */
    double weakest() {
        // A smaller tension may be the round-off of a spring times a difference of lengths.
        DoubleStream across = IntStream.range(0, vector ? tension.length : 0)
                .filter(bond -> Math.abs(tension[bond] / geometry.lengths()[bond]) > 1e-11 * Math.abs(spring[bond]))
                .mapToDouble(bond -> tension[bond] / geometry.lengths()[bond]);
        double least = Stream.of(Arrays.stream(spring), Arrays.stream(pinning), across)
                .flatMapToDouble(values -> values)
                .map(Math::abs)
                .filter(k -> k > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return least / Arrays.stream(mass).max().orElseThrow();
    }

    /** Whether no term of the energy can be negative. */
    boolean stable() {
        return noneNegative(spring) && noneNegative(pinning) && noneNegative(tension);
    }

    private static boolean noneNegative(double[] values) {
        return Arrays.stream(values).noneMatch(value -> value < 0);
    }
}
