package org.viblang.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.viblang.linalg.Examples.EPSILON;
import static org.viblang.linalg.Examples.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viblang.base.Complex;

/** Expected values come from EJML's plain products, or are small enough to work out on paper. */
class AlgebraTest {
    private static final RealMatrix WIDE = RealMatrix.wrap(2, 3, new double[] {1, 2, 3, 4, 5, 6});

    @ParameterizedTest
    @CsvSource({"1,1,1", "2,3,4", "32,32,32", "33,35,47", "5,513,17", "515,9,18", "6,257,195", "7,10,1043"})
    void productsAndGramMatrices(int rows, int depth, int columns) {
        for (int fields = 0; fields < 4; fields++) {
            Matrix a = Examples.random(rows, depth, fields % 2 == 1, 1);
            Matrix b = Examples.random(depth, columns, fields / 2 == 1, 2);
            assertEquals(0, Examples.distance(Examples.product(a, b), Algebra.multiply(a, b)), 32 * depth * EPSILON);
            Matrix gram = Algebra.gram(b);
            assertEquals(0, Examples.distance(Examples.product(Algebra.adjoint(b), b), gram), 32 * depth * EPSILON);
            assertEquals(0, Examples.distance(gram, Algebra.adjoint(gram)));
        }
    }

    @Test
    void productsWithVectors() {
        assertArrayEquals(new double[] {-2, -2}, Algebra.multiply(WIDE, new double[] {1, 0, -1}));
        assertArrayEquals(new double[] {9, 12, 15}, Algebra.multiply(new double[] {1, 2}, WIDE));
        Matrix row = ComplexMatrix.wrap(1, 2, new double[] {1, 2, 3, 4});
        assertArrayEquals(new double[] {7, 10}, Entries.of(Algebra.multiply(row, new double[] {1, 2})));
    }

    @Test
    void emptyProductsAreZero() {
        for (boolean complex : new boolean[] {false, true}) {
            assertEquals(0, Algebra.norm(Algebra.multiply(Entries.zeros(2, 0, complex), Entries.zeros(0, 2, false))));
        }
    }

    @Test
    void adjointTransposeAndTrace() {
        Matrix a = ComplexMatrix.wrap(2, 2, new double[] {1, 2, 3, 4, 5, 0, 7, 8});
        assertArrayEquals(new double[] {1, -2, 5, 0, 3, -4, 7, -8}, Entries.of(Algebra.adjoint(a)));
        assertArrayEquals(new double[] {1, 4, 2, 5, 3, 6}, Entries.of(Algebra.transpose(WIDE)));
        assertEquals(new Complex(8, 10), Algebra.trace(a));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-300, 1, 1e300})
    void theNormNeitherOverflowsNorUnderflows(double unit) {
        Matrix a = ComplexMatrix.wrap(1, 2, new double[] {3 * unit, 0, 0, -4 * unit});
        assertEquals(5 * unit, Algebra.norm(a), 10 * unit * EPSILON);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void inverses(boolean complex) {
        for (int size : new int[] {1, 2, 5, 6, 40}) {
            Matrix a = Examples.mass(size, complex, size);
            Matrix identity = Examples.diagonal(size, false, i -> 1);
            assertEquals(0, Examples.distance(identity, Examples.product(a, Algebra.inverse(a))), 8 * size * EPSILON);
        }
        Matrix units = Examples.diagonal(3, complex, i -> Math.scalb(1.0, 600 * (i - 1)));
        assertEquals(
                0,
                Examples.distance(
                        Examples.diagonal(3, complex, i -> Math.scalb(1.0, 600 * (1 - i))), Algebra.inverse(units)));
    }

    @Test
    void badOperandsAreNamed() {
        assertRefused("2×3 matrix by a 2×3", () -> Algebra.multiply(WIDE, WIDE));
        assertRefused("vector of length 2", () -> Algebra.multiply(WIDE, new double[2]));
        assertRefused("vector of length 3", () -> Algebra.multiply(new double[3], WIDE));
        assertRefused("square", () -> Algebra.trace(WIDE));
        assertRefused("square", () -> Algebra.inverse(WIDE));
        assertRefused("singular", () -> Algebra.inverse(Entries.zeros(2, 2, true)));
        assertRefused(
                "singular",
                () -> Algebra.inverse(RealMatrix.wrap(3, 3, new double[] {.1, .2, .3, .4, .5, .6, .7, .8, .9})));
        assertRefused("NaN", () -> Algebra.inverse(RealMatrix.wrap(1, 1, new double[] {Double.NaN})));
    }
}
