package org.viblang.linalg.lanczos;

import static org.viblang.linalg.simd.BlockOps.COLUMNS;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.linalg.multifrontal.AssemblyTree;
import org.viblang.linalg.multifrontal.SparseLdl;
import org.viblang.linalg.simd.BlockOps;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.linalg.storage.Workspace;

/**
 * The real symmetric pencil (K, M), scaled so that M has ones on its diagonal. A coordinate without mass keeps a zero
 * there, stands for an infinite eigenvalue, and is scaled to a usual stiffness. A block is a matrix of eight
 * columns, stored by rows. Threads may share a pencil.
 */
public final class SparsePencil {
    /** Rounding moves an eigenvalue by at most this share of xᵀ|K − λM|x. */
    static final double ROUND_OFF = 0x1p-49;

    final int size;

    /** A scaled coordinate times this is the original one. */
    final double[] unit;

    final int[] massless;

    /** The scale of the eigenvalues that a search expects: the median size of a row, which a few stiff springs do not change. */
    final double typical;

    private final DMatrixSparseCSC stiffness;
    private final DMatrixSparseCSC mass;
    private final boolean diagonalMass;
    private final double[] stiffnessSums;
    private final double[] massSums;
    private final double stiffest;
    private final AssemblyTree tree;

    /**
     * Both are finite, symmetric and stored whole.
     *
     * @param softest the least K[i, i] / M[i, i] that is more than round-off, or infinity. No row counts as smaller.
     */
    public SparsePencil(DMatrixSparseCSC k, DMatrixSparseCSC m, double softest) {
        size = k.numCols;
        double[] masses = new double[size];
        Arrays.setAll(masses, i -> m.get(i, i));
        double[] sums = absoluteSums(m);
        massless = IntStream.range(0, size).filter(i -> sums[i] == 0).toArray();
        if (massless.length == size || IntStream.range(0, size).anyMatch(i -> sums[i] > 0 && masses[i] <= 0)) {
            throw indefiniteMass();
        }
        double usual = massless.length == 0 ? 1 : medianWithMass(masses, i -> Math.abs(k.get(i, i)) / masses[i]);
        unit = IntStream.range(0, size)
                .mapToDouble(i -> masses[i] > 0 ? masses[i] : k.get(i, i) / usual)
                .map(x -> x > 0 ? 1 / Math.sqrt(x) : 1)
                .toArray();
        stiffness = scaled(k);
        mass = sum(scaled(m), 0, CommonOps_DSCC.identity(size));
        diagonalMass = mass.nz_length == size;
        double[] plainSums = absoluteSums(stiffness);
        stiffnessSums = rowSizes(stiffness, Math.min(softest, medianWithMass(masses, i -> plainSums[i])));
        stiffest = Arrays.stream(stiffnessSums).max().orElseThrow();
        massSums = absoluteSums(mass);
        typical = medianWithMass(masses, i -> plainSums[i] > 0 ? stiffnessSums[i] : 0);
        tree = AssemblyTree.of(diagonalMass ? stiffness : sum(stiffness, 0, mass));
        if (!diagonalMass && !isDefinite(mass, massSums, i -> masses[i] > 0)) {
            throw indefiniteMass();
        }
        if (massless.length > 0 && !isDefinite(stiffness, stiffnessSums, i -> masses[i] == 0)) {
            throw VibException.failure(
                    "the stiffness does not hold the coordinates that have no mass",
                    "give them a mass, or tie them to the others with positive springs");
        }
    }

    /** The same pencil, for a search on another scale. */
    SparsePencil(SparsePencil other, double typical) {
        this.typical = typical;
        size = other.size;
        unit = other.unit;
        massless = other.massless;
        stiffness = other.stiffness;
        mass = other.mass;
        diagonalMass = other.diagonalMass;
        stiffnessSums = other.stiffnessSums;
        massSums = other.massSums;
        stiffest = other.stiffest;
        tree = other.tree;
    }

    private static VibException indefiniteMass() {
        return VibException.failure(
                "the mass matrix is not positive definite", "a coordinate without mass needs a whole row of zeros");
    }

    private DMatrixSparseCSC scaled(DMatrixSparseCSC matrix) {
        DMatrixSparseCSC copy = SparseMatrix.wrap(size, matrix.col_idx, matrix.nz_rows, matrix.nz_values.clone())
                .ejml();
        copy.indicesSorted = matrix.indicesSorted;
        for (int j = 0; j < size; j++) {
            for (int e = copy.col_idx[j]; e < copy.col_idx[j + 1]; e++) {
                copy.nz_values[e] *= unit[j] * unit[copy.nz_rows[e]];
                if (!Double.isFinite(copy.nz_values[e])) {
                    throw VibException.failure("stiffness over mass overflows", "use other units");
                }
            }
        }
        return copy;
    }

    private static double[] absoluteSums(DMatrixSparseCSC matrix) {
        double[] sums = new double[matrix.numCols];
        for (int e = 0; e < matrix.nz_length; e++) {
            sums[matrix.nz_rows[e]] += Math.abs(matrix.nz_values[e]);
        }
        return sums;
    }

