package org.viblang.data.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Complex;
import org.viblang.base.Monitor;
import org.viblang.base.VibException;
import org.viblang.data.input.MatrixBuilder;
import org.viblang.data.input.NumberSyntax;
import org.viblang.data.input.Place;
import org.viblang.data.input.ReadOptions;
import org.viblang.linalg.Matrix;
import org.viblang.table.Column;
import org.viblang.table.Table;

/** Turns the cells of a CSV or blank-separated file into a matrix, a vector or a table. */
public final class SheetReader {
    private static final int NAMES_SHOWN = 12;

    private final SheetText source;
    private final Sheet sheet;
    private final List<Row> rows;
    private final int[] columns;
    private final NumberSyntax syntax;

    private SheetReader(SheetText source, boolean matrix) {
        this.source = source;
        ReadOptions options = source.options();
        sheet = DecimalMark.settleLoneCommas(Sheet.of(source), options, matrix);
        rows = sheet.data();
        columns = sheet.columns();
        syntax = DecimalMark.of(sheet, options);
        AmbiguityWarnings.warn(sheet, columns, matrix);
    }

    public static Matrix matrix(SheetText source) {
        return new SheetReader(source, true).matrix();
    }

    public static double[] vector(SheetText source, @Nullable String column) {
        return new SheetReader(source, false).vector(column);
    }

    public static Table table(SheetText source) {
        return new SheetReader(source, false).table();
    }

    private Matrix matrix() {
        int[] used = withoutRowLabels(true);
        source.requireCalculated(used);
        List<String> first = rows.stream().map(row -> row.cell(used[0])).toList();
        if (sheet.options().header() == null
                && used.length == columns.length
                && used.length == rows.size() + 1
                && ((rows.size() > 1 && Row.countsFrom(0, first)) || (rows.size() > 2 && Row.countsFrom(1, first)))) {
            sheet.place(rows.get(0), used[0])
                    .warn(
                            "the first column counts the rows, and was read as data; if it holds labels, take [:, 1:] of the matrix");
        }
        boolean complex = rows.stream()
                .anyMatch(row -> IntStream.of(used).anyMatch(j -> NumberSyntax.endsLikeComplex(row.cell(j))));
        MatrixBuilder matrix = new MatrixBuilder(sheet.file(), rows.size(), used.length, complex, 0);
        for (int i = 0; i < rows.size(); i++) {
            Monitor.current().checkStop();
            for (int j = 0; j < used.length; j++) {
                Complex z = syntax.complex(rows.get(i).cell(used[j]));
                if (z == null) {
                    throw refusal(rows.get(i), used[j]);
                }
                matrix.set(i, j, z.re(), z.im());
            }
        }

        return matrix.build();
    }

    private double[] vector(@Nullable String name) {
        // Beside named columns of text, a single column of numbers needs no choosing.
        int[] used = IntStream.of(withoutRowLabels(name == null))
                .filter(j ->
                        sheet.header() == null || rows.stream().anyMatch(row -> NumberSyntax.isNumberLike(row.cell(j))))
                .toArray();
        if (name == null && used.length > 1 && rows.size() == 1 && sheet.header() == null) {
            source.requireCalculated(used);
            return IntStream.of(used).mapToDouble(j -> number(rows.get(0), j)).toArray();
        }
        if (name == null && used.length > 1) {
            throw VibException.badInput(
                    sheet.file() + " has " + columns.length + " columns: " + names(),
                    "pick one, as in column: " + Place.quote(sheet.name(used[used.length - 1])));
        }
        int column = name != null ? find(name) : used.length > 0 ? used[0] : columns[columns.length - 1];
        source.requireCalculated(column);
        return rows.stream().mapToDouble(row -> number(row, column)).toArray();
    }

