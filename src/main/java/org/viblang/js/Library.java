package org.viblang.js;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.JavaScript;
import org.viblang.lang.value.Signature;
import org.viblang.syntax.Source;
import org.viblang.syntax.Span;

/** The JavaScript of one program: its functions and modules, ready to be loaded into any realm. */
final class Library {
    private final double seconds;
    private final ModuleFiles files = new ModuleFiles();

    /** By the name of each wrapped body. */
    private final Map<String, Body> bodies = new ConcurrentHashMap<>();

    /** A {@code js fn}'s code, which the engine sees after {@code prefix} characters of a function's head. */
    private record Body(Span code, int prefix) {}

    Library(double seconds) {
        this.seconds = seconds;
    }

    double seconds() {
        return seconds;
    }

    ModuleFiles files() {
        return files;
    }

    FunctionValue function(Signature signature, Span code) {
        String head = "(function (" + String.join(", ", signature.names()) + ") {";
        String name = "js-fn-" + bodies.size();
        bodies.put(name, new Body(code, head.length()));
        org.graalvm.polyglot.Source unit = org.graalvm.polyglot.Source.newBuilder(
                        "js", head + code.text() + "\n})", name)
                .buildLiteral();
        checking(realm -> realm.load(unit));
        return new JsFunction(signature, this, realm -> realm.load(unit));
    }

    JavaScript.EsModule module(Source source) {
        Path path = files.add(source);
        // Through the file system, so that a module that is also imported by another is loaded once.
        String entry = "export * from \"" + path.toUri().toASCIIString() + "\";";
        org.graalvm.polyglot.Source unit = org.graalvm.polyglot.Source.newBuilder(
                        "js", entry, "import-" + path.getFileName() + ".mjs")
                .mimeType("application/javascript+module")
                .buildLiteral();
        List<FunctionValue> exports = files.whileOpen(() -> checking(realm -> {
            org.graalvm.polyglot.Value namespace = realm.load(unit);
            List<FunctionValue> functions = new ArrayList<>();
            for (String name : new TreeSet<>(namespace.getMemberKeys())) {
                org.graalvm.polyglot.Value member = namespace.getMember(name);
                if (member.canExecute()) {
                    Signature signature = ParameterLists.signature(name, realm.sourceOf(member));
                    functions.add(new JsFunction(
                            signature, this, any -> any.load(unit).getMember(name)));
                }
            }
            return functions;
        }));
        if (exports.isEmpty()) {
            throw VibException.badInput(source.name() + " exports no function", "write: export function name(x) { … }");
        }
        return new JavaScript.EsModule(exports, files.sources());
    }

    /** Where a place that the engine names lies in the user's files; null for code of ours. */
    @Nullable
    Span place(org.graalvm.polyglot.@Nullable SourceSection section) {
        if (section == null || !section.isAvailable()) {
            return null;
        }
        int start = section.getCharIndex();
        Body body = bodies.get(section.getSource().getName());
        if (body != null) {
            return within(body.code, start - body.prefix, section.getCharLength());
        }
        Source file = files.find(section.getSource().getPath());
        return file == null ? null : within(new Span(file, 0, file.text().length()), start, section.getCharLength());
    }

    private static Span within(Span text, int offset, int length) {
        int start = Math.min(text.end(), text.start() + Math.max(0, offset));
        return new Span(text.source(), start, Math.min(text.end(), start + length));
    }

    private <T> T checking(Function<Sandbox, T> work) {
        Sandbox realm = new Sandbox(this);
        try {
            return realm.limited(() -> work.apply(realm));
        } finally {
            realm.close();
        }
    }
}
