package org.viblang.lang.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.viblang.base.Hashes;
import org.viblang.ensemble.plan.Observable;
import org.viblang.lang.compile.Compiler;
import org.viblang.lang.operation.ValueHash;
import org.viblang.lang.resolve.Analysis;
import org.viblang.lang.resolve.Symbol;
import org.viblang.syntax.Source;
import org.viblang.syntax.Span;
import org.viblang.syntax.parse.Parser;

/**
 * Everything that some lines of an experiment depend on, as hashes under names that a user can read. Checkpoints of
 * earlier versions are recognised by these names and hashes, so neither may change for a script that stays the same.
 */
final class Dependencies {
    private final Compiler compiler;
    private final DataLog data;
    private final Map<Symbol, Optional<String>> valueHashes;
    private final Map<String, String> inputs = new TreeMap<>();
    private final List<Span> spans = new ArrayList<>();
    private final List<Span> roots = new ArrayList<>();
    private final Set<String> codeSweeps;
    private final boolean withZeros;
    private final Resolution resolution;
    private boolean ambiguous;

    /**
     * @param valueHashes remembers the hashes of top-level values, which may be large
     * @param codeSweeps the sweep variables that count as code; a point is known by the plain values of the others
     * @param withZeros whether these are the {@link Observable#formerInputs}
     */
    Dependencies(
            Compiler compiler,
            DataLog data,
            Map<Symbol, Optional<String>> valueHashes,
            Set<String> codeSweeps,
            boolean withZeros) {
        this.compiler = compiler;
        this.data = data;
        this.valueHashes = valueHashes;
        this.codeSweeps = codeSweeps;
        this.withZeros = withZeros;
        this.resolution = new Resolution(compiler.analysis(), this::isCode, this::content);
    }

    /** Adds {@code code} and all that it uses. Data count by their value, and code by its words. */
    void add(String description, Span code) {
        addCode(description, code);
        roots.add(code);
        for (Symbol symbol : compiler.analysis().reachable(List.of(code), this::isCode)) {
            Symbol.Origin origin = symbol.origin();
            if (origin == null) {
                continue;
            }
            // The same words in another folder read other files, so a module's path is part of the name.
            String name = "the " + symbol.kind().word() + " " + symbol.name()
                    + data.home(origin.name().source());
            if (isCode(symbol)) {
                addCode(name, origin.code());
            } else {
                valueHash(symbol).ifPresent(hash -> put(name, hash, origin.code()));
            }
        }
    }

    /**
     * Adds what the names in all that was added refer to. All JavaScript of a sample shares its variables, so code that
     * runs JavaScript also depends on the JavaScript before it.
     *
     * @param steps the code that a sample runs after its system and up to this observable, in order, by random stream
     */
    void resolve(List<String> sweeps, Span system, List<Map.Entry<String, Span>> steps) {
        inputs.put(Observable.NAMES, resolution.hash(roots));
        ambiguous = resolution.ambiguous(roots, sweeps);
        if (resolution.runsJavaScript(
                roots.stream().filter(root -> !root.equals(system)).toList())) {
            List<Map.Entry<String, Span>> scripted = steps.stream()
                    .filter(step -> resolution.runsJavaScript(List.of(step.getValue())))
                    .toList();
            List<Span> code = scripted.stream().map(Map.Entry::getValue).toList();
            List<String> streams = scripted.stream().map(Map.Entry::getKey).toList();
            inputs.put(Observable.JAVASCRIPT, Hashes.of(streams + resolution.hash(code)));
            spans.addAll(resolution.spans(code));
            ambiguous = true;
        }
    }

    /** See {@link Observable#ambiguous}. */
    boolean ambiguous() {
        return ambiguous;
    }

    Map<String, String> inputs() {
        return inputs;
    }

    /** The text that was walked. A data file counts if a call in it read the file. */
    List<Span> spans() {
        return spans;
    }

    private boolean isCode(Symbol symbol) {
        return switch (symbol.kind()) {
            case SAMPLE, BUILT_IN -> false;
            case SWEEP -> codeSweeps.contains(symbol.name());
            default -> valueHash(symbol).isEmpty();
        };
    }

    private String content(Symbol symbol) {
        Symbol.Origin origin = symbol.origin();
        return origin == null
                ? ""
                : valueHash(symbol).orElse("") + data.home(origin.name().source());
    }

    private void addCode(String description, Span code) {
        put(description, Hashes.of(String.join(" ", Parser.words(code))), code);
    }

    /**
     * Two files, or a block and its script, may each have a symbol of one name. The standard library is left out like
     * the built-ins: its text changes only with the version of vib.
     */
    private void put(String description, String hash, Span code) {
        if (spans.contains(code) && inputs.containsKey(description)) {
            return;
        }
        spans.add(code);
        if (!code.source().isLibrary()) {
            inputs.merge(description, hash, (a, b) -> Hashes.of(a + b));
        }
    }

    private Optional<String> valueHash(Symbol symbol) {
        if (symbol.level() != Symbol.GLOBAL) {
            return Optional.empty();
        }
        return valueHashes.computeIfAbsent(symbol, key -> {
            Analysis.Export export = compiler.analysis().exports().get(symbol);
            return export == null
                    ? Optional.ofNullable(ValueHash.of(compiler.globals().get(symbol), data::elsewhere, withZeros))
                    : Optional.of(Hashes.of(
                            export.sources().stream().map(Source::text).collect(Collectors.joining("\0"))));
        });
    }
}
