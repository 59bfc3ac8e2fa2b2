package org.viblang.lang.value;

import java.util.Collection;
import java.util.Map;
import java.util.function.Supplier;
import org.viblang.base.VibException;
import org.viblang.syntax.Spelling;

/** The dot: parts of a sample, columns of a table, observables of an experiment. */
public final class Members {
    public static final String NO_PART = "this sample has no part";
    public static final String NO_COLUMN = "this table has no column";
    public static final String NO_OBSERVABLE = "this experiment has no observable";

    private Members() {}

    public static Value get(Value target, String name) {
        if (target instanceof Value.Composite composite) {
            return composite.part(name);
        }
        if (target instanceof TableValue table) {
            return table.column(name);
        }
        if (target instanceof Results results) {
            Map<String, TableValue> tables = results.tables();
            return find(tables, name, NO_OBSERVABLE, tables::keySet);
        }
        throw none(target.noun(), name, target instanceof SystemValue);
    }

    /** For a name that is not among {@code names}; {@code lacks} is one of the constants above. */
    public static VibException unknown(String lacks, String name, Collection<String> names) {
        return VibException.badInput(lacks + " '" + name + "'", Spelling.suggestOrList(name, names));
    }

    /** For a value that has no members at all. */
    public static VibException none(String noun, String name, boolean system) {
        String function =
                switch (name) {
                    case "T" -> "transpose";
                    case "size", "length" -> "len";
                    default -> name;
                };
        return VibException.badInput(
                noun + " has no part '" + name + "'",
                system
                        ? "solve it first: solve(system)." + name + ", or sample." + name + " inside an experiment"
                        : "vib has functions, not methods: write " + function + "(x)");
    }

    static <T> T find(Map<String, T> members, String name, String lacks, Supplier<Collection<String>> names) {
        T member = members.get(name);
        if (member == null) {
            throw unknown(lacks, name, names.get());
        }
        return member;
    }
}
