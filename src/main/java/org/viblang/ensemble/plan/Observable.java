package org.viblang.ensemble.plan;

import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.viblang.ensemble.reduce.Reducer;

/**
 * One {@code observe} line at one sweep point.
 *
 * @param inputs a hash for each thing that the values depend on, by a description such as "the parameter N". Left out
 *     are the samples, seed, sweep values, solver, vib version, the reducer's settings and {@link Sampler#filesRead}.
 * @param formerInputs the inputs as 1.0.0 and 1.1.0 made them, which hashed the zeros of sparse matrices too. That is slow,
 *     so they are made only to be compared with a file of those versions.
 * @param ambiguous whether other values could have the same inputs, but for the {@link #RESOLVED} ones
 */
public record Observable(
        String name,
        Reducer reducer,
        Map<String, String> inputs,
        Supplier<Map<String, String>> formerInputs,
        boolean ambiguous) {
    public static final String NAMES = "the meaning of a name";
    public static final String JAVASCRIPT = "the JavaScript that a sample runs before it";

    /** The inputs that version 1.0.0 lacks. They change with most others, and so are blamed only when no other has. */
    public static final Set<String> RESOLVED = Set.of(NAMES, JAVASCRIPT);

    public Observable(String name, Reducer reducer, Map<String, String> inputs) {
        this(name, reducer, inputs, () -> inputs, false);
    }
}
