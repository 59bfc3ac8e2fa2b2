package org.viblang.model.route;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ejml.data.DMatrixSparseCSC;
import org.viblang.base.Memory;
import org.viblang.linalg.tridiagonal.FactoredTridiagonal;
import org.viblang.linalg.tridiagonal.SymmetricTridiagonal;
import org.viblang.linalg.tridiagonal.Tridiagonal;
import org.viblang.linalg.tridiagonal.Tridiagonal.Coordinates;
import org.viblang.model.solver.BondEnergy;
import org.viblang.model.solver.MassWeighted;
import org.viblang.model.solver.RoundOff;
import org.viblang.model.solver.TridiagonalModeSolver;

/**
 * N masses between two walls.
 *
 * @param mass positive
 * @param tie N + 1 springs; spring i joins masses i − 1 and i, and a free end has a spring of 0
 * @param pinning N springs that tie each mass to its place, or no numbers for none
 */
public record Springs(double[] mass, double[] tie, double[] pinning) {
    public Springs(double[] mass, double[] tie) {
        this(mass, tie, new double[0]);
    }

    /** K[i, i]. */
    public double diagonal(int i) {
        return tie[i] + tie[i + 1] + pin(i);
    }

    public double pin(int i) {
        return pinning.length == 0 ? 0 : pinning[i];
    }
    /** The route of this chain, for a model whose own coordinates follow from the mass-weighted ones as given. */
    public Route route(Supplier<Coordinates> coordinates) {
        boolean definite = definite();
        return Route.tridiagonal(
                definite ? "bidiagonal" : "tridiagonal",
                mass.length,
                false,
                () -> new TridiagonalModeSolver(definite ? factors() : entries(), coordinates));
    }

    public SparseForm sparse() {
        return new SparseForm(3L * mass.length, this::stiffness, mass, definite());
    }

    /** See {@link Energy#apply}. */
    public void applyEnergy(double[][] x, double[][] forces, double[] rounding) {
        BondEnergy sum = new BondEnergy(x, forces, rounding);
        double[] along = {1};
        for (int i = 0; i <= mass.length; i++) {
            sum.add(
                    i == 0 ? BondEnergy.WALL : i - 1,
                    i == mass.length ? BondEnergy.WALL : i,
                    along,
                    tie[i],
                    Math.abs(tie[i]));
        }
        for (int i = 0; i < pinning.length; i++) {
            sum.add(i, BondEnergy.WALL, along, pinning[i], Math.abs(pinning[i]));
        }
    }

    /** The least |K[i, i]| / mass[i] that is not 0. */
    public double softest() {
        return RoundOff.softest(mass.length, i -> diagonal(i) / mass[i]);
    }

    private boolean definite() {
        return Arrays.stream(tie).noneMatch(spring -> spring < 0)
                && Arrays.stream(pinning).noneMatch(spring -> spring < 0);
    }

    private DMatrixSparseCSC stiffness() {
        int n = mass.length;
        DMatrixSparseCSC stiffness = new DMatrixSparseCSC(n, n, Memory.doubles(3.0 * n, "the stiffness matrix"));
        for (int i = 0; i < n; i++) {
            for (int j = Math.max(0, i - 1); j <= Math.min(n - 1, i + 1); j++) {
                stiffness.nz_rows[stiffness.nz_length] = j;
                stiffness.nz_values[stiffness.nz_length++] = i == j ? diagonal(i) : -tie[Math.max(i, j)];
            }
            stiffness.col_idx[i + 1] = stiffness.nz_length;
        }
        return stiffness;
    }

    /** Each stretch between two missing springs moves freely, unless it is pinned. */
    public int freeFragments() {
        int free = 0;
        boolean held = tie[0] != 0;
        for (int i = 0; i < mass.length; i++) {
            held |= pin(i) != 0;
            if (tie[i + 1] == 0) {
                free += held ? 0 : 1;
                held = false;
            }
        }
        return free;
    }

    /**
     * The factors LDLᵀ of the mass-weighted stiffness, for springs that are not negative. Gaussian elimination here is
     * the rule for springs in series: with w[0] = tie[0] and w[i + 1] = w[i] tie[i + 1] / (w[i] + tie[i + 1]), pivot i
     * is (w[i] + tie[i + 1]) / mass[i]. Pinning adds to w[i]. Nothing is subtracted, so the factors are accurate relative to their size, and
     * these fix even the lowest ω² to that accuracy (Demmel and Kahan 1990, "Accurate singular values of bidiagonal
     * matrices").
     */
    private Tridiagonal factors() {
        int n = mass.length;
        double[] pivots = new double[n];
        double[] carries = new double[n - 1];
        double toWall = tie[0];
        for (int i = 0; i < n; i++) {
            double onward = tie[i + 1];
            toWall += pin(i);
            pivots[i] = (toWall + onward) / mass[i];
            double share = onward == 0 ? 0 : onward / (toWall + onward);
            if (i < n - 1) {
                carries[i] = onward * share / mass[i + 1];
            }
            toWall *= share;
        }
        return new FactoredTridiagonal(pivots, carries);
    }

    /** The entries K[i, j] / √(mass[i] mass[j]), for springs of any sign. */
    private Tridiagonal entries() {
        double[] roots = MassWeighted.inverseRoots(mass);
        double[] diagonal = new double[mass.length];
        double[] offDiagonal = new double[mass.length - 1];
        Arrays.setAll(diagonal, i -> diagonal(i) / mass[i]);
        Arrays.setAll(offDiagonal, i -> -tie[i + 1] * roots[i] * roots[i + 1]);
        return new SymmetricTridiagonal(diagonal, offDiagonal);
    }
}
