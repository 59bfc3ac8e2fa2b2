package org.viblang.linalg.lanczos;

import org.viblang.base.Numbers;
import org.viblang.base.VibException;

/** The modes that a search has found contradict its counts. */
public final class HiddenModesException extends VibException {
    private static final long serialVersionUID = 1;

    HiddenModesException(double near) {
        super(
                Kind.FAILURE,
                "round-off hides some modes near ω² = " + Numbers.exact(near),
                "the springs or masses may differ by too many orders of magnitude");
    }
}
