package org.viblang.lang.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.viblang.base.Complex;
import org.viblang.base.Memory;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.builtin.declaration.Rule;
import org.viblang.lang.builtin.declaration.Section;
import org.viblang.lang.operation.Arithmetic;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.Sequences;
import org.viblang.lang.value.SparseValue;
import org.viblang.lang.value.Value;
import org.viblang.linalg.Algebra;
import org.viblang.linalg.Entries;
import org.viblang.linalg.LinearSystem;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.multifrontal.SparseSystem;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.syntax.Operator;

/** Matrix algebra. */
final class MatrixFunctions {
    private MatrixFunctions() {}

    static void declare(Section s) {
        s.numeric("identity(n)", "The n × n unit matrix.", a -> identity(a.count("n", 0)));
        s.numeric(
                "diag(x, offset: 0)",
                "A matrix's diagonal, or a vector as a diagonal matrix. A positive offset lies above the main diagonal.",
                MatrixFunctions::diag,
                Rule.moves(1));
        s.numeric(
                "transpose(A)",
                "The transpose. A vector is returned unchanged.",
                MatrixFunctions::transpose,
                Rule.moves(1));
        s.numeric(
                "adjoint(A)",
                "The conjugate transpose, A†.",
                a -> a.sparse("A") != null ? transpose(a) : adjoint(a.array("A")),
                Rule.equalTo("conj(transpose(A))", 1));
        s.numeric(
                "sparse(rows, columns, values, size)",
                "The square matrix with values[k] at [rows[k], columns[k]], of which only those are stored. Values at one place add up, and one number stands for all.",
                MatrixFunctions::sparse);
        s.numeric(
                "gram(C)",
                "The Gram matrix C†C. The result is exactly Hermitian.",
                a -> Array.of(Algebra.gram(a.matrix("C"))),
                Rule.equalTo("adjoint(C) @ C", 1));
        s.numeric(
                "outer(u, v)",
                "The outer product: the matrix with entries u[i] * v[j].",
                a -> Arithmetic.of(Operator.TIMES)
                        .apply(a.anyVector("u").reshaped(2, a.anyVector("u").size(), 1), a.anyVector("v")),
                Rule.equalTo("reshape(u, len(u), 1) * v", 2));
        s.numeric("trace(A)", "The sum of the diagonal.", MatrixFunctions::trace, Rule.equalTo("sum(diag(A))", 1));
        s.numeric(
                "inverse(A)",
                "The inverse. A singular matrix is an error.",
                a -> Array.of(Algebra.inverse(a.matrix("A"))),
                Rule.adjoint("-transpose(value) @ g @ transpose(value)"));
        s.numeric(
                "solve_linear(A, b)",
                "The x with A @ x = b. b is a vector, or a matrix with one right side in each column. A singular matrix is an error.",
                MatrixFunctions::solve,
                Rule.equalTo("inverse(A) @ b", 2));
        s.numeric(
                "det(A)",
                "The determinant. That of a large matrix can overflow to inf, or underflow to 0.",
                a -> {
                    Complex det = LinearSystem.determinant(a.matrix("A"));
                    return a.array("A").isComplex() ? Value.of(det) : Value.of(det.re());
                },
                Rule.adjoint("g * value * transpose(inverse(A))"));
        s.numeric(
                "kron(A, B)",
                "The Kronecker product, whose block (i, j) is A[i, j] * B. A vector counts as a row, and two vectors give a vector.",
                a -> kron(a.array("A"), a.array("B")));
        s.numeric(
                "roll(x, shift, axis:)",
                "Moves the elements on by `shift` places, in a ring: roll([1, 2, 3], 1) is [3, 1, 2]. For a matrix, axis: 0 moves the rows and axis: 1 the columns; with no axis it is rolled as if flattened.",
                MatrixFunctions::roll,
                Rule.moves(1));
        s.numeric(
                "norm(x)",
                "The Euclidean norm of a vector, or the Frobenius norm of a matrix.",
                a -> Value.of(Algebra.norm(a.array("x").matrix())),
                Rule.adjoint("g * (conj(x) / value)"));
        s.numeric(
                "shape(x)",
                "[rows, columns] of a matrix, or [length] of a vector.",
                a -> {
                    SparseMatrix sparse = a.sparse("x");
                    if (sparse != null) {
                        return Array.vector(sparse.rows(), sparse.columns());
                    }
                    Array x = a.array("x");
                    return Array.vector(Arrays.copyOfRange(new double[] {x.rows(), x.columns()}, 2 - x.rank(), 2));
                },
                Rule.CONSTANT);
        s.numeric(
                "reshape(x, rows, columns)",
                "The elements of x as a matrix of that size, filled row by row.",
                MatrixFunctions::reshape,
                Rule.moves(1));
        s.numeric(
                "flatten(A)",
                "The rows, one after the other, as a vector.",
                a -> a.array("A").reshaped(1, 1, a.array("A").size()),
                Rule.moves(1));
    }

    private static Value transpose(Arguments a) {
        SparseMatrix sparse = a.sparse("A");
        if (sparse != null) {
            return new SparseValue(sparse.transpose());
        }
        return a.array("A").rank() < 2 ? a.value("A") : Array.of(Algebra.transpose(a.matrix("A")));
    }

    private static Value sparse(Arguments a) {
        int size = a.count("size", 1);
        double[] rows = indexes(a, "rows", size);
        double[] columns = indexes(a, "columns", size);
        double[] values = a.numberOrVector("values", rows.length);
        if (rows.length != columns.length || rows.length != values.length) {
            throw VibException.badInput("rows, columns and values must have one length, and have " + rows.length + ", "
                    + columns.length + " and " + values.length + " elements");
        }
        return new SparseValue(SparseMatrix.of(size, size, visitor -> {
            for (int k = 0; k < values.length; k++) {
                visitor.visit((int) rows[k], (int) columns[k], values[k]);
            }
        }));
    }

