package org.viblang.data.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.viblang.base.Memory;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;

/** Reads a whole file, and turns I/O failures into errors for users. */
public final class FileBytes {
    /** The first bytes of a NumPy .npy file, for {@link #startsWith}. */
    public static final String NPY_MAGIC = "\223NUMPY";

    static final int MAX_FILE = 2_000_000_000;

    /** A pipe or a device states no size and may never end. */
    private static final int MAX_STREAM = 64_000_000;

    private FileBytes() {}

    public static byte[] read(Path path) {
        if (Files.isDirectory(path)) {
            throw VibException.badInput(path + " is a folder, not a file", "name a file inside it");
        }
        try {
            if (Files.isRegularFile(path)) {
                long size = Files.size(path);
                requireAtMost(MAX_FILE, size, path.toString());
                Memory.require((double) size, "reading " + path);
                return Files.readAllBytes(path);
            }
            try (InputStream in = Files.newInputStream(path)) {
                byte[] bytes = in.readNBytes(MAX_STREAM + 1);
                requireAtMost(MAX_STREAM, bytes.length, path.toString());
                return bytes;
            }
        } catch (NoSuchFileException e) {
            throw VibException.badInput(
                    "there is no file " + path,
                    "check the name; a path in a script is relative to the file that names it");
        } catch (AccessDeniedException e) {
            throw VibException.badInput("cannot read " + path + ": permission denied", "check the file's permissions");
        } catch (IOException e) {
            String cause = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
            throw VibException.badInput("cannot read " + path + ": " + cause);
        }
    }

    static void requireAtMost(int limit, long size, String file) {
        if (size > limit) {
            throw VibException.badInput(file + " is larger than the limit of " + Numbers.bytes(limit));
        }
    }

    /** Whether only zeros follow, with which tapes and block devices fill up a file. */
    public static boolean isPadding(byte[] bytes, int from) {
        return IntStream.range(from, bytes.length).allMatch(i -> bytes[i] == 0);
    }

    /** Whether the file begins with {@code mark}, each character of which stands for one byte. */
    public static boolean startsWith(byte[] bytes, String mark) {
        if (bytes.length < mark.length()) {
            return false;
        }
        for (int i = 0; i < mark.length(); i++) {
            if ((bytes[i] & 0xFF) != mark.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
