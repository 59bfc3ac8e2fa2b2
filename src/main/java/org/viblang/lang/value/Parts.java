package org.viblang.lang.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What may follow the dot after one kind of value. The checker, the editor server and JavaScript all read it. */
public final class Parts<T> {
    private final String noun;
    private final Map<String, Function<T, Value>> parts = new LinkedHashMap<>();

    Parts(String noun) {
        this.noun = noun;
    }

    Parts<T> with(String name, Function<T, Value> compute) {
        parts.put(name, compute);
        return this;
    }

    public List<String> names() {
        return List.copyOf(parts.keySet());
    }

    public Type type() {
        return new Type.OfParts(noun, names());
    }

    Value get(T owner, String name) {
        return Members.find(parts, name, noun + " has no part", parts::keySet).apply(owner);
    }
}
