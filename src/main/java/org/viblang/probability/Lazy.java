package org.viblang.probability;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed once, by the first thread that needs it. A failure is not remembered. */
final class Lazy<T> {
    private final Supplier<T> compute;
    private volatile @Nullable T value;

    Lazy(Supplier<T> compute) {
        this.compute = compute;
    }

    T get() {
        T known = value;
        return known != null ? known : computeOnce();
    }

    private synchronized T computeOnce() {
        T known = value;
        if (known == null) {
            known = compute.get();
            value = known;
        }
        return known;
    }
}
