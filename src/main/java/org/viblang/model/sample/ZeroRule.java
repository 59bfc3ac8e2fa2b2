package org.viblang.model.sample;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viblang.base.Lazy;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.model.route.Mechanics;
import org.viblang.model.solver.Level;
import org.viblang.model.solver.RoundOff;
import org.viblang.model.solver.Spectrum;

/**
 * The one rule that decides, from each value's error bound, which ω² are exactly 0 and which are in doubt. It serves a
 * whole spectrum and any part of it alike.
 *
 * <p>A value that cannot be told from 0 becomes 0. It is in doubt unless the model's structure explains it, or it is
 * far too accurate to hide a soft mode. Any other value is in doubt if it has too few digits.
 */
final class ZeroRule {
    /** Soft modes come in families. Each one within so many errors of 0 may have another hidden among the zeros. */
    static final double FAINT = 1000;

    /** Where no floppy mode is expected, the error of a zero must be smaller by this factor. */
    private static final double UNEXPECTED = 1e-12;

    /** So must that of a floppy mode by this one, to be spared a second look that is cheap. */
    private static final double UNSEEN = 1e-4;

    private final int[] places;
    private final Level[] levels;
    private final Mechanics mechanics;
    private final DoubleToIntFunction countAtZero;
    private final Lazy<Integer> firstZero = new Lazy<>(this::countUnstable);
    private final Lazy<Integer> endOfSureZeros = new Lazy<>(this::countSureZeros);
    private final Lazy<Double> lowestAccurate = new Lazy<>(this::findLowestAccurate);
    private final Lazy<Double> negligible;

    /**
     * @param places of the levels in the whole spectrum
     * @param countAtZero is {@link PartialSolver#count} at 0, and is asked only what the levels cannot tell
     */
    ZeroRule(int[] places, Level[] levels, Mechanics mechanics, DoubleToIntFunction countAtZero) {
        this.places = places;
        this.levels = levels;
        this.mechanics = mechanics;
        this.countAtZero = countAtZero;
        negligible = new Lazy<>(mechanics::negligible);
    }

    /** The values, with their zeros. A zero is exact, and so has no error. */
    Spectrum spectrum() {
        double[] omega2 = new double[levels.length];
        double[] errors = new double[levels.length];
        for (int k = 0; k < levels.length; k++) {
            if (!isKnownZero(k) && !isZero(k)) {
                omega2[k] = levels[k].value();
                errors[k] = Math.min(levels[k].error(), Math.abs(omega2[k]) / RoundOff.DOUBTFUL);
            }
        }
        return new Spectrum(places, omega2, errors);
    }

    private boolean isKnownZero(int k) {
        return places[k] < mechanics.rigidModes()
                || (Math.abs(levels[k].value()) <= RoundOff.DOUBTFUL * levels[k].error()
                        && isAmongFirst(k, mechanics.zeroModes()));
    }

    /** Whether it is one of so many modes next after the unstable ones. */
    private boolean isAmongFirst(int k, int count) {
        return count > 0 && places[k] >= firstZero() && places[k] < firstZero() + count;
    }

    private boolean isZero(int k) {
        return levels[k].isZero() && !(mechanics.definite() && levels[k].value() > 0);
    }

    /** The levels in doubt among those at some indexes, and any less accurate one that may change places with them. */
    List<Level> doubtful(IntStream indexes) {
        List<Level> own =
                indexes.filter(this::isDoubtful).mapToObj(k -> levels[k]).toList();
        if (own.isEmpty()) {
            return own;
        }
        DoubleSummaryStatistics values = own.stream().mapToDouble(Level::value).summaryStatistics();
        double error = own.stream().mapToDouble(Level::error).max().orElseThrow();
        Stream<Level> rivals = Arrays.stream(levels)
                .filter(level -> level.error() > RoundOff.LOST * error
                        && level.value() - level.error() <= values.getMax()
                        && level.value() + level.error() >= values.getMin());
        return Stream.concat(own.stream(), rivals).toList();
    }