    /**
     * s[i] = Σ |K[i, j]| w[i] / w[j], so that |x|ᵀ|K||x| ≤ Σ s[i] x[i]² for any positive w. With w² the diagonal, a stiff or
     * light coordinate does not enlarge its neighbours' rows. An indefinite K may need a larger w.
     */
    private static double[] rowSizes(DMatrixSparseCSC k, double least) {
        double[] weights = new double[k.numCols];
        Arrays.fill(weights, Math.sqrt(least));
        for (int j = 0; j < k.numCols; j++) {
            double own = Math.max(least, Math.abs(k.get(j, j)));
            for (int e = k.col_idx[j]; e < k.col_idx[j + 1]; e++) {
                double entry = Math.abs(k.nz_values[e]);
                weights[k.nz_rows[e]] = Math.max(weights[k.nz_rows[e]], entry / Math.sqrt(Math.max(own, entry)));
            }
        }
        double[] sizes = new double[k.numCols];
        for (int j = 0; j < k.numCols; j++) {
            for (int e = k.col_idx[j]; e < k.col_idx[j + 1]; e++) {
                sizes[j] += Math.abs(k.nz_values[e]) * (weights[j] / weights[k.nz_rows[e]]);
            }
            sizes[j] = Math.max(sizes[j], least);
        }
        return sizes;
    }

    /** The median of the positive values at the coordinates that have a mass. */
    private static double medianWithMass(double[] masses, IntToDoubleFunction value) {
        double[] sorted = IntStream.range(0, masses.length)
                .filter(i -> masses[i] > 0)
                .mapToDouble(value)
                .filter(x -> x > 0)
                .sorted()
                .toArray();
        return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
    }

    /** Whether the chosen rows and columns are positive definite by more than round-off. */
    private boolean isDefinite(DMatrixSparseCSC matrix, double[] sums, IntPredicate chosen) {
        DMatrixSparseCSC part = sum(matrix, 0, mass);
        for (int j = 0; j < size; j++) {
            for (int e = part.col_idx[j]; e < part.col_idx[j + 1]; e++) {
                int i = part.nz_rows[e];
                if (!chosen.test(i) || !chosen.test(j)) {
                    part.nz_values[e] = i == j ? sums[i] : 0;
                } else if (i == j) {
                    part.nz_values[e] -= 0x1p-48 * (sums[i] > 0 ? sums[i] : 1);
                }
            }
        }
        return factor(part, new double[size], i -> sums[i], null).negatives() == 0;
    }

    /** The number of finite eigenvalues. */
    public int modes() {
        return size - massless.length;
    }

    /**
     * The number of eigenvalues below x, once each is lowered by so many times its error: the inertia of K − xM with that
     * multiple of each row's round-off taken from its diagonal. So each eigenvalue moves by its own error, however stiff
     * or soft the place where it lives. Usual rows allow for the factorisation's round-off too.
     */
    public int count(double x, double errors) {
        if (isFar(x)) {
            return x < 0 ? 0 : modes();
        }
        IntToDoubleFunction nudge = i -> -ROUND_OFF
                * (errors * rowSize(i, x) + Math.copySign(15, errors) * Math.min(rowSize(i, x), typical + Math.abs(x)));
        return factor(x, nudge, null).negatives();
    }

    /** That of a mode near 0 which lives on the stiffest row. */
    public double largestError() {
        return ROUND_OFF * stiffest;
    }

    /** Whether some coordinates are far stiffer for their mass than most. */
    boolean isUneven() {
        return massless.length > 0 || stiffest > 100 * typical;
    }

    /** Whether its fronts are as narrow as those of a plane, so that a factorisation costs only a few solves. */
    boolean isPlanar() {
        return tree.widest() <= 6 * Math.sqrt(size);
    }

    /** Whether x is taken to lie beyond all eigenvalues. */
    boolean isFar(double x) {
        return Math.abs(x) > 1e100 * typical;
    }

    /** K − σM = LDLᵀ, where D has a negative eigenvalue for each eigenvalue below σ. */
    SparseLdl factor(double shift, @Nullable Workspace storage) {
        return factor(shift, i -> 0, storage);
    }

    private SparseLdl factor(double shift, IntToDoubleFunction nudge, @Nullable Workspace storage) {
        double[] diagonal = new double[size];
        Arrays.setAll(diagonal, i -> nudge.applyAsDouble(i) - (diagonalMass ? shift * mass.nz_values[i] : 0));
        return factor(
                diagonalMass ? stiffness : sum(stiffness, -shift, mass), diagonal, i -> rowSize(i, shift), storage);
    }

    /** A + βB, with every place that either stores. */
    private DMatrixSparseCSC sum(DMatrixSparseCSC a, double beta, DMatrixSparseCSC b) {
        DMatrixSparseCSC sum = new DMatrixSparseCSC(size, size, a.nz_length + b.nz_length);
        return CommonOps_DSCC.add(1, a, beta, b, sum, null, null);
    }

    /** No entry exceeds the geometric mean of the sizes of its row and its column. */
    private SparseLdl factor(
            DMatrixSparseCSC matrix, double[] diagonal, IntToDoubleFunction sizes, @Nullable Workspace storage) {
        double[] scale = new double[size];
        for (int i = 0; i < size; i++) {
            double row = sizes.applyAsDouble(i);
            scale[i] = Math.scalb(1.0, -Math.getExponent(row > 0 ? row : typical) / 2);
        }
        return new SparseLdl(tree, matrix, diagonal, scale, storage);
    }

    /** The size of the terms in row i of K − λM, to which round-off is proportional. */
    double rowSize(int i, double lambda) {
        return stiffnessSums[i] + Math.abs(lambda) * massSums[i];
    }

    double[] stiffnessTimes(double[] block, double[] product) {
        Arrays.fill(product, 0);
        BlockOps.addSparseProduct(stiffness, block, product);
        return product;
    }

    /** The result is the block itself if M is the identity. */
    double[] massTimes(double[] block) {
        if (diagonalMass && massless.length == 0) {
            return block;
        }
        double[] product = new double[size * COLUMNS];
        BlockOps.addSparseProduct(mass, block, product);
        return product;
    }
}
