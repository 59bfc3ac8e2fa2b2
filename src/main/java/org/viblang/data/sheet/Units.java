package org.viblang.data.sheet;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.viblang.data.input.NumberSyntax;

/** Tells a row of units from a row of names. */
final class Units {
    /** Units that are hardly ever the name of a quantity. Words stand before the symbols with which they begin. */
    private static final String PLAIN =
            "(?i:(?:kilo|milli|centi)?(?:gram|meter|metre|second|newton|radian|degree|kelvin|angstrom)s?|a\\.u\\.)"
                    + "|kg|[mµμun][gms]|cm|[kMGT]?Hz|[kMG]?Pa|[mk]?eV|[kmµμnp]N|kJ|kcal|mol|rad|deg|°[CF]?|Å|amu|sec";

    private static final Pattern PLAIN_UNIT = Pattern.compile(PLAIN + "|(?:[NJ1m]|kg|rad|g|eV)/.+|.+\\^-\\d");
    private static final Pattern UNIT =
            Pattern.compile("(?:" + PLAIN + "|[kcmµμnpf]?[gmsNJC]|[KVAW%]|[-/*^·²³\\d ])++");

    /** A sentence, or a note such as "date: today". */
    private static final Pattern TITLE = Pattern.compile("\\p{Lu}\\p{Ll}{2,}+ [\\p{Ll} .]++|.*(?:=|: ).*");

    private Units() {}

    /** Whether each cell could be a unit, as "m" and "s" could. */
    static boolean mayBe(Row row) {
        return row.cells().stream()
                .allMatch(cell -> cell.isEmpty() || UNIT.matcher(cell).matches());
    }

    static boolean hasPlain(Row row) {
        return row.cells().stream().anyMatch(PLAIN_UNIT.asMatchPredicate());
    }

    /** Whether the lower of two rows that could both name the columns gives the units of the comment above it. */
    static boolean belongTo(Row upper, Row lower, boolean lowerIsComment) {
        boolean title = TITLE.matcher(String.join(" ", upper.cells())).matches()
                || (upper.size() == 1 && upper.cell(0).contains(" "));
        if (inBrackets(lower)) {
            return !title && !inBrackets(upper);
        }
        boolean symbols = upper.size() > 1
                && !mayBe(upper)
                && upper.cells().stream().allMatch(cell -> cell.matches(".[\\d\\p{Lu}xyz]?"));
        // A row that is no comment is the header, unless that would give one of the names above to another column.
        return mayBe(lower)
                && (hasPlain(lower) || symbols)
                && ((lowerIsComment && !title) || rivals(upper, lower, false));
    }

    /** Whether the upper row has a cell of the lower in another column, or else in any. */
    static boolean rivals(Row upper, Row lower, boolean anyColumn) {
        return IntStream.range(0, upper.size()).anyMatch(j -> {
            int k = upper.cell(j).isEmpty() ? -1 : lower.cells().indexOf(upper.cell(j));
            return k >= 0 && (anyColumn || k != j);
        });
    }

    static boolean inBrackets(Row row) {
        List<String> units = row.cells().stream()
                .filter(cell -> !cell.isEmpty() && !cell.equals("-"))
                .toList();
        return (units.stream().anyMatch(cell -> cell.matches("\\D*|.*[\\p{L}%-].*")) || isOnesOrOrdinals(row))
                && units.stream()
                        .allMatch(cell -> cell.matches("[(\\[].*[)\\]]")
                                && !cell.matches(".[\\d.,]{2,}.")
                                && !NumberSyntax.isNumber(cell));
    }

    /** "[1],[1]" marks pure numbers, and "(1),(2)" counts the columns. Other digits in brackets may be data. */
    static boolean isOnesOrOrdinals(Row row) {
        List<String> inside = row.cells().stream()
                .filter(cell -> !cell.isEmpty() && !cell.equals("-"))
                .map(cell -> cell.replaceAll("^.|.$", ""))
                .toList();
        return !inside.isEmpty() && (inside.stream().allMatch("1"::equals) || Row.countsFrom(1, inside));
    }
}
