package org.viblang.lang.operation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.junit.jupiter.api.Test;
import org.viblang.lang.value.SparseValue;
import org.viblang.lang.value.Value;
import org.viblang.linalg.sparse.SparseMatrix;

class ValueHashTest {
    /** Version 1.0.0 read a coordinate file as an ordinary matrix, and checkpoints up to 1.1.0 hold that one's hash. */
    @Test
    void withItsZerosASparseMatrixHasTheHashOfTheOrdinaryOne() {
        SparseValue sparse = withCorner(3, 5, 1.5);
        assertEquals(hash(sparse.array()), ValueHash.of(sparse, Value.Text::value, true));
        assertNotEquals(hash(sparse.array()), hash(sparse));
    }

    @Test
    void aSparseMatrixIsToldByItsShapeAndEntries() {
        assertEquals(hash(withCorner(40_000, 40_000, 1)), hash(withCorner(40_000, 40_000, 1)));
        assertNotEquals(hash(withCorner(40_000, 40_000, 1)), hash(withCorner(40_000, 40_000, 2)));
        assertNotEquals(hash(withCorner(3, 5, 1)), hash(withCorner(4, 5, 1)));
    }

    @Test
    void aMatrixTooLargeToBeOrdinaryNeverHadItsZerosHashed() {
        SparseValue sparse = withCorner(50_000, 50_000, 1);
        assertEquals(hash(sparse), ValueHash.of(sparse, Value.Text::value, true));
    }

    private static SparseValue withCorner(int rows, int columns, double corner) {
        return new SparseValue(SparseMatrix.of(rows, columns, visitor -> {
            visitor.visit(0, columns - 1, corner);
            visitor.visit(2, 1, -4);
        }));
    }

    private static String hash(Value value) {
        return ValueHash.of(value, Value.Text::value);
    }
}
