package org.viblang.store;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import org.viblang.base.Hashes;
import org.viblang.table.CsvTables;
import org.viblang.table.Table;

/** Writes the bytes of a file, and leaves the stream open. */
public interface Content {
    void writeTo(OutputStream out) throws IOException;

    static Content of(byte[] bytes) {
        return out -> out.write(bytes);
    }

    static Content of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    static Content csv(Table table) {
        return out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            CsvTables.write(table, writer);
            writer.flush();
        };
    }

    /** Writes to {@code out} and returns the SHA-256 of what was written. */
    default String hashInto(OutputStream out) throws IOException {
        MessageDigest digest = Hashes.start();
        writeTo(new DigestOutputStream(out, digest));
        return Hashes.finish(digest);
    }
}
