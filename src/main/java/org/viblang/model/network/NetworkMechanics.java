package org.viblang.model.network;

import java.util.Arrays;
import java.util.Set;
import org.viblang.base.Lazy;
import org.viblang.base.Memory;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.linalg.sparse.StoredMatrix;
import org.viblang.model.field.FieldException;
import org.viblang.model.geometry.Couplings;
import org.viblang.model.geometry.Geometry;
import org.viblang.model.route.Estimate;
import org.viblang.model.route.Mechanics;
import org.viblang.model.route.Need;
import org.viblang.model.route.Route;
import org.viblang.model.route.SparseForm;
import org.viblang.model.route.SparseRoute;
import org.viblang.model.solver.Energy;
import org.viblang.model.solver.MassWeighted;
import org.viblang.model.solver.RoundOff;

/**
 * A network in the displacements u of the sites that move. With Δu across a bond of length ℓ and direction n, twice the
 * potential is Σ k Δu² + Σ pinning u² for scalar motion, and Σ k (n·Δu)² + Σ (tension / ℓ)(|Δu|² − (n·Δu)²) + Σ pinning
 * |u|² for vector motion.
 */
public final class NetworkMechanics implements Mechanics {
    private final NetworkParameters network;
    private final Geometry geometry;
    private final int components;
    private final int size;
    private final Lazy<double[]> masses = new Lazy<>(this::coordinateMasses);
    private final Lazy<SparseMatrix> mass = new Lazy<>(() -> SparseMatrix.diagonal(masses.get()));
    private final Lazy<SparseMatrix> stiffness = new Lazy<>(this::assemble);
    private final Lazy<Integer> freePieces;
    private final Lazy<Boolean> stable;

    public NetworkMechanics(NetworkParameters network) {
        this.network = network;
        geometry = network.geometry();
        components = network.components();
        size = Memory.doubles((double) components * (geometry.sites() - network.fixed().length), "this network");
        freePieces = new Lazy<>(network::freePieces);
        stable = new Lazy<>(network::stable);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int siteCoordinates() {
        return components;
    }

    @Override
    public SparseMatrix sparseStiffness() {
        return stiffness.get();
    }

    @Override
    public SparseMatrix sparseMass() {
        return mass.get();
    }

    @Override
    public Matrix stiffness() {
        return new StoredMatrix(stiffness.get()).dense();
    }

    @Override
    public Matrix mass() {
        return new StoredMatrix(mass.get()).dense();
    }

    private long entries() {
        return (long) components * components * (geometry.sites() + 2L * geometry.bonds());
    }

    @Override
    public String memoryHint() {
        return SparseRoute.MEMORY_HINT;
    }

    @Override
    public Estimate cost(Set<Need> needs) {
        return SparseRoute.storage(entries(), needs, Mechanics.super.cost(needs));
    }

    @Override
    public SparseForm sparse() {
        return new SparseForm(entries(), () -> stiffness.get().ejml(), masses.get(), stable.get());
    }

    /** The translations. Rotations and floppy modes are told by their size. */
    @Override
    public int zeroModes() {
        return components * freePieces.get();
    }

    @Override
    public boolean definite() {
        return components == 1 && stable.get();
    }

    @Override
    public boolean stable() {
        return stable.get();
    }

    @Override
    public boolean floppy() {
        return components > 1;
    }

    @Override
    public Energy energy() {
        return new NetworkEnergy(network);
    }

    /** One weak spring between stiff sites may be all that holds a mode. */
    @Override
    public double negligible() {
        return Math.min(Mechanics.super.negligible(), 1e-3 * network.weakest());
    }

    /** A site's mean over its directions, since one direction alone can be soft without any spring being so. */
    @Override
    public double softest() {
        return RoundOff.softest(size / components, site -> {
            double trace = 0;
            for (int i = components * site; i < components * (site + 1); i++) {
                trace += Math.abs(stiffness.get().get(i, i));
            }
            return trace / components / masses.get()[components * site];
        });
    }

    @Override
    public Matrix inverseMass() {
        return MassWeighted.inverseMass(MassWeighted.displacements(masses.get()));
    }

    @Override
    public Route route() {
        Route whole = Route.dense(
                "dense",
                size,
                false,
                false,
                () -> MassWeighted.dense(new StoredMatrix(stiffness.get()), masses.get(), false));
        return SparseRoute.of(this, whole);
    }

    private double[] coordinateMasses() {
        if (size == geometry.sites() && components == 1) {
            return network.mass();
        }
        double[] each = new double[size];
        for (int site = 0, at = 0; site < geometry.sites(); site++) {
            if (Arrays.binarySearch(network.fixed(), site) < 0) {
                Arrays.fill(each, at, at + components, network.mass()[site]);
                at += components;
            }
        }
        return each;
    }

    private SparseMatrix assemble() {
        Couplings couplings = geometry.couplings(network.fixed(), components);
        SparseMatrix k = couplings.zeros();
        double[] values = k.ejml().nz_values;
        int[] ends = geometry.ends();
        double[] block = new double[components * components];
        for (int bond = 0; bond < geometry.bonds(); bond++) {
            fillBlock(bond, block);
            int i = ends[2 * bond];
            int j = ends[2 * bond + 1];
            couplings.add(values, i, i, 1, block);
            couplings.add(values, j, j, 1, block);
            couplings.add(values, i, j, -1, block);
            couplings.add(values, j, i, -1, block);
        }
        Arrays.setAll(block, at -> at % (components + 1) == 0 ? 1 : 0);
        for (int site = 0; site < network.pinning().length; site++) {
            couplings.add(values, site, site, network.pinningAt(site), block);
        }
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw new FieldException(
                        "spring",
                        "the stiffness overflows the range of numbers",
                        "use units that bring it nearer to 1");
            }
        }
        return k;
    }

    /** k nnᵀ + (tension / ℓ)(1 − nnᵀ), which is k on a line. */
    private void fillBlock(int bond, double[] block) {
        double spring = network.spring()[bond];
        if (components == 1) {
            block[0] = spring;
            return;
        }
        double[] displacements = geometry.displacements();
        double length = geometry.lengths()[bond];
        double across = network.tensionIn(bond) / length;
        for (int a = 0, first = components * bond; a < components; a++) {
            for (int b = 0; b < components; b++) {
                double along = (displacements[first + a] / length) * (displacements[first + b] / length);
                block[components * a + b] = spring * along + across * ((a == b ? 1 : 0) - along);
            }
        }
    }
}
