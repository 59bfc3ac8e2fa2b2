package org.viblang.linalg.tridiagonal;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.viblang.base.Monitor;
import org.viblang.base.Parallel;
import org.viblang.linalg.Lanes;

/**
 * Eigenvectors of a block in O(N) each, one to a lane (Fernando; Dhillon and Parlett). LDLᵀ − λ is factored from the
 * top and from the bottom. The two meet at the twist, the row where the joint pivot is least and so the vector is
 * large; from there each factor gives the components on its side by multiplication alone.
 */
final class Twisted {
    /** The vectors made at once. Component i of vector j is at i·BATCH + j. */
    static final int BATCH = 16;

    /** Takes the vectors of levels {@code first} to {@code first + count}, whose largest components are about 1. */
    interface Sink {
        void accept(int first, int count, double[] vectors);
    }

    private final Block block;
    private final double[] shift = new double[BATCH];
    private final double[] running = new double[BATCH];
    private final double[] leastPivot = new double[BATCH];
    private final double[] twist = new double[BATCH];

    /** First z[i]/z[i + 1] by the factorization from the top, then the vectors. */
    private final double[] upper;

    /** First the s of the factorization from the top, then z[i]/z[i − 1] by that from the bottom. */
    private final double[] lower;

    private Twisted(Block block) {
        this.block = block;
        upper = new double[block.size() * BATCH];
        lower = new double[(block.size() + 1) * BATCH];
    }

    /** Hands every level's vector to {@code sink}, perhaps from several threads. */
    static void forEach(Block block, double[] levels, Sink sink) {
        Monitor monitor = Monitor.current();
        int batches = (levels.length + BATCH - 1) / BATCH;
        int workers = Math.min(monitor.threads(), 1 + batches / 16);
        Parallel.forEach(workers, worker -> {
            Twisted twisted = new Twisted(block);
            for (int batch = worker; batch < batches; batch += workers) {
                int first = batch * BATCH;
                int count = Math.min(BATCH, levels.length - first);
                System.arraycopy(levels, first, twisted.shift, 0, count);
                sink.accept(first, count, twisted.solve());
                monitor.checkStop();
                if (worker == 0) {
                    monitor.progress("modes", (batch + 1.0) / batches);
                }
            }
        });
    }

    private double[] solve() {
        int n = block.size();
        for (int j = 0; j < BATCH; j++) {
            lower[j] = -shift[j];
        }
        for (int i = 0; i < n; i++) {
            factorDown(i);
        }
        for (int j = 0; j < BATCH; j++) {
            running[j] = block.pivot()[n - 1] - shift[j];
            leastPivot[j] = Math.abs(lower[(n - 1) * BATCH + j] + block.pivot()[n - 1]);
            twist[j] = n - 1;
        }
        for (int i = n - 2; i >= 0; i--) {
            factorUp(i);
            seekTwist(i);
        }
        Arrays.fill(running, 0);
        for (int i = n - 1; i >= 0; i--) {
            multiplyUp(i);
        }
        for (int i = 1; i < n; i++) {
            multiplyDown(i);
        }
        return upper;
    }

    /** One row of the stationary qd transform. */
    private void factorDown(int i) {
        double pivot = block.pivot()[i];
        double carry = block.carry()[i];
        double coupling = block.coupling()[i];
        for (int j = 0; j < BATCH; j += Lanes.WIDTH) {
            DoubleVector s = load(lower, i * BATCH + j);
            DoubleVector r = all(1).div(s.add(all(pivot)).add(all(pivot * Block.NUDGE)));
            r.mul(all(-coupling)).intoArray(upper, i * BATCH + j);
            s.mul(all(carry)).mul(r).sub(load(shift, j)).intoArray(lower, (i + 1) * BATCH + j);
        }
    }

    /** One row of the progressive qd transform, whose auxiliary p is {@code running}. */
    private void factorUp(int i) {
        double pivot = block.pivot()[i];
        double carry = block.carry()[i];
        double coupling = block.coupling()[i];
        for (int j = 0; j < BATCH; j += Lanes.WIDTH) {
            DoubleVector p = load(running, j);
            DoubleVector r = all(1).div(p.add(all(carry)).add(all(carry * Block.NUDGE)));
            r.mul(all(-coupling)).intoArray(lower, (i + 1) * BATCH + j);
            p.mul(all(pivot)).mul(r).sub(load(shift, j)).intoArray(running, j);
        }
    }

    /** The joint pivot of row i is s + p + λ. */
    private void seekTwist(int i) {
        for (int j = 0; j < BATCH; j += Lanes.WIDTH) {
            DoubleVector joint = load(lower, i * BATCH + j)
                    .add(load(shift, j))
                    .add(load(running, j))
                    .abs();
            DoubleVector least = load(leastPivot, j);
            VectorMask<Double> better = joint.lt(least);
            least.blend(joint, better).intoArray(leastPivot, j);
            load(twist, j).blend(all(i), better).intoArray(twist, j);
        }
    }

    /** Leaves zeros below the twist. */
    private void multiplyUp(int i) {
        for (int j = 0; j < BATCH; j += Lanes.WIDTH) {
            DoubleVector z = load(upper, i * BATCH + j)
                    .mul(load(running, j))
                    .blend(all(1), load(twist, j).eq(all(i)));
            z.intoArray(running, j);
            z.intoArray(upper, i * BATCH + j);
        }
    }

    private void multiplyDown(int i) {
        for (int j = 0; j < BATCH; j += Lanes.WIDTH) {
            int at = i * BATCH + j;
            DoubleVector z = load(lower, at).mul(load(upper, at - BATCH));
            load(upper, at).blend(z, load(twist, j).lt(all(i))).intoArray(upper, at);
        }
    }

    static DoubleVector load(double[] array, int at) {
        return DoubleVector.fromArray(Lanes.SPECIES, array, at);
    }

    static DoubleVector all(double value) {
        return DoubleVector.broadcast(Lanes.SPECIES, value);
    }
}
