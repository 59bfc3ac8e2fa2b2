package org.viblang.model.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Which modes are asked for. A mode's <em>place</em> is its index in the ascending spectrum. */
public sealed interface Selection {
    /** The indexes, ascending, of the selected ones among some ω², which must include them all. */
    int[] among(Spectrum spectrum);

    /** The modes at these places, which ascend strictly. The k lowest are at 0 to k − 1. */
    record Places(int[] places) implements Selection {
        public static Places range(int from, int to) {
            return new Places(IntStream.range(from, to).toArray());
        }

        /** Where each of the places stands among {@code all}, which ascend. */
        public static int[] indexesIn(int[] all, int[] places) {
            return IntStream.of(places)
                    .map(place -> Arrays.binarySearch(all, place))
                    .toArray();
        }

        @Override
        public int[] among(Spectrum spectrum) {
            return indexesIn(spectrum.places(), places);
        }
    }

    /** The modes with lo ≤ ω² ≤ hi. Either end may be infinite. */
    record Interval(double lo, double hi) implements Selection {
        @Override
        public int[] among(Spectrum spectrum) {
            return IntStream.range(spectrum.countBelow(lo), spectrum.countUpTo(hi))
                    .toArray();
        }
    }

    /**
     * The {@code count} modes nearest to ω² = {@code target}, from 1 to N of them. Of two at one distance, to within
     * their errors, the lower is taken. They are among the {@code count} next below the target and the {@code count} next above it.
     *
     * @param inOmega whether distances are those of ω, not of ω²
     */
    record Nearest(double target, int count, boolean inOmega) implements Selection {
        @Override
        public int[] among(Spectrum spectrum) {
            int from = spectrum.countBelow(target);
            int to = from;
            while (to - from < count) {
                if (to == spectrum.omega2().length
                        || (from > 0 && reach(spectrum, from - 1) + reach(spectrum, to) >= 0)) {
                    from--;
                } else {
                    to++;
                }
            }
            return IntStream.range(from, to).toArray();
        }

        /** Where an ω² lies on the axis along which distances are measured. An unstable mode has a negative ω there. */
        public double position(double omega2) {
            return inOmega ? Math.copySign(Math.sqrt(Math.abs(omega2)), omega2) : omega2;
        }

        /** How far above the target a mode may lie. */
        private double reach(Spectrum spectrum, int k) {
            return position(spectrum.omega2()[k] + spectrum.errors()[k]) - position(target);
        }
    }
}
