package org.viblang.linalg.tridiagonal;

import java.util.Arrays;
import org.viblang.base.Monitor;
import org.viblang.base.Parallel;
import org.viblang.base.VibException;

/**
 * Finds all levels of a block, in rounds that probe one shift for each unfinished level. Levels that share a bracket
 * spread their shifts over it until counts part them. A level alone takes Ostrowski's step 1/√Σ(λ − x)⁻², which never
 * overshoots and converges cubically, and bisects when that makes no headway. Nothing depends on lanes or threads.
 */
final class LevelSearch {
    private static final double EPS = Block.ROUND_OFF;

    /** Levels below this are zero. */
    private static final double LEAST_LEVEL = 0x1p-800;

    /** A step with a larger relative rounding error is not taken. */
    private static final double MOST_NOISE = 0x1p-20;

    /** Later rounds only bisect, which ends within about 70 more. */
    private static final int STEPPING_ROUNDS = 60;

    private static final int MOST_ROUNDS = 200;

    /** Rows times shifts between two reports of progress: some tens of milliseconds. */
    private static final int STRETCH = 1 << 27;

    /** Rows times shifts that are worth a hand-over to another thread. */
    private static final int PIECE = 1 << 19;

    private static final int USUAL_PROBES_PER_LEVEL = 6;

    private final int n;
    private final Probes probes;
    private final double[] low;
    private final double[] high;

    /** The next shift of each level, and in the end its value. */
    private final double[] trial;

    /** The step that led to the trial, or 0 if it came from bisection. */
    private final double[] lastStep;

    /** For the first level of a bracket, the number of levels in it. */
    private final int[] sharing;

    /** The unfinished levels, ascending; a round rewrites the list in place. */
    private final int[] open;

    private int openCount;
    private int round;
    private long probed;

    LevelSearch(Block block) {
        n = block.size();
        probes = new Probes(block);
        low = new double[n];
        high = new double[n];
        trial = new double[n];
        lastStep = new double[n];
        sharing = new int[n];
        open = new int[n];
        bracket(0, n, 0, block.ceiling());
    }

    double[] run() {
        while (openCount > 0) {
            if (++round > MOST_ROUNDS) {
                throw VibException.failure("the tridiagonal eigenvalues did not converge", "try --solver reference");
            }
            int count = openCount;
            probe(count);
            advance(count);
        }
        // Neighbours that agree to round-off can end in the wrong order.
        for (int k = 1; k < n; k++) {
            trial[k] = trial[k] < trial[k - 1] ? trial[k - 1] : trial[k];
        }
        return trial;
    }

    private void probe(int count) {
        for (int j = 0; j < count; j++) {
            probes.shift[j] = trial[open[j]];
        }
        Arrays.fill(probes.shift, count, count + Probes.GROUP, 1);
        int piece = Probes.GROUP * Math.max(1, PIECE / Probes.GROUP / n);
        if (count <= piece) {
            evaluate(0, count);
            return;
        }
        int stretch = piece * Math.max(16, STRETCH / piece / n);
        Monitor monitor = Monitor.current();
        for (int from = 0; from < count; from += stretch) {
            int first = from;
            int end = Math.min(count, from + stretch);
            Parallel.forEach(
                    (end - first + piece - 1) / piece,
                    p -> evaluate(first + p * piece, Math.min(end, first + (p + 1) * piece)));
            probed += end - first;
            monitor.checkStop();
            monitor.progress("eigenvalues", Math.min(1, (double) probed / USUAL_PROBES_PER_LEVEL / n));
        }
    }

    private void evaluate(int from, int to) {
        for (int j = from; j < to; j += Probes.GROUP) {
            probes.evaluate(j);
        }
    }

    private void advance(int count) {
        openCount = 0;
        int j = 0;
        while (j < count) {
            int k = open[j];
            int members = sharing[k];
            if (members == 1) {
                refine(k, j);
            } else {
                divide(k, members, j);
            }
            j += members;
        }
    }

    /** Cuts the bracket of the levels from {@code first} on at their probes, which start at {@code j}. */
    private void divide(int first, int members, int j) {
        int end = first + members;
        double top = high[first];
        double from = low[first];
        int k = first;
        for (int cut = j; cut < j + members; cut++) {
            int below = Math.min(probes.count(cut), end);
            if (below > k) {
                bracket(k, below - k, from, probes.shift[cut]);
                k = below;
            }
            from = probes.shift[cut];
        }
        if (k < end) {
            bracket(k, end - k, from, top);
        }
    }

    /** Gives levels a bracket, and either finishes them or spreads their trials over it. */
    private void bracket(int first, int members, double from, double to) {
        if (to - from <= 4 * EPS * to || to <= LEAST_LEVEL) {
            Arrays.fill(trial, first, first + members, to <= LEAST_LEVEL ? 0 : (from + to) / 2);
            return;
        }
        low[first] = from;
        high[first] = to;
        sharing[first] = members;
        lastStep[first] = 0;
        if (round >= 3 && to > 8 * from) {
            spreadByRatio(first, members, from, to);
        } else {
            double spacing = (to - from) / (members + 1);
            for (int m = 0; m < members; m++) {
                trial[first + m] = from + (m + 1) * spacing;
            }
        }
        for (int m = 0; m < members; m++) {
            open[openCount++] = first + m;
        }
    }

    /** Equal steps in the bits of a double are nearly equal ratios. The reach towards zero grows with the rounds. */
    private void spreadByRatio(int first, int members, double from, double to) {
        double reach = Math.max(Math.scalb(to, -(1 << Math.min(round, 10))), LEAST_LEVEL / 4);
        long bottom = Double.doubleToRawLongBits(Math.max(from, reach));
        long spacing = (Double.doubleToRawLongBits(to) - bottom) / (members + 1);
        for (int m = 0; m < members; m++) {
            trial[first + m] = Double.longBitsToDouble(bottom + (m + 1) * spacing);
        }
    }

    /** Moves level k, alone in its bracket, on from probe j. */
    private void refine(int k, int j) {
        double x = probes.shift[j];
        boolean above = probes.count(j) <= k;
        double direction = above ? 1 : -1;
        (above ? low : high)[k] = x;
        double relativeStep = 1 / Math.sqrt(probes.secondMoment(j));
        double noise = 8 * EPS * probes.cancelled(j) * relativeStep * relativeStep;
        double step = relativeStep * x;
        double last = lastStep[k];
        if (!(noise < MOST_NOISE)) {
            // A pivot all but vanished. If steps were converging, a point close by will do as well.
            double aside = 16 * EPS * x;
            move(k, last > 256 * aside, x + direction * aside, last / 16);
            return;
        }
        // Near 1 if the nearest level lies ahead, near −1 if it lies behind.
        double pull = direction * probes.firstMoment(j) * relativeStep;
        // Under cubic convergence the error after this step is step·shrink³.
        double shrink = step / last;
        double next = x + direction * step;
        if ((shrink < 0.01 && relativeStep * (shrink * shrink * shrink + noise) < EPS / 4)
                || (pull > 0.5 && relativeStep < 4 * EPS)) {
            trial[k] = next;
        } else {
            move(k, last > 0 ? shrink < 0.75 : pull > 0, next, step);
        }
    }

    private void move(int k, boolean promising, double next, double step) {
        if (promising && round < STEPPING_ROUNDS && next > low[k] && next < high[k]) {
            trial[k] = next;
            lastStep[k] = step;
            open[openCount++] = k;
        } else {
            bracket(k, 1, low[k], high[k]);
        }
    }
}
