package org.viblang.model.solver;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.viblang.base.Lazy;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.RealMatrix;
import org.viblang.linalg.tridiagonal.Slice;
import org.viblang.linalg.tridiagonal.SpectrumSlicer;
import org.viblang.linalg.tridiagonal.SymmetricTridiagonal;
import org.viblang.linalg.tridiagonal.Tridiagonal;
import org.viblang.linalg.tridiagonal.Tridiagonal.Coordinates;

/** Solves a system that is tridiagonal in mass-weighted coordinates. Only the modes need more than O(N) memory. */
public final class TridiagonalModeSolver implements ModeSolver {
    /** Factors make a zero of their own only by underflow, below this share of the largest value. */
    private static final double UNDERFLOW = 0x1p-345;

    private final Tridiagonal matrix;
    private final Lazy<Coordinates> coordinates;
    private final UnaryOperator<Matrix> phases;
    private final Lazy<double[]> eigenvalues;

    public TridiagonalModeSolver(Tridiagonal matrix, Supplier<Coordinates> coordinates) {
        this(matrix, coordinates, UnaryOperator.identity());
    }

    /** {@code phases} is the last step to the model's coordinates, and keeps the size of every component. */
    public TridiagonalModeSolver(Tridiagonal matrix, Supplier<Coordinates> coordinates, UnaryOperator<Matrix> phases) {
        this.matrix = matrix;
        this.coordinates = new Lazy<>(coordinates);
        this.phases = phases;
        eigenvalues = new Lazy<>(matrix::eigenvalues);
    }

    @Override
    public double[] eigenvalues() {
        return eigenvalues.get().clone();
    }

    /**
     * Factors fix every value relative to its own size. Entries fix it as far as their rounding does, which for a graded
     * matrix is measured by solving again with the diagonal raised in its last bits.
     */
    @Override
    public double[] scales(double[] values) {
        int n = values.length;
        double largest = RoundOff.largest(values);
        if (!(matrix instanceof SymmetricTridiagonal entries)) {
            return Arrays.stream(values)
                    .map(x -> Math.max(x, UNDERFLOW * largest))
                    .toArray();
        }
        double[] diagonal = entries.diagonal();
        double softest = RoundOff.softest(n, i -> diagonal[i]);
        if (RoundOff.small(values, largest) == 0 || largest <= RoundOff.GRADED * softest) {
            return RoundOff.uniform(n, largest);
        }
        double[] raised = new double[n];
        Arrays.setAll(raised, i -> diagonal[i] + RoundOff.NUDGE * Math.abs(diagonal[i]));
        double[] scales = new SymmetricTridiagonal(raised, entries.offDiagonal()).eigenvalues();
        double floor = entries.floor();
        Arrays.setAll(scales, k -> Math.min(largest, floor + Math.abs(scales[k] - values[k]) / RoundOff.NUDGE));
        return scales;
    }

    @Override
    public Matrix vectors() {
        return toModel(matrix.eigenvectors(eigenvalues.get()));
    }

    @Override
    public double[] participation(Supplier<Matrix> vectors) {
        return matrix.participation(eigenvalues.get(), coordinates.get());
    }

    public PartialSolver sliced() {
        SpectrumSlicer slicer = new SpectrumSlicer(matrix);
        double error = matrix instanceof SymmetricTridiagonal
                ? 8 * RoundOff.EPSILON * slicer.bound()
                : RoundOff.bound(matrix.size(), UNDERFLOW * slicer.bound());
        return new SlicingSolver(matrix.size(), slicer::countBelow, error, places -> {
            Slice slice = slicer.at(places);
            return new SlicingSolver.Found(slice.eigenvalues(), indexes -> modesOf(slice.only(indexes)));
        });
    }

    private ModeSolver modesOf(Slice slice) {
        return new ModeSolver() {
            @Override
            public double[] eigenvalues() {
                return slice.eigenvalues();
            }

            @Override
            public Matrix vectors() {
                return toModel(slice.eigenvectors());
            }

            @Override
            public double[] participation(Supplier<Matrix> vectors) {
                return slice.participation(coordinates.get());
            }
        };
    }

    private Matrix toModel(DMatrixRMaj weighted) {
        return phases.apply(MassWeighted.toModel(new RealMatrix(weighted), coordinates.get()));
    }
}
