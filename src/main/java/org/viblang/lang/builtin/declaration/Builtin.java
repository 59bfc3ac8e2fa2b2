package org.viblang.lang.builtin.declaration;

import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.Signature;
import org.viblang.lang.value.Type;
import org.viblang.lang.value.Value;
import org.viblang.model.route.Need;
import org.viblang.syntax.Span;

/**
 * One built-in function. Only the standard library sees a name that starts with an underscore.
 *
 * @param section its heading in the manual
 * @param result what the checker may assume of its result
 * @param needs what it asks of a sample that it is given, for the plan's memory and time
 * @param sibling finds the built-ins that the rule's formulas call
 */
public record Builtin(
        String section,
        Signature signature,
        String manual,
        Type result,
        Set<Need> needs,
        Function<Arguments, Value> body,
        Rule rule,
        Function<String, Builtin> sibling) {
    public String name() {
        return signature.name();
    }

    /** As a value of one run. */
    public FunctionValue in(RunContext context) {
        return new FunctionValue() {
            @Override
            public Signature signature() {
                return signature;
            }

            @Override
            public boolean takesPending() {
                return true;
            }

            @Override
            public Value call(@Nullable Value[] arguments, Span site) {
                return Value.ready(callPending(arguments, site));
            }

            @Override
            public Value callPending(@Nullable Value[] arguments, Span site) {
                for (Value argument : arguments) {
                    if (argument instanceof Value.Traced) {
                        return new TracedCall(Builtin.this, arguments, site, context).run();
                    }
                }
                return body.apply(new Arguments(signature, arguments, site, context));
            }
        };
    }
}
