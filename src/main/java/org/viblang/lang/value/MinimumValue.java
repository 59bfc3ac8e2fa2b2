package org.viblang.lang.value;

import java.util.List;

/** What {@code minimize} gives. */
public record MinimumValue(Value x, double value) implements Value.Composite {
    public static final Parts<MinimumValue> PARTS =
            new Parts<MinimumValue>("a minimum").with("x", m -> m.x).with("value", m -> Value.of(m.value));

    @Override
    public List<String> partNames() {
        return PARTS.names();
    }

    @Override
    public Value part(String name) {
        return PARTS.get(this, name);
    }

    @Override
    public String noun() {
        return "a minimum";
    }
}
