package org.viblang.lang.value;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.viblang.model.Model;
import org.viblang.model.Sample;

/**
 * One realisation of a system.
 *
 * @param drawn every field and {@code let} of its block
 */
public record SampleValue(String kind, Model model, Sample sample, Map<String, Value> drawn) implements Value {
    /** What every sample has, whatever its block calls its own lines. */
    public static final List<String> PARTS =
            List.of("n", "omega2", "omega", "modes", "participation", "M", "K", "H", "liouvillian");

    public List<String> names() {
        return Stream.concat(PARTS.stream(), drawn.keySet().stream()).distinct().toList();
    }

    public Value part(String name) {
        return switch (name) {
            case "n" -> Value.of(sample.size());
            case "omega2" -> Array.vector(sample.omega2());
            case "omega" -> Array.vector(sample.omega());
            case "modes" -> Array.of(sample.modes());
            case "participation" -> Array.vector(sample.participation());
            case "M" -> Array.of(sample.massMatrix());
            case "K" -> Array.of(sample.stiffnessMatrix());
            case "H" -> Array.of(sample.h());
            case "liouvillian" -> Array.of(sample.liouvillian());
            default -> Members.find(drawn, name, Members.NO_PART, this::names);
        };
    }

    @Override
    public String noun() {
        return "a sample";
    }
}
