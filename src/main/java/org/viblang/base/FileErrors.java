package org.viblang.base;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Failures of vib's own files, worded for the user. */
public final class FileErrors {
    private FileErrors() {}

    public static VibException writing(Path file, IOException cause) {
        return VibException.failure(
                "cannot write " + file + ": " + reason(cause),
                cause instanceof AccessDeniedException
                        ? "choose a folder that you may write to"
                        : "make sure the disk has room, then give the same command again: saved work is kept");
    }

    public static VibException reading(Path file, IOException cause) {
        return VibException.failure("cannot read " + file + ": " + reason(cause));
    }

    /** The cause in a few words, without the file's name. */
    public static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        if (cause instanceof EOFException) {
            return "the file ends too soon";
        }
        String reason = cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
        return reason == null ? "input or output failed" : reason.toLowerCase(Locale.ROOT);
    }
}
