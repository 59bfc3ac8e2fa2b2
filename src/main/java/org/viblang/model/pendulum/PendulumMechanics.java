package org.viblang.model.pendulum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Lazy;
import org.viblang.base.Monitor;
import org.viblang.linalg.Entries;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.banded.BeamPencil;
import org.viblang.linalg.dense.Eigenproblem;
import org.viblang.linalg.tridiagonal.Tridiagonal.Coordinates;
import org.viblang.model.route.Mechanics;
import org.viblang.model.route.Route;
import org.viblang.model.route.SparseForm;
import org.viblang.model.route.Springs;
import org.viblang.model.solver.BondEnergy;
import org.viblang.model.solver.Energy;
import org.viblang.model.solver.MassWeighted;
import org.viblang.model.solver.ModeSolver;
import org.viblang.model.solver.RoundOff;

/**
 * A pendulum's M and K in angles, as in Feinberg and Riser 2021, "Dynamics of disordered mechanical systems with large
 * connectivity, free probability theory, and quasi-Hermitian random matrices". Its routes work in sideways
 * displacements instead, where the mass matrix is diagonal.
 */
public final class PendulumMechanics implements Mechanics {
    private final PendulumParameters pendulum;
    private final Lazy<Integer> freeHinges = new Lazy<>(this::countFreeHinges);

    public PendulumMechanics(PendulumParameters pendulum) {
        this.pendulum = pendulum;
    }

    PendulumParameters pendulum() {
        return pendulum;
    }

    @Override
    public int size() {
        return pendulum.size();
    }

    /** M[i][j] = l[i]·l[j]·(the mass below both rods). */
    @Override
    public Matrix mass() {
        double[] length = pendulum.length();
        double[] tail = pendulum.tailMass();
        Matrix mass = Entries.zeros(length.length, length.length, false);
        for (int i = 0; i < length.length; i++) {
            for (int j = 0; j <= i; j++) {
                Entries.setPair(mass, i, j, length[i] * length[j] * tail[i]);
            }
        }
        return mass;
    }

    /**
     * K[i][j] = −l[i]·l[j]·Σ QQ/d³ for i ≠ j, over the pairs of joints that have both rods between them, and
     * K[i][i] = g·l[i]·(the mass below rod i) − Σ K[i][j]. Each hinge adds a spring between two angles.
     */
    @Override
    public Matrix stiffness() {
        int n = pendulum.size();
        Matrix stiffness = Entries.zeros(n, n, false);
        double[] coulomb = new double[n];
        forEachCoupling((i, j, coupling) -> {
            Entries.setPair(stiffness, i, j, 0 - coupling - (i == j - 1 ? pendulum.hinge(j) : 0));
            coulomb[i] += coupling;
            coulomb[j] += coupling;
        });
        double[] gravity = pendulum.gravityTorques();
        for (int j = 0; j < n; j++) {
            Entries.set(stiffness, j, j, gravity[j] + coulomb[j] + (pendulum.hinge(j) + pendulum.hinge(j + 1)), 0);
        }
        return stiffness;
    }

    private interface Coupling {
        void accept(int upperRod, int lowerRod, double spring);
    }

    /** The charges act as a spring between the angles of any two rods. Running sums find them all in O(N²). */
    private void forEachCoupling(Coupling coupling) {
        double[] length = pendulum.length();
        double[] withJointsBelow = new double[length.length];
        for (int j = length.length - 1; j >= 0; j--) {
            double[] distances = new double[j];
            double distance = length[j];
            for (int joint = j - 1; joint >= 0; joint--) {
                distance += length[joint];
                distances[joint] = distance;
            }
            double[] pushes = pendulum.pushes(j + 1, distances);
            double pairs = 0;
            for (int i = 0; i < j; i++) {
                withJointsBelow[i] += pushes[i] / distances[i];
                pairs += withJointsBelow[i];
                coupling.accept(i, j, length[i] * length[j] * pairs);
            }
            Monitor.current().checkStop();
        }
    }

