package org.viblang.syntax;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;

/** One or more errors whose places in a script are known. */
public final class ScriptError extends VibException {
    private static final long serialVersionUID = 1;

    /** The calls that led to an error are named up to this many notes. */
    private static final int MAX_NOTES = 4;

    private final transient List<Diagnostic> diagnostics;

    public ScriptError(Kind kind, List<Diagnostic> diagnostics) {
        super(kind, diagnostics.get(0).reason(), diagnostics.get(0).hint());
        this.diagnostics = List.copyOf(diagnostics);
    }

    public ScriptError(Span span, String reason, @Nullable String hint) {
        this(Kind.BAD_INPUT, List.of(new Diagnostic(span, reason, hint)));
    }

    /** Gives {@code error} the place {@code span}, unless it has one or is only the user's wish to stop. */
    public static VibException at(Span span, VibException error) {
        if (error instanceof ScriptError || error.kind() == Kind.INTERRUPTED) {
            return error;
        }
        return new ScriptError(error.kind(), List.of(new Diagnostic(span, error.reason(), error.hint())));
    }

    /** As {@link #at}; and an error inside the standard library moves out to {@code span}, if that is a user's. */
    public static VibException enclosed(Span span, VibException error) {
        if (error instanceof ScriptError placed
                && placed.span().source().isLibrary()
                && !span.source().isLibrary()) {
            Diagnostic first = placed.diagnostics.get(0);
            return new ScriptError(
                    error.kind(), List.of(new Diagnostic(span, first.reason(), first.hint(), first.notes())));
        }
        return at(span, error);
    }

    /** As {@link #enclosed}; and an error elsewhere in a user's code names {@code site} as a call that led to it. */
    public static VibException throughCall(Span site, VibException error) {
        VibException enclosed = enclosed(site, error);
        if (!(enclosed instanceof ScriptError placed) || site.source().isLibrary() || site.contains(placed.span())) {
            return enclosed;
        }
        List<String> notes = placed.diagnostics.get(0).notes();
        String note = "called from " + site.place();
        return notes.size() >= MAX_NOTES || notes.contains(note) ? placed : placed.withNote(note);
    }

    private Span span() {
        return diagnostics.get(0).span();
    }

    public ScriptError withNote(String note) {
        return new ScriptError(kind(), List.of(diagnostics.get(0).withNote(note)));
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public String render() {
        return diagnostics.stream().map(Diagnostic::render).collect(Collectors.joining("\n"));
    }

    /** The place in the script is the trace that matters, and a Java one is costly in deep recursion. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
