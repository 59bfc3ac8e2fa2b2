package org.viblang.lang.derivative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.viblang.base.VibException;
import org.viblang.lang.builtin.Builtins;
import org.viblang.lang.builtin.declaration.Builtin;
import org.viblang.lang.builtin.declaration.RunContext;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.DistributionValue;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.Sequences;
import org.viblang.lang.value.Signature;
import org.viblang.lang.value.Value;
import org.viblang.probability.Distributions;
import org.viblang.syntax.Source;
import org.viblang.syntax.Span;
import org.viblang.syntax.parse.Parser;

/**
 * Gives each parameter of each built-in a number, vector, matrix, list and function that depend on t. The call must be
 * refused, or have the derivative that differences show.
 */
class NoSilentZeroTest {
    private static final Span SITE =
            Parser.expression(Source.typed("test", "0")).span();
    private static final double H = 1e-6;

    /** Files are neither read nor written. */
    private static final RunContext CONTEXT = (RunContext) Proxy.newProxyInstance(
            RunContext.class.getClassLoader(), new Class<?>[] {RunContext.class}, (proxy, method, arguments) -> {
                if (method.getName().equals("checkIndependent")) {
                    return null;
                }
                throw VibException.badInput("no run");
            });

    private static final List<UnaryOperator<Value>> VARYING = List.of(
            t -> Operations.times(t, Value.of(0.37)),
            t -> Operations.times(t, Value.of(2)),
            t -> Operations.times(t, Array.vector(0.31, 0.83)),
            t -> Operations.times(t, Array.vector(0.9, 0.2, 0.3, 0.7).reshaped(2, 2, 2)),
            t -> new Value.Items(List.of(t, Array.vector(1, 2))),
            NoSilentZeroTest::function);

    private static final List<Value> FIXED = Stream.concat(
                    VARYING.stream().map(make -> make.apply(Value.of(1.5))),
                    Stream.of(Value.of(true), new DistributionValue.Law(Distributions.uniform(0, 1))))
            .toList();

    private final List<String> faults = new ArrayList<>();
    private int compared;
    private int refused;

    private static Value function(Value t) {
        return new FunctionValue() {
            @Override
            public Signature signature() {
                return Signature.parse("f(x, a: 1)");
            }

            @Override
            public Value call(Value[] arguments, Span site) {
                Value factor = arguments[1] == null ? t : Operations.times(t, arguments[1]);
                return Operations.times(factor, arguments[0]);
            }
        };
    }

    @Test
    void noBuiltinDropsADerivative() {
        for (Builtin builtin : Builtins.functions().values()) {
            List<Signature.Parameter> parameters = builtin.signature().parameters();
            int required =
                    (int) parameters.stream().filter(p -> p.fallback() == null).count();
            for (int varied = 0; varied < parameters.size(); varied++) {
                int count = Math.max(required, varied + 1);
                Random random = new Random(varied);
                for (int trial = 0; trial < (count == 1 ? 1 : 24); trial++) {
                    Value[] others = random.ints(count, 0, FIXED.size())
                            .mapToObj(FIXED::get)
                            .toArray(Value[]::new);
                    for (UnaryOperator<Value> make : VARYING) {
                        int place = varied;
                        check(builtin.name() + " by " + parameters.get(place).name(), t -> {
                            Value[] arguments = others.clone();
                            arguments[place] = make.apply(t);
                            return builtin.in(CONTEXT).apply(SITE, arguments);
                        });
                    }
                }
            }
        }
        assertEquals(List.of(), faults.stream().distinct().toList());
        assertTrue(compared > 500 && refused > 500, compared + " compared, " + refused + " refused");
    }

    private void check(String name, UnaryOperator<Value> call) {
        Tape tape = new Tape(Value.of(1));
        Value result;
        try {
            result = call.apply(tape.variable);
        } catch (VibException e) {
            refused++;
            return;
        }
        if (result instanceof DistributionValue law) {
            // A law that keeps a function fails when it calls it.
            check(name, t -> Value.of(law.law().quantile(0.3)));
        } else if (result instanceof Value.Items) {
            check(
                    name,
                    t -> Sequences.items(call.apply(t), name).stream()
                            .filter(Node.class::isInstance)
                            .findFirst()
                            .orElseThrow(() -> VibException.badInput("no part varies")));
        } else if (Array.from(Value.plain(result)) == null) {
            // The name of a function is the one such result that cannot depend on t.
            if (!result.equals(Value.of("fn f(x, a: 1)"))) {
                faults.add(name + " gives " + result.noun());
            }
        } else {
            compare(name, t -> Operations.realPart(call.apply(t)));
        }
    }

    private void compare(String name, UnaryOperator<Value> call) {
        double[] slope;
        double[] above;
        double[] below;
        try {
            slope = Operations.array(new Differentiable(call, name).derivative(Value.of(1), 1))
                    .data();
            above = Operations.array(call.apply(Value.of(1 + H))).data();
            below = Operations.array(call.apply(Value.of(1 - H))).data();
        } catch (VibException e) {
            refused++;
            return;
        }
        compared++;
        for (int i = 0; i < slope.length; i++) {
            double difference = (above[i] - below[i]) / (2 * H);
            boolean jumps = Math.abs(above[i] - below[i]) > 0.01;
            if (!jumps && Math.abs(slope[i] - difference) > 1e-5 * (1 + Math.abs(difference))) {
                faults.add(name + ": " + slope[i] + " against " + difference);
            }
        }
    }
}