    private boolean isDoubtful(int k) {
        Level level = levels[k];
        double size = Math.abs(level.value());
        if (level.isZero() && coversAccurateLevel(level) && places[k] >= mechanics.rigidModes()) {
            return true;
        } else if (isKnownZero(k) || (size > RoundOff.DOUBTFUL * level.uncertainty() && !level.isZero())) {
            return false;
        } else if (isZero(k)) {
            return !isAmongFirst(k, mechanics.freeMotions()) && !(isSure(level) && places[k] < endOfSureZeros.get());
        }
        // Three digits must do where there is no second look, and for the nearly floppy modes of a loose network.
        boolean wantsSix = mechanics.energy() != null && !(level.refined() && mechanics.floppy());
        return size < RoundOff.LOST * level.uncertainty() || (wantsSix && size < RoundOff.DOUBTFUL * level.error());
    }

    /** Then the order of the two is unknown, and so is which of them the structure makes 0. */
    private boolean coversAccurateLevel(Level zero) {
        return !zero.refined() && lowestAccurate.get() <= zero.value() + zero.error();
    }

    private double findLowestAccurate() {
        return IntStream.range(0, levels.length)
                .filter(k -> levels[k].value() > RoundOff.DOUBTFUL * levels[k].error() && !isKnownZero(k))
                .mapToDouble(k -> levels[k].value())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether it is a zero that is far too accurate to hide a soft mode. */
    private boolean isSure(Level level) {
        if (mechanics.floppy()) {
            double share = level.refined() || mechanics.size() > SecondLook.ALWAYS ? 1 : UNSEEN;
            return Math.abs(level.value()) <= level.uncertainty() && level.uncertainty() <= share * negligible.get();
        }
        return level.refined()
                && !mechanics.definite()
                && Math.abs(level.value()) <= level.error()
                && level.error() <= UNEXPECTED * negligible.get();
    }

    /** The place of the first mode that is not unstable. */
    int firstZero() {
        return firstZero.get();
    }

    /** The place after the zeros that are in no doubt, if none has a larger error than this. */
    int endOfZeros(double error) {
        int end = firstZero() + mechanics.freeMotions();
        return isSure(Level.within(0, error)) ? Math.max(end, endOfSureZeros.get()) : end;
    }

    private int countUnstable() {
        return mechanics.stable() || mechanics.rigidModes() > 0 ? 0 : count(Level::isUnstable, -1);
    }

    private int countSureZeros() {
        int zeros = count(level -> level.value() <= level.uncertainty(), 1);
        return zeros - (count(level -> level.value() <= FAINT * level.uncertainty(), FAINT) - zeros);
    }

    /** The number of modes that pass a test near 0. Refined zeros come with all that lies near them. */
    private int count(Predicate<Level> test, double errors) {
        int passed = (int) Arrays.stream(levels).filter(test).count();
        int least = passed == 0 ? 0 : places[passed - 1] + 1;
        int most = passed == places.length ? mechanics.modes() : places[passed];
        if (least < most && Arrays.stream(levels).anyMatch(level -> level.refined() && level.isZero())) {
            return passed == 0 ? most : least;
        }
        return least == most ? least : countAtZero.applyAsInt(errors);
    }

    void warnOf(List<Level> doubtful) {
        if (!doubtful.isEmpty()) {
            double noise = doubtful.stream()
                    .mapToDouble(level -> Math.max(level.uncertainty(), level.isZero() ? -level.value() : 0))
                    .max()
                    .orElseThrow();
            warn(doubtful.size(), noise, doubtful.stream().anyMatch(Level::isZero));
        }
    }

    void warn(int count, double noise, boolean zeros) {
        Monitor.current()
                .warn(
                        "lost modes",
                        count + " of the " + mechanics.modes() + " modes " + (count == 1 ? "is" : "are")
                                + " lost in round-off: an ω² near 0 may be wrong by " + Numbers.rounded(noise, 2) + "; "
                                + (zeros ? mechanics.zeroHint() : "")
                                + "bring the stiffest springs and the lightest masses nearer to the others");
    }
}
