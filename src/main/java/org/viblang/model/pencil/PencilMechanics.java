package org.viblang.model.pencil;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Complex;
import org.viblang.base.Lazy;
import org.viblang.base.Memory;
import org.viblang.base.Numbers;
import org.viblang.linalg.Entries;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.linalg.sparse.StoredMatrix;
import org.viblang.linalg.tridiagonal.SymmetricTridiagonal;
import org.viblang.model.field.FieldException;
import org.viblang.model.route.Estimate;
import org.viblang.model.route.Mechanics;
import org.viblang.model.route.Need;
import org.viblang.model.route.Route;
import org.viblang.model.route.SparseForm;
import org.viblang.model.route.SparseRoute;
import org.viblang.model.solver.Energy;
import org.viblang.model.solver.MassMatrix;
import org.viblang.model.solver.MassWeighted;
import org.viblang.model.solver.ModeSolver;
import org.viblang.model.solver.PencilSolver;
import org.viblang.model.solver.RoundOff;
import org.viblang.model.solver.TridiagonalModeSolver;

/** A pair of given Hermitian matrices, each ordinary or sparse. Their zeros decide the route. */
public final class PencilMechanics implements Mechanics {
    private final StoredMatrix stiffness;
    private final StoredMatrix mass;
    private final double[] masses;
    private final int[] massless;
    private final boolean pointMasses;
    private final int rigidModes;
    private final Lazy<Integer> translations = new Lazy<>(this::countTranslations);

    /** A null {@code mass} is the identity. */
    public PencilMechanics(Matrix stiffness, @Nullable Matrix mass) {
        this(new StoredMatrix(stiffness), mass == null ? null : new StoredMatrix(mass), 0);
    }

    /**
     * The mass, which must be sparse if the stiffness is, must be positive definite but for rows of zeros, which shows in full only on solving. The lowest {@code
     * rigidModes} ω² are declared to be zero.
     */
    public PencilMechanics(StoredMatrix stiffness, @Nullable StoredMatrix given, int rigidModes) {
        int n = stiffness.rows();
        Hermitian.require("stiffness", stiffness);
        this.stiffness = stiffness;
        this.rigidModes = rigidModes;
        mass = given != null
                ? given
                : new StoredMatrix(SparseMatrix.diagonal(
                        DoubleStream.generate(() -> 1).limit(n).toArray()));
        Hermitian.require("mass", mass);
        if (mass.rows() != n) {
            throw new FieldException(
                    "mass",
                    "mass has " + mass.rows() + " rows, but stiffness has " + n,
                    "give both matrices the same size");
        }
        masses = IntStream.range(0, n).mapToDouble(i -> mass.re(i, i)).toArray();
        massless = IntStream.range(0, n).filter(i -> masses[i] <= 0).toArray();
        if (massless.length > 0) {
            requireEmptyRows();
        }
        if (rigidModes >= modes()) {
            throw new FieldException(
                    "rigid_modes",
                    "rigid_modes is " + rigidModes + ", but must be less than the number of modes, " + modes(),
                    "a free body has 6 rigid modes in space, 3 in a plane and 1 on a line");
        }
        pointMasses = massless.length == 0 && mass.isBanded(0);
    }

    private void requireEmptyRows() {
        mass.forEachLower((i, j, re, im) -> {
            int row = masses[j] <= 0 ? j : i;
            if (masses[row] <= 0) {
                throw MassMatrix.indefinite(
                        "its diagonal entry in row " + row + " (counting from 0) is " + Numbers.exact(masses[row]));
            }
        });
        if (modes() == 0) {
            throw MassMatrix.indefinite("every entry is 0, from row 0 on");
        }
    }

    @Override
    public int size() {
        return masses.length;
    }

    @Override
    public int modes() {
        return size() - massless.length;
    }

    @Override
    public boolean complex() {
        return stiffness.complex() || mass.complex();
    }

    @Override
    public Matrix mass() {
        return mass.dense();
    }

    @Override
    public Matrix stiffness() {
        return stiffness.dense();
    }

    @Override
    public @Nullable SparseMatrix sparseStiffness() {
        return stiffness.sparse();
    }

    @Override
    public @Nullable SparseMatrix sparseMass() {
        return stiffness.sparse() == null ? null : mass.sparse();
    }

    @Override
    public @Nullable SparseForm sparse() {
        SparseMatrix k = stiffness.sparse();
        return k == null || !pointMasses
                ? null
                : new SparseForm(entries(), () -> k.symmetric().ejml(), masses, false);
    }

    private long entries() {
        return Math.max(
                requireNonNull(stiffness.sparse()).entries(),
                requireNonNull(mass.sparse()).entries());
    }

    @Override
    public Route route() {
        if (isTridiagonal()) {
            return Route.tridiagonal("tridiagonal", size(), complex(), this::tridiagonal);
        }
        Route whole = Route.dense(
                massless.length > 0 ? "condensed" : pointMasses ? "dense" : "generalized",
                size(),
                complex(),
                !pointMasses,
                this::dense);
        return stiffness.sparse() == null ? whole : SparseRoute.of(this, whole);
    }