    private Table table() {
        source.requireCalculated(columns);
        sheet.requireHeaderToFit();
        List<String> names = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int j : columns) {
            if (!seen.add(sheet.name(j))) {
                throw repeatedName(j);
            }
            names.add(sheet.name(j));
        }
        return Table.of(names, IntStream.of(columns).mapToObj(this::column).toList());
    }

    /** A column is text if most of its cells are. One word among numbers is a mistake, and is reported. */
    private Column column(int j) {
        Monitor.current().checkStop();
        List<String> cells = rows.stream().map(row -> row.cell(j)).toList();
        long filled =
                cells.stream().filter(cell -> !NumberSyntax.isMissing(cell)).count();
        long numbers = cells.stream().filter(NumberSyntax::isNumber).count();
        if (2 * numbers < filled
                || (numbers == 0 && cells.contains("missing"))
                || (numbers < filled && isQuotedText(j))) {
            return new Column.Texts(cells);
        }
        return new Column.Numbers(rows.stream()
                .mapToDouble(row -> NumberSyntax.isMissing(row.cell(j)) ? Double.NaN : number(row, j))
                .toArray());
    }

    /** Where every cell of a column is in quotes, one word shows that they are texts. */
    private boolean isQuotedText(int j) {
        return rows.stream().allMatch(row -> row.cell(j).isEmpty() || sheet.isQuoted(row, j))
                && rows.stream()
                        .map(row -> row.cell(j))
                        .anyMatch(cell -> !NumberSyntax.isMissing(cell) && !NumberSyntax.mayStandForNumber(cell));
    }

    private int find(String name) {
        int[] found =
                IntStream.of(columns).filter(j -> sheet.name(j).equals(name)).toArray();
        if (found.length > 1) {
            throw repeatedName(found[1]);
        }
        // Case is ignored only in longer names: "Mass" finds "mass", but M and m may be different quantities.
        if (found.length == 0 && name.length() > 2) {
            found = IntStream.of(columns)
                    .filter(j -> sheet.name(j).equalsIgnoreCase(name))
                    .toArray();
        }
        if (found.length != 1) {
            sheet.requireHeaderToFit();
            throw VibException.badInput(
                    sheet.file() + " has no column " + Place.quote(name), "its columns are " + names());
        }
        return found[0];
    }

    /** pandas and R put row labels in a first column that has no name. */
    private int[] withoutRowLabels(boolean warn) {
        if (rows.stream().noneMatch(Row::hasNumber)) {
            throw rows.isEmpty()
                    ? VibException.badInput(sheet.file() + " holds no numbers")
                    : refusal(rows.get(0), columns[0]);
        }
        Row header = sheet.header();
        boolean labelled =
                header != null && columns.length > 1 && header.cell(columns[0]).isEmpty();
        if (labelled && warn) {
            // Labels that are numbers are whole, and differ.
            Set<String> seen = new HashSet<>();
            rows.stream()
                    .filter(row -> NumberSyntax.isNumber(row.cell(columns[0])))
                    .filter(row -> !row.cell(columns[0]).matches("\\d+") || !seen.add(row.cell(columns[0])))
                    .findFirst()
                    .ifPresent(row -> sheet.place(row, columns[0])
                            .warn("this column has no name, and was left out as row labels; if it is data, name it"));
        }
        return labelled ? Arrays.copyOfRange(columns, 1, columns.length) : columns;
    }

    private double number(Row row, int column) {
        Double value = syntax.real(row.cell(column));
        if (value == null) {
            throw refusal(row, column);
        }
        return value;
    }

    private VibException refusal(Row row, int column) {
        Place place = sheet.place(row, column);
        return row.cell(column).isEmpty()
                ? place.error(
                        "this cell is empty",
                        "fill it in, use read_table, which reads an empty cell as NaN, or add header: true if the row is a header")
                : syntax.refusal(
                        row.cell(column),
                        place,
                        "write the number alone, or nan if it is missing; start a note or a row of units with #, and pass over titles with skip:");
    }

    private VibException repeatedName(int column) {
        Row header = sheet.header();
        return sheet.place(header == null ? rows.get(0) : header, column)
                .error("two columns are called " + Place.quote(sheet.name(column)), "rename one");
    }

    private String names() {
        return IntStream.of(columns)
                        .limit(NAMES_SHOWN)
                        .mapToObj(j -> Place.quote(sheet.name(j)))
                        .collect(Collectors.joining(", "))
                + (columns.length > NAMES_SHOWN ? ", …" : "");
    }
}
