package org.viblang.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viblang.syntax.Source;

/** Read-only copies of the standard modules, since an editor cannot open what is inside the jar. */
final class LibraryCopies implements AutoCloseable {
    private final List<Path> copies = new ArrayList<>();
    private @Nullable Path folder;

    synchronized Path file(Source module) {
        try {
            if (folder == null) {
                folder = Files.createTempDirectory("vib-std").toRealPath();
            }
            Path file = folder.resolve(module.name().substring("std/".length()));
            if (!Files.exists(file)) {
                copies.add(Files.writeString(file, module.text(), StandardCharsets.UTF_8));
                file.toFile().setReadOnly();
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized boolean holds(Path file) {
        return copies.contains(file);
    }

    @Override
    public synchronized void close() {
        for (Path copy : copies) {
            copy.toFile().setWritable(true);
            copy.toFile().delete();
        }
        if (folder != null) {
            folder.toFile().delete();
        }
    }
}
