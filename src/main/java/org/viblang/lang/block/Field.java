package org.viblang.lang.block;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.viblang.lang.value.Signature;

/**
 * One field of a block.
 *
 * @param parameter its name and default, in the notation of a {@link Signature}
 * @param elements null unless it takes one number for all elements, a vector, or independent draws
 */
public record Field(Signature.Parameter parameter, @Nullable Elements elements, String manual) {
    /** How many elements a field has, and what they are needed for, such as "3 sites". */
    public record Elements(ToIntFunction<FieldValues> count, Function<FieldValues, String> need) {
        static Elements of(String noun, ToIntFunction<FieldValues> count) {
            return new Elements(count, values -> count.applyAsInt(values) + " " + noun);
        }
    }

    static Field of(String declaration, String manual) {
        return new Field(Signature.Parameter.parse(declaration), null, manual);
    }

    static Field perElement(String declaration, Elements elements, String manual) {
        return new Field(Signature.Parameter.parse(declaration), elements, manual);
    }

    public String name() {
        return parameter.name();
    }

    public boolean required() {
        return parameter.fallback() == null;
    }

    public static @Nullable Field find(List<Field> fields, String name) {
        for (Field field : fields) {
            if (field.name().equals(name)) {
                return field;
            }
        }
        return null;
    }
}
