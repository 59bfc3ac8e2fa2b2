package org.viblang.linalg.tridiagonal;

import static org.viblang.linalg.tridiagonal.Vectors.all;
import static org.viblang.linalg.tridiagonal.Vectors.load;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.viblang.linalg.Lanes;

/**
 * Evaluates det(LDLᵀ − x) and two derivatives at many shifts x, one to a lane, and counts the levels below each. The
 * recurrence is the differential stationary qd transform with its divisions cleared, and as accurate:
 *
 * <pre>p[i + 1] = pivot[i]·p[i] + s[i],   s[i + 1] = carry[i]·s[i] − x·p[i + 1],   p[0] = 1,   s[0] = −x</pre>
 *
 * The p are the leading minors, so their changes of sign count the levels below x. Lanes never mix.
 */
final class Probes {
    /** Shifts in flight together: two vectors hide the latency of a row. */
    static final int GROUP = 2 * Lanes.WIDTH;

    private static final VectorSpecies<Long> LONGS = Lanes.SPECIES.withLanes(long.class);

    /** The size that (p, s) is scaled to before each run of rows. */
    private static final double RESCALED = 0x1p550;

    /** A row multiplies (p, s) by less than 2⁵, so this many leave room for the derivatives. */
    private static final int LONGEST_RUN = 64;

    /** The powers of two that a run may lose, so that nothing that matters underflows. */
    private static final int MOST_DECAY = 1000;

    // The rows of a state, each GROUP long. P1 is x·p′ and P2 is x²·p″/2; likewise for s.
    private static final int MINUS_X = 0;
    private static final int P = GROUP;
    private static final int S = 2 * GROUP;
    private static final int P1 = 3 * GROUP;
    private static final int S1 = 4 * GROUP;
    private static final int P2 = 5 * GROUP;
    private static final int S2 = 6 * GROUP;
    private static final int STATE = 7 * GROUP;

    final double[] shift;

    /** The number of levels below each shift. */
    final long[] count;

    /** 1/√Σ(λ − x)⁻², which is at most the distance to the nearest level. NaN where it cannot be had. */
    final double[] step;

    /** step·Σ(λ − x)⁻¹: near 1 if one level just above x outweighs the others, and near −1 if one just below does. */
    final double[] pull;

    private final Block block;
    private final int[] runEnds;

    Probes(Block block) {
        this.block = block;
        runEnds = runEnds(block);
        int capacity = block.size() + GROUP;
        shift = new double[capacity];
        count = new long[capacity];
        step = new double[capacity];
        pull = new double[capacity];
    }

    /** Evaluates the shifts from {@code from}, a multiple of {@link #GROUP}, to the end of the group before {@code to}. */
    void evaluate(int from, int to) {
        double[] state = new double[STATE];
        for (int j = from; j < to; j += GROUP) {
            start(state, j);
            int row = 0;
            for (int end : runEnds) {
                if (row > 0) {
                    rescale(state);
                }
                advance(state, j, row, end);
                row = end;
            }
            finish(state, j);
        }
    }

    /** A row shrinks (p, s) by no more than its determinant, pivot·carry, over its norm. */
    private static int[] runEnds(Block block) {
        int n = block.size();
        int[] ends = new int[n];
        int runs = 0;
        int first = 0;
        int decay = 0;
        for (int i = 0; i < n; i++) {
            int loss = 5 - Math.getExponent(block.pivot()[i]) - (i < n - 1 ? Math.getExponent(block.carry()[i]) : 0);
            if (i - first == LONGEST_RUN || decay + loss > MOST_DECAY) {
                ends[runs++] = i;
                first = i;
                decay = 0;
            }
            decay += loss;
        }
        ends[runs++] = n;
        return Arrays.copyOf(ends, runs);
    }

    private void start(double[] state, int j) {
        Arrays.fill(state, 0);
        for (int lane = 0; lane < GROUP; lane++) {
            count[j + lane] = 0;
            state[MINUS_X + lane] = -shift[j + lane];
            state[P + lane] = RESCALED;
            state[S + lane] = -shift[j + lane] * RESCALED;
            state[S1 + lane] = state[S + lane];
        }
    }

