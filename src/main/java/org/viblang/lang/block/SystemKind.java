package org.viblang.lang.block;

import java.util.List;
import java.util.function.BiFunction;
import org.viblang.model.route.Mechanics;
import org.viblang.probability.RandomStream;

/**
 * One kind of system block: its fields, and how their values become a model.
 *
 * @param results the parts of its samples that are no fields, and that {@code build} settles
 * @param build gives one sample's model. The stream is that sample's, for draws that no line names.
 */
public record SystemKind(
        String name,
        String manual,
        List<Field> fields,
        List<String> results,
        BiFunction<FieldValues, RandomStream, Mechanics> build) {
    SystemKind(String name, String manual, List<Field> fields, BiFunction<FieldValues, RandomStream, Mechanics> build) {
        this(name, manual, fields, List.of(), build);
    }
}
