package org.viblang.linalg.tridiagonal;

import static org.viblang.linalg.simd.LaneOps.all;
import static org.viblang.linalg.simd.LaneOps.exact;
import static org.viblang.linalg.simd.LaneOps.load;
import static org.viblang.linalg.simd.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.viblang.base.Monitor;
import org.viblang.base.Parallel;

/**
 * Eigenvectors of a block in O(N) each, one to a lane (LAPACK's dlar1v). LDLᵀ − λ is factored from the top and from the
 * bottom. The two meet at the twist, the row where the joint pivot is least and so the vector is large; from there each
 * factor gives the components on its side by multiplication alone. Each λ must be an eigenvalue of LDLᵀ to working
 * precision.
 *
 * <p>Source: Parlett and Dhillon (1997), "Fernando's solution to Wilkinson's problem: an application of double
 * factorization"; Dhillon and Parlett (2004), "Orthogonal eigenvectors and relative gaps".
 */
final class TwistedFactorization {
    /**
     * A pivot that cancels exactly is replaced by this fraction of its terms. Adding it changes no other pivot, and it
     * keeps the recurrences finite without a branch.
     */
    private static final double NUDGE = 0x1p-110;

    /**
     * The shift for an eigenvalue of zero. At 0 itself, joint pivots underflow and no longer show where the vector
     * peaks.
     */
    private static final double BELOW_ZERO = -0x1p-420;

    /**
     * Takes the vectors of {@code count} eigenvalues from {@code first} on. Component i of the j-th is at i·WIDTH + j, and
     * the sizes of the components sum to 1.
     */
    interface Sink {
        void accept(int first, int count, double[] vectors);
    }

    private final UnreducedBlock block;
    private final double[] shift = new double[WIDTH];
    private final double[] twist = new double[WIDTH];

    /** First z[i]/z[i + 1] by the factorization from the top, then the vectors. */
    private final double[] upper;

    /** First the s of the factorization from the top, then z[i + 1]/z[i] by that from the bottom. */
    private final double[] lower;

    private TwistedFactorization(UnreducedBlock block) {
        this.block = block;
        upper = new double[block.size() * WIDTH];
        lower = new double[block.size() * WIDTH];
    }

    /** Hands every eigenvalue's vector to {@code sink}, perhaps from several threads. */
    static void forEach(UnreducedBlock block, double[] eigenvalues, Sink sink) {
        int batches = (eigenvalues.length + WIDTH - 1) / WIDTH;
        int workers = Math.min(Monitor.current().threads(), 1 + eigenvalues.length / 256);
        Parallel.forEach(workers, worker -> {
            TwistedFactorization twisted = new TwistedFactorization(block);
            for (int batch = worker; batch < batches; batch += workers) {
                int first = batch * WIDTH;
                int count = Math.min(WIDTH, eigenvalues.length - first);
                for (int j = 0; j < count; j++) {
                    twisted.shift[j] = eigenvalues[first + j] > 0 ? eigenvalues[first + j] : BELOW_ZERO;
                }
                sink.accept(first, count, twisted.solve());
                Monitor.current().checkStop();
                Monitor.current().progress("modes", (batch + 1.0) / batches);
            }
        });
    }

    private double[] solve() {
        factorFromTopInLanes();
        factorFromBottomInLanes();
        multiplyUpInLanes();
        multiplyDownInLanes();
        scaleInLanes();
        return upper;
    }

    /** The stationary qd transform. */
    private void factorFromTopInLanes() {
        double[] pivot = block.pivot();
        double[] carry = block.carry();
        double[] coupling = block.coupling();
        DoubleVector minusEigenvalue = load(shift, 0).mul(all(-1));
        DoubleVector s = minusEigenvalue;
        for (int i = 0; i < pivot.length; i++) {
            exact(s).intoArray(lower, i * WIDTH);
            DoubleVector inverse = all(1).div(all(pivot[i]).add(s).add(all(pivot[i] * NUDGE)));
            inverse.mul(all(-coupling[i])).intoArray(upper, i * WIDTH);
            s = all(carry[i]).mul(s).fma(inverse, minusEigenvalue);
        }
    }

    /** The progressive qd transform. Its p and the s from the top give the joint pivot s + p + λ of each row. */
    private void factorFromBottomInLanes() {
        double[] pivot = block.pivot();
        double[] carry = block.carry();
        double[] coupling = block.coupling();
        int last = pivot.length - 1;
        DoubleVector eigenvalue = load(shift, 0);
        DoubleVector p = all(pivot[last]).sub(eigenvalue);
        DoubleVector least = load(lower, last * WIDTH).add(all(pivot[last])).abs();
        DoubleVector best = all(last);
        for (int i = last - 1; i >= 0; i--) {
            DoubleVector inverse = all(1).div(all(carry[i]).add(p).add(all(carry[i] * NUDGE)));
            DoubleVector unshifted = all(pivot[i]).mul(p).mul(inverse);
            p = unshifted.sub(eigenvalue);
            DoubleVector joint = load(lower, i * WIDTH).add(unshifted).abs();
            inverse.mul(all(-coupling[i])).intoArray(lower, i * WIDTH);
            VectorMask<Double> better = joint.lt(least);
            least = exact(least).blend(joint, better);
            best = exact(best).blend(all(i), better);
        }
        exact(best).intoArray(twist, 0);
    }

    /** Puts 1 at the twist and fills in the components above it; those below become 0. */
    private void multiplyUpInLanes() {
        DoubleVector twistRow = load(twist, 0);
        DoubleVector z = all(0);
        for (int i = block.size() - 1; i >= 0; i--) {
            z = load(upper, i * WIDTH).fma(z, all(0).blend(all(1), twistRow.eq(all(i))));
            z.intoArray(upper, i * WIDTH);
        }
    }

    private void multiplyDownInLanes() {
        DoubleVector twistRow = load(twist, 0);
        DoubleVector z = load(upper, 0);
        for (int i = 1; i < block.size(); i++) {
            DoubleVector ratio = all(0).blend(load(lower, (i - 1) * WIDTH), twistRow.lt(all(i)));
            z = ratio.fma(z, load(upper, i * WIDTH));
            z.intoArray(upper, i * WIDTH);
        }
    }

    /** Where eigenvalues coincide, a vector can be far larger elsewhere than at its twist. */
    private void scaleInLanes() {
        DoubleVector total = all(0);
        for (int at = 0; at < upper.length; at += WIDTH) {
            total = load(upper, at).abs().add(total);
        }
        DoubleVector inverse = all(1).div(total);
        for (int at = 0; at < upper.length; at += WIDTH) {
            load(upper, at).mul(inverse).intoArray(upper, at);
        }
    }
}