    private static void rescale(double[] state) {
        for (int lane = 0; lane < GROUP; lane += Lanes.WIDTH) {
            DoubleVector scale = all(1).div(load(state, P + lane)
                    .abs()
                    .add(load(state, S + lane).abs()));
            for (int at = P + lane; at < STATE; at += GROUP) {
                load(state, at).mul(scale).mul(all(RESCALED)).intoArray(state, at);
            }
        }
    }

    /** Takes vectors A and B through a run of rows. A third would pass the size up to which the compiler inlines. */
    private void advance(double[] state, int j, int from, int to) {
        double[] pivot = block.pivot();
        double[] carry = block.carry();
        int b = Lanes.WIDTH;
        DoubleVector xA = load(state, MINUS_X), xB = load(state, MINUS_X + b);
        DoubleVector pA = load(state, P), pB = load(state, P + b);
        DoubleVector sA = load(state, S), sB = load(state, S + b);
        DoubleVector p1A = load(state, P1), p1B = load(state, P1 + b);
        DoubleVector s1A = load(state, S1), s1B = load(state, S1 + b);
        DoubleVector p2A = load(state, P2), p2B = load(state, P2 + b);
        DoubleVector s2A = load(state, S2), s2B = load(state, S2 + b);
        LongVector countA = LongVector.fromArray(LONGS, count, j);
        LongVector countB = LongVector.fromArray(LONGS, count, j + b);
        for (int i = from; i < to; i++) {
            DoubleVector q = all(pivot[i]);
            DoubleVector e = all(carry[i]);
            DoubleVector nextA = pA.fma(q, sA);
            DoubleVector nextB = pB.fma(q, sB);
            countA = countA.add(signChange(pA, nextA));
            countB = countB.add(signChange(pB, nextB));
            pA = nextA;
            pB = nextB;
            p1A = p1A.fma(q, s1A);
            p1B = p1B.fma(q, s1B);
            p2A = p2A.fma(q, s2A);
            p2B = p2B.fma(q, s2B);
            sA = xA.fma(pA, e.mul(sA));
            sB = xB.fma(pB, e.mul(sB));
            s1A = xA.fma(p1A.add(pA), e.mul(s1A));
            s1B = xB.fma(p1B.add(pB), e.mul(s1B));
            s2A = xA.fma(p2A.add(p1A), e.mul(s2A));
            s2B = xB.fma(p2B.add(p1B), e.mul(s2B));
        }
        countA.intoArray(count, j);
        countB.intoArray(count, j + b);
        pA.intoArray(state, P);
        pB.intoArray(state, P + b);
        sA.intoArray(state, S);
        sB.intoArray(state, S + b);
        p1A.intoArray(state, P1);
        p1B.intoArray(state, P1 + b);
        s1A.intoArray(state, S1);
        s1B.intoArray(state, S1 + b);
        p2A.intoArray(state, P2);
        p2B.intoArray(state, P2 + b);
        s2A.intoArray(state, S2);
        s2B.intoArray(state, S2 + b);
    }

    /** 1 or 0. A minor that vanishes lies between two of opposite signs, so its own sign does not matter. */
    private static LongVector signChange(DoubleVector before, DoubleVector after) {
        return before.reinterpretAsLongs()
                .lanewise(VectorOperators.XOR, after.reinterpretAsLongs())
                .lanewise(VectorOperators.LSHR, 63);
    }

    /** With Newton's step −x·p/P1, the sum of inverse squares is (1 − 2·p·P2/P1²) over that step squared. */
    private void finish(double[] state, int j) {
        for (int lane = 0; lane < GROUP; lane++) {
            double inverse = 1 / state[P1 + lane];
            double newton = state[P + lane] * inverse;
            double agreement = 1 / Math.sqrt(1 - 2 * newton * (state[P2 + lane] * inverse));
            step[j + lane] = Math.abs(newton) * agreement * shift[j + lane];
            pull[j + lane] = Math.copySign(agreement, -newton);
        }
    }
}
