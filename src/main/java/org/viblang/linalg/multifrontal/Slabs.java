package org.viblang.linalg.multifrontal;

import org.viblang.linalg.storage.MatrixView;
import org.viblang.linalg.storage.Workspace;

/** Hands out consecutive stretches of a few large arrays, so that a solve reads a factor in one stream. */
final class Slabs {
    /** With its header and margin, an array of this length fills 16 MB. */
    private static final int LARGEST = (1 << 21) - 16;

    private final Workspace workspace;
    private final int usual;
    private MatrixView rest;

    Slabs(Workspace workspace, double expected) {
        this.workspace = workspace;
        usual = (int) Math.min(LARGEST, expected);
        rest = workspace.row(usual, false);
    }

    /** A row that holds whatever its last user left. */
    synchronized MatrixView take(int length) {
        if (length > rest.columns()) {
            rest = workspace.row(Math.max(usual, length), false);
        }
        MatrixView taken = rest.part(0, 0, 1, length);
        rest = rest.part(0, length, 1, rest.columns() - length);
        return taken;
    }
}
