package org.viblang.lang.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.viblang.base.VibException;
import org.viblang.syntax.Spelling;

/** The manual as a terminal shows it. */
public final class PlainText {
    private static final int WIDTH = 100;

    private PlainText() {}

    /** The names under each heading. */
    public static String index() {
        StringBuilder out = new StringBuilder();
        for (Chapter chapter : Manual.CHAPTERS) {
            String names = chapter.entries().stream().map(Entry::name).collect(Collectors.joining(" "));
            out.append(chapter.title()).append('\n').append(wrapped(names, "  "));
        }
        return out + "\nLook one up with vib doc NAME.\n";
    }

    /** All that {@code name} may mean: {@code mass} is a field of several systems. */
    public static String lookUp(String name) {
        List<String> found = new ArrayList<>();
        Chapter module = Manual.module(name);
        if (module != null) {
            found.add("import \"" + module.title() + "\"\n" + wrapped(module.text(), "  "));
            module.entries().forEach(entry -> found.add(entry(entry, "")));
        }
        Manual.entries().filter(entry -> entry.name().equals(name)).forEach(entry -> {
            String needs = entry.module() == null ? "" : "  Needs import \"" + entry.module() + "\".\n";
            found.add(entry(entry, "") + needs);
        });
        Manual.entries()
                .forEach(owner -> owner.members().stream()
                        .filter(member -> name.equals(member.name()) || name.equals(owner.name() + "." + member.name()))
                        .forEach(member ->
                                found.add((member.usage().startsWith(owner.name() + ".") ? "" : owner.name() + ": ")
                                        + entry(member, ""))));
        if (found.isEmpty()) {
            throw VibException.badInput(
                    "nothing is called '" + name + "'",
                    Objects.requireNonNullElse(Spelling.suggest(name, Manual.names()), "vib doc lists every name"));
        }
        return String.join("\n", found);
    }

    private static String entry(Entry entry, String indent) {
        StringBuilder out = new StringBuilder(indent + entry.usage() + "\n" + wrapped(entry.text(), indent + "  "));
        if (!entry.members().isEmpty()) {
            out.append('\n');
        }
        entry.members().forEach(member -> out.append(entry(member, indent + "  ")));
        return out.toString();
    }

    private static String wrapped(String text, String indent) {
        StringBuilder out = new StringBuilder();
        String line = "";
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && line.length() + 1 + word.length() > WIDTH) {
                out.append(line).append('\n');
                line = "";
            }
            line += (line.isEmpty() ? indent : " ") + word;
        }
        return out + line + "\n";
    }
}
