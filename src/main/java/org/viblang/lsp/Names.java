package org.viblang.lsp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.viblang.lang.manual.Entry;
import org.viblang.lang.manual.Manual;
import org.viblang.lang.resolve.Analysis;
import org.viblang.lang.resolve.Symbol;
import org.viblang.lang.value.FitValue;
import org.viblang.lang.value.MinimumValue;
import org.viblang.lang.value.Signature;
import org.viblang.lang.value.Type;
import org.viblang.syntax.Span;

/** What the names in a document stand for, as far as its text can be made to parse. */
record Names(Document document, Analysis analysis) {
    static Names in(Document written) {
        Document recovered = ErrorRecovery.recover(written);
        return new Names(recovered, recovered.check());
    }

    /** The symbols in scope at {@code offset}, the innermost first. */
    Map<String, Symbol> visibleAt(int offset) {
        Span place = document.span(offset, offset);
        Map<String, Symbol> visible = new LinkedHashMap<>();
        for (int i = analysis.symbols().size() - 1; i >= 0; i--) {
            Symbol symbol = analysis.symbols().get(i);
            Symbol.Origin origin = Objects.requireNonNull(symbol.origin());
            boolean recurs = symbol.kind() == Symbol.Kind.FUNCTION || symbol.kind() == Symbol.Kind.DISTRIBUTION;
            if (origin.visible().contains(place) && (recurs || !origin.code().contains(place))) {
                visible.putIfAbsent(symbol.name(), symbol);
            }
        }
        analysis.importedByScript().forEach(symbol -> visible.putIfAbsent(symbol.name(), symbol));
        return visible;
    }

    @Nullable
    Symbol symbol(Span word) {
        return analysis.referencesIn(document.span(word.start(), word.end())).stream()
                .map(Analysis.Reference::symbol)
                .findFirst()
                .orElse(null);
    }

    /** What stands before the dot that {@code start} follows. */
    Type owner(int start, int end) {
        return analysis.memberOwner(document.span(start, end));
    }

    /** The entry of what takes the arguments at the cursor. */
    @Nullable
    Entry callee(Cursor cursor) {
        Nesting nesting = cursor.nesting();
        if (nesting.isBlock()) {
            return Manual.STATEMENTS.find(nesting.callee());
        } else if (nesting.outer().words().indexOf("observe") == 0
                && nesting.before(2).equals("=")) {
            return Manual.REDUCERS.find(nesting.callee());
        }
        Symbol own = visibleAt(cursor.start()).get(nesting.callee());
        Entry entry = own == null ? Manual.find(nesting.callee()) : entry(own);
        return entry == null || entry.parameters().isEmpty() ? null : entry;
    }

    static Entry entry(Symbol symbol) {
        Symbol.Origin origin = symbol.origin();
        if (origin == null || symbol.kind() == Symbol.Kind.SAMPLE) {
            return Objects.requireNonNullElse(Manual.find(symbol.name()), Entry.of(symbol.name(), symbol.name(), ""));
        } else if (symbol.kind() == Symbol.Kind.ARGUMENT) {
            return Entry.of(
                    symbol.name(),
                    symbol.name(),
                    "Named on line " + origin.name().line() + ".");
        }
        Signature signature = symbol.type() instanceof Type.OfFunction function ? function.signature() : null;
        return Entry.defined(symbol.name(), signature, origin.name());
    }

    /** The names that may follow a dot. What is not known is most likely a sample. */
    static List<Entry> members(Type owner) {
        if (!owner.isKnown()) {
            return Manual.SAMPLE.members();
        }
        return owner.memberNames().stream().map(name -> member(owner, name)).toList();
    }

    private static Entry member(Type owner, String name) {
        if (owner instanceof Type.OfExperiment experiment) {
            List<String> columns = experiment
                    .observables()
                    .getOrDefault(name, Type.Plain.UNKNOWN)
                    .memberNames();
            return Entry.of(name, experiment.name() + "." + name, "A table: " + String.join(", ", columns) + ".");
        } else if (owner instanceof Type.OfTable) {
            return Entry.of(name, name, "A column of the table, as a vector.");
        } else if (owner.equals(FitValue.PARTS.type())) {
            return Entry.of(name, name, "A part of the fit.");
        } else if (owner.equals(MinimumValue.PARTS.type())) {
            return Entry.of(name, name, "A part of the minimum.");
        }
        return Objects.requireNonNullElse(
                Manual.SAMPLE.member(name), Entry.of(name, "sample." + name, "As drawn for this sample."));
    }
}
