package org.viblang.lang.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.syntax.Expr;
import org.viblang.syntax.Identifier;
import org.viblang.syntax.Spelling;
import org.viblang.syntax.Statement;

/**
 * A function's name and parameters, and the rule that matches arguments to them.
 *
 * @param open whether it also takes named arguments of any other name
 * @param interned the names of the parameters, for {@link #indexOf}
 */
public record Signature(String name, List<Parameter> parameters, boolean open, String[] interned) {
    public Signature(String name, List<Parameter> parameters, boolean open) {
        this(
                name,
                parameters,
                open,
                parameters.stream().map(p -> p.name.intern()).toArray(String[]::new));
    }

    /**
     * One parameter.
     *
     * @param fallback the default as written: null if the argument is required, empty if it may just be left out
     * @param options the strings that it takes; empty if it is no such choice
     */
    public record Parameter(String name, @Nullable String fallback, List<String> options) {
        public Parameter(String name, @Nullable String fallback) {
            this(name, fallback, List.of());
        }

        /** Reads {@code x}, {@code x:}, {@code x: 1}, or a choice of strings with the default first, {@code x: "a"|"b"}. */
        public static Parameter parse(String text) {
            int colon = text.indexOf(':');
            if (colon < 0) {
                return new Parameter(text.strip(), null);
            }
            String fallback = text.substring(colon + 1).strip();
            List<String> options =
                    fallback.contains("|") ? List.of(fallback.replace("\"", "").split("\\|", -1)) : List.of();
            return new Parameter(text.substring(0, colon).strip(), fallback, options);
        }

        /** The default of a parameter that {@link #parse} read. */
        public Value defaultValue() {
            return options.isEmpty()
                    ? Value.of(Double.parseDouble(Objects.requireNonNull(fallback, name)))
                    : Value.of(options.get(0));
        }

        @Override
        public String toString() {
            return fallback == null ? name : (name + ": " + fallback).strip();
        }
    }

    /** Arguments that do not fit. */
    public static final class Mismatch extends VibException {
        private static final long serialVersionUID = 1;
        private final int argument;

        private Mismatch(int argument, String reason, String hint) {
            super(Kind.BAD_INPUT, reason, hint);
            this.argument = argument;
        }

        /** The argument at fault, or −1 if one is missing. */
        public int argument() {
            return argument;
        }
    }

    /** Reads the manual's notation: {@code close(a, b, rel: 1e-9)}, {@code choice(values, weights:)}, {@code f(x, …)}. */
    public static Signature parse(String text) {
        int bracket = text.indexOf('(');
        List<Parameter> parameters = new ArrayList<>();
        for (String part : text.substring(bracket + 1, text.length() - 1).split(",", -1)) {
            if (!part.isBlank() && !part.contains("…")) {
                parameters.add(Parameter.parse(part));
            }
        }
        return new Signature(text.substring(0, bracket), List.copyOf(parameters), text.contains("…"));
    }

    public static Signature of(String name, List<Statement.Parameter> parameters) {
        List<Parameter> converted = new ArrayList<>();
        for (Statement.Parameter parameter : parameters) {
            Expr fallback = parameter.fallback();
            converted.add(new Parameter(
                    parameter.name().text(),
                    fallback == null ? null : fallback.span().text()));
        }
        return new Signature(name, List.copyOf(converted), false);
    }

    public List<String> names() {
        return List.of(interned);
    }

    /** The parameter of that name, or −1. Hot loops ask with literals, which are found by identity. */
    @SuppressWarnings("ReferenceEquality")
    public int indexOf(String parameter) {
        for (int i = 0; i < interned.length; i++) {
            if (interned[i] == parameter) {
                return i;
            }
        }
        return names().indexOf(parameter);
    }

    /** The parameter that each argument fills; −1 for one that only an open signature takes. */
    public int[] match(List<Expr.Argument> arguments) {
        int[] places = new int[arguments.size()];
        boolean[] filled = new boolean[parameters.size()];
        boolean namedSeen = false;
        for (int i = 0; i < places.length; i++) {
            Identifier label = arguments.get(i).name();
            if (label == null && namedSeen) {
                throw new Mismatch(i, "an argument without a name follows a named one", "put named arguments last");
            }
            namedSeen = label != null;
            places[i] = label == null ? i : indexOf(label.text());
            if (places[i] >= filled.length) {
                throw tooMany(places.length);
            }
            if (label != null && open) {
                places[i] = -1;
            } else if (label != null && places[i] < 0) {
                throw new Mismatch(
                        i,
                        name + " has no argument '" + label.text() + "'",
                        Spelling.suggestOrList(label.text(), names()));
            } else if (filled[places[i]]) {
                throw new Mismatch(i, "the argument '" + names().get(places[i]) + "' is given twice", usage());
            } else {
                filled[places[i]] = true;
            }
        }
        for (int p = 0; p < filled.length; p++) {
            if (!filled[p]) {
                requireOptional(p);
            }
        }
        return places;
    }

    /** Fails unless the first {@code count} arguments, without names, make a whole call. */
    public void requireFits(int count) {
        if (count > parameters.size()) {
            throw tooMany(count);
        }
        for (int p = count; p < parameters.size(); p++) {
            requireOptional(p);
        }
    }

    private void requireOptional(int parameter) {
        if (parameters.get(parameter).fallback == null) {
            throw new Mismatch(-1, name + " needs the argument '" + names().get(parameter) + "'", usage());
        }
    }

    private Mismatch tooMany(int count) {
        int most = parameters.size();
        return new Mismatch(most, name + " takes " + Numbers.count(most, "argument") + ", and gets " + count, usage());
    }

    private String usage() {
        return "call it as " + this;
    }

    @Override
    public String toString() {
        return Stream.concat(parameters.stream().map(Parameter::toString), open ? Stream.of("…") : Stream.empty())
                .collect(Collectors.joining(", ", name + "(", ")"));
    }
}
