package org.viblang.lang.builtin.declaration;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.viblang.lang.value.DistributionValue;
import org.viblang.lang.value.Signature;
import org.viblang.lang.value.Type;
import org.viblang.lang.value.Value;
import org.viblang.model.route.Need;
import org.viblang.probability.Distribution;

/** Collects the built-ins under one heading of the manual. */
public final class Section {
    private final String title;
    private final Map<String, Builtin> all;

    public Section(String title, Map<String, Builtin> all) {
        this.title = title;
        this.all = all;
    }

    public void add(String signature, String manual, Type result, Function<Arguments, Value> body) {
        add(signature, manual, result, Set.of(), body);
    }

    /** One that takes a sample, and asks it for {@code needs}. */
    public void add(String signature, String manual, Type result, Set<Need> needs, Function<Arguments, Value> body) {
        add(signature, manual, result, needs, body, Rule.NONE);
    }

    /** One that can be differentiated. */
    public void add(String signature, String manual, Type result, Function<Arguments, Value> body, Rule rule) {
        add(signature, manual, result, Set.of(), body, rule);
    }

    private void add(
            String signature, String manual, Type result, Set<Need> needs, Function<Arguments, Value> body, Rule rule) {
        Builtin builtin = new Builtin(
                title,
                Signature.parse(signature),
                manual,
                result,
                needs,
                body,
                rule,
                name -> Objects.requireNonNull(all.get(name), name));
        if (manual.isBlank() || all.put(builtin.name(), builtin) != null) {
            throw new IllegalStateException("declare once, with its manual text: " + signature);
        }
    }

    /** One that returns a number, boolean or array. */
    public void numeric(String signature, String manual, Function<Arguments, Value> body) {
        add(signature, manual, Type.Plain.NUMERIC, body);
    }

    public void numeric(String signature, String manual, Function<Arguments, Value> body, Rule rule) {
        add(signature, manual, Type.Plain.NUMERIC, body, rule);
    }

    public void law(String signature, String manual, Function<Arguments, Distribution> body) {
        add(signature, manual, Type.Plain.DISTRIBUTION, a -> new DistributionValue.Law(body.apply(a)));
    }
}
