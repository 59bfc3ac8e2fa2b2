package org.viblang.model.pencil;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.viblang.linalg.Algebra;
import org.viblang.linalg.Entries;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.cholesky.IndefiniteMassException;
import org.viblang.linalg.cholesky.SchurComplement;
import org.viblang.model.field.FieldException;
import org.viblang.model.solver.MassMatrix;
import org.viblang.model.solver.ModeSolver;
import org.viblang.model.solver.PencilSolver;

/**
 * Static condensation. Coordinates y without mass are always in equilibrium with the others, x: y = −K_yy⁻¹ K_yx x. So x
 * moves with the stiffness K_xx − K_xy K_yy⁻¹ K_yx, and nothing is approximated. K_yy must be positive definite.
 */
final class Condensation implements ModeSolver {
    private final int[] massive;
    private final int[] massless;
    private final Matrix response;
    private final PencilSolver condensed;

    /** The largest of the terms that cancel in condensing, over its mass. Their round-off remains. */
    private final double stiffest;

    /** {@code massless} ascends, and holds some coordinates but not all. */
    Condensation(Matrix stiffness, Matrix mass, int[] massless, boolean reference) {
        this.massless = massless;
        massive = IntStream.range(0, mass.rows())
                .filter(i -> Arrays.binarySearch(massless, i) < 0)
                .toArray();
        SchurComplement schur = eliminate(stiffness);
        response = schur.response();
        stiffest = IntStream.range(0, massive.length)
                .mapToDouble(c -> moved(stiffness, c) / mass.re(massive[c], massive[c]))
                .max()
                .orElseThrow();
        condensed = factoring(() -> PencilSolver.of(schur.complement(), part(mass, massive, massive), reference));
    }

    /** The larger of a coordinate's own K[i, i] and Σ K[y, y] |y|² of the massless ones that follow it. */
    private double moved(Matrix k, int column) {
        double sum = 0;
        for (int r = 0; r < massless.length; r++) {
            double re = response.re(r, column);
            double im = response.im(r, column);
            sum += k.re(massless[r], massless[r]) * (re * re + im * im);
        }
        return Math.max(sum, Math.abs(k.re(massive[column], massive[column])));
    }

    private SchurComplement eliminate(Matrix k) {
        try {
            return SchurComplement.of(
                    part(k, massive, massive), part(k, massless, massive), part(k, massless, massless));
        } catch (IndefiniteMassException e) {
            throw new FieldException(
                    "mass",
                    "the coordinate in row " + massless[e.row()]
                            + " (counting from 0) has no mass, and no positive stiffness holds it in place",
                    "give it a mass or a spring, or remove its row and column from both matrices");
        }
    }

    /** Reads the lower triangle alone. */
    private static Matrix part(Matrix a, int[] rows, int[] columns) {
        Matrix part = Entries.zeros(rows.length, columns.length, Entries.isComplex(a));
        for (int r = 0; r < rows.length; r++) {
            for (int c = 0; c < columns.length; c++) {
                int i = Math.max(rows[r], columns[c]);
                int j = Math.min(rows[r], columns[c]);
                Entries.set(part, r, c, a.re(i, j), Integer.signum(rows[r] - columns[c]) * a.im(i, j));
            }
        }
        return part;
    }

    /** Names the row of a bad pivot as the user counts it. */
    private <T> T factoring(Supplier<T> step) {
        try {
            return step.get();
        } catch (IndefiniteMassException e) {
            throw MassMatrix.badPivot(massive[e.row()]);
        }
    }

    @Override
    public double[] eigenvalues() {
        double[] values = factoring(condensed::eigenvalues);
        MassMatrix.warnIfIllConditioned(condensed.condition().get().number());
        return values;
    }

    @Override
    public double norm(double[] eigenvalues) {
        return Math.max(condensed.norm(eigenvalues), stiffest);
    }

    @Override
    public Matrix vectors() {
        Matrix x = factoring(condensed::vectors);
        Matrix y = Algebra.multiply(x, Algebra.transpose(response));
        Matrix whole = Entries.zeros(massive.length, massive.length + massless.length, Entries.isComplex(x));
        for (int k = 0; k < massive.length; k++) {
            for (int i = 0; i < massive.length; i++) {
                Entries.set(whole, k, massive[i], x.re(k, i), x.im(k, i));
            }
            for (int i = 0; i < massless.length; i++) {
                Entries.set(whole, k, massless[i], -y.re(k, i), -y.im(k, i));
            }
        }
        return whole;
    }
}
