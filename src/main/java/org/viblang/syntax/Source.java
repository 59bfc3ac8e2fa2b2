package org.viblang.syntax;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The text of one script or module, with line ends as {@code \n}. Two sources are equal only if they are one. */
public final class Source {
    private final String name;
    private final @Nullable Path path;
    private final String text;
    private final boolean library;
    private final int[] lineStarts;

    private Source(String name, @Nullable Path path, String text, boolean library) {
        this.name = name;
        this.path = path;
        this.text = text;
        this.library = library;
        int[] starts = new int[16];
        int lines = 1;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            if (lines == starts.length) {
                starts = Arrays.copyOf(starts, 2 * lines);
            }
            starts[lines++] = end + 1;
        }
        this.lineStarts = Arrays.copyOf(starts, lines);
    }

    public static Source file(Path path, String text) {
        return new Source(path.toString(), path, text, false);
    }

    /** Text that is in no file, such as a command-line argument. */
    public static Source typed(String name, String text) {
        return new Source(name, null, text, false);
    }

    /** A module of the standard library. */
    public static Source library(String name, String text) {
        return new Source(name, null, text, true);
    }

    /** The same file with another text. */
    public Source withText(String other) {
        return new Source(name, path, other, library);
    }

    /** How the lines of {@code raw}, a text as it was saved, end: as its first one does. */
    public static String lineEnd(String raw) {
        return raw.startsWith("\r\n", raw.indexOf('\n') - 1) ? "\r\n" : "\n";
    }

    public String name() {
        return name;
    }

    public @Nullable Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    public boolean isLibrary() {
        return library;
    }

    /** The line, from 1, that holds {@code offset}. */
    public int lineAt(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Where a line, counted from 1, starts; the end of the text for a line past the last. */
    public int lineStart(int line) {
        return line <= lineStarts.length ? lineStarts[line - 1] : text.length();
    }

    /** A line, counted from 1, without its line end. */
    public String line(int line) {
        return text.substring(lineStart(line), line < lineStarts.length ? lineStarts[line] - 1 : text.length());
    }
}
