package org.viblang.linalg.banded;

import static org.viblang.linalg.simd.LaneOps.load;
import static org.viblang.linalg.simd.Lanes.EXACT;
import static org.viblang.linalg.simd.Lanes.VECTOR;
import static org.viblang.linalg.simd.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.viblang.linalg.simd.Lanes;

/**
 * Gaussian elimination of K − λM of a {@link BeamPencil}, from the free end up, for many shifts λ side by side. All that
 * hangs from a joint acts on its displacement y and its rod's angle θ as the form a y² + 2b yθ + c θ².
 *
 * <p>A hinge κ is joined to it as springs are in series, so that a stiff one rounds nothing away. The determinant
 * Δ = ac − b² is carried along and never computed from a, b and c, where it would cancel after a small pivot.
 */
final class BeamElimination {
    /** Stands in for a pivot of 0, and changes no other. */
    private static final double TINY = 0x1p-450;

    /** For each shift, 1 / pivot and b / pivot of the last rod. */
    final double[] inversePivot;

    final double[] lever;

    private final BeamPencil pencil;
    private final int count;
    private final double[] shifts;
    private final double[] as;
    private final double[] bs;
    private final double[] cs;
    private final double[] determinants;
    private final double[] negatives;

    BeamElimination(BeamPencil pencil, double[] shifts) {
        this.pencil = pencil;
        count = shifts.length;
        int lanes = Lanes.padded(count);
        this.shifts = Arrays.copyOf(shifts, lanes);
        inversePivot = new double[lanes];
        lever = new double[lanes];
        as = new double[lanes];
        bs = new double[lanes];
        cs = new double[lanes];
        determinants = new double[lanes];
        negatives = new double[lanes];
    }

    /** Adds the rod's mass, moves y to its upper end, adds its pin, and eliminates its angle. */
    void eliminate(int rod) {
        eliminateInLanes(pencil.mass()[rod], pencil.length()[rod], pencil.pin()[rod], pencil.hinge()[rod]);
    }

    private void eliminateInLanes(double mass, double length, double pin, double hinge) {
        for (int j = 0; j < count; j += WIDTH) {
            DoubleVector inertia = EXACT.cast(load(shifts, j).mul(mass));
            DoubleVector lowerB = load(bs, j);
            DoubleVector lowerC = load(cs, j);
            DoubleVector a = EXACT.cast(load(as, j).sub(inertia));
            DoubleVector b = EXACT.cast(lowerB.add(a.mul(length)));
            DoubleVector c = EXACT.cast(lowerC.add(lowerB.add(b).mul(length)).add(pin));
            DoubleVector determinant =
                    EXACT.cast(load(determinants, j).sub(inertia.mul(lowerC)).add(a.mul(pin)));
            DoubleVector inverse =
                    EXACT.cast(VECTOR.broadcast(1.0).div(c.add(hinge).add(TINY)));
            DoubleVector share = EXACT.cast(inverse.mul(hinge));
            // a − b² / pivot, and κ / pivot times each of the others.
            a.mul(share).add(determinant.mul(inverse)).intoArray(as, j);
            b.mul(share).intoArray(bs, j);
            c.mul(share).intoArray(cs, j);
            determinant.mul(share).intoArray(determinants, j);
            inverse.intoArray(inversePivot, j);
            b.mul(inverse).intoArray(lever, j);
            load(negatives, j).add(VECTOR.blend(1.0, inverse.lt(0.0))).intoArray(negatives, j);
        }
    }

    /** After the top rod these count the eigenvalues below each shift, by Sylvester's law of inertia. */
    int[] negativePivots() {
        return Arrays.stream(negatives, 0, count).mapToInt(x -> (int) x).toArray();
    }
}
