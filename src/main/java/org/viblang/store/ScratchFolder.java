package org.viblang.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.viblang.base.FileErrors;

/** A temporary folder for kept values, which goes with all its files when closed. */
public final class ScratchFolder implements AutoCloseable {
    private final Path path;

    public ScratchFolder() {
        try {
            path = Files.createTempDirectory("vib-");
        } catch (IOException e) {
            throw FileErrors.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        Disk.list(path).forEach(Disk::delete);
        Disk.delete(path);
    }
}
