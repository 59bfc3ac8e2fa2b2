package org.viblang.linalg.lanczos;

import static org.viblang.linalg.simd.BlockOps.COLUMNS;
import static org.viblang.linalg.simd.BlockOps.SQUARE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.viblang.base.Monitor;
import org.viblang.base.Parallel;
import org.viblang.base.VibException;
import org.viblang.linalg.simd.BlockOps;
import org.viblang.linalg.storage.MatrixView;
import org.viblang.linalg.storage.Workspace;

/**
 * Blocks of eight columns, which are M-orthonormal or zero. A new block is orthogonalised by classical Gram–Schmidt
 * against the others and by Cholesky QR within itself. Both are repeated while a column loses most of its length.
 *
 * <p>Source: Stathopoulos and Wu (2002), "A block orthogonalization procedure with constant synchronization
 * requirements".
 */
public final class OrthonormalBasis {
    /** Sums over rows are cut into so many pieces, however many threads there are. */
    private static final int PIECES = 8;

    /** So many rows of a block stay in the cache while the other blocks pass. Fewer would stream more slowly. */
    private static final int CHUNK = 2048;

    public final List<double[]> blocks = new ArrayList<>();

    private final int size;
    private final UnaryOperator<double[]> massTimes;

    /** Java fixes this generator's algorithm, so the vectors are the same everywhere. */
    private final Random random = new Random(1);

    /** For blocks of so many rows. {@code massTimes} may return its argument. */
    public OrthonormalBasis(int size, UnaryOperator<double[]> massTimes) {
        this.size = size;
        this.massTimes = massTimes;
    }

    /**
     * Writes to {@code target} a block whose first {@code columns} are M-orthonormal, orthogonal to the basis, and span what
     * is new in those of {@code block}, which loses its part along the basis. A column with nothing new becomes a random
     * one, so there must be room.
     *
     * @return targetᵀ M block, if they are different arrays
     */
    public double[] orthonormalize(double[] block, int columns, double[] target) {
        double[] w = block;
        for (int round = 0; round < 12; round++) {
            Monitor.current().checkStop();
            double[] removed = new double[COLUMNS];
            double[] gram = projectOut(w, removed);
            double[] inverse = new double[SQUARE];
            boolean settled = true;
            boolean[] lost = new boolean[COLUMNS];
            for (int c = 0; c < columns; c++) {
                double kept = addInverseColumn(gram, inverse, c) / (gram[c * COLUMNS + c] + removed[c]);
                settled &= kept > 1e-3;
                lost[c] = !(kept > 1e-3) && (round % 4 == 3 || !(gram[c * COLUMNS + c] > 0));
            }
            multiply(w, inverse, target);
            w = target;
            if (settled && round == 0) {
                double[] overlaps = new double[SQUARE];
                BlockOps.addGram(inverse, 0, gram, 0, COLUMNS, overlaps, 0);
                return overlaps;
            } else if (settled) {
                return gram(List.of(target), massTimes.apply(block));
            }
            for (int c = 0; c < columns; c++) {
                for (int i = c; lost[c] && i < size * COLUMNS; i += COLUMNS) {
                    w[i] = random.nextInt() * 0x1p-31;
                }
            }
        }
        throw VibException.failure("the sparse solver lost its basis in round-off", "use other units, or omega2");
    }

    /** Takes the basis out of W, and returns WᵀMW. Adds up the squared length that each column has lost. */
    private double[] projectOut(double[] w, double[] removed) {
        List<double[]> all = new ArrayList<>(blocks);
        all.add(w);
        double[] overlaps = gram(all, massTimes.apply(w));
        double[] gram = Arrays.copyOfRange(overlaps, blocks.size() * SQUARE, overlaps.length);
        for (int i = 0; i < blocks.size() * SQUARE; i++) {
            removed[i % COLUMNS] += overlaps[i] * overlaps[i];
        }
        subtract(blocks, overlaps, w);
        boolean unchanged = IntStream.range(0, COLUMNS).allMatch(c -> removed[c] <= 0x1p-54 * gram[c * COLUMNS + c]);
        return unchanged ? gram : gram(List.of(w), massTimes.apply(w));
    }

