package org.viblang.linalg;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A dense Hermitian eigenproblem K a = λ M a, solved by the tuned kernels when a result is first asked for. Only lower
 * triangles are read. The eigenvalues have the same bits whether or not vectors are asked for. Ask for the vectors first
 * when both are wanted: the matrix is then reduced only once. Not for use by several threads at a time.
 */
public final class Eigenproblem {
    private final Supplier<Reference> solver;

    private Eigenproblem(Supplier<Reference> solver) {
        this.solver = solver;
    }

    /**
     * The problem H a = λ a for the H that {@code fill} writes. It must set every row, and the same again if it is called
     * a second time, as happens when vectors are asked for after the eigenvalues.
     */
    public static Eigenproblem of(int size, boolean complex, Consumer<WorkMatrix> fill) {
        return new Eigenproblem(() -> {
            WorkMatrix work = new WorkMatrix(size, complex);
            fill.accept(work);
            return Reference.of(work.matrix());
        });
    }

    public static Eigenproblem of(Matrix hermitian) {
        return new Eigenproblem(() -> Reference.of(hermitian));
    }

    /** The generalized problem. Solving it throws {@link IndefiniteMassException} unless the mass is positive definite. */
    public static Eigenproblem of(Matrix stiffness, Matrix mass) {
        return new Eigenproblem(() -> Reference.of(stiffness, mass));
    }

    /** Ascending. The array is the caller's. */
    public double[] eigenvalues() {
        return solver.get().eigenvalues();
    }

    /**
     * Row k holds the components of the vector of eigenvalue k, and the rows are M-orthonormal. Each call computes a
     * new matrix, which is the caller's.
     */
    public Matrix eigenvectors() {
        return solver.get().eigenvectors();
    }

    /** A lower bound on the condition number of the mass matrix scaled to a unit diagonal. */
    public double massCondition() {
        return solver.get().massCondition();
    }

    /** The memory that solving takes, the eigenvectors included and a pencil's own two matrices not. */
    public static double bytes(int size, boolean complex, boolean generalized, boolean vectors) {
        return 8.0 * size * size * (complex ? 2 : 1) * (0.55 + (generalized ? 2 : 0) + (vectors ? 3 : 0));
    }

    /** A rough time to solve on one core. */
    public static double seconds(int size, boolean complex, boolean generalized, boolean vectors) {
        return (double) size
                * size
                * size
                * (complex ? 4 : 1)
                * (1.4 + (generalized ? 1.4 : 0) + (vectors ? 4 : 0))
                / 3e10;
    }
}
