package org.viblang.data.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Memory;
import org.viblang.base.VibException;
import org.viblang.data.input.Place;
import org.viblang.data.input.ReadOptions;
import org.viblang.data.input.Unpacker;
import org.viblang.data.sheet.SheetText;
import org.viblang.data.sheet.SheetText.Uncalculated;
import org.viblang.data.workbook.WorkbookParts.Link;
import org.viblang.data.workbook.WorkbookParts.Node;

/** Turns a sheet of an .xlsx workbook into tab-separated text, a line for each row, so that the rules of text apply. */
public final class Workbook {
    static final String KIND = "Excel workbook";
    private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");

    /** A cell, its text and its place in a list, for each byte of the shortest XML that can give one. */
    private static final int BYTES_PER_BYTE = 6;

    private enum Formula {
        NONE,
        WITHOUT_VALUE,
        ZERO,
        CALCULATED
    }

    /** Rows and columns count from 1. */
    private record Cell(int row, int column, String text, Formula formula) {}

    private final String file;
    private final WorkbookParts parts;
    private final String book;
    private final CellValues values;

    /** Whether the workbook says that its stored values are not up to date. */
    private boolean awaitsCalculation;

    private int row;

    private Workbook(String file, WorkbookParts parts, String book, ReadOptions options) {
        this.file = file;
        this.parts = parts;
        this.book = book;
        values = new CellValues(parts, book, ",".equals(options.decimal()));
        parts.each(
                book,
                "calcPr",
                calculation -> awaitsCalculation = calculation.isSet("fullCalcOnLoad")
                        || calculation.attribute("calcCompleted").matches("0|false")
                        || calculation.attribute("calcOnSave").matches("0|false"));
    }

    /** Null if the archive is no workbook. */
    public static @Nullable SheetText read(String file, Map<String, byte[]> archive, ReadOptions options) {
        WorkbookParts parts = new WorkbookParts(file, archive);
        String book = parts.links("").stream()
                .filter(link -> link.type().equals("officeDocument"))
                .map(Link::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        if (book.endsWith(".bin")) {
            throw VibException.badInput(file + " is a binary Excel workbook (.xlsb)", "save it as .xlsx or CSV");
        }
        if (!parts.has(book)) {
            return null;
        }
        try {
            return new Workbook(file, parts, book, options).read(options);
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw Unpacker.damaged(file, KIND);
        }
    }

    private SheetText read(ReadOptions options) {
        List<Link> links = parts.links(book);
        Map<String, List<Cell>> filled = new LinkedHashMap<>();
        parts.each(book, "sheet", sheet -> {
            String name = sheet.attribute("name");
            Link link = links.stream()
                    .filter(candidate -> candidate.id().equals(sheet.attribute("id")))
                    .findFirst()
                    .orElseThrow(() -> Unpacker.damaged(file, KIND));
            List<Cell> cells = link.type().equals("worksheet") ? cells(link.part()) : List.of();
            if (!cells.isEmpty()) {
                boolean wanted = options.name() == null || name.equals(options.name());
                filled.put(name, wanted ? cells : List.of());
            }
        });
        List<Cell> cells = options.choose(filled, file, "sheets");
        return new SheetText(file, options.skipIn(text(cells)), options, true, uncalculated(cells, options.skip()));
    }

    /** The cells that hold something, in order. A row or a cell without an address follows the one before it. */
    private List<Cell> cells(String sheet) {
        Memory.require((double) BYTES_PER_BYTE * parts.size(sheet), "reading " + file);
        List<Cell> cells = new ArrayList<>();
        row = 0;
        parts.each(sheet, "row", line -> {
            row = line.attribute("r").isEmpty() ? row + 1 : Integer.parseInt(line.attribute("r"));
            int column = 0;
            for (Node cell : line.all("c")) {
                Matcher address = ADDRESS.matcher(cell.attribute("r"));
                boolean placed = address.matches();
                column = placed ? address.group(1).chars().reduce(0, (n, c) -> 26 * n + c - 'A' + 1) : column + 1;
                row = placed ? Integer.parseInt(address.group(2)) : row;
                Formula formula = formula(cell);
                String text = formula == Formula.WITHOUT_VALUE ? "0" : values.spell(cell);
                if (!text.isEmpty()) {
                    cells.add(new Cell(row, column, text, formula));
                }
            }
        });
        cells.sort(Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column));
        return cells;
    }

    private Formula formula(Node cell) {
        if (cell.all("f").isEmpty()) {
            return Formula.NONE;
        }
        String stored = CellValues.stored(cell).strip();
        // A calculated formula may give the empty text.
        boolean emptyText = cell.attribute("t").equals("str") && !cell.all("v").isEmpty() && !awaitsCalculation;
        if (stored.isEmpty() && !emptyText && cell.all("is").isEmpty()) {
            return Formula.WITHOUT_VALUE;
        }
        return stored.matches("0(?:\\.0*)?") ? Formula.ZERO : Formula.CALCULATED;
    }

    /**
     * A program that writes formulas without calculating them stores nothing or 0, and most ask for a calculation on
     * loading. So there are two signs against a 0: that request, and that no formula has another value. Excel lists
     * what it has calculated in a chain.
     */
    private List<Uncalculated> uncalculated(List<Cell> cells, int skip) {
        boolean onlyZeros = cells.stream().noneMatch(cell -> cell.formula() == Formula.CALCULATED);
        boolean chained =
                parts.links(book).stream().anyMatch(link -> link.type().equals("calcChain"));
        boolean suspect = awaitsCalculation || (onlyZeros && !chained);
        return cells.stream()
                .filter(cell -> cell.row() > skip)
                .filter(cell -> cell.formula() == Formula.WITHOUT_VALUE || (suspect && cell.formula() == Formula.ZERO))
                .map(cell -> new Uncalculated(
                        new Place(file, cell.row(), cell.column()),
                        cell.formula() == Formula.WITHOUT_VALUE || (awaitsCalculation && onlyZeros)))
                .toList();
    }

    private String text(List<Cell> cells) {
        int width = cells.stream().mapToInt(Cell::column).max().orElseThrow();
        int height = cells.get(cells.size() - 1).row();
        Memory.require(4.0 * width * height, "reading " + file);
        StringBuilder text = new StringBuilder();
        int next = 0;
        for (int i = 1; i <= height; i++) {
            for (int j = 1; j <= width; j++) {
                if (next < cells.size()
                        && cells.get(next).row() == i
                        && cells.get(next).column() == j) {
                    text.append(cells.get(next++).text());
                }
                text.append(j < width ? '\t' : '\n');
            }
        }
        if (next < cells.size()) {
            throw Unpacker.damaged(file, KIND);
        }
        return text.toString();
    }
}
