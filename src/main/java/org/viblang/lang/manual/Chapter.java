package org.viblang.lang.manual;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entries under one heading; {@code text} may be empty. */
public record Chapter(String title, String text, List<Entry> entries) {
    public @Nullable Entry find(String name) {
        return entries.stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElse(null);
    }
}
