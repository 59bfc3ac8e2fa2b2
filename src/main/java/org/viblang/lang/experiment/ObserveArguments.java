package org.viblang.lang.experiment;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.ensemble.reduce.Observation;
import org.viblang.ensemble.reduce.ReducerArguments;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.Value;
import org.viblang.model.sample.LazySample;

/**
 * Hands a script's values to a reducer, which knows nothing of the language.
 *
 * @param later the parameters that the call gives, but that are not evaluated yet
 */
record ObserveArguments(Arguments arguments, Set<String> later) implements ReducerArguments {
    @Override
    public boolean has(String name) {
        return later.contains(name) || arguments.has(name);
    }

    @Override
    public int count(String name, int most) {
        return arguments.whole(name, 1, most);
    }

    @Override
    public int[] counts(String name, int most) {
        return Arrays.stream(arguments.realArray(name).data())
                .mapToInt(x -> (int) Convert.whole(Value.of(x), arguments.what(name), 1, most))
                .toArray();
    }

    @Override
    public String option(String name) {
        return arguments.option(name);
    }

    @Override
    public double @Nullable [] range(String name) {
        return arguments.has(name) ? Convert.range(arguments.value(name), arguments.what(name)) : null;
    }

    @Override
    public double[] vector(String name) {
        return arguments.vector(name);
    }

    @Override
    public LazySample sample(String name) {
        return arguments.sample(name);
    }

    @Override
    public Observation values(String name) {
        Array values = arguments.realArray(name);
        return new Observation(values.data(), null, values.rank() == 0);
    }

    @Override
    public Observation pairs(String values, String x) {
        Array ys = arguments.realArray(values);
        Array xs = arguments.realArray(x);
        if (xs.size() != ys.size()) {
            throw VibException.badInput(
                    arguments.what(x) + " is " + xs.noun() + ", and '" + values + "' is " + ys.noun(),
                    "they must have one length");
        }
        return new Observation(ys.data(), xs.data(), false);
    }
}
