package org.viblang.linalg;

import static org.viblang.linalg.Lanes.LOGICAL;
import static org.viblang.linalg.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** The innermost step of a real {@link Sweep}: four rows, so that v, w, u and y are loaded once for all of them. */
final class RealRows {
    static final int COUNT = 4;

    private RealRows() {}

    /**
     * Works on the columns that fall into one vector's share of the logical lanes, starting at {@code lane}.
     *
     * @param row where row {@code i} starts in {@code a}
     * @param v where v starts in {@code x}, with w, u and y following at intervals of {@code spacing}
     * @param sums where in {@code x} the logical lanes of each row's product with u go
     */
    static void sweep(
            double[] a, int row, int stride, int i, int length, double[] x, int v, int spacing, int sums, int lane) {
        int w = v + spacing;
        int u = w + spacing;
        int y = u + spacing;
        DoubleVector v0 = DoubleVector.broadcast(SPECIES, x[v + i]);
        DoubleVector v1 = DoubleVector.broadcast(SPECIES, x[v + i + 1]);
        DoubleVector v2 = DoubleVector.broadcast(SPECIES, x[v + i + 2]);
        DoubleVector v3 = DoubleVector.broadcast(SPECIES, x[v + i + 3]);
        DoubleVector w0 = DoubleVector.broadcast(SPECIES, x[w + i]);
        DoubleVector w1 = DoubleVector.broadcast(SPECIES, x[w + i + 1]);
        DoubleVector w2 = DoubleVector.broadcast(SPECIES, x[w + i + 2]);
        DoubleVector w3 = DoubleVector.broadcast(SPECIES, x[w + i + 3]);
        DoubleVector u0 = DoubleVector.broadcast(SPECIES, x[u + i]);
        DoubleVector u1 = DoubleVector.broadcast(SPECIES, x[u + i + 1]);
        DoubleVector u2 = DoubleVector.broadcast(SPECIES, x[u + i + 2]);
        DoubleVector u3 = DoubleVector.broadcast(SPECIES, x[u + i + 3]);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector sum0 = zero;
        DoubleVector sum1 = zero;
        DoubleVector sum2 = zero;
        DoubleVector sum3 = zero;
        for (int j = lane; j < length; j += LOGICAL) {
            DoubleVector vj = DoubleVector.fromArray(SPECIES, x, v + j);
            DoubleVector wj = DoubleVector.fromArray(SPECIES, x, w + j);
            DoubleVector uj = DoubleVector.fromArray(SPECIES, x, u + j);
            DoubleVector yj = DoubleVector.fromArray(SPECIES, x, y + j);
            DoubleVector a0 = v0.fma(wj, w0.fma(vj, DoubleVector.fromArray(SPECIES, a, row + j)));
            DoubleVector a1 = v1.fma(wj, w1.fma(vj, DoubleVector.fromArray(SPECIES, a, row + stride + j)));
            DoubleVector a2 = v2.fma(wj, w2.fma(vj, DoubleVector.fromArray(SPECIES, a, row + 2 * stride + j)));
            DoubleVector a3 = v3.fma(wj, w3.fma(vj, DoubleVector.fromArray(SPECIES, a, row + 3 * stride + j)));
            a0.intoArray(a, row + j);
            a1.intoArray(a, row + stride + j);
            a2.intoArray(a, row + 2 * stride + j);
            a3.intoArray(a, row + 3 * stride + j);
            sum0 = a0.fma(uj, sum0);
            sum1 = a1.fma(uj, sum1);
            sum2 = a2.fma(uj, sum2);
            sum3 = a3.fma(uj, sum3);
            a3.fma(u3, a2.fma(u2, a1.fma(u1, a0.fma(u0, yj)))).intoArray(x, y + j);
        }
        // Adding to zero keeps the sums from being receivers: see Lanes.
        zero.add(sum0).intoArray(x, sums + lane);
        zero.add(sum1).intoArray(x, sums + lane + LOGICAL);
        zero.add(sum2).intoArray(x, sums + lane + 2 * LOGICAL);
        zero.add(sum3).intoArray(x, sums + lane + 3 * LOGICAL);
    }
}
