package org.viblang.lang.resolve;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.viblang.lang.builtin.Builtins;
import org.viblang.lang.builtin.declaration.Builtin;
import org.viblang.lang.value.SamplePart;
import org.viblang.lang.value.SelectionValue;
import org.viblang.lang.value.Type;
import org.viblang.model.route.Need;
import org.viblang.model.route.Route;
import org.viblang.syntax.Span;

/**
 * What an experiment asks of its samples, judged from its resolved names. A branch that is never taken counts too.
 *
 * @param seen the needs of the parts and built-ins that its vib code uses
 * @param possible those, and the needs of every part whose name is a word of JavaScript that may get the sample
 */
public record SampleUse(Set<Need> seen, Set<Need> possible) {
    /**
     * As long as {@code sample} stands only before a dot, those parts are all. Once it is handed on, or {@code solve} makes
     * another, any value of unknown type in the code that the experiment reaches may be a sample.
     *
     * @param mayRun whether a name's value may hold code; the text of plain data has run before the experiment starts
     */
    public static SampleUse of(Span experiment, Analysis analysis, Predicate<Symbol> mayRun) {
        Set<Symbol> reached = analysis.reachable(List.of(experiment), mayRun);
        Set<Span> mentions = analysis.referencesIn(experiment).stream()
                .filter(reference -> reference.symbol().kind() == Symbol.Kind.SAMPLE)
                .map(Analysis.Reference::span)
                .collect(Collectors.toCollection(HashSet::new));
        SampleUse use = new SampleUse(EnumSet.noneOf(Need.class), EnumSet.noneOf(Need.class));
        for (Analysis.Member member : analysis.membersIn(experiment)) {
            if (mentions.remove(member.target())) {
                use.addPart(member, false);
            }
        }
        if (!mentions.isEmpty() || reached.stream().anyMatch(symbol -> isBuiltin(symbol, "solve"))) {
            boolean selects = reached.stream().anyMatch(symbol -> isBuiltin(symbol, "select"));
            use.addCode(experiment, analysis, selects);
            reached.stream().filter(mayRun).forEach(symbol -> use.addSymbol(symbol, analysis, selects));
        }
        use.possible.addAll(use.seen);
        return use;
    }

    private static boolean isBuiltin(Symbol symbol, String name) {
        return symbol.kind() == Symbol.Kind.BUILT_IN && symbol.name().equals(name);
    }

    private void addSymbol(Symbol symbol, Analysis analysis, boolean selects) {
        Symbol.Origin origin = symbol.origin();
        Analysis.Export export = analysis.exports().get(symbol);
        if (export != null) {
            export.sources().forEach(source -> addJavaScript(source.text()));
        } else if (origin != null) {
            addCode(origin.code(), analysis, selects);
        } else {
            Builtin builtin = Builtins.functions().get(symbol.name());
            seen.addAll(builtin == null ? Set.of() : builtin.needs());
        }
    }

    private void addCode(Span code, Analysis analysis, boolean selects) {
        analysis.membersIn(code).forEach(member -> addPart(member, selects));
        analysis.needs.forEach((place, need) -> {
            if (code.contains(place)) {
                seen.add(need);
            }
        });
        analysis.javaScript.keySet().stream().filter(code::contains).forEach(body -> addJavaScript(body.text()));
    }

    /** Where the code {@code selects}, a value of unknown type may be a selection as well as a sample. */
    private void addPart(Analysis.Member member, boolean selects) {
        SamplePart part = SamplePart.named(member.name().text());
        if (part == null) {
            return;
        }
        boolean unknown = !member.owner().isKnown();
        if (member.owner().equals(SelectionValue.PARTS.type())
                || (unknown && selects && SelectionValue.PARTS.names().contains(part.name()))) {
            seen.add(Route.needsVectors(part.needs()) ? Need.SELECTED_MODES : Need.SELECTION);
            possible.addAll(unknown ? part.needs() : Set.of());
        } else if (unknown || member.owner() instanceof Type.OfSample) {
            seen.addAll(part.needs());
        }
    }

    /** JavaScript can compute a part's name, so the spectrum is always counted as possible. */
    private void addJavaScript(String text) {
        possible.add(Need.SPECTRUM);
        Set<String> words = new HashSet<>(Arrays.asList(text.split("\\W+")));
        SamplePart.ALL.stream()
                .filter(part -> words.contains(part.name()))
                .forEach(part -> possible.addAll(part.needs()));
    }
}
