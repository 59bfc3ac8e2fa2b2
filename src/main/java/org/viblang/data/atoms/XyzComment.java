package org.viblang.data.atoms;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.viblang.data.input.Lines;

/**
 * The second line of a frame of extended XYZ: pairs key=value, as github.com/libAtoms/extxyz specifies them. Words
 * that are no pair are passed over, so the free comment of a plain file has none. Ask before the lines move on.
 */
final class XyzComment {
    private static final String QUOTED = "\"(?:[^\"\\\\]|\\\\.)*+\"";
    private static final String IN_BRACKETS = QUOTED + "|[^\\[\\]\"]";

    /** A quoted text, an array in braces or in up to two levels of brackets, a bare word, or an equals sign. */
    private static final Pattern TOKEN =
            Pattern.compile(QUOTED + "|(?<==|=\\h)'[^']*+'|\\{(?:" + QUOTED + "|[^{}\"])*+}" + "|\\[(?:" + IN_BRACKETS
                    + "|\\[(?:" + IN_BRACKETS + ")*+])*+]|(?:\\\\.|[^\\h=\",;#])++|=");

    private static final Pattern PROPERTY = Pattern.compile("\\G([^:]++):[A-Za-z]:([1-9]\\d{0,3})(?::|$)");

    /** Neighbouring columns of the atoms' lines, which count from 0. */
    record Property(String name, int column, int width) {
        int end() {
            return column + width;
        }
    }

    private record Pair(String key, String value, int offset) {}

    private final Lines lines;
    private final List<Pair> pairs = new ArrayList<>();

    /** Parses the current line. */
    XyzComment(Lines lines) {
        this.lines = lines;
        List<MatchResult> tokens = TOKEN.matcher(lines.line()).results().toList();
        for (int k = 1; k + 1 < tokens.size(); k++) {
            if (tokens.get(k).group().equals("=")) {
                MatchResult key = tokens.get(k - 1);
                pairs.add(new Pair(
                        unquoted(key.group()), unquoted(tokens.get(k + 1).group()), key.start()));
            }
        }
    }

    private static String unquoted(String token) {
        return token.matches("\".*\"|'.*'")
                ? token.substring(1, token.length() - 1).strip()
                : token;
    }

    /** The columns in order; none in a plain file. */
    List<Property> properties() {
        Pair pair = find("Properties");
        List<Property> properties = new ArrayList<>();
        // A free comment may say "properties = elastic".
        if (pair == null || !(pair.key().equals("Properties") || pair.value().contains(":"))) {
            return properties;
        }
        int column = 0;
        int end = 0;
        for (Matcher triplet = PROPERTY.matcher(pair.value()); triplet.find(); end = triplet.end()) {
            Property property = new Property(triplet.group(1), column, Integer.parseInt(triplet.group(2)));
            properties.add(property);
            column = property.end();
        }
        if (end == 0 || end < pair.value().length()) {
            throw lines.place(pair.offset())
                    .error(
                            "Properties is not a list of name:type:columns",
                            "write it as in Properties=species:S:1:pos:R:3");
        }
        return properties;
    }

    /** A key in another case counts if none is exact. */
    private @Nullable Pair find(String key) {
        List<Pair> exact = pairs.stream().filter(pair -> pair.key().equals(key)).toList();
        List<Pair> found = exact.isEmpty()
                ? pairs.stream()
                        .filter(pair -> pair.key().equalsIgnoreCase(key))
                        .toList()
                : exact;
        for (Pair pair : found) {
            if (!pair.value().equals(found.get(0).value())) {
                throw lines.place(pair.offset()).error(key + " is given twice, with different values", "delete one");
            }
        }
        return found.isEmpty() ? null : found.get(0);
    }
}
