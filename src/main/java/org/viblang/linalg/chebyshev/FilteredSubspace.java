package org.viblang.linalg.chebyshev;

import static org.viblang.linalg.simd.BlockOps.COLUMNS;
import static org.viblang.linalg.simd.BlockOps.SQUARE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Memory;
import org.viblang.base.Monitor;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.RealMatrix;
import org.viblang.linalg.dense.Eigenproblem;
import org.viblang.linalg.lanczos.Eigenpair;
import org.viblang.linalg.lanczos.OrthonormalBasis;
import org.viblang.linalg.simd.Lanes;
import org.viblang.linalg.storage.MatrixView;
import org.viblang.linalg.storage.Workspace;

/**
 * The lowest eigenpairs of a sparse K and a positive diagonal M, by subspace iteration with Chebyshev filters. Each pass
 * multiplies a few more vectors than are wanted by a polynomial that is small from a cut up to the top of the spectrum,
 * and grows fast below the cut. Rayleigh–Ritz then sorts them. It takes only products with K.
 *
 * <p>Every pair that it returns has a small residual. No count proves that none is missing. But the start is random, and
 * a lower mode grows faster than any that was found, so to stay unseen it would have to be absent from the start to
 * about ten digits. That holds for each copy of a degenerate level too.
 *
 * <p>Sources: Rutishauser (1970), "Simultaneous iteration method for symmetric matrices"; Zhou, Saad, Tiago and
 * Chelikowsky (2006), "Self-consistent-field calculations using Chebyshev-filtered subspace iteration".
 */
public final class FilteredSubspace {
    /** A residual must be below this share of the spectrum's width. */
    private static final double RESIDUAL = 0x1p-38;

    /** Without a gap to the vectors' end, or near 0, it must be below this share: it then bounds the value's error. */
    private static final double SHARP = 0x1p-47;

    /** The error of a value, as a share of that width. */
    private static final double ROUND_OFF = 0x1p-48;

    /** The logarithm of the most that a pass favours the highest wanted mode by. */
    private static final double GAIN = 10;

    /** The same for the lowest, whose round-off would otherwise drown the others. */
    private static final double MOST_GAIN = 23;

    /** Rayleigh–Ritz costs about so many products for each block. */
    private static final int PASS = 20;

    private final double[] roots;
    private final int size;
    private final int wanted;
    private final ChebyshevRecurrence recurrence;
    private final OrthonormalBasis basis;
    private final Band certain;
    private final double[] image;
    private List<double[]> spare = new ArrayList<>();
    private double top;
    /** The Ritz values, ascending, and the residuals of those that are wanted. */
    private double[] values = {};

    private final double[] residuals;

    private FilteredSubspace(
            DMatrixSparseCSC stiffness, double[] masses, boolean stable, int wanted, Workspace workspace) {
        this.wanted = wanted;
        size = masses.length;
        roots = Arrays.stream(masses).map(m -> 1 / Math.sqrt(m)).toArray();
        SpectralBounds bounds = new SpectralBounds(stiffness, roots, stable);
        certain = bounds.certain();
        top = bounds.likelyTop();
        recurrence = new ChebyshevRecurrence(stiffness, roots, new Band(certain.lo(), top), workspace);
        basis = new OrthonormalBasis(size, block -> block);
        image = new double[size * COLUMNS];
        residuals = new double[wanted];
    }

    /**
     * The {@code wanted} lowest pairs, or null as soon as they are seen to need more than {@code patience} products of K
     * with a block of eight vectors.
     *
     * @param stiffness has both triangles, and many more rows than {@link #vectors}
     * @param stable whether K is known to have no negative eigenvalue
     */
    public static @Nullable List<Eigenpair> lowest(
            DMatrixSparseCSC stiffness, double[] masses, boolean stable, int wanted, double patience) {
        requireMemory(masses.length, vectors(wanted));
        try (Workspace workspace = new Workspace()) {
            FilteredSubspace subspace = new FilteredSubspace(stiffness, masses, stable, wanted, workspace);
            return subspace.converge(patience) ? subspace.pairs() : null;
        }
    }

