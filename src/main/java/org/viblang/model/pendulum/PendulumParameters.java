package org.viblang.model.pendulum;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.viblang.model.field.Fields;

/**
 * The checked parameters of a pendulum: a length, a mass and a charge for each rod, from the top down.
 *
 * @param bending the torsion spring at each rod's upper hinge, or no numbers for none
 * @param interaction null for Coulomb's law
 */
public record PendulumParameters(
        double[] length,
        double[] mass,
        double[] charge,
        double pivotCharge,
        double gravity,
        double[] bending,
        @Nullable Interaction interaction) {
    public PendulumParameters {
        int segments = length.length;
        Fields.atLeastOne("segments", segments);
        Fields.count("mass", mass, segments, "a pendulum of", segments, "segments");
        Fields.count("charge", charge, segments, "a pendulum of", segments, "segments");
        Fields.positive("length", length);
        Fields.positive("mass", mass);
        Fields.finite("charge", charge);
        Fields.finite("pivot_charge", pivotCharge);
        Fields.finite("gravity", gravity);
        Fields.finite("bending", bending);
        bending = Arrays.stream(bending).allMatch(spring -> spring == 0) ? new double[0] : bending;
        if (interaction != null && segments > 1) {
            interaction.slopes(someDistances(length));
        }
    }

    /** Those across two rods and those from the pivot. They span all, so a faulty law mostly fails before any work. */
    private static double[] someDistances(double[] length) {
        double[] distances = new double[2 * length.length - 2];
        double depth = length[0];
        for (int i = 1; i < length.length; i++) {
            depth += length[i];
            distances[2 * i - 2] = length[i - 1] + length[i];
            distances[2 * i - 1] = depth;
        }
        return distances;
    }

    public PendulumParameters(double[] length, double[] mass, double[] charge, double pivotCharge, double gravity) {
        this(length, mass, charge, pivotCharge, gravity, new double[0], null);
    }

    boolean bends() {
        return bending.length > 0;
    }

    /** The spring at the upper hinge of a rod, and 0 below the last. */
    double hinge(int rod) {
        return rod < bending.length ? bending[rod] : 0;
    }

    int size() {
        return length.length;
    }

    /** Joint 0 is the pivot, and joint i + 1 the lower end of rod i. */
    double jointCharge(int joint) {
        return joint == 0 ? pivotCharge : charge[joint - 1];
    }

    /** The first charged joint, or the last joint if there is none. */
    int firstCharge() {
        int first = 0;
        while (first < size() && jointCharge(first) == 0) {
            first++;
        }
        return first;
    }

    /** The rods from the first charged joint to the last: those that feel a Coulomb force. */
    int rodsBetweenCharges() {
        int first = firstCharge();
        int last = size();
        while (first < last && jointCharge(last) == 0) {
            last--;
        }
        return last - first;
    }

    /** The force −QQφ′ on a joint from the joints 0, 1, … at these distances. */
    double[] pushes(int joint, double[] distances) {
        double[] pushes = new double[distances.length];
        double own = jointCharge(joint);
        if (interaction == null) {
            for (int j = 0; j < pushes.length; j++) {
                pushes[j] = jointCharge(j) / distances[j] * (own / distances[j]);
            }
        } else if (pushes.length > 0 && own != 0) {
            double[] slopes = interaction.slopes(distances);
            Arrays.setAll(pushes, j -> -own * (jointCharge(j) * slopes[j]));
        }
        return pushes;
    }

    /** g·l·(the mass that it carries): the torque for each radian by which gravity turns a rod back. */
    double[] gravityTorques() {
        double[] torques = tailMass();
        Arrays.setAll(torques, i -> gravity * length[i] * torques[i]);
        return torques;
    }

    /** The mass that each rod carries. */
    double[] tailMass() {
        double[] tail = mass.clone();
        for (int i = size() - 2; i >= 0; i--) {
            tail[i] += tail[i + 1];
        }
        return tail;
    }
}
