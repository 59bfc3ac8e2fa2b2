package org.viblang.probability;

/** The closed interval from {@code lo} to {@code hi}. Either end may be infinite. */
public record Interval(double lo, double hi) {
    public boolean contains(double x) {
        return lo <= x && x <= hi;
    }
}
