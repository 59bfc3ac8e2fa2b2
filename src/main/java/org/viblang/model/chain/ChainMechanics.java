package org.viblang.model.chain;

import org.viblang.linalg.Entries;
import org.viblang.linalg.Matrix;
import org.viblang.model.field.Fields;
import org.viblang.model.route.Mechanics;
import org.viblang.model.route.Route;
import org.viblang.model.route.SparseForm;
import org.viblang.model.route.Springs;
import org.viblang.model.solver.Energy;
import org.viblang.model.solver.MassWeighted;

/** A chain in displacements x, with 2·potential = Σ spring[i] (x[i] − x[i − 1])² + Σ pinning[i] x[i]², and x = 0 at a wall. */
public final class ChainMechanics implements Mechanics {
    private final Springs springs;
    private final int walls;

    public ChainMechanics(double[] mass, double[] spring, int walls) {
        this(mass, spring, walls, new double[0]);
    }

    /**
     * @param spring in order along the line, those at the walls included
     * @param walls how many ends are tied: 0, 2, or 1 for the first alone
     * @param pinning one spring for each mass, or no numbers for none
     */
    public ChainMechanics(double[] mass, double[] spring, int walls, double[] pinning) {
        Fields.atLeastOne("sites", mass.length);
        Fields.count(
                "spring", spring, springCount(mass.length, walls), "a chain of", mass.length, "sites with these ends");
        Fields.positive("mass", mass);
        Fields.finite("spring", spring);

        Fields.finite("pinning", pinning);
        double[] tie = new double[mass.length + 1];
        System.arraycopy(spring, 0, tie, walls == 0 ? 1 : 0, spring.length);
        springs = new Springs(mass, tie, pinning);
        this.walls = walls;
    }

    Springs springs() {
        return springs;
    }

    int walls() {
        return walls;
    }

    public static int springCount(int sites, int walls) {
        return sites - 1 + walls;
    }

    @Override
    public int size() {
        return springs.mass().length;
    }

    @Override
    public Matrix mass() {
        return Entries.diagonal(springs.mass());
    }

    @Override
    public Matrix stiffness() {
        int n = size();
        double[] tie = springs.tie();
        Matrix stiffness = Entries.zeros(n, n, false);
        for (int i = 0; i < n; i++) {
            Entries.set(stiffness, i, i, springs.diagonal(i), 0);
            if (i > 0) {
                Entries.setPair(stiffness, i, i - 1, 0 - tie[i]);
            }
        }
        return stiffness;
    }

    @Override
    public Route route() {
        return springs.route(() -> MassWeighted.displacements(springs.mass()));
    }

    @Override
    public SparseForm sparse() {
        return springs.sparse();
    }

    @Override
    public int zeroModes() {
        return springs.freeFragments();
    }

    @Override
    public Energy energy() {
        return springs::applyEnergy;
    }

    @Override
    public double softest() {
        return springs.softest();
    }

    @Override
    public Matrix inverseMass() {
        return MassWeighted.inverseMass(MassWeighted.displacements(springs.mass()));
    }
}
