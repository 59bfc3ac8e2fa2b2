package org.viblang.ensemble.statistic;

import java.util.List;
import java.util.Map;
import org.viblang.ensemble.reduce.Accumulator;
import org.viblang.ensemble.reduce.KeptValues;
import org.viblang.ensemble.reduce.Observation;
import org.viblang.ensemble.reduce.Reduced;
import org.viblang.ensemble.reduce.Reducer;
import org.viblang.ensemble.reduce.ReducerArguments;
import org.viblang.ensemble.reduce.ReducerDeclaration;
import org.viblang.table.ColumnRoles;

/** Every value. The table stays on disk; see {@link RecordTable}. */
public record Recording() implements Reducer {
    public static final ReducerDeclaration DECLARATION = new ReducerDeclaration(
            "record(v)",
            "Every value of every sample. The table is kept on disk.",
            List.of("v"),
            RecordTable.COLUMNS,
            List.of(),
            new ColumnRoles(List.of("sample", "index"), "value", ColumnRoles.Mark.POINTS, false),
            given -> Map.of("value", given.getOrDefault("v", "")),
            settings -> new Recording());

    @Override
    public ReducerDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public Observation observe(ReducerArguments measured) {
        return measured.values("v");
    }

    @Override
    public Accumulator accumulator() {
        return new KeptValues((kept, values) -> new Reduced(new RecordTable(kept, values), false));
    }
}
