package org.viblang.plot.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viblang.base.Monitor;

class LetteringTest {
    private static TextBox set(String text) {
        return new Lettering(text).shortened(1, 1000);
    }

    private static String letters(TextBox box) {
        return box.runs().stream().map(TextBox.GlyphRun::text).collect(Collectors.joining());
    }

    private static List<String> warnings(String text) {
        List<String> warnings = new ArrayList<>();
        new Monitor() {
            @Override
            public void warn(String topic, String message) {
                warnings.add(message);
            }
        }.during(() -> set(text));
        return warnings;
    }

    @Test
    void lettersAreItalicAndScriptsSmallAndShifted() {
        List<TextBox.GlyphRun> runs = set("$\\omega_k^2 \\Delta$").runs();
        assertEquals(
                List.of("ω", "k", "2", "Δ"),
                runs.stream().map(TextBox.GlyphRun::text).toList());
        assertEquals(
                List.of(Typeface.ITALIC, Typeface.ITALIC, Typeface.UPRIGHT, Typeface.UPRIGHT),
                runs.stream().map(TextBox.GlyphRun::face).toList());
        assertTrue(runs.get(1).y() > 0
                && runs.get(2).y() < 0
                && runs.get(2).size() < 1
                && runs.get(3).y() == 0);
    }

    @Test
    void aFractionHasItsBarBetweenItsPartsAndBracketsAroundThem() {
        TextBox fraction = set("$\\dfrac{1}{22}$");
        double bar = fraction.shapes().get(0).getBounds2D().getCenterY();
        assertTrue(
                fraction.runs().get(0).y() < bar && bar < fraction.runs().get(1).y() - 0.7);
        Rectangle2D bracket =
                set("$\\left(\\dfrac{1}{22}\\right.$").shapes().get(0).getBounds2D();
        assertTrue(bracket.getHeight() >= fraction.ascent() + fraction.descent() - 1e-9);
    }

    @Test
    void whatIsNoFormulaIsShownAsTyped() {
        for (String text :
                List.of("$5 to $9", "cost in $", "$$", "$x^$", "${x$", "$x}$", "$\\nonesuch$", "$a_1_2$", "a_b^c")) {
            assertEquals(text, letters(set(text)));
        }
        assertEquals("$a$", letters(set("\\$a\\$")));
        assertEquals(
                List.of("$\\nonesuch$ is shown as typed, because vib does not know \\nonesuch"),
                warnings("$\\nonesuch$"));
    }

    @Test
    void aTabInAFormulaEarnsAWarning() {
        assertEquals("θν", letters(set("$\theta\nu$")));
        assertTrue(warnings("$\theta$").get(0).contains("r\"…\""));
        assertEquals(List.of(), warnings("$\\theta$\t"));
    }

    @Test
    void theFontsHaveEverySymbol() {
        Stream.of(TexSymbols.CHARACTERS, TexSymbols.ACCENTS, TexSymbols.CALLIGRAPHIC, TexSymbols.BLACKBOARD)
                .flatMap(table -> table.values().stream())
                .forEach(symbol -> assertTrue(Typeface.UPRIGHT.has(symbol.codePointAt(0)), symbol));
    }

    @Test
    void anyTextFitsItsRoom() {
        String[] parts =
                "$ $ { } { } ^ _ x 2 - ' [ ] \\ \\frac \\sqrt \\left \\right ( \\text \\hat \\rm \\big \\! \\mathbb"
                        .split(" ", -1);
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            String text = random.ints(random.nextInt(8), 0, parts.length)
                    .mapToObj(i -> parts[i])
                    .collect(Collectors.joining(" ", "$", "$"));
            TextBox box = new Lettering(text).fitted(18, 60);
            assertTrue(box.width() < 60.001 && Double.isFinite(box.ascent() + box.descent()), text);
            assertTrue(box.runs().stream().allMatch(run -> run.size() > 0), text);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a=-inf                  | a=−∞
            (1e-5,2.5e+07)          | (10−5,2.5×107)
            1.25(3)e-7              | 1.25(3)×10−7
            $a=inf$                 | a=∞
            $\\sim1e-5$             | ∼10−5
            info/run_1e5/2e5.csv    | info/run_1e5/2e5.csv
            $\\text{1e12}\\inf$     | 1e12inf
            1-2                     | 1-2
            semi-inf/run-1e5/inf.   | semi-inf/run-1e5/inf.
            $x-1e-5\\to-inf$        | x−10−5→−∞
            """)
    void numbersAreTypesetAndWordsAreNot(String typed, String shown) {
        assertEquals(shown, letters(set(typed)));
    }
}
