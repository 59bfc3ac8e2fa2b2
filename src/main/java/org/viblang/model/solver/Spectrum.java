package org.viblang.model.solver;

/**
 * Ascending ω², all or some. One that lies within its error of a limit counts as lying on it, so that no limit cuts a
 * degenerate level in two.
 *
 * @param places their indexes in the whole spectrum
 */
public record Spectrum(int[] places, double[] omega2, double[] errors) {
    /** How many of these are less than x. */
    public int countBelow(double x) {
        int count = countLess(x);
        while (count > 0 && omega2[count - 1] + errors[count - 1] >= x) {
            count--;
        }
        return count;
    }

    /** How many of these are at most x. */
    public int countUpTo(double x) {
        int count = countLess(x);
        while (count < omega2.length && omega2[count] - errors[count] <= x) {
            count++;
        }
        return count;
    }

    private int countLess(double x) {
        int low = 0;
        for (int high = omega2.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (omega2[middle] < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
