package org.viblang.lang.experiment;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.viblang.lang.block.ReducerKind;
import org.viblang.lang.value.Lineage;
import org.viblang.lang.value.TableValue;
import org.viblang.syntax.Expr;
import org.viblang.syntax.Statement;
import org.viblang.table.Table;

/** What a plot calls the columns of a result table: the expressions that were observed. No stored file holds them. */
public final class Captions {
    /** In characters. About as many fit beside a frame. */
    private static final int LONGEST = 32;

    private Captions() {}

    /** The {@code tables} of an experiment, in their order. */
    public static Map<String, TableValue> added(
            Statement.ExperimentBlock block, Map<String, Table> tables, Function<Table, Lineage> lineage) {
        Map<String, Map<String, String>> captions = new HashMap<>();
        for (Statement line : block.lines()) {
            if (line instanceof Statement.Observe observe) {
                captions.put(observe.name().text(), of(observe));
            }
        }
        Map<String, TableValue> values = new LinkedHashMap<>();
        tables.forEach((name, table) ->
                values.put(name, new TableValue(table, captions.getOrDefault(name, Map.of()), lineage.apply(table))));
        return values;
    }

    private static Map<String, String> of(Statement.Observe observe) {
        Expr.Call call = (Expr.Call) observe.reducer();
        ReducerKind kind = Objects.requireNonNull(ReducerKind.named(((Expr.Name) call.callee()).text()));
        int[] places = kind.signature().match(call.arguments());
        Map<String, String> given = new HashMap<>();
        for (int i = 0; i < places.length; i++) {
            String parameter = kind.signature().names().get(places[i]);
            String text = readable(call.arguments().get(i).value().span().text());
            // The observable's name stands for what is measured, and says nothing of a coordinate.
            boolean coordinate = kind.declaration().roles().coordinates().contains(parameter);
            boolean fits = text.length() <= LONGEST && !text.contains("$");
            given.put(
                    parameter,
                    fits ? text : coordinate ? parameter : observe.name().text());
        }
        return kind.declaration().captions().apply(given);
    }

    /** As a physicist writes it: sample.omega2 / N^2 becomes ω² / N². */
    private static String readable(String expression) {
        return expression
                .replaceAll("\\s+", " ")
                .replaceAll("(?U)\\bsample\\.omega2\\b", "ω²")
                .replaceAll("(?U)\\bsample\\.omega\\b", "ω")
                .replaceAll("(?U)\\bsample\\.", "")
                .replaceAll("(?U)(?<![² ])\\^2(?![\\w.]| ?(\\^|\\*\\*))", "²");
    }
}
