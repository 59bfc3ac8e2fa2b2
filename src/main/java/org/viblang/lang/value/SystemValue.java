package org.viblang.lang.value;

import org.viblang.model.Cost;
import org.viblang.model.Solver;

/** A family of mechanical systems. */
public non-sealed interface SystemValue extends Value {
    /** The name of its block, such as "pendulum". */
    String kind();

    /** Draws sample {@code index} of the ensemble with that seed. Nothing is solved yet. */
    SampleValue realise(long seed, long index, Solver solver);

    /** Whether any line of its block is drawn. */
    boolean isRandom();

    /** What drawing and solving one sample takes, judging by {@code example}. */
    Cost cost(SampleValue example, Solver solver, boolean modes, boolean participation);

    @Override
    default String noun() {
        return "a system";
    }
}
