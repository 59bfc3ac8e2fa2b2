package org.viblang.model.sample;

import java.util.Arrays;
import java.util.function.Supplier;
import org.viblang.base.Lazy;
import org.viblang.base.Numbers;
import org.viblang.linalg.Entries;
import org.viblang.linalg.Matrix;
import org.viblang.model.solver.ModeSolver;
import org.viblang.model.solver.Modes;

/** Some modes of a sample, ascending. The parts are those of a {@link LazySample}, and are kept in the same way. */
public final class SelectedModes {
    private final LazySample sample;
    private final int[] places;
    private final double[] omega2;
    private final Lazy<Matrix> modes;
    private final Lazy<double[]> participation;

    /** {@code solver} gives these modes alone. It is called under the lock of {@code sample}. */
    SelectedModes(LazySample sample, int[] places, double[] omega2, Supplier<ModeSolver> solver) {
        this.sample = sample;
        this.places = places;
        this.omega2 = omega2;
        Lazy<ModeSolver> own = new Lazy<>(solver);
        Lazy<Matrix> vectors = new Lazy<>(() -> own.get().vectors());
        boolean none = places.length == 0;
        modes = new Lazy<>(() -> none ? Entries.zeros(sample.size(), 0, false) : Modes.columns(vectors.get()));
        participation =
                new Lazy<>(() -> none ? new double[0] : sample.participation(own.get()::participation, vectors));
    }

    /** Their indexes in the whole spectrum. */
    public int[] places() {
        return places;
    }

    public double[] omega2() {
        return omega2;
    }

    /** Fails if one of them is unstable. */
    public double[] omega() {
        if (omega2.length > 0 && omega2[0] < 0) {
            throw sample.unstable("a selected mode has ω² = " + Numbers.rounded(omega2[0], 6));
        }
        return Arrays.stream(omega2).map(Math::sqrt).toArray();
    }

    public Matrix modes() {
        synchronized (sample) {
            return modes.get();
        }
    }

    public double[] participation() {
        synchronized (sample) {
            return participation.get();
        }
    }
}
