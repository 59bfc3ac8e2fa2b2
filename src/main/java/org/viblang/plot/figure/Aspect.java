package org.viblang.plot.figure;

/** Whether a unit of x is as long as a unit of y. */
public enum Aspect {
    /** Equal for a heat map whose axes measure the same thing, and otherwise free. */
    BEST,
    EQUAL,
    /** Each axis fills its side of the frame. */
    FREE
}
