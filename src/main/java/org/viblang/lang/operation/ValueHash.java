package org.viblang.lang.operation;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.viblang.base.Hashes;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Results;
import org.viblang.lang.value.SparseValue;
import org.viblang.lang.value.TableValue;
import org.viblang.lang.value.Value;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.table.Column;
import org.viblang.table.Table;

/** A hash of a value's content. */
public final class ValueHash {
    /** A list may hold one list twice, and that one too, so its walk is capped. */
    private static final int MAX_VISITS = 1_000_000;

    /** Versions 1.0.0 and 1.1.0 hashed the zeros of a sparse matrix of up to so many elements, which takes ten seconds. */
    private static final double MOST_HASHED_IN_FULL = Integer.MAX_VALUE;

    private final MessageDigest digest = Hashes.start();
    private final Function<Value.Text, String> asPath;
    private final boolean withZeros;
    private int visits;

    private ValueHash(Function<Value.Text, String> asPath, boolean withZeros) {
        this.withZeros = withZeros;
        this.asPath = asPath;
    }

    /**
     * Null for a value that is code and not data: a function, distribution, system or sample.
     *
     * @param asPath tells equal strings apart that lead to different files
     */
    public static @Nullable String of(Value value, Function<Value.Text, String> asPath) {
        return of(value, asPath, false);
    }

    /** The same, but {@code withZeros} a sparse matrix has the hash of the ordinary one, as in 1.0.0 and 1.1.0. */
    public static @Nullable String of(Value value, Function<Value.Text, String> asPath, boolean withZeros) {
        ValueHash hash = new ValueHash(asPath, withZeros);
        return hash.add(value) ? Hashes.finish(hash.digest) : null;
    }

    private boolean add(Value value) {
        if (value instanceof SparseValue sparse) {
            sparse(sparse);
            return ++visits <= MAX_VISITS;
        }
        Array array = Array.from(value);
        if (++visits > MAX_VISITS) {
            return false;
        } else if (array != null) {
            text(array.element() + " " + array.rank() + " " + array.rows() + " " + array.columns());
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES);
            for (double x : array.data()) {
                digest.update(bytes.putLong(0, Double.doubleToLongBits(x)).array());
            }
        } else if (value instanceof Value.Text text) {
            text("string " + text.value());
            text(asPath.apply(text));
        } else if (value instanceof Value.Items list) {
            text("list " + list.items().size());
            return list.items().stream().allMatch(this::add);
        } else if (value instanceof TableValue table) {
            table(table.table());
        } else if (value instanceof Results results) {
            results.tables().forEach((name, table) -> {
                text("observable " + name);
                table(table.table());
            });
        } else {
            return false;
        }
        return true;
    }

    private void sparse(SparseValue value) {
        SparseMatrix matrix = value.matrix();
        if (!withZeros || (double) matrix.rows() * matrix.columns() > MOST_HASHED_IN_FULL) {
            text(value.noun() + " " + matrix.entries());
            ByteBuffer bytes = ByteBuffer.allocate(2 * Double.BYTES);
            matrix.forEach((i, j, x) -> digest.update(bytes.putInt(0, i)
                    .putInt(4, j)
                    .putLong(8, Double.doubleToLongBits(x))
                    .array()));
            return;
        }
        text(Array.Element.REAL + " 2 " + matrix.rows() + " " + matrix.columns());
        ByteBuffer row = ByteBuffer.allocate(Double.BYTES * matrix.columns());
        DMatrixSparseCSC byRows = matrix.transpose().ejml();
        for (int i = 0; i < matrix.rows(); i++) {
            Arrays.fill(row.array(), (byte) 0);
            for (int at = byRows.col_idx[i]; at < byRows.col_idx[i + 1]; at++) {
                row.putLong(Double.BYTES * byRows.nz_rows[at], Double.doubleToLongBits(byRows.nz_values[at]));
            }
            digest.update(row.array());
        }
    }

    /** Row by row, so that a table on disk is never loaded whole and its parts do not matter. */
    private void table(Table table) {
        text("table " + table.columnNames());
        table.forEachPart(part -> {
            List<Column> columns = part.columnNames().stream().map(part::column).toList();
            for (int row = 0; row < part.rows(); row++) {
                for (Column column : columns) {
                    text(TableValue.cell(column, row));
                }
            }
        });
    }

    private void text(String text) {
        digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
    }
}
