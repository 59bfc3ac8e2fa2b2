package org.viblang.js;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.viblang.lang.value.Signature;

/** Reads an exported function's parameters from its text, so that calls are checked and may name their arguments. */
final class ParameterLists {
    /** How many arguments a rest parameter, or a function without a readable list, takes. */
    private static final int REST = 16;

    private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*");
    private static final Pattern BARE_ARROW = Pattern.compile("\\s*(" + NAME + ")\\s*=>");
    private static final Pattern STRING_OR_COMMENT =
            Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])*+'|`[^`]*+`|//[^\\n]*+|/\\*(?s:.*?)\\*/");

    private ParameterLists() {}

    static Signature signature(String name, String source) {
        String text = STRING_OR_COMMENT.matcher(source).replaceAll(" ");
        Matcher arrow = BARE_ARROW.matcher(text);
        List<String> parts = arrow.lookingAt()
                ? List.of(arrow.group(1))
                : text.contains("[native code]") ? List.of("...") : split(text);
        List<Signature.Parameter> parameters = new ArrayList<>();
        for (String part : parts) {
            Matcher identifier = NAME.matcher(part);
            if (part.startsWith("...")) {
                IntStream.range(0, REST).forEach(i -> parameters.add(new Signature.Parameter(unnamed(parameters), "")));
            } else {
                parameters.add(new Signature.Parameter(
                        identifier.lookingAt() ? identifier.group() : unnamed(parameters),
                        part.contains("=") ? "" : null));
            }
        }
        return new Signature(name, parameters, false);
    }

    private static String unnamed(List<Signature.Parameter> before) {
        return "argument" + (before.size() + 1);
    }

    /** The parts between the commas of the first round brackets. */
    private static List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        int start = text.indexOf('(') + 1;
        for (int i = start, depth = 0; start > 0 && i < text.length() && depth >= 0; i++) {
            char c = text.charAt(i);
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (depth < 0 || (depth == 0 && c == ',')) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        parts.removeIf(String::isEmpty);
        return parts;
    }
}
