package org.viblang.model.pendulum;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.viblang.base.Monitor;
import org.viblang.linalg.dense.WorkMatrix;
import org.viblang.linalg.structured.InverseCubeMatrix;
import org.viblang.linalg.tridiagonal.Tridiagonal.Coordinates;
import org.viblang.model.solver.MassWeighted;
import org.viblang.numerics.InterleavedSum;

/**
 * Writes a charged pendulum's stiffness in mass-weighted displacements, from
 *
 * <pre>2·potential = Σ (tension[i] / l[i]) (y[i + 1] − y[i])² − Σ (Q[a] Q[b] / d³) (y[b] − y[a])²</pre>
 *
 * over rods i and pairs of joints a, b at distance d. A rod's tension is the weight it carries plus the Coulomb forces
 * Q[a] Q[b] / d² across it. This is {@link PendulumMechanics#stiffness} in other coordinates, in O(N²) time.
 *
 * <p>With an {@link Interaction}, −φ′(d) takes the place of 1 / d². Bending adds Σ κ[i] (θ[i] − θ[i − 1])².
 *
 * <p>The pair at the two ends of one rod cancels between the sums, and is left out of both. Rows are written from the
 * bottom up, so that each finds the sums over lower joints complete. The loops over a row are kept simple enough for the
 * JIT compiler to vectorise.
 */
final class ChargedPendulum {
    private final PendulumParameters pendulum;
    private final double[] inverseRootMass;

    /** The depth of each mass, with what rounding took from it, so that short distances keep their digits. */
    private final double[] depth;

    private final double[] depthError;

    /** For each mass, Σ QQ/d² and Σ QQ/d³ with the masses whose rows are done. */
    private final double[] force;

    private final double[] softening;
    private final double[] row;

    private ChargedPendulum(PendulumParameters pendulum) {
        this.pendulum = pendulum;
        int n = pendulum.size();
        inverseRootMass = MassWeighted.inverseRoots(pendulum.mass());
        depth = new double[n];
        depthError = new double[n];
        force = new double[n];
        softening = new double[n];
        row = new double[n];
        depth[0] = pendulum.length()[0];
        for (int i = 1; i < n; i++) {
            double length = pendulum.length()[i];
            depth[i] = depth[i - 1] + length;
            double lost = Math.min(depth[i - 1], length) - (depth[i] - Math.max(depth[i - 1], length));
            depthError[i] = depthError[i - 1] + lost;
        }
    }

    /** Writes the lower triangle. */
    static void fill(PendulumParameters pendulum, WorkMatrix work) {
        ChargedPendulum rows = new ChargedPendulum(pendulum);
        Coordinates angles = MassWeighted.angles(pendulum.mass(), pendulum.length());
        rows.forEachRow(i -> {
            if (pendulum.bends()) {
                rows.bend(i, angles);
            }
            work.setRow(i, rows.row);
        });
    }

    /** Adds the three hinges that mass i turns to its row. */
    private void bend(int i, Coordinates angles) {
        for (int hinge = i; hinge < Math.min(i + 3, row.length); hinge++) {
            for (int j = Math.max(0, hinge - 2); j <= i; j++) {
                row[j] += pendulum.hinge(hinge) * turn(hinge, i, angles) * turn(hinge, j, angles);
            }
        }
    }

    /** The derivative of θ[hinge] − θ[hinge − 1] by coordinate j, which is one of the three that it depends on. */
    private static double turn(int hinge, int j, Coordinates angles) {
        return switch (hinge - j) {
            case 0 -> angles.own()[hinge];
            case 1 -> angles.previous()[hinge] - angles.own()[hinge - 1];
            default -> -angles.previous()[hinge - 1];
        };
    }

    /** The same matrix in O(N) memory: its entries away from the three middle diagonals are QQ / (d³ √(mm)). */
    static InverseCubeMatrix structured(PendulumParameters pendulum) {
        int n = pendulum.size();
        ChargedPendulum rows = new ChargedPendulum(pendulum);
        InverseCubeMatrix matrix = new InverseCubeMatrix(
                new double[n], new double[n], new double[n], Arrays.copyOfRange(pendulum.length(), 1, n + 1));
        rows.forEachRow(i -> {
            matrix.diagonal()[i] = rows.row[i];
            matrix.weight()[i] = pendulum.charge()[i] * rows.inverseRootMass[i];
            if (i > 0) {
                matrix.neighbor()[i - 1] = rows.row[i - 1];
            }
            Monitor.current().progress("summing the forces", 1 - (double) i * i / n / n);
        });
        return matrix;
    }

    /** Tells {@code finished} each i for which the row holds its entries up to the diagonal. Uses up the running sums. */
    private void forEachRow(IntConsumer finished) {
        Monitor monitor = Monitor.current();
        double[] tail = pendulum.tailMass();
        double onPivot = 0;
        double tieBelow = 0;
        for (int i = pendulum.size() - 1; i >= 0; i--) {
            double charge = pendulum.charge()[i];
            int far = Math.max(0, i - 1);
            double fromPivot;
            if (pendulum.interaction() == null) {
                pairUp(far, charge, depth[i], depthError[i]);
                fromPivot = i == 0 ? 0 : pendulum.pivotCharge() / depth[i] * (charge / depth[i]);
            } else {
                fromPivot = i == 0 ? 0 : interact(i);
            }
            Arrays.fill(row, far, i + 1, 0);
            onPivot += fromPivot;
            double tension = pendulum.gravity() * tail[i] + (onPivot + InterleavedSum.of(force, i));
            double tie = tension / pendulum.length()[i];
            double diagonal = tie + tieBelow - (softening[i] + InterleavedSum.of(row, far) + fromPivot / depth[i]);
            if (i > 0) {
                row[i - 1] = -tie;
            }
            weigh(i);
            row[i] = diagonal / pendulum.mass()[i];
            finished.accept(i);
            tieBelow = tie;
            monitor.checkStop();
        }
    }

    /** Adds the forces between one mass and the first {@code count} masses, and leaves their QQ/d³ in the row. */
    private void pairUp(int count, double ownCharge, double ownDepth, double ownError) {
        double[] charge = pendulum.charge();
        for (int j = 0; j < count; j++) {
            row[j] = 1 / ((ownDepth - depth[j]) + (ownError - depthError[j]));
        }
        for (int j = 0; j < count; j++) {
            double push = ownCharge * row[j] * (charge[j] * row[j]);
            force[j] += push;
            row[j] *= push;
        }
        for (int j = 0; j < count; j++) {
            softening[j] += row[j];
        }
    }

    /** {@link #pairUp} for mass i and any law. Returns the force from the pivot. */
    private double interact(int i) {
        double[] distances = new double[i];
        Arrays.setAll(
                distances, j -> j == 0 ? depth[i] : (depth[i] - depth[j - 1]) + (depthError[i] - depthError[j - 1]));
        double[] pushes = pendulum.pushes(i + 1, distances);
        for (int j = 0; j < i - 1; j++) {
            force[j] += pushes[j + 1];
            row[j] = pushes[j + 1] / distances[j + 1];
            softening[j] += row[j];
        }
        return pushes[0];
    }

    /** Divides entry j < i of row i by √(m[i] m[j]). */
    private void weigh(int i) {
        double own = inverseRootMass[i];
        for (int j = 0; j < i; j++) {
            row[j] *= own * inverseRootMass[j];
        }
    }
}
