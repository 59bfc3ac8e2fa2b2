package org.viblang.linalg.lanczos;

import static org.viblang.linalg.simd.BlockOps.COLUMNS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.linalg.lanczos.BlockLanczos.LockedPair;
import org.viblang.linalg.lanczos.BlockLanczos.Wanted;
import org.viblang.linalg.multifrontal.SparseLdl;
import org.viblang.linalg.storage.Workspace;

/**
 * One search for eigenpairs of a sparse pencil. Factorising K − σM counts the eigenvalues below σ, so two counts say how
 * many lie in an interval. {@link BlockLanczos} runs until all of them are found, and the interval is split if they are
 * many or it makes no progress. The lists that result ascend, and all vectors of one search are M-orthogonal.
 *
 * <p>Source: Ericsson and Ruhe (1980), "The spectral transformation Lanczos method for the numerical solution of large
 * sparse generalized symmetric eigenvalue problems".
 */
public final class CertifiedSearch {
    /** Nearer to an eigenvalue than this share of its size, a count may put it on either side. */
    private static final double MARGIN = 0x1p-43;

    /** Finding so many modes too many is cheaper than another count. */
    private static final int SLACK = 16;

    private final SparsePencil pencil;
    private final TreeMap<Double, Integer> counts = new TreeMap<>();
    private final Workspace storage = new Workspace();
    private BlockLanczos lanczos;
    private @Nullable SparseLdl factor;
    private double shift = Double.NaN;

    public CertifiedSearch(SparsePencil pencil) {
        this.pencil = pencil;
        lanczos = new BlockLanczos(pencil);
    }

    /**
     * Runs a search. Its margins blur the modes of any region that is far softer than the typical row, so if it meets one, it
     * runs again on the scale of that mode.
     */
    public static List<Eigenpair> resolving(SparsePencil pencil, Function<CertifiedSearch, List<Eigenpair>> search) {
        for (SparsePencil scaled = pencil; ; ) {
            CertifiedSearch attempt = new CertifiedSearch(scaled);
            List<Eigenpair> pairs = search.apply(attempt);
            attempt.storage.close();
            double scale = attempt.lanczos.locked.stream()
                    .filter(pair -> Math.abs(pair.value()) > SparsePencil.ROUND_OFF * pair.size())
                    .mapToDouble(pair -> Math.max(pair.size(), 0x1p10 * Math.abs(pair.value())))
                    .min()
                    .orElse(scaled.typical);
            if (scale > 0x1p-10 * scaled.typical) {
                return pairs;
            }
            scaled = new SparsePencil(pencil, scale);
        }
    }

    /** All pairs with lo ≤ λ ≤ hi, and maybe some beside them. Either end may be infinite. */
    public List<Eigenpair> between(double lo, double hi) {
        double from = pencil.isFar(lo) ? edge(lo < 0 ? 0 : pencil.modes(), true) : lo - margin(lo);
        double to = pencil.isFar(hi) ? edge(hi < 0 ? 0 : pencil.modes(), false) : hi + margin(hi);
        // Round-off scatters the zero modes of stiff regions beyond the margin.
        int upToZero = lo <= 0 && hi >= 0 && pencil.largestError() > margin(0) / 4 ? pencil.count(0, 1) : 0;
        if (upToZero > 0) {
            from = Math.min(from, edge(pencil.count(0, -1), true));
            to = Math.max(to, edge(upToZero, false));
        }
        return from < to ? slice(from, to) : List.of();
    }

    /**
     * The pairs at the places {@code from} to {@code to} − 1, and maybe some beside them.
     *
     * @param knownZeros how many eigenvalues the caller will take for 0 without a second look at their vectors
     */
    public List<Eigenpair> at(int from, int to, int knownZeros) {
        if (from >= SLACK || !lanczos.locked.isEmpty()) {
            return bracketed(from, to);
        }
        if (to >= 2 * SLACK && to <= BlockLanczos.MOST && pencil.isPlanar() && !pencil.isUneven()) {
            lockFromWithin(to);
            // A second look needs the far better vectors that a shift at 0 gives there.
            if (lanczos.locked.stream().filter(CertifiedSearch::isNearZero).count() > knownZeros) {
                lanczos = new BlockLanczos(pencil);
            }
        }
        if (lanczos.locked.size() >= to) {
            double top = lanczos.locked.stream()
                    .mapToDouble(LockedPair::value)
                    .sorted()
                    .toArray()[to - 1];
            double cut = cleared(top - margin(top), -1);
            if (count(cut) == lockedBetween(Double.NEGATIVE_INFINITY, cut)) {
                return listed(pair -> pair.value() <= top + margin(top) / 4, cut);
            }
        }
        return factorAt(-margin(0)).negatives() == 0 ? nearest(0, to, x -> x, x -> x) : bracketed(from, to);
    }

