package org.viblang.plot.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a formula in TeX's notation by recursive descent, and sets it one em high. */
final class Formula {
    /** The text is no formula that vib can set. The message says why. */
    static final class InvalidFormula extends Exception {
        private static final long serialVersionUID = 1;

        InvalidFormula(String reason) {
            super(reason);
        }
    }

    /** What decides the space around a part. */
    private enum Role {
        ORDINARY,
        OPERATOR,
        RELATION,
        OPENER,
        COMMA,
        FUNCTION
    }

    private record MathAtom(Role role, TextBox box) {}

    /**
     * @param face null for the usual: italic letters and upright digits
     * @param depth 0 on the line, 1 in a script or a fraction, and so on
     */
    private record MathStyle(@Nullable Typeface face, int depth) {
        MathStyle smaller() {
            return new MathStyle(face, depth + 1);
        }

        /** The size of a script, relative to this style. Below the second level nothing shrinks. */
        double shrink() {
            return depth == 0 ? 0.72 : depth == 1 ? 0.8 : 1;
        }
    }

    private static final Pattern TOKEN = Pattern.compile("\\\\[a-zA-Z]+|" + Numerals.CODE + "|\\\\?.", Pattern.DOTALL);

    private final List<String> tokens;
    private int at;

    private Formula(String text) {
        tokens = TOKEN.matcher(text).results().map(match -> match.group()).toList();
    }

    static TextBox set(String text) throws InvalidFormula {
        return new Formula(text).list(new MathStyle(null, 0), "");
    }

    /** The parts up to and including the token {@code end}, which is empty for the end of the text. */
    private TextBox list(MathStyle style, String end) throws InvalidFormula {
        TextBox row = TextBox.EMPTY;
        Role before = null;
        while (!peek().equals(end)) {
            if (peek().isEmpty()) {
                throw new InvalidFormula(end + " is missing");
            }
            MathAtom atom = scripted(style);
            // An operator with nothing on its left is a sign.
            Role role = atom.role == Role.OPERATOR && before != Role.ORDINARY ? Role.ORDINARY : atom.role;
            row = row.then(TextBox.space(before == null ? 0 : space(before, role, style)))
                    .then(atom.box);
            before = role;
        }
        at++;
        return row;
    }

    private static double space(Role left, Role right, MathStyle style) {
        if (style.depth == 0 && (left == Role.RELATION) != (right == Role.RELATION)) {
            return 0.25;
        } else if (style.depth == 0 && (left == Role.OPERATOR || right == Role.OPERATOR || left == Role.COMMA)) {
            return 0.17;
        }
        boolean words = left == Role.FUNCTION
                ? right == Role.ORDINARY || right == Role.FUNCTION
                : left == Role.ORDINARY && right == Role.FUNCTION;
        return words ? 0.17 : 0;
    }

    private MathAtom scripted(MathStyle style) throws InvalidFormula {
        MathAtom base = List.of("^", "_").contains(peek()) ? ordinary(TextBox.EMPTY) : atom(style);
        while (peek().equals("'")) {
            at++;
            base = new MathAtom(base.role, base.box.then(TextBox.space(0.06)).then(TextBox.of("′", Typeface.UPRIGHT)));
        }
        Map<String, TextBox> scripts = new HashMap<>();
        while (List.of("^", "_").contains(peek())) {
            String sign = next();
            if (scripts.put(sign, atom(style.smaller()).box.scaled(style.shrink())) != null) {
                throw new InvalidFormula("two " + sign + " on one symbol need braces");
            }
        }
        return scripts.isEmpty()
                ? base
                : new MathAtom(
                        base.role,
                        MathLayout.scripts(
                                base.box,
                                scripts.getOrDefault("_", TextBox.EMPTY),
                                scripts.getOrDefault("^", TextBox.EMPTY)));
    }

    private MathAtom atom(MathStyle style) throws InvalidFormula {
        String token = next();
        if (Numerals.isCode(token)) {
            return ordinary(Numerals.set(token));
        }
        return switch (token) {
            case "" -> throw new InvalidFormula("it ends too early");
            case "}", "^", "_", "\\right" -> throw new InvalidFormula(token + " is out of place");
            case "{" -> ordinary(list(style, "}"));
            case "~" -> ordinary(TextBox.space(0.32));
            case "-" -> character("−", style);
            case "*" -> character("∗", style);
            default -> token.startsWith("\\") ? command(token.substring(1), style) : character(token, style);
        };
    }

