package org.viblang.model.geometry;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Lazy;
import org.viblang.base.Memory;
import org.viblang.base.VibException;

/**
 * Sites, the bonds between them, and perhaps their places in space. No bond joins a site to itself or to its own image,
 * but two bonds may join the same pair. The arrays are made on first use and then shared, so callers must not modify them.
 */
public final class Geometry {
    /** Where the sites are. */
    record Embedding(
            Cell cell,
            Supplier<double[]> positions,
            Supplier<double[]> shifts,
            Supplier<double[]> vectors,
            Supplier<double[]> lengths) {}

    private final String name;
    private final int sites;
    private final int bonds;
    private final Lazy<int[]> ends;
    private final @Nullable Embedding embedding;
    private @Nullable Couplings couplings;

    Geometry(String name, int sites, int bonds, Supplier<int[]> ends, @Nullable Embedding embedding) {
        this.name = name;
        this.sites = sites;
        this.bonds = bonds;
        this.ends = new Lazy<>(ends);
        this.embedding = embedding;
    }

    /** Of sites without positions. */
    static Geometry of(String name, int sites, int[] ends) {
        return new Geometry(name, sites, ends.length / 2, () -> ends, null);
    }

    /** Fails if a bond has no length. None may lead to an image of its own site. */
    public static Geometry of(Points points, Bonds bonds) {
        return new Geometry("graph", points.count(), bonds.count(), bonds::ends, points.embed(bonds));
    }

    /** Fails unless so many bonds can be stored. */
    static int requireBonds(double bonds, String what) {
        return Memory.doubles(2 * bonds, what) / 2;
    }

    /** Such as "square lattice". */
    public String name() {
        return name;
    }

    public int sites() {
        return sites;
    }

    public int bonds() {
        return bonds;
    }

    /** Bond b leads from site {@code ends[2b]} to site {@code ends[2b + 1]}. */
    public int[] ends() {
        return ends.get();
    }

    /** From 1 to 3, or 0 if the sites have no positions. */
    public int dimension() {
        return embedding == null ? 0 : embedding.cell.dimension();
    }

    /** {@link #dimension} numbers for each site. */
    public double[] positions() {
        return embedding().positions.get();
    }

    public Cell cell() {
        return embedding().cell;
    }

    /** {@link #dimension} whole numbers for each bond, which name the image of its second site in the {@link #cell}. */
    public double[] shifts() {
        return embedding().shifts.get();
    }

    /** {@link #dimension} numbers for each bond: from its first site to its second, or to a periodic image of that. */
    public double[] displacements() {
        return embedding().vectors.get();
    }

    public double[] lengths() {
        return embedding().lengths.get();
    }

    /** The number of bonds at each site. */
    public double[] degrees() {
        double[] degrees = new double[sites];
        for (int site : ends()) {
            degrees[site]++;
        }
        return degrees;
    }

    /** The last answer is kept, since the samples of an ensemble mostly ask the same. */
    public synchronized Couplings couplings(int[] fixed, int components) {
        if (couplings == null || !couplings.isFor(fixed, components)) {
            couplings = new Couplings(this, fixed, components);
        }
        return couplings;
    }

    private Embedding embedding() {
        if (embedding == null) {
            throw VibException.badInput(
                    "the sites of this " + name + " have no positions",
                    "give them some: graph(g.sites, g.bonds, positions: …)");
        }
        return embedding;
    }
}
