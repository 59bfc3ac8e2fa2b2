package org.viblang.base;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    /** The digits are those of Python's repr; 2e23 is where Double.toString was too long before JDK 19. */
    @ParameterizedTest
    @CsvSource({
        "2e23,2e23",
        "0.0001,0.0001",
        "0.00001,1e-5",
        "1e15,1000000000000000",
        "1e16,1e16",
        "12345678.5,12345678.5",
        "-3,-3",
        "-0.0,-0",
        "1.7976931348623157e308,1.7976931348623157e308"
    })
    void writesTheShortestDigits(double value, String text) {
        assertEquals(text, Numbers.exact(value));
    }

    @Test
    void everyNumberReadsBack() {
        new SplittableRandom(1)
                .longs(20_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(x -> assertEquals(x, Double.parseDouble(Numbers.exact(x))));
    }
}