    private MathAtom command(String name, MathStyle style) throws InvalidFormula {
        String character = TexSymbols.CHARACTERS.get(name);
        String accent = TexSymbols.ACCENTS.get(name);
        Integer space = TexSymbols.SPACES.get(name);
        if (character != null) {
            return character(character, style);
        } else if (accent != null) {
            return ordinary(MathLayout.accent(atom(style).box, accent));
        } else if (space != null) {
            return ordinary(TextBox.space(space / 18.0));
        } else if (TexSymbols.FUNCTIONS.contains(name)) {
            return new MathAtom(Role.FUNCTION, TextBox.of(name, Typeface.UPRIGHT));
        }
        return switch (name) {
            case "frac", "tfrac" ->
                ordinary(MathLayout.fraction(
                        atom(style.smaller()).box.scaled(style.shrink()),
                        atom(style.smaller()).box.scaled(style.shrink())));
            case "dfrac" -> ordinary(MathLayout.fraction(atom(style).box, atom(style).box));
            case "sqrt" -> root(style);
            case "bar", "overline" -> ordinary(MathLayout.overline(atom(style).box));
            case "left" -> bracketed(style);
            case "big", "bigl", "bigr" -> sized(0.9);
            case "Big", "Bigl", "Bigr" -> sized(1.2);
            case "mathrm", "mathsf" -> atom(new MathStyle(Typeface.UPRIGHT, style.depth));
            case "mathit" -> atom(new MathStyle(Typeface.ITALIC, style.depth));
            case "mathbf", "boldsymbol", "bm" -> atom(new MathStyle(Typeface.BOLD, style.depth));
            case "rm" -> {
                TextBox rest = list(new MathStyle(Typeface.UPRIGHT, style.depth), "}");
                at--;
                yield ordinary(rest);
            }
            case "mathcal" -> letters(TexSymbols.CALLIGRAPHIC, Typeface.ITALIC);
            case "mathbb" -> letters(TexSymbols.BLACKBOARD, Typeface.BOLD);
            case "text", "textrm" -> ordinary(TextBox.of(words(), Typeface.UPRIGHT));
            case "operatorname" -> new MathAtom(Role.FUNCTION, TextBox.of(words(), Typeface.UPRIGHT));
            default -> throw new InvalidFormula("vib does not know \\" + name);
        };
    }

    private static MathAtom character(String text, MathStyle style) {
        int c = text.codePointAt(0);
        // Greek capitals are upright, as in TeX.
        boolean italic = Character.isLowerCase(c) || (c >= 'A' && c <= 'Z');
        TextBox box = TextBox.of(text, style.face != null ? style.face : italic ? Typeface.ITALIC : Typeface.UPRIGHT);
        if (TexSymbols.OPERATORS.contains(text)) {
            return new MathAtom(Role.OPERATOR, box);
        } else if (TexSymbols.RELATIONS.contains(text)) {
            return new MathAtom(Role.RELATION, box);
        } else if (TexSymbols.OPENERS.contains(text)) {
            return new MathAtom(Role.OPENER, box);
        }
        return new MathAtom(",;".contains(text) ? Role.COMMA : Role.ORDINARY, box);
    }

    private MathAtom root(MathStyle style) throws InvalidFormula {
        TextBox index = TextBox.EMPTY;
        if (peek().equals("[")) {
            at++;
            index = list(style.smaller(), "]").scaled(0.55);
        }
        return ordinary(MathLayout.root(atom(style).box, index));
    }

    private MathAtom bracketed(MathStyle style) throws InvalidFormula {
        String left = bracket();
        TextBox body = list(style, "\\right");
        return ordinary(MathLayout.bracket(left, body).then(body).then(MathLayout.bracket(bracket(), body)));
    }

    private MathAtom sized(double ascent) throws InvalidFormula {
        String bracket = bracket();
        return new MathAtom(
                TexSymbols.OPENERS.contains(bracket) ? Role.OPENER : Role.ORDINARY,
                MathLayout.bracket(bracket, new TextBox(0, ascent, 0, List.of(), List.of())));
    }

    private String bracket() throws InvalidFormula {
        String token = next();
        String bracket = token.startsWith("\\")
                ? TexSymbols.CHARACTERS.getOrDefault(token.substring(1), "")
                : token.replace('<', '⟨').replace('>', '⟩');
        if (bracket.isEmpty() || !TexSymbols.BRACKETS.contains(bracket)) {
            throw new InvalidFormula("a bracket is missing");
        }
        return bracket;
    }

    /** Letters of an alphabet; those that the fonts lack are set in {@code face}. */
    private MathAtom letters(Map<String, String> alphabet, Typeface face) throws InvalidFormula {
        return ordinary(TextBox.row(words().codePoints()
                .mapToObj(Character::toString)
                .map(c -> alphabet.containsKey(c) ? TextBox.of(alphabet.get(c), Typeface.UPRIGHT) : TextBox.of(c, face))
                .toList()));
    }

    /** An argument as plain text, with its blanks. */
    private String words() throws InvalidFormula {
        String first = next();
        int length = first.equals("{") ? tokens.subList(at, tokens.size()).indexOf("}") : 0;
        if (length < 0 || first.isEmpty()) {
            throw new InvalidFormula("} is missing");
        } else if (!first.equals("{")) {
            return first;
        }
        at += length + 1;
        return tokens.subList(at - length - 1, at - 1).stream()
                .map(token ->
                        token.startsWith("\\") ? TexSymbols.CHARACTERS.getOrDefault(token.substring(1), token) : token)
                .collect(Collectors.joining());
    }

    private static MathAtom ordinary(TextBox box) {
        return new MathAtom(Role.ORDINARY, box);
    }

    /** Passes over blanks. Empty at the end. */
    private String peek() {
        while (at < tokens.size() && tokens.get(at).equals(" ")) {
            at++;
        }
        return at < tokens.size() ? tokens.get(at) : "";
    }

    private String next() {
        String token = peek();
        at++;
        return token;
    }
}