    @Override
    public Route route() {
        if (isChain()) {
            return springs().route(this::angles);
        }
        int n = pendulum.size();
        Route dense = Route.dense(
                "dense",
                n,
                false,
                false,
                () -> ModeSolver.dense(
                        Eigenproblem.of(n, false, work -> ChargedPendulum.fill(pendulum, work)),
                        vectors -> MassWeighted.toModel(vectors, angles())));
        if (isBeam()) {
            BeamPencil beam =
                    BeamPencil.of(pendulum.length(), pendulum.mass(), pendulum.bending(), pendulum.gravityTorques());
            return beam != null && BandedRoute.suits(beam) ? new BandedRoute(beam, zeroModes(), dense).route() : dense;
        }
        StructuredRoute structured = new StructuredRoute(pendulum, dense);
        return structured.suits() ? structured.route() : dense;
    }

    private boolean isChain() {
        return !pendulum.bends() && pendulum.rodsBetweenCharges() == 0;
    }

    private boolean isBeam() {
        return pendulum.bends()
                && pendulum.rodsBetweenCharges() == 0
                && Arrays.stream(pendulum.bending()).allMatch(spring -> spring >= 0);
    }

    @Override
    public boolean stable() {
        return isBeam() && pendulum.gravity() >= 0;
    }

    @Override
    public @Nullable SparseForm sparse() {
        return isChain() ? springs().sparse() : null;
    }

    /** Hinges and short-ranged forces make soft modes. A plain pendulum has none that need a second look. */
    @Override
    public @Nullable Energy energy() {
        if (isChain() || (!pendulum.bends() && pendulum.interaction() == null)) {
            return null;
        }
        return (x, forces, rounding) -> {
            double[] hinges = Arrays.copyOf(pendulum.bending(), size() + 1);
            new Springs(pendulum.mass(), hinges, pendulum.gravityTorques()).applyEnergy(x, forces, rounding);
            if (pendulum.rodsBetweenCharges() > 0) {
                BondEnergy sum = new BondEnergy(x, forces, rounding);
                double[] along = {1};
                forEachCoupling((i, j, spring) -> sum.add(i, j, along, spring, Math.abs(spring)));
            }
        };
    }

    /** Hinges that bend together are far softer than any one: as soft as κ / (N · mass · length²) of the whole. */
    @Override
    public double softest() {
        double length = Arrays.stream(pendulum.length()).reduce(0, Double::sum);
        double inertia = size() * pendulum.tailMass()[0] * length * length;
        return Math.min(Mechanics.super.softest(), RoundOff.softest(size(), i -> pendulum.hinge(i) / inertia));
    }

    /** Sideways, a rod is a spring of stiffness tension / length. */
    private Springs springs() {
        int n = pendulum.size();
        double[] tail = pendulum.tailMass();
        double[] tie = new double[n + 1];
        for (int i = 0; i < n; i++) {
            tie[i] = pendulum.gravity() * tail[i] / pendulum.length()[i];
        }
        return new Springs(pendulum.mass(), tie);
    }

    @Override
    public int zeroModes() {
        return pendulum.gravity() == 0 ? freeHinges.get() : 0;
    }

    /** Without gravity a hinge turns freely if it has no spring, and no force acts between joints on both sides of it. */
    private int countFreeHinges() {
        // For each rod, the highest whose angle is tied to its own.
        int[] highest = IntStream.range(0, size()).toArray();
        int first = pendulum.firstCharge();
        int rods = pendulum.rodsBetweenCharges();
        if (rods > 0 && pendulum.interaction() != null) {
            forEachCoupling((i, j, spring) -> highest[j] = Math.min(highest[j], spring == 0 ? j : i));
        } else if (rods > 0) {
            highest[first + rods - 1] = first;
        }
        int free = 0;
        for (int i = size() - 1, reach = i; i >= 0; i--) {
            reach = Math.min(reach, highest[i]);
            free += reach == i && pendulum.hinge(i) == 0 ? 1 : 0;
        }
        return free;
    }

    @Override
    public Matrix inverseMass() {
        return MassWeighted.inverseMass(angles());
    }

    private Coordinates angles() {
        return MassWeighted.angles(pendulum.mass(), pendulum.length());
    }
}
