package org.viblang.lang.value;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.viblang.model.sample.LazySample;

/**
 * One realisation of a system.
 *
 * @param drawn every field and {@code let} of its block
 */
public record SampleValue(String kind, LazySample sample, Map<String, Value> drawn) implements Value.Composite {
    @Override
    public List<String> partNames() {
        return Stream.concat(SamplePart.NAMES.stream(), drawn.keySet().stream())
                .distinct()
                .toList();
    }

    /** A {@link SamplePart} comes before a line of the block that has its name. */
    @Override
    public Value part(String name) {
        SamplePart part = SamplePart.named(name);
        return part != null
                ? part.compute().apply(sample)
                : Members.find(drawn, name, Members.NO_PART, this::partNames);
    }

    @Override
    public String noun() {
        return "a sample";
    }
}
