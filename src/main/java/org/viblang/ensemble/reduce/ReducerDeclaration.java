package org.viblang.ensemble.reduce;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.viblang.table.ColumnRoles;

/**
 * All that the checker, the manual, the editor server and the plots know of a reducer.
 *
 * @param signature in the manual's notation, as in {@code average(v, x:)}
 * @param measured the parameters that are evaluated for each sample. The others are settings, fixed at a sweep point.
 * @param columns those of its table, after the sweep variables
 * @param vectorColumns those among them that the table lacks if each sample gives one number
 * @param captions what a plot calls its columns, from the text of each argument that the call gives
 * @param configure reads the settings
 */
public record ReducerDeclaration(
        String signature,
        String manual,
        List<String> measured,
        List<String> columns,
        List<String> vectorColumns,
        ColumnRoles roles,
        UnaryOperator<Map<String, String>> captions,
        Function<ReducerArguments, Reducer> configure) {

    public String name() {
        return signature.substring(0, signature.indexOf('('));
    }

    /** The columns that its table has whatever the values are. */
    public List<String> fixedColumns() {
        return columns.stream().filter(name -> !vectorColumns.contains(name)).toList();
    }
}