    private boolean isTridiagonal() {
        return pointMasses && stiffness.isBanded(1);
    }

    private ModeSolver dense() {
        if (massless.length > 0) {
            return new Condensation(stiffness(), mass(), massless, false);
        }
        return pointMasses
                ? MassWeighted.dense(stiffness, masses, complex())
                : PencilSolver.of(stiffness(), mass(), false).checked();
    }

    @Override
    public @Nullable Route referenceRoute() {
        return massless.length == 0
                ? null
                : Route.reference(size(), complex(), () -> new Condensation(stiffness(), mass(), massless, true));
    }

    @Override
    public String memoryHint() {
        if (stiffness.sparse() == null) {
            return Memory.HINT;
        }
        return pointMasses
                ? SparseRoute.MEMORY_HINT
                : "the whole spectrum takes N² numbers, and so do moments unless M is diagonal and positive; select(sample,"
                        + " lowest: 20) and mode_density(sample, …) without moments take less";
    }

    @Override
    public int rigidModes() {
        return rigidModes;
    }

    @Override
    public int freeMotions() {
        return Math.max(rigidModes, translations.get());
    }

    private int countTranslations() {
        return new GivenEnergy(stiffness, masses).translations(negligible());
    }

    @Override
    public String zeroHint() {
        return "if the zeros are free motions, give their number as rigid_modes in the pencil; otherwise ";
    }

    @Override
    public Energy energy() {
        return new GivenEnergy(stiffness, masses);
    }

    @Override
    public double softest() {
        return RoundOff.softest(size(), i -> stiffness.re(i, i) / masses[i]);
    }

    @Override
    public void check(double[] omega2) {
        RigidModes.require(rigidModes, omega2);
    }

    @Override
    public String remedy(double[] omega2) {
        return RigidModes.remedy(omega2, softest());
    }

    @Override
    public Matrix inverseMass() {
        if (massless.length > 0) {
            throw new FieldException(
                    "mass",
                    "H and the Liouvillian need the inverse of the mass matrix, but its row " + massless[0]
                            + " (counting from 0) is zero",
                    "use omega2, modes or evolve, which allow massless coordinates");
        }
        return Mechanics.super.inverseMass();
    }

    /** Ordinary matrices are there whatever is asked. Sparse ones are copied on demand, and condensing takes two more. */
    @Override
    public Estimate cost(Set<Need> needs) {
        boolean solved = needs.contains(Need.SPECTRUM);
        Estimate condensing = Estimate.matrices(solved && massless.length > 0 ? 2 : 0, size(), complex());
        if (stiffness.sparse() != null) {
            Estimate copies = Estimate.matrices(pointMasses ? 0 : 2, size(), false);
            return SparseRoute.storage(entries(), needs, copies.plus(condensing).plus(Mechanics.super.cost(needs)));
        }
        return Estimate.matrices(1, size(), stiffness.complex())
                .plus(Estimate.matrices(
                        mass.sparse() == null || needs.contains(Need.MASS) ? 1 : 0, size(), mass.complex()))
                .plus(condensing);
    }

    /**
     * For diagonal M and tridiagonal K. K = DTD†, where the real T has |K[i + 1, i]| beside its diagonal, and the
     * diagonal D has the phases d[0] = 1 and d[i + 1] = d[i] K[i + 1, i] / |K[i + 1, i]|.
     */
    private TridiagonalModeSolver tridiagonal() {
        double[] roots = MassWeighted.inverseRoots(masses);
        double[] diagonal = new double[masses.length];
        double[] offDiagonal = new double[masses.length - 1];
        Arrays.setAll(diagonal, i -> stiffness.re(i, i) / masses[i]);
        Arrays.setAll(offDiagonal, i -> coupling(i).abs() * roots[i] * roots[i + 1]);
        return new TridiagonalModeSolver(
                new SymmetricTridiagonal(diagonal, offDiagonal),
                () -> MassWeighted.displacements(masses),
                this::withPhases);
    }

    private Complex coupling(int i) {
        return new Complex(stiffness.re(i + 1, i), stiffness.im(i + 1, i));
    }

    /** Multiplies each real vector of T, one to a row, by D. */
    private Matrix withPhases(Matrix vectors) {
        int n = size();
        Complex[] phases = new Complex[n];
        phases[0] = Complex.ONE;
        for (int i = 1; i < n; i++) {
            Complex next = phases[i - 1].times(coupling(i - 1));
            phases[i] = next.abs() == 0 ? Complex.ONE : next.over(Complex.real(next.abs()));
        }
        Matrix turned = complex() ? Entries.zeros(vectors.rows(), n, true) : vectors;
        for (int k = 0; k < vectors.rows(); k++) {
            for (int i = 0; i < n; i++) {
                double size = vectors.re(k, i);
                Entries.set(turned, k, i, size * phases[i].re(), size * phases[i].im());
            }
        }
        return turned;
    }
}
