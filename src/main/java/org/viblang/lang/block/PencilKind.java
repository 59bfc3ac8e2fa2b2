package org.viblang.lang.block;

import java.util.List;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.SparseValue;
import org.viblang.lang.value.Value;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.linalg.sparse.StoredMatrix;
import org.viblang.model.pencil.PencilMechanics;
import org.viblang.model.route.Mechanics;
import org.viblang.model.route.SparseRoute;
import org.viblang.probability.RandomStream;

/** The {@code pencil} block. */
final class PencilKind {
    private static final List<Field> FIELDS = List.of(
            Field.of("stiffness", "K: a real symmetric or complex Hermitian matrix."),
            Field.of(
                    "mass:",
                    "M: Hermitian, and positive definite but for rows of zeros; by default the identity. A number or a vector gives its diagonal."),
            Field.of("rigid_modes: 0", "How many of the lowest ω² are zero, whatever rounded entries made of them."));

    static final SystemKind KIND =
            new SystemKind("pencil", "Any pair of a stiffness and a mass matrix.", FIELDS, PencilKind::build);

    private PencilKind() {}

    private static Mechanics build(FieldValues values, RandomStream stream) {
        int rigidModes = values.get("rigid_modes", (value, what) -> Convert.count(value, what, 0));
        SparseMatrix sparse = values.get("stiffness", (value, what) -> value) instanceof SparseValue given
                        && given.matrix().rows() > SparseRoute.MOST_DENSE
                ? given.matrix()
                : null;
        StoredMatrix stiffness =
                sparse != null ? new StoredMatrix(sparse) : new StoredMatrix(values.get("stiffness", Convert::matrix));
        StoredMatrix mass = values.has("mass") ? mass(values, stiffness) : null;
        boolean mixed = sparse != null && mass != null && mass.sparse() == null;
        return new PencilMechanics(mixed ? new StoredMatrix(stiffness.dense()) : stiffness, mass, rigidModes);
    }

    private static StoredMatrix mass(FieldValues values, StoredMatrix stiffness) {
        int n = stiffness.rows();
        Value mass = values.get("mass", (value, what) -> value);
        if (mass instanceof Value.Real || (mass instanceof Array a && a.rank() == 1)) {
            return new StoredMatrix(SparseMatrix.diagonal(values.elements("mass", n, "a stiffness of " + n + " rows")));
        }
        if (mass instanceof SparseValue sparse
                && stiffness.sparse() != null
                && Math.min(sparse.matrix().rows(), sparse.matrix().columns()) > 1) {
            return new StoredMatrix(sparse.matrix());
        }
        Array matrix = Array.of(values.get("mass", Convert::matrix));
        if (matrix.size() != n || Math.min(matrix.rows(), matrix.columns()) > 1) {
            return new StoredMatrix(matrix.matrix());
        }
        // Matrix Market and MATLAB files store a vector of masses as one column or row.
        return matrix.isComplex()
                ? new StoredMatrix(Array.diagonal(matrix, 0).matrix())
                : new StoredMatrix(SparseMatrix.diagonal(matrix.data()));
    }
}
