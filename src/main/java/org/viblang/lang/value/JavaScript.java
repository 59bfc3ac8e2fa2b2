package org.viblang.lang.value;

import java.util.List;
import org.viblang.syntax.Source;
import org.viblang.syntax.Span;

/** What the language needs of a JavaScript engine. Errors are {@link org.viblang.syntax.ScriptError}s. */
public interface JavaScript {
    /**
     * An ES module.
     *
     * @param sources its own text, and that of every module it imports
     */
    record EsModule(List<FunctionValue> exports, List<Source> sources) {}

    /** Checks the syntax of {@code code}, and makes it a function's body. Every argument will be given. */
    FunctionValue function(Signature signature, Span code);

    EsModule module(Source source);
}
