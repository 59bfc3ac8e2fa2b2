package org.viblang.data.atoms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Monitor;
import org.viblang.data.atoms.XyzComment.Property;
import org.viblang.data.input.Lines;
import org.viblang.data.input.NumberSyntax;
import org.viblang.data.input.Place;

/** Reads the first frame of an XYZ file: the number of atoms, a line of comment, and a name, x, y and z for each. */
final class Xyz {
    private static final Pattern COUNT = Pattern.compile("[\\s\\h]*+(\\d{1,9})\\h*+(?:\n|$)");
    private static final Pattern BLANKS = Pattern.compile("\\h++");
    private static final List<Property> PLAIN = List.of(new Property("species", 0, 1), new Property("pos", 1, 3));

    private final Lines lines;
    private final boolean extended;
    private final List<Property> properties;
    private final Property pos;
    private final @Nullable Property species;
    private final @Nullable Property atomicNumber;

    /** How many items an atom has, which the frame's first one settles. */
    private int width;

    /** The current line is the frame's comment. */
    private Xyz(Lines lines) {
        this.lines = lines;
        List<Property> declared = new XyzComment(lines).properties();
        extended = !declared.isEmpty();
        properties = extended ? declared : PLAIN;
        Property found = property(properties, "pos|positions");
        if (found == null || found.width() != 3) {
            throw lines.place(0).error("these properties have no three columns pos", "add pos:R:3 to Properties");
        }
        pos = found;
        species = property(properties, "species");
        atomicNumber = property(properties, "(?-i)Z");
    }

    static boolean matches(String text) {
        return COUNT.matcher(text).lookingAt();
    }

    static List<AtomRecord> read(Lines lines) {
        lines.nextFilled();
        Matcher first = COUNT.matcher(lines.line());
        int count = first.matches() ? Integer.parseInt(first.group(1)) : 0;
        lines.next();
        Xyz frame = new Xyz(lines);
        List<AtomRecord> atoms = new ArrayList<>();
        while (atoms.size() < count) {
            Monitor.current().checkStop();
            if (!lines.nextFilled()) {
                throw lines.place(0)
                        .error(
                                "the file ends after " + atoms.size() + " of " + count + " atoms",
                                "mend the number in the first line; the second line is a comment, and may be empty");
            }
            atoms.add(frame.atom());
        }
        if (lines.nextFilled()) {
            if (!COUNT.matcher(lines.line()).matches()) {
                throw lines.place(0)
                        .error(
                                "there is more than the " + count + " atoms that the first line promises",
                                "mend that number");
            }
            lines.place(0).warn("only the first frame was read, and not those from here on");
        }
        return atoms;
    }

    private AtomRecord atom() {
        List<String> items = items();
        double[] position = new double[3];
        for (int j = 0; j < 3; j++) {
            position[j] = coordinate(items.get(pos.column() + j));
        }
        String name = species != null
                ? items.get(species.column())
                : atomicNumber != null ? Elements.symbol(items.get(atomicNumber.column())) : "";
        return new AtomRecord(name, position);
    }

    /** Every atom has as many as the first. In a line that is too long, # starts a note. */
    private List<String> items() {
        int declared = properties.get(properties.size() - 1).end();
        List<String> words = BLANKS.splitAsStream(lines.line())
                .filter(word -> !word.isEmpty())
                .toList();
        List<String> items = extended && words.size() == declared
                ? words
                : words.stream().takeWhile(word -> !word.startsWith("#")).toList();
        boolean first = width == 0;
        if (first) {
            boolean enough = Stream.of(pos, species, atomicNumber)
                    .filter(Objects::nonNull)
                    .allMatch(used -> used.end() <= items.size());
            width = enough ? items.size() : declared;
        }
        if (items.size() != width) {
            throw lines.place(0)
                    .error(
                            "expected " + width + " items for an atom, and found " + items.size(),
                            "write a name, x, y and z between blanks, and check the number in the first line");
        }
        if (first && extended && width != declared) {
            lines.place(0).warn("Properties lists " + declared + " columns, and the atoms have " + width);
        }
        if (first && !extended && items.size() > 4 && NumberSyntax.isNumber(items.get(0))) {
            lines.place(0)
                    .warn("of the " + items.size()
                            + " numbers in a line, the second to fourth were read as x, y and z");
        }
        return items;
    }

    /** A name in another case counts if none is exact. */
    private static @Nullable Property property(List<Property> properties, String names) {
        return properties.stream()
                .filter(property -> property.name().matches("(?i)" + names))
                .min(Comparator.comparing(property -> !property.name().matches(names)))
                .orElse(null);
    }

    private double coordinate(String word) {
        Double value = NumberSyntax.POINT.real(word);
        if (value == null || !Double.isFinite(value)) {
            throw lines.place(lines.line().indexOf(word))
                    .error(Place.quote(word) + " is no coordinate", "write a finite number, with a decimal point");
        }
        return value;
    }
}
