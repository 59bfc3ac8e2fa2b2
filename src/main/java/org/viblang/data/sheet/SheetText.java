package org.viblang.data.sheet;

import java.util.List;
import java.util.stream.IntStream;
import org.viblang.data.input.Place;
import org.viblang.data.input.ReadOptions;

/**
 * Text in columns, and what is known about it.
 *
 * @param text decoded, with the lines that the user skips left empty
 * @param workbook whether the text is a sheet of a workbook, so that tabs separate it and a place counts cells
 */
public record SheetText(
        String file, String text, ReadOptions options, boolean workbook, List<Uncalculated> uncalculated) {
    private static final String CALCULATE = "open the workbook in a spreadsheet program, recalculate it, and save it";

    /** A formula that certainly or perhaps was never calculated. */
    public record Uncalculated(Place place, boolean certain) {}

    public SheetText(String file, String text, ReadOptions options) {
        this(file, text, options, false, List.of());
    }

    /** Formulas in other columns than these, which count from 0, do no harm. */
    void requireCalculated(int... columns) {
        List<Uncalculated> used = uncalculated.stream()
                .filter(formula -> IntStream.of(columns)
                        .anyMatch(j -> j + 1 == formula.place().column()))
                .toList();
        for (Uncalculated formula : used) {
            if (formula.certain()) {
                throw formula.place().error("this formula was never calculated", CALCULATE);
            }
        }
        if (!used.isEmpty()) {
            used.get(0)
                    .place()
                    .warn("this formula was read as its stored value, but may never have been calculated; "
                            + CALCULATE);
        }
    }
}
