package org.viblang.lang.block;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.DistributionValue;
import org.viblang.lang.value.Value;
import org.viblang.model.field.FieldException;
import org.viblang.syntax.ScriptError;
import org.viblang.syntax.Span;

/** The fields of one block as evaluated. A value that does not fit is an error at its own line. */
public final class FieldValues {
    private final List<Field> fields;
    private final Map<String, Span> places;
    private final Function<String, @Nullable Value> written;
    private final Map<String, Value> settled = new LinkedHashMap<>();
    private final Map<String, DistributionValue> elementLaws = new HashMap<>();

    /**
     * Looks at the lines through {@code written}, which gives null for one that has not run yet.
     *
     * @param places where each field that the block sets has its value
     */
    public FieldValues(List<Field> fields, Map<String, Span> places, Function<String, @Nullable Value> written) {
        this.fields = fields;
        this.places = places;
        this.written = written;
    }

    public boolean has(String name) {
        return places.containsKey(name);
    }

    /** Converts a field, or its default. {@code convert} takes the value and the field's name. */
    public <T> T get(String name, BiFunction<Value, String, T> convert) {
        Span place = places.get(name);
        if (place == null) {
            Value fallback = field(name).parameter().defaultValue();
            settled.put(name, fallback);
            return convert.apply(fallback, name);
        }
        try {
            Value value = written.apply(name);
            if (value == null) {
                throw VibException.badInput(
                        name + " is needed before it is known", "move this line above the fields that are drawn");
            }
            return convert.apply(value, name);
        } catch (FieldException e) {
            throw e; // it names its own field
        } catch (VibException e) {
            throw ScriptError.at(place, e);
        }
    }

    /** Where a field that the block sets has its value. */
    Span place(String name) {
        return Objects.requireNonNull(places.get(name), name);
    }

    public double number(String name) {
        return get(name, Convert::number);
    }

    public int size(String name) {
        return get(name, (value, what) -> Convert.count(value, what, 1));
    }

    public String option(String name) {
        return get(
                name,
                (value, what) ->
                        Convert.option(value, what, field(name).parameter().options()));
    }

    /** A per-element field, with a number for each element. */
    double[] elements(String name) {
        Field.Elements elements = Objects.requireNonNull(field(name).elements(), name);
        return elements(name, elements.count().applyAsInt(this), elements.need().apply(this));
    }

    /** A field as {@code count} numbers. {@code need} reads like "3 segments". */
    double[] elements(String name, int count, String need) {
        double[] values = get(name, (value, what) -> {
            if (value instanceof DistributionValue) {
                throw notDrawn(name);
            }
            double[] given = Convert.numberOrVector(value, what, count);
            if (given.length != count) {
                throw VibException.badInput(
                        name + " has " + given.length + " elements, and " + count + " are needed for " + need,
                        "give one number for all, or a vector of " + count);
            }
            return given;
        });
        settle(name, Array.vector(values));
        return values;
    }

    /** No numbers for a field that the block leaves at its default, which then takes no memory. */
    double[] elementsIfSet(String name) {
        if (has(name)) {
            return elements(name);
        }
        settle(name, field(name).parameter().defaultValue());
        return new double[0];
    }

    public static VibException notDrawn(String name) {
        return VibException.badInput(
                name + " is bound to a distribution with '='", "to draw from it, write ~ in place of =");
    }

    /** Sets what {@code sample.name} gives, where that is not the value as written. */
    void settle(String name, Value value) {
        settled.put(name, value);
    }

    public Map<String, Value> settled() {
        return settled;
    }

    /** Notes that each element of a field was drawn from {@code law}. */
    public void drewEach(String name, DistributionValue law) {
        elementLaws.put(name, law);
    }

    @Nullable
    DistributionValue elementLaw(String name) {
        return elementLaws.get(name);
    }

    private Field field(String name) {
        return Objects.requireNonNull(Field.find(fields, name), name);
    }
}
