package org.viblang.lang.block;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viblang.lang.value.Signature;

/**
 * One field of a block.
 *
 * @param parameter its name and default, in the notation of a {@link Signature}
 * @param perElement whether it takes one number for all elements, a vector, or independent draws
 */
public record Field(Signature.Parameter parameter, boolean perElement, String manual) {
    static Field of(String declaration, String manual) {
        return new Field(Signature.Parameter.parse(declaration), false, manual);
    }

    static Field perElement(String declaration, String manual) {
        return new Field(Signature.Parameter.parse(declaration), true, manual);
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
