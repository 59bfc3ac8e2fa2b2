package org.viblang.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.viblang.base.FileErrors;
import org.viblang.base.VibException;
import org.viblang.syntax.Source;

/** Replaces the text of a user's file at once, keeping its permissions, line ends and byte-order mark. */
final class Rewriting {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private Rewriting() {}

    /** The lines of {@code text} end in LF. A symbolic link stays one: its target is replaced. */
    static void replace(Path file, String text) {
        if (!Files.isRegularFile(file)) {
            throw VibException.badInput(file + " is not a regular file, so it cannot be rewritten");
        }
        try {
            Path target = file.toRealPath();
            if (!Files.isWritable(target)) {
                throw new AccessDeniedException(file.toString());
            }
            String old = utf8(file);
            String mark = old.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
            swap(target, mark + text.replace("\n", Source.lineEnd(old)));
        } catch (IOException e) {
            throw VibException.failure("cannot rewrite " + file + ": " + FileErrors.reason(e), "it is as it was");
        }
    }

    private static String utf8(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        String text = new String(bytes, StandardCharsets.UTF_8);
        // Zeros are the high bytes of UTF-16.
        if (text.indexOf(0) >= 0 || !Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8))) {
            throw VibException.badInput(file + " is not UTF-8, so it is left alone", "save it as UTF-8 first");
        }
        return text;
    }

    private static void swap(Path target, String text) throws IOException {
        Path draft = Files.createTempFile(target.getParent(), ".vib", ".draft");
        try {
            Files.copy(target, draft, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            Files.writeString(
                    draft, text, StandardCharsets.UTF_8, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.SYNC);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