    /**
     * Tries for the k lowest pairs from a shift among them, which takes a third fewer steps than one below them. In a
     * plane the count grows in proportion to λ (Weyl's law). That gives a first shift, and corrects it.
     */
    private void lockFromWithin(int k) {
        double x = 0.4 * pencil.typical * k / pencil.modes();
        for (int attempt = 0; attempt < 2; attempt++) {
            int below = factorAt(x).negatives();
            if (below >= 0.15 * k && below <= 0.75 * k) {
                lanczos.run(factorAt(x), x, Wanted.onEachSide(below, k - below));
                return;
            } else if (below == 0 || below > 8 * k) {
                return;
            }
            x *= 0.5 * k / below;
        }
    }

    private static boolean isNearZero(LockedPair pair) {
        return Math.abs(pair.value()) < 1e7 * SparsePencil.ROUND_OFF * pair.size();
    }

    /**
     * The k pairs whose f(λ) are nearest to f(x), and maybe some beside them. A degenerate level at the end of the list
     * is not searched for all its copies, unless it ties with a higher one.
     *
     * @param f increasing
     */
    public List<Eigenpair> nearest(double x, int k, DoubleUnaryOperator f, DoubleUnaryOperator inverse) {
        if (pencil.isFar(x)) {
            return x < 0 ? bracketed(0, k) : bracketed(pencil.modes() - k, pencil.modes());
        }
        // Beside x, because x itself is often an eigenvalue.
        double beside = x - margin(x);
        while (lanczos.locked.size() < k) {
            int before = lanczos.locked.size();
            lanczos.run(factorAt(beside), beside, Wanted.nearest(k - before));
            if (lanczos.locked.size() == before) {
                int place = count(beside);
                return bracketed(Math.max(0, place - k), (int) Math.min(pencil.modes(), (long) place + k));
            }
        }
        double centre = f.applyAsDouble(x);
        double radius = lanczos.locked.stream()
                .mapToDouble(pair -> Math.abs(f.applyAsDouble(pair.value()) - centre))
                .sorted()
                .toArray()[k - 1];
        double outerLo = inverse.applyAsDouble(centre - radius);
        double outerHi = inverse.applyAsDouble(centre + radius);
        boolean mayTie =
                lockedBetween(outerHi - margin(outerHi), outerHi + margin(outerHi)) > 0 && outerHi - x > margin(x);
        double lo = mayTie ? cleared(outerLo - margin(outerLo), -1) : cleared(outerLo + margin(outerLo), 1);
        double hi = cleared(outerHi - margin(outerHi), -1);
        double from = Math.min(lo, outerLo - margin(outerLo));
        Predicate<LockedPair> near = pair -> from <= pair.value() && pair.value() <= outerHi + margin(outerHi) / 4;
        if (lo >= hi) {
            return listed(near, cleared(from, -1));
        }
        // A run finds eight copies of a level. More of them may fill the list, and spare the search for thousands.
        if (missing(cleared(lo, -1), cleared(hi, 1)) > k + SLACK) {
            int before = lockedBetween(lo + margin(lo), hi - margin(hi));
            lanczos.run(factorAt(beside), beside, Wanted.nearest(k));
            if (lockedBetween(lo + margin(lo), hi - margin(hi)) > before) {
                return nearest(x, k, f, inverse);
            }
        }
        complete(lo, hi);
        return listed(near, cleared(lo, -1));
    }

    private List<Eigenpair> bracketed(int from, int to) {
        // The second edge's counts may bring the first one nearer.
        edge(to, false);
        return slice(edge(from, true), edge(to, false));
    }

    private List<Eigenpair> slice(double lo, double hi) {
        complete(lo, hi);
        double from = cleared(lo, -1);
        double to = cleared(hi, 1);
        return listed(pair -> from <= pair.value() && pair.value() < to, from);
    }

    /** The chosen pairs, which are consecutive, with their places from the count at {@code cut}. */
    private List<Eigenpair> listed(Predicate<LockedPair> chosen, double cut) {
        List<LockedPair> sorted = lanczos.locked.stream()
                .filter(chosen)
                .sorted(Comparator.comparingDouble(LockedPair::value))
                .toList();
        int place = count(cut)
                - (int) sorted.stream().filter(pair -> pair.value() < cut).count();
        List<Eigenpair> pairs = new ArrayList<>();
        double[] unit = pencil.unit;
        for (LockedPair pair : sorted) {
            pairs.add(new Eigenpair(place++, pair.value(), SparsePencil.ROUND_OFF * pair.size(), () -> {
                double[] vector = new double[unit.length];
                Arrays.setAll(vector, i -> pair.block()[i * COLUMNS + pair.column()] * unit[i]);
                return vector;
            }));
        }
        return pairs;
    }