    /** How many vectors it starts with. */
    public static int vectors(int wanted) {
        return Lanes.padded(wanted + Math.max(COLUMNS, wanted / 4));
    }

    /** The memory of so many vectors, and of their working copies. */
    public static double bytes(int size, int vectors) {
        return 8.0 * size * (2 * vectors + 3 * COLUMNS);
    }

    private static void requireMemory(int size, int vectors) {
        Memory.require(bytes(size, vectors), "the search with " + vectors + " vectors of " + size + " coordinates");
    }

    private boolean converge(double patience) {
        int most = Math.min(size / 4, 2 * vectors(wanted) + 4 * COLUMNS);
        grow(vectors(wanted));
        rayleighRitz();
        double gap = (top - values[wanted - 1]) / 2;
        for (double spent = 0, excess = excess(); !(excess <= 0); ) {
            double edge = values[wanted - 1];
            double cut = Math.min(Math.max(values[values.length - 1], edge + gap), edge / 4 + 0.75 * top);
            Band damped = new Band(cut, top);
            double gain = Math.min(GAIN, excess + 1);
            double rate = rate(damped, edge);
            double degree = Math.ceil(Math.min((gain + 1) / rate, MOST_GAIN / rate(damped, values[0])));
            double ahead = basis.blocks.size() * (excess + 1) / rate;
            if (!(ahead <= patience && spent <= patience)) {
                return false;
            }
            spent += basis.blocks.size() * (degree + PASS);
            filter(damped, (int) degree, spent / (spent + ahead));
            rayleighRitz();
            double before = excess;
            excess = excess();
            if (!(values[values.length - 1] <= top + RESIDUAL * width())) {
                top = certain.hi();
            }
            // A pass that falls short has met modes below its cut that the vectors do not hold.
            if (before - excess < (degree * rate - 1) / 2) {
                gap = (cut - edge) / 4;
                if (isCrowded() && values.length < most) {
                    grow(Lanes.padded(values.length / 3));
                    gap = cut - edge;
                }
            }
        }
        return true;
    }

    /** The logarithm of what each degree of the filter multiplies a mode by. */
    private static double rate(Band damped, double value) {
        double beyond = (damped.lo() - value) / damped.radius();
        return StrictMath.log1p(beyond + Math.sqrt(beyond * (2 + beyond)));
    }

    private double width() {
        return Math.max(0, top) - Math.min(0, values[0]);
    }

    /** Whether the vectors end within a cluster that the wanted ones reach into. */
    private boolean isCrowded() {
        double gap = values[values.length - 1] - values[wanted - 1];
        return gap < (values[wanted - 1] - values[0]) / 8 && residuals[wanted - 1] < values[wanted - 1] - values[0];
    }

    /**
     * The logarithm of the largest factor by which a residual r is too large. A value is wrong by at most r, and by about
     * r² over its distance from the modes that the vectors do not hold.
     */
    private double excess() {
        double width = width();
        double worst = 0;
        for (int k = 0; k < wanted; k++) {
            double gap =
                    Math.min(Math.abs(values[values.length - 1] - values[k]), Math.abs(values[k]) * 0x1p10) / width;
            double allowed = Math.max(SHARP, Math.min(RESIDUAL, 0x1p-30 * Math.sqrt(gap)));
            worst = Math.max(worst, residuals[k] / (allowed * width));
        }
        return StrictMath.log(worst);
    }

    /** Adds so many random vectors. */
    private void grow(int count) {
        requireMemory(size, values.length + count);
        for (int b = 0; b < count / COLUMNS; b++) {
            double[] block = new double[size * COLUMNS];
            basis.orthonormalize(block, COLUMNS, block);
            basis.blocks.add(block);
            spare.add(new double[block.length]);
        }
    }

