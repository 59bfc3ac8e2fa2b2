package org.viblang.base;

import org.jspecify.annotations.Nullable;

/** A failure worded for the user. The language adds the place in the script. */
public class VibException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whose fault it is, which decides the exit code. */
    public enum Kind {
        /** An assertion or comparison did not hold. */
        CHECK_FAILED(1),
        /** A bad command, script or input file. */
        BAD_INPUT(2),
        /** A failure while running: no convergence, no memory, a full disk. */
        FAILURE(3),
        INTERRUPTED(130);

        private final int exitCode;

        Kind(int exitCode) {
            this.exitCode = exitCode;
        }

        public int exitCode() {
            return exitCode;
        }
    }

    private final Kind kind;
    private final String reason;
    private final @Nullable String hint;

    /**
     * Both texts start in lower case and end without a full stop.
     *
     * @param reason the cause
     * @param hint the likely mend
     */
    public VibException(Kind kind, String reason, @Nullable String hint) {
        super(reason);
        this.kind = kind;
        this.reason = reason;
        this.hint = hint;
    }

    public static VibException badInput(String reason) {
        return new VibException(Kind.BAD_INPUT, reason, null);
    }

    public static VibException badInput(String reason, @Nullable String hint) {
        return new VibException(Kind.BAD_INPUT, reason, hint);
    }

    public static VibException failure(String reason) {
        return new VibException(Kind.FAILURE, reason, null);
    }

    public static VibException failure(String reason, @Nullable String hint) {
        return new VibException(Kind.FAILURE, reason, hint);
    }

    public static VibException interrupted() {
        return new VibException(Kind.INTERRUPTED, "interrupted", null);
    }

    public Kind kind() {
        return kind;
    }

    public String reason() {
        return reason;
    }

    public @Nullable String hint() {
        return hint;
    }
}
