package org.viblang.lang.block;

import java.util.List;
import org.viblang.model.route.Mechanics;
import org.viblang.model.wishart.WishartMechanics;
import org.viblang.model.wishart.WishartParameters;
import org.viblang.model.wishart.WishartSpectrumMechanics;
import org.viblang.probability.RandomStream;

/** The {@code wishart} block. */
final class WishartKind {
    private static final List<Field> FIELDS = List.of(
            Field.of("size", "The number of rows."),
            Field.of("m0", "The shift of the mass matrix; 0 or more."),
            Field.of("field: \"complex\"|\"real\"", "The kind of entries."),
            Field.of("sigma_m: 1", "The scale of C₂."),
            Field.of("sigma_k: 1", "The scale of C₁."),
            Field.of(
                    "sampler: \"matrices\"|\"spectrum\"",
                    "What is drawn. The spectrum alone takes N² time and N memory."));

    static final SystemKind KIND = new SystemKind(
            "wishart", "K = C₁†C₁ and M = C₂†C₂ + m0, with independent Ginibre matrices.", FIELDS, WishartKind::build);

    private WishartKind() {}

    private static Mechanics build(FieldValues values, RandomStream stream) {
        WishartParameters model = new WishartParameters(
                values.size("size"),
                values.option("field").equals("complex"),
                values.number("m0"),
                values.number("sigma_m"),
                values.number("sigma_k"),
                // No line can have this name, so none shares the stream.
                stream.child("wishart{}"));
        return values.option("sampler").equals("spectrum")
                ? new WishartSpectrumMechanics(model)
                : new WishartMechanics(model);
    }
}
