package org.viblang.data.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.viblang.base.Memory;
import org.viblang.base.Monitor;
import org.viblang.base.VibException;
import org.viblang.data.input.Place;
import org.viblang.data.input.ReadOptions;
import org.viblang.data.input.Unpacker;
import org.viblang.data.sheet.SheetText.Uncalculated;

/** Turns a sheet of an .xlsx workbook into tab-separated text, a line for each row, so that the rules of text apply. */
public final class Workbook {
    /** Excel's limit. */
    private static final int MAX_ROWS = 1 << 20;

    /** How a workbook says that its stored values are not up to date. */
    private static final Pattern AWAITS_CALCULATION = Pattern.compile(
            "<(?:\\w++:)?calcPr\\s[^<>]*?(?:fullCalcOnLoad=.(?:1|true)|calc(?:Completed|OnSave)=.(?:0|false))");

    /** Excel lists the formulas that it has calculated. */
    private static final Pattern CHAIN = Pattern.compile("relationships/calcChain");

    private Workbook() {}

    public static boolean matches(Map<String, byte[]> parts) {
        return parts.keySet().stream().anyMatch(name -> name.matches("(?i)xl/.*|.*/worksheets/.*\\.xml"));
    }

    /** {@code parts} come from {@link Unpacker#unzip}, which checks their size. */
    public static SheetText read(String file, Map<String, byte[]> parts, ReadOptions options) {
        if (parts.containsKey("xl/workbook.bin")) {
            throw VibException.badInput(file + " is a binary Excel workbook (.xlsb)", "save it as .xlsx or CSV");
        }
        WorkbookArchive archive = new WorkbookArchive(parts);
        try (ReadableWorkbook book = archive.open()) {
            Map<String, org.dhatim.fastexcel.reader.Sheet> filled = new LinkedHashMap<>();
            for (var sheet : book.getSheets().toList()) {
                try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                    if (rows.anyMatch(row -> row.stream().anyMatch(Workbook::isFilled))) {
                        filled.put(sheet.getName(), sheet);
                    }
                }
            }
            List<Cell> cells = new ArrayList<>();
            try (var rows = options.choose(filled, file, "sheets").openStream()) {
                rows.forEachOrdered(row -> {
                    Monitor.current().checkStop();
                    row.stream().filter(Workbook::isFilled).forEachOrdered(cells::add);
                });
            }
            String text = options.skipIn(text(file, cells, ",".equals(options.decimal())));
            return new SheetText(file, text, options, true, uncalculated(file, cells, archive, options.skip()));
        } catch (VibException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports broken XML by many kinds of unchecked exception.
            throw Unpacker.damaged(file, "Excel workbook");
        }
    }

    /**
     * A program that writes formulas without calculating them stores nothing or 0, and most ask for a calculation on
     * loading. So there are two signs against a 0: that request, and that no formula has another value.
     */
    private static List<Uncalculated> uncalculated(String file, List<Cell> cells, WorkbookArchive archive, int skip) {
        List<Cell> formulas =
                cells.stream().filter(cell -> cell.getFormula() != null).toList();
        List<Cell> zeros = formulas.stream()
                .filter(cell -> stored(cell).matches(" ?|0(?:\\.0*)?"))
                .toList();
        if (zeros.isEmpty()) {
            return List.of();
        }
        boolean requested = archive.has(AWAITS_CALCULATION);
        boolean onlyZeros = zeros.size() == formulas.size();
        boolean suspect = requested || (onlyZeros && !archive.has(CHAIN));
        return zeros.stream()
                .filter(cell -> cell.getAddress().getRow() >= skip
                        && (suspect || stored(cell).isEmpty()))
                .map(cell -> new Uncalculated(
                        new Place(file, cell.getAddress().getRow() + 1, cell.getColumnIndex() + 1),
                        stored(cell).isEmpty() || (requested && onlyZeros)))
                .toList();
    }

    private static String stored(Cell cell) {
        return Objects.toString(cell.getRawValue(), "");
    }

    private static boolean isFilled(Cell cell) {
        return cell != null && cell.getType() != CellType.EMPTY;
    }

    private static String text(String file, List<Cell> cells, boolean comma) {
        int width = cells.stream().mapToInt(Cell::getColumnIndex).max().orElse(0) + 1;
        int height = cells.get(cells.size() - 1).getAddress().getRow() + 1;
        if (height > MAX_ROWS) {
            throw Unpacker.damaged(file, "Excel workbook");
        }
        Memory.require(4.0 * width * height, "reading " + file);
        StringBuilder text = new StringBuilder();
        int next = 0;
        for (int i = 0; i < height; i++) {
            for (int j = 0; j < width; j++) {
                Cell cell = cells.get(Math.min(next, cells.size() - 1));
                if (cell.getAddress().getRow() == i && cell.getColumnIndex() == j) {
                    text.append(spell(cell, comma));
                    next++;
                }
                text.append(j + 1 < width ? '\t' : '\n');
            }
        }
        if (next < cells.size()) {
            throw Unpacker.damaged(file, "Excel workbook");
        }
        return text.toString();
    }

    private static String spell(Cell cell, boolean comma) {
        if (cell.getFormula() != null && stored(cell).isEmpty()) {
            // It holds the place, and is refused if its column is read.
            return "0";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            if (isDate(cell)) {
                return cell.asDate().toString();
            }
            // A fourth decimal keeps 1.234 from looking like a number with a mark of thousands.
            String digits = number.scale() == 3 ? number + "0" : number.toString();
            return comma ? digits.replace('.', ',') : digits;
        }
        String text = Objects.toString(cell.getValue(), stored(cell)).replaceAll("\\p{Cntrl}", " ");
        return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** A date is stored as a count of days. Only its format tells: one of Excel's own, or one with y, m, d, h or s. */
    private static boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String codes =
                Objects.toString(cell.getDataFormatString(), "").replaceAll("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].", "");
        return (id >= 14 && id <= 22)
                || (id >= 45 && id <= 47)
                || (codes.matches("(?i)[^#?]*[ymdhs][^#?]*") && !codes.startsWith("0"));
    }
}
