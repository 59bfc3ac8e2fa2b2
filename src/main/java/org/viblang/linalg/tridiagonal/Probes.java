package org.viblang.linalg.tridiagonal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import org.viblang.linalg.Lanes;

/**
 * Factors LDLᵀ − x at many shifts x, one to a lane, by the differential stationary qd transform:
 *
 * <pre>p[i] = pivot[i] + s[i],   s[i + 1] = carry[i]·s[i] / p[i] − x,   s[0] = −x</pre>
 *
 * The negative p count the levels below x. Their product is the characteristic polynomial, so differentiating the
 * recurrence twice gives Σ x/(λ − x) and Σ x²/(λ − x)² over all levels λ with no further division. Lanes never mix.
 */
final class Probes {

    /** Shifts in flight together: three vectors hide most of the latency of a division. */
    static final int GROUP = 3 * Lanes.WIDTH;

    final double[] shift;
    private final Block block;
    private final long[] negatives;
    private final double[] sumU;
    private final double[] sumV;
    private final double[] sumW;

    Probes(Block block) {
        this.block = block;
        int capacity = block.size() + GROUP;
        shift = new double[capacity];
        negatives = new long[capacity];
        sumU = new double[capacity];
        sumV = new double[capacity];
        sumW = new double[capacity];
    }

    /** The number of levels below shift j. */
    int count(int j) {
        return (int) negatives[j];
    }

    /** Σ x/(λ − x). */
    double firstMoment(int j) {
        return sumU[j];
    }

    /** Σ x²/(λ − x)². */
    double secondMoment(int j) {
        return sumV[j] + sumW[j];
    }

    /** The size of the terms that cancelled in {@link #secondMoment}: large when x is near a level of leading rows. */
    double cancelled(int j) {
        return Math.abs(sumV[j]) + Math.abs(sumW[j]);
    }

    /**
     * Evaluates the {@link #GROUP} shifts from {@code j} on. With g = −x·s′ and h = −x²·s″/2, each row has u = g/p,
     * w = h/p and v = u² + w, and hands on g = x + t·u and h = t·v, where t = coupling²/p.
     */
    void evaluate(int j) {
        double[] pivot = block.pivot();
        double[] carry = block.carry();
        DoubleVector zero = DoubleVector.zero(Lanes.SPECIES);
        DoubleVector one = DoubleVector.broadcast(Lanes.SPECIES, 1.0);
        DoubleVector x0 = DoubleVector.fromArray(Lanes.SPECIES, shift, j);
        DoubleVector s0 = x0.neg(), g0 = x0, h0 = zero, u0 = zero, v0 = zero, w0 = zero;
        LongVector n0 = zero.reinterpretAsLongs();
        DoubleVector x1 = DoubleVector.fromArray(Lanes.SPECIES, shift, j + Lanes.WIDTH);
        DoubleVector s1 = x1.neg(), g1 = x1, h1 = zero, u1 = zero, v1 = zero, w1 = zero;
        LongVector n1 = zero.reinterpretAsLongs();
        DoubleVector x2 = DoubleVector.fromArray(Lanes.SPECIES, shift, j + 2 * Lanes.WIDTH);
        DoubleVector s2 = x2.neg(), g2 = x2, h2 = zero, u2 = zero, v2 = zero, w2 = zero;
        LongVector n2 = zero.reinterpretAsLongs();
        for (int i = 0; i < pivot.length; i++) {
            DoubleVector q = DoubleVector.broadcast(Lanes.SPECIES, pivot[i]);
            DoubleVector e = DoubleVector.broadcast(Lanes.SPECIES, carry[i]);
            DoubleVector nudge = q.mul(Block.NUDGE);

            DoubleVector r = one.div(q.add(s0).add(nudge));
            DoubleVector u = g0.mul(r);
            DoubleVector w = h0.mul(r);
            DoubleVector v = u.fma(u, w);
            DoubleVector t = e.mul(r);
            s0 = s0.mul(t).sub(x0);
            t = t.mul(q);
            g0 = t.fma(u, x0);
            h0 = t.mul(v);
            u0 = u0.add(u);
            v0 = v0.add(v);
            w0 = w0.add(w);
            n0 = n0.add(r.reinterpretAsLongs().lanewise(VectorOperators.LSHR, 63));

            r = one.div(q.add(s1).add(nudge));
            u = g1.mul(r);
            w = h1.mul(r);
            v = u.fma(u, w);
            t = e.mul(r);
            s1 = s1.mul(t).sub(x1);
            t = t.mul(q);
            g1 = t.fma(u, x1);
            h1 = t.mul(v);
            u1 = u1.add(u);
            v1 = v1.add(v);
            w1 = w1.add(w);
            n1 = n1.add(r.reinterpretAsLongs().lanewise(VectorOperators.LSHR, 63));

            r = one.div(q.add(s2).add(nudge));
            u = g2.mul(r);
            w = h2.mul(r);
            v = u.fma(u, w);
            t = e.mul(r);
            s2 = s2.mul(t).sub(x2);
            t = t.mul(q);
            g2 = t.fma(u, x2);
            h2 = t.mul(v);
            u2 = u2.add(u);
            v2 = v2.add(v);
            w2 = w2.add(w);
            n2 = n2.add(r.reinterpretAsLongs().lanewise(VectorOperators.LSHR, 63));
        }
        n0.intoArray(negatives, j);
        u0.intoArray(sumU, j);
        v0.intoArray(sumV, j);
        w0.intoArray(sumW, j);
        n1.intoArray(negatives, j + Lanes.WIDTH);
        u1.intoArray(sumU, j + Lanes.WIDTH);
        v1.intoArray(sumV, j + Lanes.WIDTH);
        w1.intoArray(sumW, j + Lanes.WIDTH);
        n2.intoArray(negatives, j + 2 * Lanes.WIDTH);
        u2.intoArray(sumU, j + 2 * Lanes.WIDTH);
        v2.intoArray(sumV, j + 2 * Lanes.WIDTH);
        w2.intoArray(sumW, j + 2 * Lanes.WIDTH);
    }
}
