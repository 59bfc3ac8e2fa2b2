package org.viblang.linalg.structured;

import static org.viblang.linalg.simd.Lanes.WIDTH;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.viblang.base.Memory;
import org.viblang.base.Monitor;
import org.viblang.base.Parallel;
import org.viblang.linalg.storage.RowRanges;
import org.viblang.linalg.storage.Workspace;

/**
 * Finds eigenvectors by {@link ResidualIteration}, and checks each. It first factors a rough sum of exponentials, which
 * is several times cheaper. Eigenvalues too close together for that get the precise sum, and then a slightly different
 * shift, in case a pivot was small. A vector depends on its place in the spectrum alone, not on which others are sought.
 */
final class VectorSearch {
    private static final double EPSILON = Math.ulp(1.0);

    /** The residual that ends an iteration, relative to the largest eigenvalue. */
    private static final double CONVERGED = 4 * EPSILON;

    private static final int ROUNDS = 6;

    /** The vectors in a thread's piece of work. */
    private static final int PIECE = 32;

    private final Generators precise;
    private final double[] eigenvalues;
    private final int[] places;
    private final ObjIntConsumer<double[]> receiver;
    private final boolean[] found;
    private final double norm;

    /**
     * How far rounding may have moved an eigenvalue. Iteration cannot part eigenvalues as close as this, so a residual
     * of this size passes in the end.
     */
    private final double uncertainty;

    VectorSearch(Generators precise, double[] eigenvalues, int[] places, ObjIntConsumer<double[]> receiver) {
        this.precise = precise;
        this.eigenvalues = eigenvalues;
        this.places = places;
        this.receiver = receiver;
        found = new boolean[places.length];
        norm = Math.max(-eigenvalues[0], eigenvalues[eigenvalues.length - 1]);
        uncertainty = 4 * (4 + Math.sqrt(eigenvalues.length)) * EPSILON * norm;
    }

    /** Says whether every vector passed. */
    boolean run() {
        InverseCubeMatrix matrix = precise.matrix();
        // From a little way off, equal eigenvalues are magnified alike, and their vectors stay independent.
        int[] tied =
                IntStream.range(0, places.length).filter(k -> isTied(places[k])).toArray();
        attempt(tied, precise, -4 * uncertainty, true, "finding degenerate modes");
        attempt(
                missing(),
                Generators.of(matrix, ExponentialSum.rough(matrix.shortest())),
                0,
                false,
                "finding the modes");
        attempt(missing(), precise, 0, true, "refining close modes");
        attempt(missing(), precise, 16 * EPSILON * norm, true, "refining close modes");
        return missing().length == 0;
    }

    private int[] missing() {
        return IntStream.range(0, places.length).filter(k -> !found[k]).toArray();
    }

    private boolean isTied(int place) {
        return (place > 0 && eigenvalues[place] - eigenvalues[place - 1] <= uncertainty / 4)
                || (place + 1 < eigenvalues.length && eigenvalues[place + 1] - eigenvalues[place] <= uncertainty / 4);
    }

    /** Shifts by each eigenvalue plus {@code offset}. If {@code lenient}, the last round allows the uncertainty. */
    private void attempt(int[] wanted, Generators factored, double offset, boolean lenient, String step) {
        double bytes = 8 * ResidualIteration.length(eigenvalues.length, precise.terms(), factored.terms());
        int room = (int) Math.max(1, Memory.available() / 2.0 / bytes);
        // Each thread keeps factors of its own. If memory is short for that, there are fewer pieces than threads.
        int length =
                Monitor.current().threads() <= room ? PIECE : Math.max(PIECE, RowRanges.count(wanted.length, room));
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(RowRanges.count(wanted.length, length), piece -> {
            try (Workspace workspace = new Workspace()) {
                ResidualIteration iteration = new ResidualIteration(precise, factored, workspace);
                int end = Math.min(wanted.length, (piece + 1) * length);
                for (int from = piece * length; from < end; from += WIDTH) {
                    int[] batch = Arrays.copyOfRange(wanted, from, Math.min(end, from + WIDTH));
                    Monitor.current().progress(step, (double) done.getAndAdd(batch.length) / wanted.length);
                    Monitor.current().checkStop();
                    iterate(iteration, batch, offset, lenient);
                }
            }
        });
    }

    /** Takes each vector in the first round in which it passes, so that the other lanes do not matter. */
    private void iterate(ResidualIteration iteration, int[] batch, double offset, boolean lenient) {
        int[] seeds = new int[WIDTH];
        double[] shifts = new double[WIDTH];
        Arrays.setAll(seeds, lane -> places[batch[Math.min(lane, batch.length - 1)]]);
        Arrays.setAll(shifts, lane -> eigenvalues[seeds[lane]] + offset);
        iteration.start(shifts, seeds);
        int left = batch.length;
        for (int round = 1; round <= ROUNDS && left > 0; round++) {
            iteration.improve();
            double allowed = lenient && round == ROUNDS ? uncertainty : CONVERGED * norm;
            for (int lane = 0; lane < batch.length; lane++) {
                if (!found[batch[lane]]
                        && iteration.residualNorm(lane) <= allowed
                        && Math.abs(iteration.drift(lane) + offset) <= uncertainty) {
                    receiver.accept(iteration.vector(lane), batch[lane]);
                    found[batch[lane]] = true;
                    left--;
                }
            }
        }
    }
}
