package org.viblang.data.workbook;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.viblang.data.workbook.WorkbookParts.Link;
import org.viblang.data.workbook.WorkbookParts.Node;

/** Spells the value of a workbook's cell as a file of text would. */
final class CellValues {
    /** How a workbook spells a character that XML does not allow. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final double MILLISECONDS_PER_DAY = 86_400_000;

    /** The day after 9999-12-31, Excel's last. */
    private static final int END_OF_DAYS = 2_958_466;

    private final List<String> sharedStrings = new ArrayList<>();
    private final List<Boolean> dateStyles = new ArrayList<>();
    private final boolean decimalComma;
    private boolean from1904;

    /** A workbook needs neither shared strings nor styles. */
    CellValues(WorkbookParts parts, String book, boolean decimalComma) {
        this.decimalComma = decimalComma;
        parts.each(book, "workbookPr", settings -> from1904 |= settings.isSet("date1904"));
        for (Link link : parts.links(book)) {
            if (link.type().equals("sharedStrings") && parts.has(link.part())) {
                parts.each(link.part(), "si", string -> sharedStrings.add(richText(string)));
            } else if (link.type().equals("styles") && parts.has(link.part())) {
                readStyles(parts, link.part());
            }
        }
    }

    private void readStyles(WorkbookParts parts, String styles) {
        Map<String, String> codes = new HashMap<>();
        parts.each(
                styles,
                "numFmts",
                list -> list.children()
                        .forEach(format -> codes.put(format.attribute("numFmtId"), format.attribute("formatCode"))));
        parts.each(
                styles,
                "cellXfs",
                list -> list.all("xf").stream()
                        .map(style -> style.attribute("numFmtId"))
                        .forEachOrdered(id -> dateStyles.add(isDate(id, codes.getOrDefault(id, "")))));
    }

    /** A date is stored as a count of days. Only its format tells: one of Excel's own, or one with y, m, d, h or s. */
    private static boolean isDate(String id, String code) {
        String letters = code.replaceAll("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].", "");
        return id.matches("1[4-9]|2[0-2]|4[5-7]")
                || (letters.matches("(?i)[^#?]*[ymdhs][^#?]*") && !letters.startsWith("0"));
    }

    /** What the cell stores, before its type is applied. */
    static String stored(Node cell) {
        return cell.all("v").stream().map(Node::text).collect(Collectors.joining());
    }

    /** Empty for a cell without a value. */
    String spell(Node cell) {
        List<Node> inline = cell.all("is");
        String value = inline.isEmpty() ? stored(cell) : richText(inline.get(0));
        if (value.isBlank()) {
            return "";
        }
        String text =
                switch (cell.attribute("t")) {
                    case "s" -> sharedStrings.get(Integer.parseInt(value.strip()));
                    case "b" -> Boolean.toString(value.strip().matches("1|true"));
                    case "d" -> isoDate(value.strip());
                    case "", "n" -> number(value.strip(), cell.attribute("s"));
                    default -> value;
                };
        text = text.replaceAll("\\p{Cntrl}", " ");
        return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** A text is whole or in runs. Its phonetic guide is no part of it. */
    private static String richText(Node string) {
        String text = Stream.concat(Stream.of(string), string.all("r").stream())
                .flatMap(run -> run.all("t").stream())
                .map(Node::text)
                .collect(Collectors.joining());
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private String number(String value, String style) {
        BigDecimal number;
        try {
            number = new BigDecimal(value);
        } catch (NumberFormatException e) {
            // NaN and INF are numbers in text too, and anything else is refused there, with its place.
            return value;
        }
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        if (index < dateStyles.size() && dateStyles.get(index) && Math.abs(number.doubleValue()) < END_OF_DAYS) {
            return date(number.doubleValue());
        }
        // A fourth decimal keeps 1.234 from looking like a number with a mark of thousands.
        String digits = number.scale() == 3 ? number + "0" : number.toString();
        return decimalComma ? digits.replace('.', ',') : digits;
    }

    /** Day 1 is 1900-01-01, and day 60 a February 29 that never was. */
    private String date(double days) {
        LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
        double whole = Math.floor(days);
        return origin.plusDays((long) whole)
                .atStartOfDay()
                .plus(Math.round((days - whole) * MILLISECONDS_PER_DAY), ChronoUnit.MILLIS)
                .toString();
    }

    /** In the same form as a count of days gives. A time of day or a duration stays as it is. */
    private static String isoDate(String value) {
        try {
            return LocalDateTime.parse(value.contains("T") ? value.replace("Z", "") : value + "T00:00")
                    .toString();
        } catch (DateTimeParseException e) {
            return value;
        }
    }
}
