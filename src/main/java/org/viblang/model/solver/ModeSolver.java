package org.viblang.model.solver;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.dense.Eigenproblem;

/** Solves K a = ω² M a for one sample, along its {@link Route}. Each method returns something new, which is the caller's. */
public interface ModeSolver {
    /** Ascending, as computed. */
    double[] eigenvalues();

    /** The {@link RoundOff} scale that all of {@link #eigenvalues} share. */
    default double norm(double[] eigenvalues) {
        return RoundOff.largest(eigenvalues);
    }

    /** In place of {@link #norm}, a scale for each value, from a solver that resolves small values by itself. */
    default double @Nullable [] scales(double[] eigenvalues) {
        return null;
    }

    /** M-orthonormal, one to a row, in the model's coordinates and with any phase. */
    Matrix vectors();

    /** {@code vectors} gives what {@link #vectors} does, without solving twice. */
    default double[] participation(Supplier<Matrix> vectors) {
        return Modes.participation(vectors.get());
    }

    /**
     * The modes at some places, which ascend strictly, on a route without a {@link PartialSolver}. By default they are
     * rows of {@code vectors}, which gives what {@link #vectors} does. Its {@code eigenvalues} are never asked for.
     */
    default ModeSolver at(int[] places, Supplier<Matrix> vectors) {
        return of(() -> Modes.pick(eigenvalues(), places), () -> Modes.pick(vectors.get(), places));
    }

    /** Solves a standard problem, whose vectors {@code toModel} takes to the model's coordinates. */
    static ModeSolver dense(Eigenproblem problem, UnaryOperator<Matrix> toModel) {
        return of(problem::eigenvalues, () -> toModel.apply(problem.eigenvectors()));
    }

    static ModeSolver of(Supplier<double[]> eigenvalues, Supplier<Matrix> vectors) {
        return new ModeSolver() {
            @Override
            public double[] eigenvalues() {
                return eigenvalues.get();
            }

            @Override
            public Matrix vectors() {
                return vectors.get();
            }
        };
    }
}
