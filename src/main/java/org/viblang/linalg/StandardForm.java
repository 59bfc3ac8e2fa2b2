package org.viblang.linalg;

import org.viblang.base.Monitor;

/** Turns K a = λ M a into C x = λ x, with M = LL†, C = L⁻¹KL⁻† and a = L⁻†x, in the units of a {@link PencilScale}. */
record StandardForm(PencilScale scale, Block factor) {
    private static final int SMALL = 32;

    /** Writes C into the lower block {@code c}. L lives as long as {@code scratch}. */
    static StandardForm of(Matrix stiffness, Matrix mass, Block c, Scratch scratch) {
        StandardForm form = new StandardForm(PencilScale.of(stiffness, mass), scratch.lower(c.rows(), c.isComplex()));
        Monitor.current().progress("reducing the pencil", 0);
        form.scale.copy(mass, 1, form.factor);
        Cholesky.factor(form.factor);
        form.scale.copy(stiffness, form.scale.stiffness(), c);
        form.reduce(c, 0);
        return form;
    }

    /**
     * Replaces the part of K on the diagonal from row {@code first} on, by halves and in N³ operations:
     *
     * <pre>B = K₂₁L₁₁⁻† − ½ L₂₁C₁₁,   K₂₂ ← K₂₂ − BL₂₁† − L₂₁B†,   C₂₁ = L₂₂⁻¹ (B − ½ L₂₁C₁₁).</pre>
     */
    private void reduce(Block k, int first) {
        int size = k.rows();
        if (size <= SMALL) {
            reduceSmall(k, factor.part(first, first, size, size));
            Monitor.current().progress("reducing the pencil", (double) (first + size) / factor.rows());
            return;
        }
        int half = Cholesky.half(size);
        int rest = size - half;
        Block top = k.part(0, 0, half, half);
        Block below = k.part(half, 0, rest, half);
        Block bottom = k.part(half, half, rest, rest);
        Block factorBelow = factor.part(first + half, first, rest, half);
        reduce(top, first);
        Substitution.divideByAdjoint(below, factor.part(first, first, half, half));
        try (Scratch scratch = new Scratch()) {
            Block correction = scratch.rectangle(rest, half, k.isComplex());
            Product.of(factorBelow, top).addTo(correction, -0.5);
            Product.withAdjoint(factorBelow, top.lower(-Block.STEP)).addTo(correction, -0.5);
            Blocks.add(correction, below);
            Product.withAdjoint(below, factorBelow).addTo(bottom, -1);
            Product.withAdjoint(factorBelow, below).addTo(bottom, -1);
            Blocks.add(correction, below);
        }
        Substitution.divideFromLeft(below, factor.part(first + half, first + half, rest, rest));
        reduce(bottom, first + half);
    }

    private static void reduceSmall(Block k, Block l) {
        try (Scratch scratch = new Scratch()) {
            Block whole = scratch.rectangle(k.rows(), k.rows(), k.isComplex());
            Blocks.copy(k, whole);
            Blocks.mirror(whole, k.rows());
            Substitution.divideByAdjoint(whole, l);
            Substitution.divideFromLeft(whole, l);
            Blocks.copy(whole, k);
            Blocks.mirror(k, Block.STEP);
        }
    }

    /** Turns columns x into a = L⁻†x, still in scaled coordinates. */
    void backSubstitute(Strips vectors) {
        Substitution.divideFromLeftByAdjoint(vectors, factor);
    }
}
