package org.viblang.lang.block;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.viblang.base.VibException;
import org.viblang.lang.derivative.Differentiable;
import org.viblang.lang.derivative.Operations;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.Value;
import org.viblang.linalg.Algebra;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.RealMatrix;
import org.viblang.model.field.FieldException;
import org.viblang.model.mechanism.Lagrangian;
import org.viblang.model.mechanism.MechanismMechanics;
import org.viblang.model.route.Mechanics;
import org.viblang.probability.RandomStream;
import org.viblang.syntax.Operator;

/** The {@code mechanism} block: a Lagrangian whose derivatives come from a script's functions. */
final class MechanismKind implements Lagrangian {
    private static final Field.Elements POINTS = Field.Elements.of("positions", MechanismKind::countPoints);

    private static final List<Field> FIELDS = List.of(
            Field.of("start", "The coordinates q from which the equilibrium is sought."),
            Field.of("potential", "The potential energy, as a function of q."),
            Field.of("kinetic:", "The kinetic energy, as a function of q and the velocities v."),
            Field.of("positions:", "In place of kinetic: a row for each point mass, as a function of q."),
            Field.perElement("mass:", POINTS, "The masses at those positions."),
            Field.of("relax: true", "Whether to move downhill to a minimum. If not, start must be an equilibrium."));

    static final SystemKind KIND = new SystemKind(
            "mechanism",
            "Small oscillations of any Lagrangian about its equilibrium. The sample also has `equilibrium` and `energy`.",
            FIELDS,
            List.of("equilibrium", "energy"),
            MechanismKind::build);

    /** A term linear in v that is this small beside the others is the round-off of terms that cancel. */
    private static final double CANCELLED = 1e-10;

    private final FieldValues values;
    private final Array rest;
    private final Differentiable potential = new Differentiable(this::effectivePotential, "the result of potential");
    private final double secondsPerGradient;

    private MechanismKind(FieldValues values, double[] start) {
        this.values = values;
        rest = Array.vector(new double[start.length]);
        secondsPerGradient = potential.secondsPerGradient(start);
    }

    private static Mechanics build(FieldValues values, RandomStream stream) {
        requireOneKineticEnergy(values);
        boolean relax = !values.has("relax") || values.get("relax", Convert::truth);
        double[] start = start(values);
        MechanismKind lagrangian = new MechanismKind(values, start);
        if (values.has("kinetic")) {
            lagrangian.requireFiniteKinetic(start);
        }
        // Whatever else goes wrong in the search is the potential's fault.
        MechanismMechanics mechanics =
                values.get("potential", (f, what) -> new MechanismMechanics(lagrangian, start, relax));
        if (values.has("kinetic")) {
            lagrangian.requireNoLinearTerm(mechanics);
        }
        values.settle("relax", Value.of(relax));
        values.settle("equilibrium", Array.vector(mechanics.equilibrium()));
        values.settle("energy", Value.of(mechanics.potential()));
        return mechanics;
    }

    private static void requireOneKineticEnergy(FieldValues values) {
        if (values.has("kinetic") == values.has("positions") || values.has("positions") != values.has("mass")) {
            throw VibException.badInput(
                    "a mechanism needs either kinetic, or both positions and mass",
                    "for a mass that kinetic uses, write let mass = …");
        }
    }

    private static double[] start(FieldValues values) {
        return values.get("start", (value, what) -> {
            double[] start = Convert.numberOrVector(value, what, 1);
            if (start.length == 0 || !Arrays.stream(start).allMatch(Double::isFinite)) {
                throw VibException.badInput("start must have a finite number for each coordinate");
            }
            return start;
        });
    }

    private static int countPoints(FieldValues values) {
        requireOneKineticEnergy(values);
        return call(values, "positions", Convert::realArray, Array.vector(start(values)))
                .length();
    }

    /** Calls a field's function. An error in the call, or in converting its result, is at that field. */
    private static <T> T call(
            FieldValues values, String field, BiFunction<Value, String, T> convert, Value... arguments) {
        return values.get(
                field,
                (f, what) -> convert.apply(
                        Convert.as(FunctionValue.class, f, what, "a function").apply(values.place(field), arguments),
                        "the result of " + field));
    }

