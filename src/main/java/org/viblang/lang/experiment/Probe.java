package org.viblang.lang.experiment;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.viblang.ensemble.reduce.Observation;
import org.viblang.ensemble.reduce.Reducer;
import org.viblang.ensemble.reduce.ReducerArguments;
import org.viblang.lang.block.ReducerKind;
import org.viblang.lang.compile.CallSite;
import org.viblang.lang.compile.Compiler;
import org.viblang.lang.compile.Frame;
import org.viblang.lang.compile.Guard;
import org.viblang.syntax.Expr;
import org.viblang.syntax.ScriptError;
import org.viblang.syntax.Span;
import org.viblang.syntax.Statement;

/**
 * One compiled {@code observe} line.
 *
 * @param measuredBits bit i is set if parameter i is evaluated for each sample
 */
record Probe(String name, ReducerKind kind, CallSite site, Expr.Call call, long measuredBits) {
    static Probe compile(Statement.Observe observe, Compiler compiler) {
        Expr.Call call = (Expr.Call) observe.reducer();
        ReducerKind kind = Objects.requireNonNull(ReducerKind.named(((Expr.Name) call.callee()).text()));
        long measuredBits = IntStream.range(0, kind.signature().parameters().size())
                .filter(kind::isMeasured)
                .mapToLong(i -> 1L << i)
                .sum();
        return new Probe(
                observe.name().text(), kind, new CallSite(call.arguments(), call.span(), compiler), call, measuredBits);
    }

    /** Reads the reducer's settings, which no sample changes. */
    Reducer reducer(Frame fixed) {
        return Guard.at(
                call.span(),
                () -> kind.declaration()
                        .configure()
                        .apply(arguments(fixed, ~measuredBits, measured().keySet())));
    }

    /** What one sample gives {@code reducer}. Only now is it known whether a vector's columns clash with the sweep. */
    Observation observe(Reducer reducer, Frame frame, List<String> sweepNames) {
        Observation observation =
                Guard.at(call.span(), () -> reducer.observe(arguments(frame, measuredBits, Set.of())));
        for (String column : kind.declaration().vectorColumns()) {
            if (!observation.scalar() && sweepNames.contains(column)) {
                throw ScriptError.at(call.span(), kind.clash(column));
            }
        }
        return observation;
    }

    private ReducerArguments arguments(Frame frame, long parameters, Set<String> later) {
        return new ObserveArguments(site.arguments(kind.signature(), frame, parameters), later);
    }

    /** The text of the arguments that each sample evaluates, by parameter. */
    Map<String, Span> measured() {
        int[] places = kind.signature().match(call.arguments());
        Map<String, Span> spans = new TreeMap<>();
        for (int i = 0; i < places.length; i++) {
            if (kind.isMeasured(places[i])) {
                spans.put(
                        kind.signature().names().get(places[i]),
                        call.arguments().get(i).value().span());
            }
        }
        return spans;
    }
}
