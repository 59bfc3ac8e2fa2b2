package org.viblang.linalg;

/**
 * Applies a panel's {@link BlockReflection} P = 1 − U†S to both sides of the matrix above the panel:
 *
 * <pre>PAP† = A − U†W − W†U,   W = Y − ½ (YS†) U,   Y = SA.</pre>
 */
final class PanelUpdate {
    private final Block room;

    /** Room for (U† W†), and for W above U: the factors of the update as one product. */
    private final Block left;

    private final Block right;
    private final Block small;

    PanelUpdate(int size, int width, boolean complex, Scratch scratch) {
        room = scratch.rectangle(width, size, complex);
        left = scratch.rectangle(size, 2 * width, complex);
        right = scratch.rectangle(2 * width, size, complex);
        small = scratch.rectangle(width, width, complex);
    }

    void apply(Block u, Block a) {
        int count = u.rows();
        int size = a.rows();
        Block s = BlockReflection.of(u, room).s();
        Block w = right.part(0, 0, count, size);
        Block wAdjoint = left.part(0, count, size, count);

        // A is its stored staircase plus the adjoint of the part below the diagonal blocks.
        Blocks.clear(wAdjoint);
        Product.withAdjoint(a.lower(-Block.STEP), s).addInParallelTo(wAdjoint, 1);
        Blocks.adjoint(wAdjoint, w);
        Product.of(s, a).addInParallelTo(w, 1);

        Block overlaps = small.part(0, 0, count, count);
        Blocks.clear(overlaps);
        Product.withAdjoint(w, s).addTo(overlaps, 1);
        Product.of(overlaps, u).addInParallelTo(w, -0.5);

        Blocks.adjoint(u, left.part(0, 0, size, count));
        Blocks.adjoint(w, wAdjoint);
        Blocks.copy(u, right.part(count, 0, count, size));
        Product.of(left.part(0, 0, size, 2 * count), right.part(0, 0, 2 * count, size))
                .addInParallelTo(a, -1);
    }
}
