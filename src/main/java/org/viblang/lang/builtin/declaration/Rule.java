package org.viblang.lang.builtin.declaration;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.viblang.lang.derivative.Moves;
import org.viblang.lang.derivative.Tape;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Sequences;
import org.viblang.lang.value.Signature;
import org.viblang.lang.value.Value;

/**
 * How a built-in is differentiated. A built-in without a rule refuses every traced argument, and one with a rule refuses
 * those that the rule does not name. Formulas are vib expressions of the parameters and of {@code value}, the result.
 *
 * @param varies which parameters may be traced, by the signature
 */
public record Rule(Function<Signature, List<String>> varies, Function<TracedCall, Value> apply) {
    public static final Rule NONE = new Rule(signature -> List.of(), TracedCall::plain);

    /** The result is piecewise constant. */
    public static final Rule STEPS = new Rule(Signature::names, call -> {
        Tape.allowStep(call.values());
        return call.plain();
    });

    /** The result depends only on the kind and shape of the arguments. */
    public static final Rule CONSTANT = new Rule(Signature::names, TracedCall::plain);

    /** The body only hands its arguments to functions and lists, or itself knows of traced values. */
    public static final Rule PASSES = new Rule(Signature::names, TracedCall::body);

    /** It works element by element, with a slope for each parameter in turn: "" for one that cannot vary. */
    public static Rule slopes(String... formulas) {
        List<RuleFormula> slopes = Arrays.stream(formulas).map(RuleFormula::new).toList();
        return new Rule(
                signature -> IntStream.range(0, formulas.length)
                        .filter(i -> !formulas[i].isEmpty())
                        .mapToObj(signature.names()::get)
                        .toList(),
                call -> {
                    TracedCall peeled = call.peeled();
                    Value value = peeled.run();
                    return call.tape()
                            .elementwise(
                                    value, call.values(), i -> slopes.get(i).evaluate(peeled, Map.of("value", value)));
                });
    }

    /** It only moves the elements of its first {@code count} arguments. Lists hold traced values as they are. */
    public static Rule moves(int count) {
        return new Rule(first(count), call -> {
            Value[] operands = new Value[count];
            Arrays.setAll(operands, i -> Objects.requireNonNull(call.values()[i]));
            if (Arrays.stream(operands).anyMatch(Value.Items.class::isInstance)) {
                return call.body();
            }
            return Moves.apply(moved -> call.with(moved).body(), operands);
        });
    }

    /** It equals a formula of other built-ins, as a function of its first {@code count} arguments. */
    public static Rule equalTo(String formula, int count) {
        RuleFormula same = new RuleFormula(formula);
        return new Rule(first(count), call -> same.evaluate(call, Map.of("value", call.plain())));
    }

    /** It equals a formula of the vector x, which is all of the first argument, or each line along its {@code axis}. */
    public static Rule summary(String formula) {
        RuleFormula same = new RuleFormula(formula);
        RuleFormula whole = new RuleFormula("flatten(x)");
        RuleFormula lines = new RuleFormula("if axis % 2 == 0 then transpose(x) else x");
        return new Rule(first(1), call -> {
            if (!(call.plain() instanceof Array)) {
                return same.evaluate(call, Map.of("x", whole.evaluate(call, Map.of())));
            }
            return Sequences.collect(Sequences.items(lines.evaluate(call, Map.of()), "x").stream()
                    .map(line -> same.evaluate(call, Map.of("x", line)))
                    .toList());
        });
    }

    /** The formula gives the derivative of any final result by the first argument, from {@code g}, that by the value. */
    public static Rule adjoint(String formula) {
        return adjoint(formula, false);
    }

    /** The same, for a function that only adds up elements of that argument, or their conjugates. */
    public static Rule adjointOfSums(String formula) {
        return adjoint(formula, true);
    }

    private static Rule adjoint(String formula, boolean adds) {
        RuleFormula pull = new RuleFormula(formula);
        return new Rule(first(1), call -> {
            TracedCall peeled = call.peeled();
            Value value = peeled.run();
            Value operand = Objects.requireNonNull(call.values()[0]);
            return call.tape()
                    .function(value, operand, g -> pull.evaluate(peeled, Map.of("value", value, "g", g)), adds);
        });
    }

    /** Another rule for the calls that give a parameter. It also says which parameters may be traced. */
    public Rule orWith(String parameter, Rule other) {
        return new Rule(other.varies, call -> (call.has(parameter) ? other : this).apply.apply(call));
    }

    private static Function<Signature, List<String>> first(int count) {
        return signature -> signature.names().subList(0, count);
    }
}
