package org.viblang.linalg.banded;

import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Monitor;
import org.viblang.linalg.simd.VectorOps;

/**
 * One mode of a {@link BeamPencil} in O(N) time, by inverse iteration in the form θ ← θ − (K − σM)⁻¹ (K − λM) θ. The
 * elimination exchanges no rows, and in this form its errors only slow the iteration.
 */
public final class BeamMode {
    /** So many iterates in a row must have the right Rayleigh quotient, which is only quadratic in their error. */
    private static final int SETTLED = 3;

    private static final int MOST_STEPS = 16;

    private final BeamPencil pencil;
    private final int n;
    private final double[] inversePivot;
    private final double[] lever;
    private final double[] angles;

    /** Mθ, and then the residual. */
    private final double[] torques;

    private BeamMode(BeamPencil pencil, double shift) {
        this.pencil = pencil;
        n = pencil.size();
        inversePivot = new double[n];
        lever = new double[n];
        angles = new double[n];
        torques = new double[n];
        BeamElimination elimination = new BeamElimination(pencil, new double[] {shift});
        for (int i = n - 1; i >= 0; i--) {
            elimination.eliminate(i);
            inversePivot[i] = elimination.inversePivot[0];
            lever[i] = elimination.lever[0];
        }
    }

    /**
     * The angles, in the pencil's own units and with θᵀMθ = 1, or null if they do not settle.
     *
     * @param offset λ − σ, a little above the usual error of the eigenvalue. The worst may be √N times that.
     * @param neighbors modes of nearby eigenvalues, to which this one is made orthogonal
     */
    public static double @Nullable [] find(
            BeamPencil pencil, double eigenvalue, double offset, List<double[]> neighbors, long seed) {
        BeamMode mode = new BeamMode(pencil, (eigenvalue - offset) / pencil.unit());
        double tolerance = (4 + Math.sqrt(mode.n)) * offset / pencil.unit();
        mode.start(new Random(seed));
        for (int step = 0, settled = 0; step < MOST_STEPS; step++) {
            Monitor.current().checkStop();
            mode.orthonormalize(neighbors);
            mode.residual(eigenvalue / pencil.unit());
            settled = Math.abs(mode.work(mode.angles)) <= tolerance ? settled + 1 : 0;
            if (settled >= SETTLED && mode.balanced(tolerance)) {
                return mode.angles;
            }
            mode.correct();
        }
        return null;
    }

    /** Random √m·y, which gives every mode a like share. */
    private void start(Random random) {
        double above = 0;
        for (int i = 0; i < n; i++) {
            double y = 0x1p-31 * random.nextInt() / Math.sqrt(pencil.mass()[i]);
            angles[i] = (y - above) / pencil.length()[i];
            above = y;
        }
    }

    /** Classical Gram–Schmidt, twice. Leaves Mθ in the torques. */
    private void orthonormalize(List<double[]> neighbors) {
        applyMass();
        for (int pass = 0; pass < 2 && !neighbors.isEmpty(); pass++) {
            for (double[] other : neighbors) {
                double overlap = work(other);
                for (int i = 0; i < n; i++) {
                    angles[i] -= overlap * other[i];
                }
            }
            applyMass();
        }
        double factor = 1 / Math.sqrt(work(angles));
        for (int i = 0; i < n; i++) {
            angles[i] *= factor;
            torques[i] *= factor;
        }
    }

    private void applyMass() {
        double y = 0;
        for (int i = 0; i < n; i++) {
            y += pencil.length()[i] * angles[i];
            torques[i] = pencil.mass()[i] * y;
        }
        double shear = 0;
        for (int i = n - 1; i >= 0; i--) {
            shear += torques[i];
            torques[i] = pencil.length()[i] * shear;
        }
    }

    private double work(double[] motion) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += torques[i] * motion[i];
        }
        return sum;
    }

    private void residual(double eigenvalue) {
        double below = 0;
        for (int i = n - 1; i >= 0; i--) {
            double moment = pencil.hinge()[i] * (angles[i] - (i == 0 ? 0 : angles[i - 1]));
            torques[i] = (moment - below) + pencil.pin()[i] * angles[i] - eigenvalue * torques[i];
            below = moment;
        }
    }

    /**
     * Whether the residual is within the rounding of Kθ, and tolerance · M|θ|. Two vanishing pivots in a row can stall the
     * iteration at a wrong vector with the right quotient.
     */
    private boolean balanced(double tolerance) {
        double y = 0;
        double shear = 0;
        double springs = 0;
        for (int i = 0; i < n; i++) {
            double angle = Math.abs(angles[i]);
            double hinges = pencil.hinge()[i] + (i + 1 < n ? pencil.hinge()[i + 1] : 0);
            springs = Math.max(springs, (hinges + Math.abs(pencil.pin()[i])) * angle);
            y += pencil.length()[i] * angle;
            shear += pencil.mass()[i] * y;
        }
        // The longest rod is about 1 long.
        return VectorOps.largest(torques, 0, n) <= 32 * Math.ulp(1.0) * springs + tolerance * shear;
    }

    /** Carries the torques up to the pivot, and takes the turns that they cause off the angles on the way down. */
    private void correct() {
        double force = 0;
        double moment = 0;
        for (int i = n - 1; i >= 0; i--) {
            torques[i] += moment + pencil.length()[i] * force;
            force -= lever[i] * torques[i];
            moment = pencil.hinge()[i] * inversePivot[i] * torques[i];
        }
        double y = 0;
        double turn = 0;
        for (int i = 0; i < n; i++) {
            turn = (pencil.hinge()[i] * turn + torques[i]) * inversePivot[i] - lever[i] * y;
            y += pencil.length()[i] * turn;
            angles[i] -= turn;
        }
    }
}
