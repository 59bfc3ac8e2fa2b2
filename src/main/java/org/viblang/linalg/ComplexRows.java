package org.viblang.linalg;

import static org.viblang.linalg.Lanes.EXACT;
import static org.viblang.linalg.Lanes.LOGICAL;
import static org.viblang.linalg.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * The innermost step of a complex {@link Sweep}: two rows. It is written out in full because a helper method that the
 * compiler declined to inline would box its vectors.
 */
final class ComplexRows {
    static final int COUNT = 2;

    private ComplexRows() {}

    /** As {@link RealRows#sweep}. Imaginary parts lie {@code aIm} further on in {@code a}, and {@code xIm} in {@code x}. */
    static void sweep(
            double[] a,
            int row,
            int stride,
            int aIm,
            int i,
            int length,
            double[] x,
            int v,
            int spacing,
            int xIm,
            int sums,
            int lane) {
        int w = v + spacing;
        int u = w + spacing;
        int y = u + spacing;
        DoubleVector vRe0 = DoubleVector.broadcast(SPECIES, x[v + i]);
        DoubleVector vIm0 = DoubleVector.broadcast(SPECIES, x[v + xIm + i]);
        DoubleVector wRe0 = DoubleVector.broadcast(SPECIES, x[w + i]);
        DoubleVector wIm0 = DoubleVector.broadcast(SPECIES, x[w + xIm + i]);
        DoubleVector uRe0 = DoubleVector.broadcast(SPECIES, x[u + i]);
        DoubleVector uIm0 = DoubleVector.broadcast(SPECIES, x[u + xIm + i]);
        DoubleVector vRe1 = DoubleVector.broadcast(SPECIES, x[v + i + 1]);
        DoubleVector vIm1 = DoubleVector.broadcast(SPECIES, x[v + xIm + i + 1]);
        DoubleVector wRe1 = DoubleVector.broadcast(SPECIES, x[w + i + 1]);
        DoubleVector wIm1 = DoubleVector.broadcast(SPECIES, x[w + xIm + i + 1]);
        DoubleVector uRe1 = DoubleVector.broadcast(SPECIES, x[u + i + 1]);
        DoubleVector uIm1 = DoubleVector.broadcast(SPECIES, x[u + xIm + i + 1]);
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector sumRe0 = zero;
        DoubleVector sumIm0 = zero;
        DoubleVector sumRe1 = zero;
        DoubleVector sumIm1 = zero;
        for (int j = lane; j < length; j += LOGICAL) {
            // a_ij += conj(v_i) w_j + conj(w_i) v_j
            DoubleVector re0 = DoubleVector.fromArray(SPECIES, a, row + j);
            DoubleVector im0 = DoubleVector.fromArray(SPECIES, a, row + aIm + j);
            DoubleVector re1 = DoubleVector.fromArray(SPECIES, a, row + stride + j);
            DoubleVector im1 = DoubleVector.fromArray(SPECIES, a, row + stride + aIm + j);
            DoubleVector re = DoubleVector.fromArray(SPECIES, x, w + j);
            DoubleVector im = DoubleVector.fromArray(SPECIES, x, w + xIm + j);
            DoubleVector minusRe = re.neg();
            re0 = vRe0.fma(re, vIm0.fma(im, re0));
            im0 = vRe0.fma(im, vIm0.fma(minusRe, im0));
            re1 = vRe1.fma(re, vIm1.fma(im, re1));
            im1 = vRe1.fma(im, vIm1.fma(minusRe, im1));
            re = DoubleVector.fromArray(SPECIES, x, v + j);
            im = DoubleVector.fromArray(SPECIES, x, v + xIm + j);
            minusRe = re.neg();
            re0 = wRe0.fma(re, wIm0.fma(im, re0));
            im0 = wRe0.fma(im, wIm0.fma(minusRe, im0));
            re1 = wRe1.fma(re, wIm1.fma(im, re1));
            im1 = wRe1.fma(im, wIm1.fma(minusRe, im1));

            // sum_i += u_j conj(a_ij)
            re = DoubleVector.fromArray(SPECIES, x, u + j);
            im = DoubleVector.fromArray(SPECIES, x, u + xIm + j);
            minusRe = re.neg();
            sumRe0 = re0.fma(re, im0.fma(im, sumRe0));
            sumIm0 = re0.fma(im, im0.fma(minusRe, sumIm0));
            sumRe1 = re1.fma(re, im1.fma(im, sumRe1));
            sumIm1 = re1.fma(im, im1.fma(minusRe, sumIm1));

            // y_j += u_i a_ij
            re = DoubleVector.fromArray(SPECIES, x, y + j);
            im = DoubleVector.fromArray(SPECIES, x, y + xIm + j);
            re = uRe0.fma(re0, uIm0.fma(im0.neg(), re));
            im = uRe0.fma(im0, uIm0.fma(re0, im));
            re = uRe1.fma(re1, uIm1.fma(im1.neg(), re));
            im = uRe1.fma(im1, uIm1.fma(re1, im));

            EXACT.cast(re0).intoArray(a, row + j);
            EXACT.cast(im0).intoArray(a, row + aIm + j);
            EXACT.cast(re1).intoArray(a, row + stride + j);
            EXACT.cast(im1).intoArray(a, row + stride + aIm + j);
            EXACT.cast(re).intoArray(x, y + j);
            EXACT.cast(im).intoArray(x, y + xIm + j);
        }
        // Adding to zero keeps the sums from being receivers: see Lanes.
        zero.add(sumRe0).intoArray(x, sums + lane);
        zero.add(sumIm0).intoArray(x, sums + xIm + lane);
        zero.add(sumRe1).intoArray(x, sums + lane + LOGICAL);
        zero.add(sumIm1).intoArray(x, sums + xIm + lane + LOGICAL);
    }
}