    /**
     * Column c of R⁻¹, where RᵀR is the Gram matrix, from the columns before it. Returns R[c, c]². That is raised
     * where it is lost in round-off, so that the next round sees what is left of the column.
     */
    private static double addInverseColumn(double[] gram, double[] inverse, int c) {
        double pivot = gram[c * COLUMNS + c];
        if (!(pivot > 0)) {
            return 0;
        }
        inverse[c * COLUMNS + c] = 1;
        for (int j = 0; j < c; j++) {
            double overlap = 0;
            for (int i = 0; i <= j; i++) {
                overlap += inverse[i * COLUMNS + j] * gram[i * COLUMNS + c];
            }
            for (int i = 0; i <= j; i++) {
                inverse[i * COLUMNS + c] -= overlap * inverse[i * COLUMNS + j];
            }
            pivot -= overlap * overlap;
        }
        double length = Math.sqrt(Math.max(pivot, 1e-13 * gram[c * COLUMNS + c]));
        for (int i = 0; i <= c; i++) {
            inverse[i * COLUMNS + c] /= length;
        }
        return pivot;
    }

    /** The target, which may be W, becomes W C. */
    private void multiply(double[] w, double[] c, double[] target) {
        forEachChunk((piece, at, rows) -> {
            try (Workspace workspace = new Workspace()) {
                MatrixView product = workspace.zeros((double) rows * COLUMNS, false);
                BlockOps.addProduct(w, at, c, 0, rows, product.data(), product.origin());
                System.arraycopy(product.data(), product.origin(), target, at, rows * COLUMNS);
            }
        });
    }

    /** W ← W − V C with C = VᵀMW, where V is these blocks side by side. Returns C. */
    double[] project(List<double[]> onto, double[] w) {
        double[] coefficients = gram(onto, massTimes.apply(w));
        subtract(onto, coefficients, w);
        return coefficients;
    }

    private void subtract(List<double[]> v, double[] coefficients, double[] w) {
        double[] negated = new double[coefficients.length];
        for (int i = 0; i < negated.length; i++) {
            negated[i] = -coefficients[i];
        }
        addCombinations(v, new double[][] {negated}, w);
    }

    /** VᵀW, with eight columns, by rows. */
    public double[] gram(List<double[]> v, double[] w) {
        double[][] parts = new double[PIECES][v.size() * SQUARE];
        forEachChunk((piece, at, rows) -> {
            for (int b = 0; b < v.size(); b++) {
                BlockOps.addGram(v.get(b), at, w, at, rows, parts[piece], b * SQUARE);
            }
        });
        for (int piece = 1; piece < PIECES; piece++) {
            for (int i = 0; i < parts[0].length; i++) {
                parts[0][i] += parts[piece][i];
            }
        }
        return parts[0];
    }

    /** W += V C, for each C and its W. */
    public void addCombinations(List<double[]> v, double[][] coefficients, double[]... w) {
        forEachChunk((piece, at, rows) -> {
            for (int k = 0; k < w.length; k++) {
                for (int b = 0; b < v.size(); b++) {
                    BlockOps.addProduct(v.get(b), at, coefficients[k], b * SQUARE, rows, w[k], at);
                }
            }
        });
    }

    private interface Chunk {
        void run(int piece, int at, int rows);
    }

    private void forEachChunk(Chunk chunk) {
        int rows = Math.max(CHUNK, (size + PIECES - 1) / PIECES);
        Parallel.forEach((size + rows - 1) / rows, piece -> {
            int end = Math.min(size, (piece + 1) * rows);
            for (int row = piece * rows; row < end; row += CHUNK) {
                chunk.run(piece, row * COLUMNS, Math.min(CHUNK, end - row));
            }
        });
    }
}
