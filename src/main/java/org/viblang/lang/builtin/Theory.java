package org.viblang.lang.builtin;

import java.util.Set;
import org.viblang.lang.builtin.declaration.Section;
import org.viblang.lang.operation.Broadcast;
import org.viblang.lang.value.SampleValue;
import org.viblang.lang.value.Type;
import org.viblang.model.route.Need;
import org.viblang.numerics.special.Airy;
import org.viblang.probability.Distribution;
import org.viblang.probability.Distributions;
import org.viblang.probability.FreeProbability;
import org.viblang.probability.Spectra;

/** Free probability, and the limiting spectra that {@code std/laws} publishes. */
final class Theory {
    private Theory() {}

    static void declare(Section s) {
        s.law(
                "free_product(a, b)",
                "Free multiplicative convolution: the eigenvalue distribution of AB, where A and B are large matrices with spectra a and b and unrelated eigenvectors. One of the two spectra must not change sign.",
                a -> FreeProbability.product(a.law("a"), a.law("b")));
        s.law(
                "free_sum(a, b)",
                "Free additive convolution: the eigenvalue distribution of A + B, where A and B are large matrices with spectra a and b and unrelated eigenvectors.",
                a -> FreeProbability.sum(a.law("a"), a.law("b")));
        s.add(
                "resolvent(d, z)",
                "The resolvent G(z), the mean of 1 / (z − X) for X drawn from d, as a complex number. A real z means z + i0. If d is a sample, X runs over its ω².",
                Type.Plain.NUMERIC,
                Set.of(Need.SPECTRUM),
                a -> {
                    Distribution law = a.value("d") instanceof SampleValue sample
                            ? Distributions.choice(sample.sample().omega2(), null)
                            : a.law("d");
                    return Broadcast.mapComplex(a.array("z"), law::resolvent).unwrapped();
                });
        s.numeric(
                "s_transform(d, u)",
                "Voiculescu's S-transform of d at u. That of free_product(a, b) is the product of those of a and b.",
                a -> {
                    Distribution law = a.law("d");
                    return a.map("u", u -> FreeProbability.sTransform(law, u));
                });
        s.law(
                "_marchenko_pastur(sigma, ratio)",
                "See std/laws.",
                a -> Spectra.marchenkoPastur(a.number("sigma"), a.number("ratio")));
        s.law("_kesten_mckay(degree)", "See std/laws.", a -> Spectra.kestenMcKay(a.number("degree")));
        s.law("_tracy_widom(beta)", "See std/laws.", a -> Spectra.tracyWidom(a.number("beta")));
        s.law("_semicircle(radius)", "See std/laws.", a -> Spectra.semicircle(a.number("radius")));
        s.law(
                "_wishart_spectrum(m0, sigma_m, sigma_k)",
                "See std/laws.",
                a -> Spectra.wishart(a.number("m0"), a.number("sigma_m"), a.number("sigma_k")));
        s.numeric("_wishart_edge(mu)", "See std/laws.", a -> a.map("mu", Spectra::wishartEdge));
        s.numeric("_wishart_edge_scale(mu)", "See std/laws.", a -> a.map("mu", Spectra::wishartEdgeScale));
        s.numeric("_airy_density(eta)", "See std/laws.", a -> a.map("eta", Airy::density));
    }
}
