package org.viblang.data.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.viblang.base.Memory;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;
import org.viblang.data.input.FileBytes;
import org.viblang.data.input.KnownFormats;
import org.viblang.data.input.MatrixBuilder;
import org.viblang.data.input.NumberSyntax;
import org.viblang.data.input.Place;
import org.viblang.data.input.ReadOptions;
import org.viblang.linalg.Matrix;
import org.viblang.table.Column;
import org.viblang.table.Table;

/**
 * A table as CSV that reads back the same. Plain CSV cannot tell the text "1" from the number, or an empty text from a
 * gap. Where the reader's guesses could go wrong, a first line declares the columns, and the rest is read by RFC 4180.
 */
public final class TableFile {
    private static final String DECLARATION = "# vib table 1:";

    /** A leading apostrophe keeps a spreadsheet from running a text as a formula. */
    private static final Pattern FORMULA = Pattern.compile("'*+\\s*+[=+@-]");

    /** Texts that stay in one cell, and in a row, only if they are quoted. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"|#\\t\\r\\n]|^[%/]|^\\s|\\s$");

    /** Quotes do not help these: comments, sep=, a banner, control characters, and a guard that the text itself has. */
    private static final Pattern UNSAFE_TEXT =
            Pattern.compile("^#(?:\\s|\"|$)|(?i:^sep=|%.*Matrix)|^'++\\s*+[=+@-]|[\\p{C}\\p{Zl}\\p{Zp}&&[^\\t]]");

    private static final int BYTES_PER_BYTE = 40;

    private TableFile() {}