    private Value energy(String field, Value... arguments) {
        return call(
                values,
                field,
                (result, what) -> {
                    Convert.number(Value.plain(result), what);
                    return result;
                },
                arguments);
    }

    /** V(q) − T(q, 0). The second term is the centrifugal one of a turning frame. */
    private Value effectivePotential(Value q) {
        Value energy = energy("potential", q);
        return values.has("kinetic") ? Operations.apply(Operator.MINUS, energy, energy("kinetic", q, rest)) : energy;
    }

    private Differentiable kinetic(Value q) {
        return new Differentiable(v -> energy("kinetic", q, v), "the result of kinetic");
    }

    private void requireFiniteKinetic(double[] start) {
        if (!Double.isFinite(Convert.number(energy("kinetic", Array.vector(start), rest), "kinetic"))) {
            throw new FieldException(
                    "kinetic", "the kinetic energy at the start is not finite", "start where it is defined");
        }
    }

    /** The momentum at v = 0, and its derivative by q, must vanish beside ω M. */
    private void requireNoLinearTerm(MechanismMechanics mechanics) {
        Array q = Array.vector(mechanics.equilibrium());
        UnaryOperator<Value> momentum = at -> kinetic(at).gradient(rest);
        double[] p = Convert.vector(momentum.apply(q), "kinetic");
        Matrix slopes = Convert.matrix(new Differentiable(momentum, "kinetic").jacobian(q), "kinetic");
        double[] roots = new double[p.length];
        double omega = 0;
        double size = 0;
        for (int i = 0; i < p.length; i++) {
            roots[i] = Math.sqrt(mechanics.mass().re(i, i));
            omega = Math.max(omega, Math.sqrt(Math.abs(mechanics.stiffness().re(i, i))) / roots[i]);
            size = Math.max(size, roots[i] * Math.abs(q.data()[i]));
        }
        for (int i = 0; i < p.length; i++) {
            int row = i;
            double limit = CANCELLED * omega * roots[i];
            if (!(Math.abs(p[i]) <= limit * size
                    && IntStream.range(0, p.length).allMatch(j -> Math.abs(slopes.re(row, j)) <= limit * roots[j]))) {
                throw new FieldException(
                        "kinetic",
                        "kinetic has a term that is linear in v[" + i + "]",
                        "Coriolis and magnetic forces have no place in M ẍ + K x = 0");
            }
        }
    }

    @Override
    public double evaluate(double[] q, double[] gradient) {
        return potential.valueAndGradient(q, gradient);
    }

    @Override
    public RealMatrix stiffness(double[] q) {
        return potential.hessian(q);
    }

    /** The Hessian of T in v, or JᵀmJ with the Jacobian J of the positions. */
    @Override
    public RealMatrix mass(double[] q) {
        if (values.has("kinetic")) {
            return values.get("kinetic", (f, what) -> kinetic(Array.vector(q)).hessian(rest.data()));
        }
        double[] masses = values.elements("mass");
        if (!Arrays.stream(masses).allMatch(m -> m >= 0 && Double.isFinite(m))) {
            throw new FieldException("mass", "every mass must be finite and not negative", null, true);
        }
        Differentiable positions = new Differentiable(
                at -> call(values, "positions", (rows, what) -> rows, at), "the result of positions");
        Matrix jacobian =
                values.get("positions", (f, what) -> Convert.matrix(positions.jacobian(Array.vector(q)), what));
        int n = q.length;
        double[] weighted = new double[jacobian.rows() * n];
        Arrays.setAll(weighted, k -> masses[k / n / (jacobian.rows() / masses.length)] * jacobian.re(k / n, k % n));
        Matrix product = Algebra.multiply(Algebra.transpose(jacobian), RealMatrix.wrap(jacobian.rows(), n, weighted));
        double[] entries = new double[n * n];
        Arrays.setAll(entries, k -> product.re(Math.max(k / n, k % n), Math.min(k / n, k % n)));
        return RealMatrix.wrap(n, n, entries);
    }

    @Override
    public String massField() {
        return values.has("kinetic") ? "kinetic" : "positions";
    }

    @Override
    public double secondsPerGradient() {
        return secondsPerGradient;
    }
}
