package org.viblang.lang.builtin.declaration;

import java.nio.file.Path;
import java.util.function.Function;
import org.viblang.lang.value.Value;
import org.viblang.model.Solver;
import org.viblang.store.Content;
import org.viblang.syntax.Span;

/** What built-ins need of the run that they are part of. */
public interface RunContext {
    Solver solver();

    /** Reads a data file, once for each {@code manner} of reading it, and notes that {@code site} depends on it. */
    Value read(Value.Text path, String manner, Span site, Function<Path, Value> reader);

    /** Writes a file inside the output folder. */
    void write(String path, Content content);

    /** Warns if these data of a fit come from sweep points that share their disorder. */
    void checkIndependent(double[] y);
}