    private static double[] indexes(Arguments a, String name, int size) {
        double[] indexes = a.vector(name);
        for (int k = 0; k < indexes.length; k++) {
            if (!(indexes[k] >= 0 && indexes[k] < size && indexes[k] == Math.rint(indexes[k]))) {
                throw VibException.badInput(
                        name + "[" + k + "] is " + Numbers.exact(indexes[k])
                                + ", which is no index of a matrix of size " + size,
                        "indexes are whole numbers from 0 to " + (size - 1));
            }
        }
        return indexes;
    }

    private static Array identity(int n) {
        Array unit = Array.zeros(Array.Element.REAL, 2, n, n);
        for (int i = 0; i < n; i++) {
            unit.data()[i * n + i] = 1;
        }
        return unit;
    }

    private static Value adjoint(Array x) {
        Array turned = Array.of(Algebra.adjoint(x.matrix()));
        return x.rank() == 2 ? turned : turned.reshaped(x.rank(), 1, x.size()).unwrapped();
    }

    private static Value trace(Arguments a) {
        SparseMatrix sparse = a.sparse("A");
        if (sparse != null) {
            int size = Entries.requireSquare(sparse.rows(), sparse.columns(), "the trace");
            return Value.of(
                    IntStream.range(0, size).mapToDouble(i -> sparse.get(i, i)).reduce(0, Double::sum));
        }
        Complex trace = Algebra.trace(a.matrix("A"));
        return a.array("A").isComplex() ? Value.of(trace) : Value.of(trace.re());
    }

    private static Array diag(Arguments a) {
        int offset = a.whole("offset", -Memory.MAX_ARRAY, Memory.MAX_ARRAY);
        int down = Math.max(0, -offset);
        int right = Math.max(0, offset);
        SparseMatrix sparse = a.sparse("x");
        if (sparse != null) {
            int length = Math.max(0, Math.min(sparse.rows() - down, sparse.columns() - right));
            return Array.tabulate(length, i -> sparse.get(i + down, i + right));
        }
        Array x = a.array("x").rank() == 2 ? a.array("x") : a.anyVector("x");
        if (x.rank() == 1) {
            return Array.diagonal(x, offset);
        }
        Array diagonal = Array.zeros(x.element(), 1, 1, Math.max(0, Math.min(x.rows() - down, x.columns() - right)));
        for (int i = 0; i < diagonal.size(); i++) {
            diagonal.copy(i, x, (i + down) * x.columns() + i + right, 1);
        }
        return diagonal;
    }

    private static Array reshape(Arguments a) {
        Array x = a.array("x");
        int rows = a.count("rows", 0);
        int columns = a.count("columns", 0);
        if ((long) rows * columns != x.size()) {
            throw VibException.badInput(x.noun() + " does not fill a " + rows + " × " + columns + " matrix");
        }
        return x.reshaped(2, rows, columns);
    }

    private static Array solve(Arguments a) {
        Array b = a.array("b").rank() == 2 ? a.array("b") : a.anyVector("b");
        Array columns = b.rank() == 2 ? b : b.reshaped(2, b.size(), 1);
        SparseMatrix sparse = a.sparse("A");
        Matrix x = sparse == null || SparseValue.isSmall(sparse.rows(), sparse.columns())
                ? LinearSystem.solve(a.matrix("A"), columns.matrix())
                : SparseSystem.solve(sparse, columns.matrix());
        return Array.of(x).reshaped(b.rank(), b.rows(), b.columns());
    }

    /** A row of the result is the outer product of a row of a and a row of b. */
    private static Value kron(Array a, Array b) {
        Array result = Array.zeros(
                a.element().widest(b.element()).widest(Array.Element.REAL),
                Math.max(a.rank(), b.rank()),
                (long) a.rows() * b.rows(),
                (long) a.columns() * b.columns());
        BinaryOperator<Value> times = Arithmetic.of(Operator.TIMES);
        List<Value> left = Sequences.items(a.reshaped(2, a.rows(), a.columns()), "A");
        List<Value> right = Sequences.items(b.reshaped(2, b.rows(), b.columns()), "B");
        for (int row = 0; row < result.rows(); row++) {
            Array column = ((Array) left.get(row / b.rows())).reshaped(2, a.columns(), 1);
            Array products = (Array) times.apply(column, right.get(row % b.rows()));
            result.copy(row * result.columns(), products, 0, result.columns());
        }
        return result.unwrapped();
    }

    private static Value roll(Arguments a) {
        Array x = a.array("x");
        long shift = Convert.whole(a.value("shift"), a.what("shift"), -Convert.MAX_WHOLE, Convert.MAX_WHOLE);
        int rank = Math.max(1, x.rank());
        int axis = a.has("axis") ? a.whole("axis", -rank, rank - 1) : -1;
        boolean withinRows = a.has("axis") && Math.floorMod(axis, rank) == rank - 1;
        int ring = withinRows ? x.columns() : x.size();
        int unit = a.has("axis") && !withinRows ? x.columns() : 1;
        Array rolled = x.blank(x.element());
        for (int start = 0; start < x.size(); start += ring) {
            int moved = unit * Math.floorMod(shift, ring / unit);
            rolled.copy(start + moved, x, start, ring - moved);
            rolled.copy(start, x, start + ring - moved, moved);
        }
        return rolled.unwrapped();
    }
}
