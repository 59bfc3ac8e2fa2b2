package org.viblang.model.pencil;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.viblang.base.Lazy;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.linalg.Entries;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.linalg.sparse.StoredMatrix;
import org.viblang.model.field.FieldException;

/** Checks that a given matrix is Hermitian. */
final class Hermitian {
    /** Rows compared with their columns at a time, so that both stay in the cache. */
    private static final int STRIP = 8;

    /** Takes the distance of entry [i, j] from the conjugate of its mirror image. */
    private interface Gaps {
        void accept(int i, int j, double gap);
    }

    private Hermitian() {}

    /**
     * Fails unless {@code a} is square and finite, and each entry [i, j] is within 16 (n + 64) ε √(s[i] s[j]) of the
     * conjugate of its mirror image, where s is the size of a row. The bound grows with n as the round-off of a matrix
     * product does, and one stiff row does not widen it for the others. {@link #judge} makes one exception.
     */
    static void require(String field, StoredMatrix a) {
        SparseMatrix sparse = a.sparse();
        if (sparse != null) {
            require(field, sparse);
        } else {
            require(field, a.dense());
        }
    }

    private static void require(String field, Matrix a) {
        int n = a.rows();
        requireSquare(field, n, a.columns());
        double[] largest = largestParts(field, a);
        Lazy<double[]> allowances = new Lazy<>(() -> allowances(a, largest));
        judge(
                field,
                Entries.isComplex(a),
                allowances,
                gaps -> forEachGap(a, gaps),
                (i, j) -> entry(a, i, j) + (i.equals(j) ? ", which is not real" : ", but " + entry(a, j, i)));
    }

    private static void require(String field, SparseMatrix a) {
        int n = a.rows();
        requireSquare(field, n, a.columns());
        double[] largest = new double[n];
        a.forEach((i, j, x) -> {
            if (!Double.isFinite(x)) {
                throw notFinite(field, entry(i, j, Numbers.exact(x)));
            }
            largest[i] = Math.max(largest[i], Math.abs(x));
        });
        double[] sizes = new double[n];
        a.forEach((i, j, x) -> sizes[i] = Math.max(sizes[i], weighted(Math.abs(x), largest[j])));
        judge(
                field,
                false,
                new Lazy<>(() ->
                        Arrays.stream(sizes).map(size -> allowance(n, size)).toArray()),
                gaps -> a.forEach((i, j, x) -> gaps.accept(i, j, Math.abs(x - a.get(j, i)))),
                (i, j) -> entry(i, j, Numbers.exact(a.get(i, j))) + ", but " + entry(j, i, Numbers.exact(a.get(j, i))));
    }

    /**
     * A small row may be all round-off, as that of a zero mode is in VᵀKV. It shows that by a gap which only a larger row
     * allows. Its gaps then earn a warning, as long as the largest row allows them.
     */
    private static void judge(
            String field,
            boolean complex,
            Lazy<double[]> allowances,
            Consumer<Gaps> pairs,
            BiFunction<Integer, Integer, String> evidence) {
        BitSet noisy = new BitSet();
        boolean[] exceeded = new boolean[1];
        pairs.accept((i, j, gap) -> {
            if (gap > 0 && gap > allowances.get()[i] * allowances.get()[j]) {
                double[] own = allowances.get();
                double wider = Math.max(own[i], own[j]);
                exceeded[0] = true;
                if (gap <= wider * wider) {
                    noisy.set(own[i] < own[j] ? i : j);
                }
            }
        });
        if (!exceeded[0]) {
            return;
        }
        double[] own = allowances.get();
        double widest = Arrays.stream(own).max().orElseThrow();
        String kind = complex ? "Hermitian" : "symmetric";
        String remedy = "use (A + " + (complex ? "adjoint" : "transpose") + "(A)) / 2 for the matrix A";
        double[] worst = new double[3];
        pairs.accept((i, j, gap) -> {
            if (gap > own[i] * own[j]) {
                if (gap > widest * widest || !(noisy.get(i) || noisy.get(j))) {
                    throw new FieldException(
                            field,
                            "the " + field + " matrix is not " + kind + ": " + evidence.apply(i, j),
                            "correct the entry, or " + remedy);
                }
                if (gap > worst[0]) {
                    worst[0] = gap;
                    worst[1] = i;
                    worst[2] = j;
                }
            }
        });
        Monitor.current()
                .warn(
                        "asymmetric " + field,
                        "the " + field + " matrix is " + kind + " only beside its largest entries: "
                                + evidence.apply((int) worst[1], (int) worst[2]) + "; if that is round-off, " + remedy);
    }

