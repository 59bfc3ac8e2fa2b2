package org.viblang.lang.block;

import java.util.List;
import org.viblang.base.VibException;
import org.viblang.lang.block.Field.Elements;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.DistributionValue;
import org.viblang.lang.value.Value;
import org.viblang.model.pendulum.PendulumMechanics;
import org.viblang.model.pendulum.PendulumParameters;
import org.viblang.model.route.Mechanics;
import org.viblang.probability.RandomStream;

/** The {@code pendulum} block. */
final class PendulumKind {
    private static final Elements RODS = Elements.of("segments", values -> values.size("segments"));

    private static final List<Field> FIELDS = List.of(
            Field.of("segments", "The number of rods."),
            Field.perElement("length", RODS, "The rods' lengths, from the pivot down."),
            Field.perElement("mass", RODS, "The masses at the rods' lower ends."),
            Field.of("gravity", "The acceleration g."),
            Field.perElement("charge: 0", RODS, "The charges at the rods' lower ends."),
            Field.of(
                    "pivot_charge:",
                    "The charge at the pivot: by default the same number as charge, or one more draw."),
            Field.perElement(
                    "bending: 0",
                    RODS,
                    "The torsion springs at the rods' upper hinges. The first acts against the vertical."));

    static final SystemKind KIND = new SystemKind(
            "pendulum",
            "Rods hinged end to end, with masses and charges at the hinges. The coordinates are the angles.",
            FIELDS,
            PendulumKind::build);

    private PendulumKind() {}

    private static Mechanics build(FieldValues values, RandomStream stream) {
        double[] length = values.elements("length");
        double[] mass = values.elements("mass");
        double pivot = pivotCharge(values, stream);
        values.settle("pivot_charge", Value.of(pivot));
        return new PendulumMechanics(new PendulumParameters(
                length,
                mass,
                values.elements("charge"),
                pivot,
                values.number("gravity"),
                values.elementsIfSet("bending"),
                null));
    }

    private static double pivotCharge(FieldValues values, RandomStream stream) {
        if (values.has("pivot_charge")) {
            return values.number("pivot_charge");
        }
        DistributionValue law = values.elementLaw("charge");
        return values.get("charge", (charge, what) -> {
            if (law != null) {
                return Convert.number(law.draw(stream.child("pivot_charge").generator()), "pivot_charge");
            }
            if (charge instanceof Array) {
                throw VibException.badInput(
                        "charge is a vector, so the pendulum needs a pivot_charge too",
                        "add a line such as pivot_charge = 0");
            }
            return Convert.number(charge, what);
        });
    }
}
