package org.viblang.model;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.viblang.base.Complex;
import org.viblang.linalg.Eigenproblem;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.tridiagonal.SymmetricTridiagonal;

/** Finds the cheapest route for a pair of given matrices. */
record PencilMechanics(Pencil pencil) implements Mechanics {
    @Override
    public Matrix mass() {
        Matrix mass = pencil.mass();
        return mass == null ? Storage.diagonal(masses()) : mass;
    }

    @Override
    public Matrix stiffness() {
        return pencil.stiffness();
    }

    @Override
    public Route route() {
        Matrix mass = pencil.mass();
        if (mass != null) {
            MassMatrix.warnIfIllConditioned(MassMatrix.spread(mass));
        }
        if (pencil.isTridiagonal()) {
            return tridiagonal();
        }
        if (mass == null) {
            return Route.dense(Eigenproblem.of(stiffness()), UnaryOperator.identity());
        }
        Eigenproblem problem = Eigenproblem.of(stiffness(), mass);
        return Route.of(() -> checked(problem, problem::eigenvalues), () -> checked(problem, problem::eigenvectors));
    }

    @Override
    public double matrixBytes() {
        return Cost.matrixBytes(pencil.size(), pencil.isComplex());
    }

    private static <T> T checked(Eigenproblem problem, Supplier<T> step) {
        T result = MassMatrix.factoring(step);
        MassMatrix.warnIfIllConditioned(problem.massCondition());
        return result;
    }

    private double[] masses() {
        Matrix mass = pencil.mass();
        double[] masses = new double[pencil.size()];
        Arrays.setAll(masses, i -> mass == null ? 1 : mass.re(i, i));
        return masses;
    }

    /** The couplings are replaced by their sizes; a phase on each coordinate makes up for that. */
    private Route tridiagonal() {
        double[] masses = masses();
        double[] roots = MassWeighted.inverseRoots(masses);
        double[] diagonal = new double[masses.length];
        double[] offDiagonal = new double[masses.length - 1];
        Arrays.setAll(diagonal, i -> stiffness().re(i, i) / masses[i]);
        Arrays.setAll(offDiagonal, i -> coupling(i).abs() * roots[i] * roots[i + 1]);
        return new TridiagonalRoute(
                new SymmetricTridiagonal(diagonal, offDiagonal), MassWeighted.displacements(masses), this::withPhases);
    }

    private Complex coupling(int i) {
        return new Complex(stiffness().re(i + 1, i), stiffness().im(i + 1, i));
    }

    private Matrix withPhases(Matrix vectors) {
        int n = pencil.size();
        Complex[] phases = new Complex[n];
        phases[0] = Complex.ONE;
        for (int i = 1; i < n; i++) {
            Complex next = phases[i - 1].times(coupling(i - 1));
            phases[i] = next.abs() == 0 ? Complex.ONE : next.over(Complex.real(next.abs()));
        }
        Matrix turned = pencil.isComplex() ? Storage.zeros(n, n, true) : vectors;
        for (int k = 0; k < n; k++) {
            for (int i = 0; i < n; i++) {
                double size = vectors.re(k, i);
                Storage.set(turned, k, i, size * phases[i].re(), size * phases[i].im());
            }
        }
        return turned;
    }
}