    private static void requireSquare(String field, int n, int columns) {
        if (n != columns || n == 0) {
            throw new FieldException(
                    field, field + " must be a square matrix with a row or more, but is " + n + " × " + columns, null);
        }
    }

    private static FieldException notFinite(String field, String entry) {
        return new FieldException(field, field + " must hold finite numbers, but " + entry, null);
    }

    /** The largest real or imaginary part in each row. */
    private static double[] largestParts(String field, Matrix a) {
        double[] entries = Entries.of(a);
        int width = Entries.parts(a) * a.rows();
        double[] rows = new double[a.rows()];
        for (int i = 0; i < rows.length; i++) {
            double largest = 0;
            for (int at = i * width; at < (i + 1) * width; at++) {
                if (!(Math.abs(entries[at]) <= largest)) {
                    largest = Math.abs(entries[at]);
                    if (!Double.isFinite(largest)) {
                        throw notFinite(field, entry(a, i, at % width / Entries.parts(a)));
                    }
                }
            }
            rows[i] = largest;
        }
        return rows;
    }

    /**
     * √(16 (n + 64) ε s[i]). The size s[i] is the largest |a[i, j]|² / largest[j]. For a definite matrix that is about
     * its diagonal entry, and unlike that it does not vanish for a hopping matrix.
     */
    private static double[] allowances(Matrix a, double[] largest) {
        int n = a.rows();
        double[] allowances = new double[n];
        for (int i = 0; i < n; i++) {
            double size = 0;
            for (int j = 0; j < n; j++) {
                double entry = Math.max(Math.abs(a.re(i, j)), Math.abs(a.im(i, j)));
                double weighted = weighted(entry, largest[j]);
                size = weighted > size ? weighted : size;
            }
            allowances[i] = allowance(n, size);
        }
        return allowances;
    }

    private static double weighted(double entry, double largest) {
        return entry < largest ? entry * (entry / largest) : entry;
    }

    private static double allowance(int n, double size) {
        return Math.sqrt(16 * (64.0 + n) * Math.ulp(1.0)) * Math.sqrt(size);
    }

    private static void forEachGap(Matrix a, Gaps gaps) {
        double[] entries = Entries.of(a);
        int parts = Entries.parts(a);
        int n = a.rows();
        for (int first = 0; first < n; first += STRIP) {
            int end = Math.min(n, first + STRIP);
            for (int j = 0; j < end; j++) {
                for (int i = first; i < end; i++) {
                    int at = parts * (i * n + j);
                    int mirror = parts * (j * n + i);
                    double re = Math.abs(entries[at] - entries[mirror]);
                    double im = parts == 2 ? Math.abs(entries[at + 1] + entries[mirror + 1]) : 0;
                    if (re + im > 0) {
                        gaps.accept(i, j, Math.max(re, im));
                    }
                }
            }
        }
    }

    private static String entry(Matrix a, int i, int j) {
        String re = Numbers.exact(a.re(i, j));
        String value = Entries.isComplex(a) ? "complex(" + re + ", " + Numbers.exact(a.im(i, j)) + ")" : re;
        return entry(i, j, value);
    }

    private static String entry(int i, int j, String value) {
        return "entry [" + i + ", " + j + "] is " + value;
    }
}
