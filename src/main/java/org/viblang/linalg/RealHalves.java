package org.viblang.linalg;

import static org.viblang.linalg.Lanes.LOGICAL;
import static org.viblang.linalg.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** Each half of {@link RealRows#sweep} alone, for the passes of a {@link Bulge} that need no more. */
final class RealHalves {
    private RealHalves() {}

    /** a_ij += w_i v_j, which is the whole update where v is zero on these rows. */
    static void update(double[] a, int row, int stride, int i, int length, double[] x, int v, int w) {
        DoubleVector w0 = DoubleVector.broadcast(SPECIES, x[w + i]);
        DoubleVector w1 = DoubleVector.broadcast(SPECIES, x[w + i + 1]);
        DoubleVector w2 = DoubleVector.broadcast(SPECIES, x[w + i + 2]);
        DoubleVector w3 = DoubleVector.broadcast(SPECIES, x[w + i + 3]);
        for (int j = 0; j < length; j += Lanes.WIDTH) {
            DoubleVector vj = DoubleVector.fromArray(SPECIES, x, v + j);
            int at = row + j;
            w0.fma(vj, DoubleVector.fromArray(SPECIES, a, at)).intoArray(a, at);
            at += stride;
            w1.fma(vj, DoubleVector.fromArray(SPECIES, a, at)).intoArray(a, at);
            at += stride;
            w2.fma(vj, DoubleVector.fromArray(SPECIES, a, at)).intoArray(a, at);
            at += stride;
            w3.fma(vj, DoubleVector.fromArray(SPECIES, a, at)).intoArray(a, at);
        }
    }

    /** y_j += u_i a_ij, and the rows' products with u in logical lanes. */
    static void multiply(
            double[] a, int row, int stride, int i, int length, double[] x, int u, int y, int sums, int lane) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector sum0 = zero, u0 = DoubleVector.broadcast(SPECIES, x[u + i]);
        DoubleVector sum1 = zero, u1 = DoubleVector.broadcast(SPECIES, x[u + i + 1]);
        DoubleVector sum2 = zero, u2 = DoubleVector.broadcast(SPECIES, x[u + i + 2]);
        DoubleVector sum3 = zero, u3 = DoubleVector.broadcast(SPECIES, x[u + i + 3]);
        for (int j = lane; j < length; j += LOGICAL) {
            DoubleVector a0 = DoubleVector.fromArray(SPECIES, a, row + j);
            DoubleVector a1 = DoubleVector.fromArray(SPECIES, a, row + stride + j);
            DoubleVector a2 = DoubleVector.fromArray(SPECIES, a, row + 2 * stride + j);
            DoubleVector a3 = DoubleVector.fromArray(SPECIES, a, row + 3 * stride + j);
            DoubleVector yj = DoubleVector.fromArray(SPECIES, x, y + j);
            a3.fma(u3, a2.fma(u2, a1.fma(u1, a0.fma(u0, yj)))).intoArray(x, y + j);
            DoubleVector uj = DoubleVector.fromArray(SPECIES, x, u + j);
            sum0 = a0.fma(uj, sum0);
            sum1 = a1.fma(uj, sum1);
            sum2 = a2.fma(uj, sum2);
            sum3 = a3.fma(uj, sum3);
        }
        zero.add(sum0).intoArray(x, sums + lane);
        zero.add(sum1).intoArray(x, sums + lane + LOGICAL);
        zero.add(sum2).intoArray(x, sums + lane + 2 * LOGICAL);
        zero.add(sum3).intoArray(x, sums + lane + 3 * LOGICAL);
    }
}
