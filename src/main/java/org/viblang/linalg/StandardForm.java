package org.viblang.linalg;

import org.viblang.base.Monitor;

/** Turns K a = λ M a into C x = λ x, with M = LL†, C = L⁻¹KL⁻† and a = L⁻†x, in the units of a {@link PencilScale}. */
record StandardForm(PencilScale scale, Block factor) {
    private static final int PIECE_ROWS = 256;

    /** Writes C into the lower block {@code c}. L lives as long as {@code scratch}. */
    static StandardForm of(Matrix stiffness, Matrix mass, Block c, Scratch scratch) {
        StandardForm form = new StandardForm(PencilScale.of(stiffness, mass), scratch.lower(c.rows(), c.isComplex()));
        Monitor.current().progress("factoring the mass matrix", 0);
        form.scale.copy(mass, 1, form.factor);
        Cholesky.factor(form.factor);
        try (Scratch inner = new Scratch()) {
            Block k = inner.lower(c.rows(), c.isComplex());
            form.scale.copy(stiffness, form.scale.stiffness(), k);
            Monitor.current().progress("factoring the mass matrix", 0.2);
            form.divideFromLeft(k, c);
        }
        Monitor.current().progress("factoring the mass matrix", 0.8);
        form.divideFromRight(c);
        return form;
    }

    /** The lower part of L⁻¹K, whose columns are the adjoint rows of KL⁻†. */
    private void divideFromLeft(Block k, Block result) {
        int size = k.rows();
        Pieces.forEach(size, PIECE_ROWS, (first, count) -> {
            try (Scratch scratch = new Scratch()) {
                Block rows = scratch.rectangle(count, size, k.isComplex());
                Block fromDiagonal = rows.part(0, first, count, size - first);
                Blocks.copy(k.part(first, 0, count, size), rows);
                Blocks.adjoint(k.part(first, first, size - first, count), fromDiagonal);
                Substitution.divideByAdjoint(rows, factor);
                Blocks.adjoint(fromDiagonal, result.part(first, first, size - first, count));
            }
        });
    }

    /** L⁻† is upper triangular, so the lower part of the quotient needs only the lower part of the dividend. */
    private void divideFromRight(Block c) {
        Pieces.forEach(c.rows(), PIECE_ROWS, (first, count) -> {
            int end = first + count;
            Substitution.divideByAdjoint(c.part(first, 0, count, end), factor.part(0, 0, end, end));
        });
    }

    /** Turns rows x† into rows a† = x†L⁻¹, still in scaled coordinates. */
    void backSubstitute(Block vectors) {
        Pieces.forEach(
                vectors.rows(),
                PIECE_ROWS,
                (first, count) -> Substitution.divide(vectors.part(first, 0, count, vectors.columns()), factor));
    }
}
