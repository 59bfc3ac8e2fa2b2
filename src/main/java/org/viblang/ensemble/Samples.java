package org.viblang.ensemble;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Observations that can be gone through again and again, always in the order of their samples. */
interface Samples {
    void forEach(Consumer<Observation> reader);

    default Samples map(UnaryOperator<double[]> change) {
        return reader -> forEach(seen -> reader.accept(new Observation(change.apply(seen.values()), null, false)));
    }
}
