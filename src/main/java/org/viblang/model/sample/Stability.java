package org.viblang.model.sample;

import java.util.Arrays;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.model.route.Mechanics;
import org.viblang.model.solver.RoundOff;

/** What is said of negative ω². Spectra ascend, and have at least one value. */
final class Stability {
    private Stability() {}

    static VibException unstable(String evidence, String remedy) {
        return VibException.failure(
                "the system is unstable: " + evidence,
                remedy + "use omega2, which keeps negative values, or change the parameters that make it unstable");
    }

    /** ω = √(ω²). Fails if any is negative, unless that looks like the round-off of whatever built K. */
    static double[] frequencies(double[] omega2, Mechanics mechanics) {
        int zeros = omega2[0] < 0 ? roundOffOfTheRest(omega2) : 0;
        if (zeros > 0) {
            Monitor.current()
                    .warn(
                            "negative round-off",
                            "ω² goes down to " + Numbers.rounded(omega2[0], 6)
                                    + ", which is round-off beside the next, "
                                    + Numbers.rounded(omega2[zeros], 6) + ", so ω was taken as 0 for " + zeros
                                    + " of the "
                                    + omega2.length + " modes; if the entries of K are exact, the system is unstable");
        } else if (omega2[0] < 0) {
            long unstable = Arrays.stream(omega2).filter(value -> value < 0).count();
            throw unstable(
                    "ω² is negative for " + unstable + " of its " + omega2.length + " modes, down to "
                            + Numbers.rounded(omega2[0], 6),
                    mechanics.remedy(omega2));
        }
        double[] omega = new double[omega2.length];
        for (int k = zeros; k < omega.length; k++) {
            omega[k] = Math.sqrt(omega2[k]);
        }
        return omega;
    }

    /**
     * How many of the lowest values are round-off beside all others, or 0. A row of K that is all round-off, as in VᵀKV,
     * passes for a soft coordinate, and so its ω² is resolved. The others must be the majority, which penalty springs are not.
     */
    private static int roundOffOfTheRest(double[] omega2) {
        for (int k = 1; 2 * k < omega2.length; k++) {
            if (Math.max(-omega2[0], omega2[k - 1]) <= RoundOff.negativeBound(omega2.length, omega2[k])) {
                return k;
            }
        }
        return 0;
    }
}