    /** Locks every pair between lo and hi, which are first moved outward from any eigenvalue that they touch. */
    private void complete(double lo, double hi) {
        for (boolean stuck = false, whole = true; ; ) {
            double from = cleared(lo, -1);
            double to = cleared(hi, 1);
            int missing = missing(from, to);
            boolean splittable = whole && hi - lo > 8 * margin(lo);
            if (missing == 0) {
                return;
            } else if (missing < 0 || (stuck && !splittable)) {
                throw new HiddenModesException(lo);
            } else if (stuck || (splittable && (missing > BlockLanczos.MOST || isWide(lo, hi)))) {
                double middle = split(lo, hi);
                complete(lo, middle);
                complete(middle, hi);
                stuck = false;
                whole = false;
                continue;
            }
            double middle = (from + to) / 2;
            SparseLdl inside = factorAt(Math.abs(shift - middle) < (to - from) / 16 ? shift : middle - margin(middle));
            // Only where no split can help is it progress to lock a neighbour, of which there may be thousands.
            double reach = Math.max(shift - from, to - shift) + margin(shift);
            double first = splittable ? from : shift - reach;
            double last = splittable ? to : shift + reach;
            int before = lockedBetween(first, last);
            int below = Math.max(0, Math.min(missing, missing(from, Math.max(from, shift))));
            lanczos.run(
                    inside, shift, splittable ? Wanted.onEachSide(below, missing - below) : Wanted.nearest(missing));
            stuck = lockedBetween(first, last) == before;
        }
    }

    private int missing(double lo, double hi) {
        return count(hi) - count(lo) - lockedBetween(lo, hi);
    }

    private int lockedBetween(double lo, double hi) {
        return (int) lanczos.locked.stream()
                .filter(pair -> lo <= pair.value() && pair.value() < hi)
                .count();
    }

    /** The first point from x on, in that direction, which is not within round-off of a known eigenvalue. */
    private double cleared(double x, int direction) {
        double clear = x;
        for (double before = Double.NaN; clear != before; ) {
            before = clear;
            for (LockedPair pair : lanczos.locked) {
                double margin = MARGIN / 4 * Math.max(pair.size(), pencil.typical);
                if (Math.abs(pair.value() - clear) < margin) {
                    clear = pair.value() + 2 * direction * margin;
                }
            }
        }
        return clear;
    }

    /** By bisection, a point shortly below the eigenvalue at a place, or shortly above the one before that place. */
    private double edge(int place, boolean lower) {
        while (true) {
            double lo = Double.NEGATIVE_INFINITY;
            double hi = Double.POSITIVE_INFINITY;
            for (Map.Entry<Double, Integer> cut : counts.entrySet()) {
                if (lower ? cut.getValue() > place : cut.getValue() >= place) {
                    hi = cut.getKey();
                    break;
                }
                lo = cut.getKey();
            }
            double x = lower ? lo : hi;
            if (Double.isFinite(x) && (Math.abs(count(x) - place) <= SLACK || hi - lo < 4 * margin(x))) {
                return x;
            }
            count(split(lo, hi));
        }
    }

    /** A point between lo and hi. Zero is cut out first, since many eigenvalues may lie there. */
    private double split(double lo, double hi) {
        for (double x : new double[] {-margin(0), margin(0)}) {
            if (lo < x && x < hi) {
                return x;
            }
        }
        if (pencil.isFar(Math.min(Math.abs(lo), Math.abs(hi)))) {
            throw VibException.failure("the ω² span too many orders of magnitude", "look for a tiny mass");
        }
        double near = Math.min(Math.abs(lo), Math.abs(hi)) + 1.01 * pencil.typical;
        double far = Math.max(-lo, hi);
        if (isWide(lo, hi)) {
            return Math.copySign(Double.isInfinite(far) ? 2 * near : Math.sqrt(near) * Math.sqrt(far), lo + hi);
        }
        // Not the exact middle, where a crystal is likely to have a level.
        return lo + 0.4903 * (hi - lo);
    }

    /** From the middle of so wide an interval, the eigenvalues at its small end cannot be told apart. */
    private boolean isWide(double lo, double hi) {
        return Math.max(-lo, hi) > 16 * (Math.min(Math.abs(lo), Math.abs(hi)) + pencil.typical);
    }

    private double margin(double x) {
        return MARGIN * (pencil.typical + Math.abs(x));
    }

    /** Between two equal counts, or beyond the spectrum, a count needs no factorisation. */
    private int count(double x) {
        Map.Entry<Double, Integer> below = counts.floorEntry(x);
        Map.Entry<Double, Integer> above = counts.ceilingEntry(x);
        int least = below == null ? 0 : below.getValue();
        int most = above == null ? pencil.modes() : above.getValue();
        return counts.computeIfAbsent(
                x, at -> least == most ? least : pencil.factor(at, null).negatives());
    }

    private SparseLdl factorAt(double x) {
        if (factor == null || x != shift) {
            storage.close();
            factor = pencil.factor(x, storage);
            shift = x;
            counts.putIfAbsent(x, factor.negatives());
        }
        return factor;
    }
}
