package org.viblang.model.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.viblang.model.geometry.Geometry;
import org.viblang.model.solver.BondEnergy;
import org.viblang.model.solver.Energy;

/** The potential of {@link NetworkMechanics}, bond by bond. */
record NetworkEnergy(NetworkParameters network) implements Energy {
    @Override
    public void apply(double[][] x, double[][] forces, double[] rounding) {
        BondEnergy sum = new BondEnergy(x, forces, rounding);
        Geometry geometry = network.geometry();
        int d = network.components();
        double[][] axes = new double[d][d];
        Arrays.setAll(
                axes,
                a -> IntStream.range(0, d).mapToDouble(b -> a == b ? 1 : 0).toArray());
        double cancels = network.stable() ? 0 : 1;
        for (int bond = 0; bond < geometry.bonds(); bond++) {
            int one = coordinate(geometry.ends()[2 * bond]);
            int other = coordinate(geometry.ends()[2 * bond + 1]);
            double spring = network.spring()[bond];
            double across = d == 1 ? 0 : network.tensionIn(bond) / geometry.lengths()[bond];
            sum.add(one, other, d == 1 ? axes[0] : direction(bond), spring - across, cancels * Math.abs(spring));
            // A tension is often a spring times a difference of lengths, and has the round-off of that.
            for (int a = 0; across != 0 && a < d; a++) {
                sum.add(one, other, axes[a], across, Math.abs(across) + Math.abs(spring));
            }
        }
        for (int site = 0; site < network.pinning().length; site++) {
            for (double[] axis : axes) {
                double pinning = network.pinningAt(site);
                sum.add(coordinate(site), BondEnergy.WALL, axis, pinning, cancels * Math.abs(pinning));
            }
        }
    }

    private double[] direction(int bond) {
        int d = network.components();
        return Arrays.stream(network.geometry().displacements(), d * bond, d * bond + d)
                .map(step -> step / network.geometry().lengths()[bond])
                .toArray();
    }

    /** The first of a site's. Fixed sites have none. */
    private int coordinate(int site) {
        int at = Arrays.binarySearch(network.fixed(), site);
        return at >= 0 ? BondEnergy.WALL : network.components() * (site + at + 1);
    }
}
