package org.viblang.lang.manual;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viblang.lang.block.Field;
import org.viblang.lang.block.ReducerKind;
import org.viblang.lang.value.Signature;
import org.viblang.syntax.Source;
import org.viblang.syntax.Span;

/**
 * The documentation of one name.
 *
 * @param usage how it is written
 * @param parameters those of a function; for a field, the field itself
 * @param module what must be imported to use it, if anything
 * @param members a block's fields, or a sample's parts
 */
public record Entry(
        String name,
        String usage,
        String text,
        List<Signature.Parameter> parameters,
        @Nullable String module,
        List<Entry> members) {

    public static Entry of(String name, String usage, String text) {
        return new Entry(name, usage, text, List.of(), null, List.of());
    }

    public static Entry of(Signature signature, String text) {
        return new Entry(signature.name(), signature.toString(), text, signature.parameters(), null, List.of());
    }

    public static Entry of(Field field) {
        String fallback = field.parameter().fallback();
        String text =
                field.manual() + (field.elements() != null ? " Takes a number, a vector, or ~ a distribution." : "");
        return new Entry(
                field.name(),
                field.name() + (fallback == null || fallback.isEmpty() ? "" : " = " + fallback),
                text + ("".equals(fallback) ? " Optional." : ""),
                List.of(field.parameter()),
                null,
                List.of());
    }

    public static Entry of(ReducerKind reducer) {
        return of(reducer.signature(), reducer.manual() + " Columns: " + String.join(", ", reducer.columns()) + ".");
    }

    /** For a name that a script or module defines at {@code place}: the comment lines right above it are its text. */
    public static Entry defined(String name, @Nullable Signature signature, Span place) {
        Source source = place.source();
        Deque<String> comment = new ArrayDeque<>();
        for (int line = place.line() - 1; line > 0 && source.line(line).strip().startsWith("#"); line--) {
            comment.push(source.line(line).strip().substring(1).strip());
        }
        return new Entry(
                name,
                signature == null ? source.line(place.line()).strip() : signature.toString(),
                String.join(" ", comment),
                signature == null ? List.of() : signature.parameters(),
                source.isLibrary() ? source.name().replace(".vib", "") : null,
                List.of());
    }

    Entry with(List<Entry> parts) {
        return new Entry(name, usage, text, parameters, module, parts);
    }

    Entry withFields(List<Field> fields) {
        return with(fields.stream().map(Entry::of).toList());
    }

    public boolean isFunction() {
        return usage.startsWith(name + "(");
    }

    public @Nullable Entry member(String wanted) {
        return members.stream()
                .filter(member -> member.name.equals(wanted))
                .findFirst()
                .orElse(null);
    }
}
