package org.viblang.linalg;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.ejml.dense.row.decompose.lu.LUDecompositionAlt_ZDRM;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_ZDRM;
import org.viblang.base.Complex;
import org.viblang.base.Memory;
import org.viblang.base.VibException;

/**
 * Solutions and determinants from EJML's LU factors with partial pivoting, as in LAPACK's dgesv. Rows and columns are
 * scaled as for the {@link Inverse}. <b>Internal:</b> it is public only for vib's own packages.
 */
public final class LinearSystem {
    private final Matrix scaled;
    private final double[] rowScales;
    private final double[] columnScales;

    private LinearSystem(Matrix a, boolean complex, String what) {
        Entries.requireSquare(a, what);
        Memory.require((complex ? 64.0 : 32.0) * a.rows() * a.rows(), what + " of a " + Entries.shape(a) + " matrix");
        scaled = copy(a, complex);
        rowScales = Inverse.equilibrate(scaled, true);
        columnScales = Inverse.equilibrate(scaled, false);
    }

    /**
     * The X with A·X = B.
     *
     * @throws VibException if the sizes do not match, or A holds NaN or infinity or is singular to working precision
     */
    public static Matrix solve(Matrix a, Matrix b) {
        boolean complex = Entries.isComplex(a) || Entries.isComplex(b);
        requireSolvable(a.rows(), a.columns(), b, isFinite(a));
        LinearSystem system = new LinearSystem(a, complex, "a linear system");
        Matrix right = copy(b, complex);
        Inverse.scale(right, true, system.rowScales);
        Matrix x = a.rows() == 0 ? right : system.solveScaled(right);
        Inverse.scale(x, true, system.columnScales);
        return x;
    }

    /** Fails unless a matrix of that shape is square, {@code finite}, and as high as {@code b}. */
    public static void requireSolvable(int rows, int columns, Matrix b, boolean finite) {
        Entries.requireSquare(rows, columns, "a linear system");
        if (b.rows() != rows) {
            throw VibException.badInput("the matrix has " + rows + " rows, and the right side has " + b.rows());
        }
        if (!finite) {
            throw VibException.badInput("cannot solve with a matrix that holds NaN or infinity");
        }
    }

    public static VibException singular() {
        return VibException.badInput(
                "the matrix is singular to working precision, so the system has no unique solution",
                "look for a zero row, or for rows that are combinations of others");
    }

    private Matrix solveScaled(Matrix right) {
        UnaryOperator<Matrix> solver = solver();
        // Two steps of inverse iteration from an irregular vector of norm 1 estimate ‖A⁻¹‖ from below.
        Matrix probe = Entries.zeros(scaled.rows(), 1, Entries.isComplex(scaled));
        Arrays.setAll(Entries.of(probe), i -> StrictMath.sin(1.0 + (double) i * i));
        for (int step = 0; step < 2; step++) {
            double norm = Algebra.norm(probe);
            Inverse.scale(probe, false, new double[] {1 / norm});
            probe = solver.apply(probe);
            if (!(Algebra.norm(scaled) * Algebra.norm(probe) * Math.ulp(1.0) < 0.25)) {
                throw singular();
            }
        }
        return solver.apply(right);
    }

    private UnaryOperator<Matrix> solver() {
        if (Entries.isComplex(scaled)) {
            LinearSolverLu_ZDRM lu = new LinearSolverLu_ZDRM(new LUDecompositionAlt_ZDRM());
            lu.setA(Entries.complex(scaled));
            return b -> {
                Matrix x = Entries.zeros(b.rows(), b.columns(), true);
                lu.solve(Entries.complex(b), Entries.complex(x));
                return x;
            };
        }
        LinearSolverLu_DDRM lu = new LinearSolverLu_DDRM(new LUDecompositionAlt_DDRM());
        lu.setA(Entries.real(scaled));
        return b -> {
            Matrix x = Entries.zeros(b.rows(), b.columns(), false);
            lu.solve(Entries.real(b), Entries.real(x));
            return x;
        };
    }

    /**
     * The signed product of the pivots, with the binary exponent carried apart so that only the result can overflow. It
     * is NaN if A holds NaN or infinity.
     */
    public static Complex determinant(Matrix a) {
        boolean complex = Entries.isComplex(a);
        LinearSystem system = new LinearSystem(a, complex, "the determinant");
        int size = a.rows();
        if (size == 0 || !isFinite(a)) {
            return size == 0 ? Complex.ONE : new Complex(Double.NaN, Double.NaN);
        }
        Matrix factors;
        int[] order;
        if (complex) {
            LUDecompositionAlt_ZDRM lu = new LUDecompositionAlt_ZDRM();
            lu.decompose(Entries.complex(system.scaled));
            factors = ComplexMatrix.wrap(size, size, lu.getLU().data);
            order = lu.getPivot();
        } else {
            LUDecompositionAlt_DDRM lu = new LUDecompositionAlt_DDRM();
            lu.decompose(Entries.real(system.scaled));
            factors = RealMatrix.wrap(size, size, lu.getLU().data);
            order = lu.getPivot();
        }
        Complex product = Complex.ONE;
        int exponent = 0;
        for (int i = 0; i < size; i++) {
            if (factors.re(i, i) == 0 && factors.im(i, i) == 0) {
                return Complex.ZERO;
            }
            product = product.times(new Complex(factors.re(i, i), factors.im(i, i)));
            // Each inversion of the rows' order changes the sign.
            for (int j = 0; j < i; j++) {
                product = order[j] > order[i] ? product.negate() : product;
            }
            double unit = Entries.unitScale(product.abs());
            product = product.times(unit);
            exponent -= Math.getExponent(unit)
                    + Math.getExponent(system.rowScales[i])
                    + Math.getExponent(system.columnScales[i]);
        }
        return new Complex(Math.scalb(product.re(), exponent) + 0.0, Math.scalb(product.im(), exponent) + 0.0);
    }

    private static boolean isFinite(Matrix a) {
        return Arrays.stream(Entries.of(a)).allMatch(Double::isFinite);
    }

    private static Matrix copy(Matrix a, boolean complex) {
        double[] entries = complex ? Entries.complex(a).data : Entries.of(a);
        Matrix copy = Entries.zeros(a.rows(), a.columns(), complex);
        System.arraycopy(entries, 0, Entries.of(copy), 0, Entries.of(copy).length);
        return copy;
    }
}
