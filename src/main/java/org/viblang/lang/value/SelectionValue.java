package org.viblang.lang.value;

import java.util.List;
import org.viblang.base.Numbers;
import org.viblang.model.sample.SelectedModes;

/** What {@code select} gives: some modes of a sample. */
public record SelectionValue(SelectedModes selected) implements Value.Composite {
    public static final Parts<SelectedModes> PARTS = new Parts<SelectedModes>("a selection of modes")
            .with("omega2", s -> Array.vector(s.omega2()))
            .with("omega", s -> Array.vector(s.omega()))
            .with("modes", s -> Array.of(s.modes()))
            .with("participation", s -> Array.vector(s.participation()))
            .with("index", s -> Array.tabulate(s.places().length, k -> s.places()[k]));

    @Override
    public List<String> partNames() {
        return PARTS.names();
    }

    @Override
    public Value part(String name) {
        return PARTS.get(selected, name);
    }

    @Override
    public String noun() {
        return "a selection of " + Numbers.count(selected.places().length, "mode");
    }
}
