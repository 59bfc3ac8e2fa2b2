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

    /** A carry, a value below its error, a lost sign, and both ends of the doubles. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.4903     | 0.0112 | 0.490 ± 0.011          | 0.490(11)
            0.99996    | 0.0996 | 1.00 ± 0.10            | 1.00(10)
            12346      | 678    | 12350 ± 680            | 12350(680)
            -0.0004    | 0.25   | 0.00 ± 0.25            | 0.00(25)
            -1234567   | 12     | -1234567 ± 12          | -1234567(12)
            6.02214e23 | 1.2e19 | (6.02214 ± 0.00012)e23 | 6.02214(12)e23
            0          | 3e-9   | (0.0 ± 3.0)e-9         | 0.0(30)e-9
            1e-320     | 1e-321 | (1.00 ± 0.10)e-320     | 1.00(10)e-320
            1.7e308    | 1e308  | (1.7 ± 1.0)e308        | 1.7(10)e308
            3          | 0      | 3 ± 0                  | 3 ± 0
            1          | 1e-20  | 1 ± 1e-20              | 1 ± 1e-20
            0.5        | NaN    | 0.5 ± nan              | 0.5 ± nan
            NaN        | 1      | nan ± 1                | nan ± 1
            """)
    void aValueEndsAtTheSecondDigitOfItsError(double value, double error, String full, String compact) {
        assertEquals(full, Numbers.withError(value, error, 2, false));
        assertEquals(compact, Numbers.withError(value, error, 2, true));
    }
}
