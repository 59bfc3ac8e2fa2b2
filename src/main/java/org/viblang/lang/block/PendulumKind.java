package org.viblang.lang.block;

import java.util.List;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.lang.block.Field.Elements;
import org.viblang.lang.derivative.Differentiable;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.DistributionValue;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.Value;
import org.viblang.model.pendulum.Interaction;
import org.viblang.model.pendulum.PendulumMechanics;
import org.viblang.model.pendulum.PendulumParameters;
import org.viblang.model.route.Mechanics;
import org.viblang.probability.RandomStream;
import org.viblang.syntax.ScriptError;
import org.viblang.syntax.Span;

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
                    "The torsion springs at the rods' upper hinges. The first acts against the vertical."),
            Field.of(
                    "interaction:", "A function φ(r): two charges have the energy Q Q′ φ(r). By default it is 1 / r."));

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
                values.has("interaction") ? interaction(values) : null));
    }

    /** It is called while the sample is solved, and so gives its errors their place itself. */
    private static Interaction interaction(FieldValues values) {
        Span place = values.place("interaction");
        Differentiable law = Differentiable.of(
                values.get("interaction", (f, what) -> Convert.as(FunctionValue.class, f, what, "a function")),
                place,
                "the result of interaction");
        return distances -> {
            try {
                double[][] rows = law.derivativesUpTo(distances, 1);
                requireFinite("interaction", rows[0], distances);
                requireFinite("the derivative of interaction", rows[1], distances);
                return rows[1];
            } catch (VibException e) {
                throw ScriptError.throughCall(place, e);
            }
        };
    }

    private static void requireFinite(String what, double[] values, double[] distances) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw VibException.badInput(
                        what + " is " + Numbers.exact(values[i]) + " at r = " + Numbers.exact(distances[i]),
                        "it must be finite from the length of two rods to that of the pendulum");
            }
        }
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
