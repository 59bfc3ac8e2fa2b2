package org.viblang.model.geometry;

import java.util.Arrays;
import java.util.function.Function;
import org.viblang.base.Memory;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.probability.Generator;

/**
 * Distributions of simple graphs, whose bonds (i, j) have i &lt; j and ascend by i and then by j. A seed keeps its
 * draws, so the order in which random numbers are used here is frozen.
 */
public final class RandomGraphs {
    /** A repair that fails this often in a row is taken to be stuck, which happens only in tiny graphs. */
    private static final int MOST_TRIES = 200;

    private RandomGraphs() {}

    /**
     * Each pair is bonded with the probability p = degree / (sites − 1). The number of pairs that are passed over before
     * the next bond is geometric, ⌊ln u / ln(1 − p)⌋, so the time is that of the bonds alone.
     */
    public static Function<Generator, Geometry> erdosRenyi(int sites, double degree) {
        requireDegree(sites, degree);
        double logMiss = StrictMath.log1p(-degree / (sites - 1));
        return random -> {
            BondList bonds = new BondList("this random graph", 0);
            double j = 0;
            for (int i = 0; degree > 0 && i < sites - 1; ) {
                j += 1 + Math.floor(StrictMath.log1p(-random.uniform()) / logMiss);
                while (j >= sites && i < sites - 1) {
                    j += ++i + 1 - sites;
                }
                if (i < sites - 1) {
                    bonds.add(i, (int) j);
                }
            }
            return Geometry.of("random graph", sites, bonds.ends());
        };
    }

    /**
     * Every site has the same degree. The configuration model pairs the ends of bonds at random, and switchings remove its
     * loops and double bonds. That leaves a slight bias, which further switchings wear off, since their stationary law
     * is uniform. A graph with more than half of all pairs is the complement of one with fewer.
     */
    public static Function<Generator, Geometry> regular(int sites, int degree) {
        requireDegree(sites, degree);
        if (sites % 2 == 1 && degree % 2 == 1) {
            throw VibException.badInput(
                    "no graph of " + sites + " sites has the degree " + degree + " at every site",
                    "a bond has two ends, so sites × degree must be even");
        }
        int sparser = Math.min(degree, sites - 1 - degree);
        Memory.require(32.0 * sites * sparser, "this random graph");
        Memory.doubles(2.0 * sites * sparser, "this random graph");
        return random -> {
            Pairing pairing;
            do {
                pairing = new Pairing(sites, sparser, random);
            } while (!repair(pairing));
            // About degree² / 4 bonds were repaired, however many there are.
            long switchings = sparser == 0 ? 0 : 200 + Math.min(4L * pairing.bonds(), 1000L * sparser * sparser);
            for (long k = 0; k < switchings; k++) {
                pairing.trySwitching(pairing.anyBond());
            }
            int[] ends = sparser == degree ? sorted(pairing.keys()) : complement(sites, pairing);
            return Geometry.of("random regular graph", sites, ends);
        };
    }

    private static void requireDegree(int sites, double degree) {
        if (!(degree >= 0 && degree <= sites - 1)) {
            throw VibException.badInput(
                    "no graph of " + sites + " sites has the degree " + Numbers.exact(degree),
                    "the degree must lie from 0 to " + (sites - 1) + ", where all pairs are bonded");
        }
        Geometry.requireBonds(sites * degree / 2, "this random graph");
    }

    /** A switching makes no new fault, so one pass is enough. */
    private static boolean repair(Pairing pairing) {
        Monitor monitor = Monitor.current();
        for (int bond = 0; bond < pairing.bonds(); bond++) {
            monitor.checkStop();
            for (int tries = 0; !pairing.isSimple(bond); tries++) {
                if (tries == MOST_TRIES) {
                    return false;
                }
                pairing.trySwitching(bond);
            }
        }
        return true;
    }

    private static int[] sorted(long[] keys) {
        Arrays.sort(keys);
        int[] ends = new int[2 * keys.length];
        Arrays.setAll(ends, at -> (int) (at % 2 == 0 ? keys[at / 2] >>> 32 : keys[at / 2]));
        return ends;
    }

    private static int[] complement(int sites, Pairing pairing) {
        BondList bonds = new BondList("this random graph", 0);
        for (int i = 0; i < sites; i++) {
            for (int j = i + 1; j < sites; j++) {
                if (pairing.allows(i, j)) {
                    bonds.add(i, j);
                }
            }
        }
        return bonds.ends();
    }
}
