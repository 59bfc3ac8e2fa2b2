package org.viblang.data;

import org.jspecify.annotations.Nullable;
import org.viblang.base.VibException;

/** A place in a text file. Lines and columns count characters from 1. */
record Place(String file, int line, int column) {
    static Place of(String file, String text, int offset) {
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < offset; i++) {
            if (text.charAt(i) == '\n') {
                line++;
                lineStart = i + 1;
            }
        }
        return new Place(file, line, text.codePointCount(lineStart, offset) + 1);
    }

    VibException error(String reason, @Nullable String hint) {
        return VibException.badInput(this + ": " + reason, hint);
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