    public static void write(Table table, Writer out) throws IOException {
        List<String> names = table.columnNames();
        boolean declared = !isPlain(table);
        if (declared) {
            Table top = table.head(1);
            out.write(names.stream()
                    .map(name -> top.column(name) instanceof Column.Texts ? " text" : " number")
                    .collect(Collectors.joining("", DECLARATION, "\n")));
        }
        out.write(names.stream().map(name -> cell(name, declared)).collect(Collectors.joining(",", "", "\n")));
        try {
            table.forEachPart(part -> writeRows(part, declared, out));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static void writeRows(Table part, boolean declared, Writer out) {
        List<Column> columns = part.columnNames().stream().map(part::column).toList();
        try {
            for (int i = 0; i < part.rows(); i++) {
                Monitor.current().checkStop();
                for (int j = 0; j < columns.size(); j++) {
                    out.write(
                            columns.get(j) instanceof Column.Numbers numbers
                                    ? Numbers.exact(numbers.values()[i])
                                    : cell(
                                            ((Column.Texts) columns.get(j))
                                                    .values()
                                                    .get(i),
                                            declared));
                    out.write(j + 1 < columns.size() ? ',' : '\n');
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String cell(String text, boolean quoted) {
        String guarded = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        return quoted || NEEDS_QUOTES.matcher(text).find() || hasNumberAmongWords(text)
                ? '"' + guarded.replace("\"", "\"\"") + '"'
                : guarded;
    }

    /** Such a text could make blanks pass for the delimiter. */
    private static boolean hasNumberAmongWords(String text) {
        return Stream.of(text.split("[\\s;|,]")).anyMatch(NumberSyntax::isNumber);
    }

    static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    /** Whether {@link SheetReader} finds the names, the kinds of column and every cell by itself. */
    private static boolean isPlain(Table table) {
        List<String> names = table.columnNames();
        Table top = table.head(1);
        List<String> texts = names.stream()
                .filter(name -> top.column(name) instanceof Column.Texts)
                .toList();
        boolean hasNumbers = texts.size() < names.size() && table.rows() > 0;
        if (names.isEmpty()
                || KnownFormats.claims(String.join(",", names))
                || !names.stream().allMatch(name -> isPlain(name, hasNumbers) && isWord(name))) {
            return false;
        }
        // An empty corner below the names would look like pandas' own header.
        if (!texts.isEmpty() && (table.rows() == 0 || top.column(names.get(0)).equals(new Column.Texts(List.of(""))))) {
            return false;
        }
        AtomicBoolean plain = new AtomicBoolean(true);
        table.forEachPart(part -> texts.forEach(name -> {
            List<String> cells = ((Column.Texts) part.column(name)).values();
            if (cells.stream().allMatch(NumberSyntax::isMissing)
                    || !cells.stream().allMatch(text -> isPlain(text, hasNumbers))) {
                plain.set(false);
            }
        }));
        return plain.get();
    }

    private static boolean isWord(String name) {
        return name.matches("[\\p{L}_].*") && !NumberSyntax.mayStandForNumber(name);
    }

    /** Only a row with numbers shows for certain that it is not blank, and that commas separate it. */
    private static boolean isPlain(String text, boolean besideNumbers) {
        return text.equals(Splitter.trim(text))
                && !NumberSyntax.isNumber(text)
                && !UNSAFE_TEXT.matcher(text).find()
                && (besideNumbers || (text.matches("[^;|\\t]++") && !hasNumberAmongWords(text)));
    }

    /** With options that say something else, the declaration is a comment like any other. */
    public static boolean isDeclared(byte[] bytes, ReadOptions options) {
        return (FileBytes.startsWith(bytes, DECLARATION) || FileBytes.startsWith(bytes, "\357\273\277" + DECLARATION))
                && options.skip() == 0
                && options.name() == null
                && !Boolean.FALSE.equals(options.header())
                && !",".equals(options.decimal())
                && (options.delimiter() == null || options.delimiter().equals(","));
    }

    /** For a file that is read by the rules of ordinary text. */
    static void warnOfDeclaration(SheetText source) {
        int at = source.options().header() == null ? ("\n" + source.text()).indexOf("\n" + DECLARATION) : -1;
        if (at >= 0) {
            Place.of(source.file(), source.text(), at)
                    .warn(
                            "this declaration was passed over: it must be the first line of a CSV file in UTF-8; check the names and columns");
        }
    }

    public static Table read(String file, byte[] bytes) {
        Memory.require((double) BYTES_PER_BYTE * bytes.length, "reading " + file);
        String text = new String(bytes, UTF_8).replaceFirst("^\\uFEFF", "");
        String hint = "mend it, or delete the first line, which declares the columns";
        List<CSVRecord> records;
        try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT)) {
            records = parser.getRecords();
        } catch (IOException | UncheckedIOException e) {
            throw VibException.badInput(
                    "a quoted cell in " + file + " is not closed, or goes on after its quote", hint);
        }
        List<String> kinds = Stream.of(
                        records.get(0).get(0).substring(DECLARATION.length()).split(" "))
                .filter(kind -> !kind.isEmpty())
                .toList();
        Function<CSVRecord, Place> place = row -> Place.of(file, text, (int) row.getCharacterPosition());
        if (!kinds.stream().allMatch(kind -> kind.matches("text|number")) || (records.size() < 2 && !kinds.isEmpty())) {
            throw new Place(file, 1, 1)
                    .error("expected \"text\" or \"number\" for each column, and their names below", hint);
        }
        for (CSVRecord row : records.subList(1, records.size())) {
            if (row.size() != kinds.size()) {
                throw place.apply(row)
                        .error("this row has " + Numbers.count(row.size(), "cell") + ", not " + kinds.size(), hint);
            }
        }
        List<String> names = new ArrayList<>();
        List<Column> columns = new ArrayList<>();
        for (String kind : kinds) {
            Monitor.current().checkStop();
            int j = names.size();
            String name = unguarded(records.get(1).get(j));
            if (names.contains(name)) {
                throw place.apply(records.get(1)).error("two columns are called " + Place.quote(name), "rename one");
            }
            names.add(name);
            Stream<CSVRecord> rows = records.stream().skip(2);
            columns.add(
                    kind.equals("text")
                            ? new Column.Texts(
                                    rows.map(row -> unguarded(row.get(j))).toList())
                            : new Column.Numbers(rows.mapToDouble(row -> {
                                        Double value = NumberSyntax.POINT.real(
                                                row.get(j).isEmpty() ? "nan" : row.get(j));
                                        if (value == null) {
                                            throw NumberSyntax.POINT.refusal(row.get(j), place.apply(row), hint);
                                        }
                                        return value;
                                    })
                                    .toArray()));
        }
        return Table.of(names, columns);
    }

    /** The named columns, side by side. */
    public static Matrix numbers(Table table, List<String> names, String file) {
        MatrixBuilder matrix = new MatrixBuilder(file, table.rows(), names.size(), false, 0);
        for (int j = 0; j < names.size(); j++) {
            if (!(table.column(names.get(j)) instanceof Column.Numbers numbers)) {
                throw VibException.badInput(
                        "the column " + Place.quote(names.get(j)) + " of " + file + " holds text",
                        "use read_table, or read_vector with column:");
            }
            for (int i = 0; i < numbers.size(); i++) {
                matrix.set(i, j, numbers.values()[i], 0);
            }
        }
        return matrix.build();
    }
}
