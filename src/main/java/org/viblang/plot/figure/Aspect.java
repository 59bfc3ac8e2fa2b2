package org.viblang.plot.figure;

/** Whether a unit of x is as long as a unit of y. */
public enum Aspect {
    /** Equal for a heat map whose axes cover the same range, and otherwise free. */
    BEST,
    EQUAL,
    /** Each axis fills its side of the frame. */
    FREE
}