    private void filter(Band damped, int degree, double done) {
        List<double[]> blocks = List.copyOf(basis.blocks);
        basis.blocks.clear();
        for (double[] block : blocks) {
            Monitor.current().progress("finding modes", done);
            apply(damped, degree, block, block);
            basis.orthonormalize(block, COLUMNS, block);
            basis.blocks.add(block);
        }
    }

    /** The result becomes T(X) times the block, where X is H with the band mapped onto [−1, 1]. */
    private void apply(Band band, int degree, double[] block, double[] result) {
        MatrixView start = recurrence.start();
        System.arraycopy(block, 0, start.data(), start.origin(), block.length);
        MatrixView end = recurrence.run(band, degree, new double[2 * degree], share -> {});
        System.arraycopy(end.data(), end.origin(), result, 0, result.length);
    }

    /** Turns the vectors into Ritz vectors, in ascending order. */
    private void rayleighRitz() {
        int count = basis.blocks.size();
        Band unit = new Band(-certain.radius(), certain.radius());
        double[] projected = new double[count * count * SQUARE];
        for (int b = 0; b < count; b++) {
            apply(unit, 1, basis.blocks.get(b), image);
            double[] overlaps = basis.gram(basis.blocks.subList(b, count), image);
            for (int i = 0; i < overlaps.length / COLUMNS; i++) {
                System.arraycopy(overlaps, i * COLUMNS, projected, ((b * COLUMNS + i) * count + b) * COLUMNS, COLUMNS);
            }
        }
        Eigenproblem problem = Eigenproblem.of(RealMatrix.wrap(count * COLUMNS, count * COLUMNS, projected));
        Matrix turns = problem.eigenvectors();
        values = problem.eigenvalues();
        double[][] coefficients = new double[count][count * SQUARE];
        for (int b = 0; b < count; b++) {
            int first = b * COLUMNS;
            Arrays.setAll(coefficients[b], at -> turns.re(first + at % COLUMNS, at / COLUMNS));
            Arrays.fill(spare.get(b), 0);
        }
        basis.addCombinations(basis.blocks, coefficients, spare.toArray(double[][]::new));
        List<double[]> turned = spare;
        spare = new ArrayList<>(basis.blocks);
        basis.blocks.clear();
        basis.blocks.addAll(turned);
        for (int b = 0; b * COLUMNS < wanted; b++) {
            measure(b, unit);
        }
        Arrays.setAll(values, k -> values[k] * unit.radius());
    }

    /** Finds the residuals of one block, and gives its values what the long sums have lost. */
    private void measure(int b, Band unit) {
        double[] x = basis.blocks.get(b);
        apply(unit, 1, x, image);
        double[] own = Arrays.copyOfRange(values, b * COLUMNS, (b + 1) * COLUMNS);
        for (int at = 0; at < x.length; at++) {
            image[at] -= own[at % COLUMNS] * x[at];
        }
        double[] sums = basis.gram(List.of(image, x), image);
        for (int c = 0, k = b * COLUMNS; c < COLUMNS && k < wanted; c++, k++) {
            double correction = sums[SQUARE + c * COLUMNS + c];
            values[k] += correction;
            residuals[k] = unit.radius() * Math.sqrt(Math.max(0, sums[c * COLUMNS + c] - correction * correction));
        }
    }

    /** The corrections may have changed the order within a level, in which the vectors are equivalent. */
    private List<Eigenpair> pairs() {
        double[] ascending = Arrays.stream(values, 0, wanted).sorted().toArray();
        // A copy of the field, so that the pairs do not keep the working storage alive.
        double[] unit = roots;
        double error = ROUND_OFF * width();
        return IntStream.range(0, wanted)
                .mapToObj(k -> {
                    double[] block = basis.blocks.get(k / COLUMNS);
                    return new Eigenpair(
                            k,
                            ascending[k],
                            error,
                            () -> IntStream.range(0, unit.length)
                                    .mapToDouble(i -> block[i * COLUMNS + k % COLUMNS] * unit[i])
                                    .toArray());
                })
                .toList();
    }
}
