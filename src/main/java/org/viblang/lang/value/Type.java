package org.viblang.lang.value;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.viblang.syntax.Identifier;

/** What the checker knows of a value before anything runs. */
public sealed interface Type {
    /** A kind of value that has no members. */
    enum Plain implements Type {
        UNKNOWN("a value"),
        NUMERIC("a number or array"),
        TEXT("a string"),
        DISTRIBUTION("a distribution");

        private final String noun;

        Plain(String noun) {
            this.noun = noun;
        }

        @Override
        public String noun() {
            return noun;
        }
    }

    String noun();

    /** {@code names} are the fields and lets of its block. */
    record OfSystem(List<String> names) implements Type {
        @Override
        public String noun() {
            return "a system";
        }

        public OfSample sample() {
            return new OfSample(Stream.concat(SamplePart.NAMES.stream(), names.stream())
                    .distinct()
                    .toList());
        }
    }

    record OfSample(List<String> parts) implements Type {
        @Override
        public String noun() {
            return "a sample";
        }
    }

    /** A value that declares its {@link Parts}. */
    record OfParts(String noun, List<String> memberNames) implements Type {}

    record OfTable(List<String> columns) implements Type {
        @Override
        public String noun() {
            return "a table";
        }
    }

    record OfExperiment(String name, Map<String, Type> observables) implements Type {
        @Override
        public String noun() {
            return "an experiment";
        }
    }

    /** {@code parameters} has a type for each parameter of a vib function, and is empty for any other function. */
    record OfFunction(Signature signature, List<OfArgument> parameters, Type result) implements Type {
        @Override
        public String noun() {
            return "a function";
        }
    }

    /** A function's parameter. The checker collects the {@code members} that its body asks for, to hold each call to them. */
    record OfArgument(Identifier name, Set<Identifier> members) implements Type {
        @Override
        public String noun() {
            return "a value";
        }
    }

    default boolean isKnown() {
        return this != Plain.UNKNOWN && !(this instanceof OfArgument);
    }

    /** The names that may follow a dot, as far as they are known. */
    default List<String> memberNames() {
        if (this instanceof OfSample sample) {
            return sample.parts;
        } else if (this instanceof OfTable table) {
            return table.columns;
        }
        return this instanceof OfExperiment experiment ? List.copyOf(experiment.observables.keySet()) : List.of();
    }
}
