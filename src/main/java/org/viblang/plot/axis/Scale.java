package org.viblang.plot.axis;

/** Maps an axis's values to distances along it. Drawing sees only these distances, so no magnitude troubles it. */
public record Scale(double lo, double hi, boolean log, double length) {
    /** Far enough to keep the direction of a line that leaves the frame, and near enough to compute with. */
    private static final double FAR = 1e12;

    public static boolean canShow(double value, boolean log) {
        return Double.isFinite(value) && (!log || value > 0);
    }

    /** The coordinate in which the axis is linear. Halved, so that no difference of two overflows. */
    public static double straighten(double value, boolean log) {
        return log ? Math.log10(Math.max(value, 0)) : value / 2;
    }

    /** The inverse of {@link #straighten}, kept among the values that the axis can show. */
    public static double restore(double straight, boolean log) {
        double value = log ? Math.pow(10, straight) : 2 * straight;
        return Math.max(log ? Double.MIN_VALUE : -Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
    }

    public boolean canShow(double value) {
        return canShow(value, log);
    }

    public boolean contains(double value) {
        return value >= lo && value <= hi;
    }

    /** What a log axis cannot show lies far below its start. */
    public double at(double value) {
        double start = straighten(lo, log);
        double fraction = (straighten(value, log) - start) / (straighten(hi, log) - start);
        return Math.max(-FAR, Math.min(FAR, length * fraction));
    }

    /** In the coordinate of {@link #straighten}. */
    public double span() {
        return straighten(hi, log) - straighten(lo, log);
    }

    /**
     * This scale, shortened until one unit of its length spans {@code unit}. Where that would leave less than the length
     * {@code least}, the range grows about its centre instead.
     */
    public Scale withUnit(double unit, double least) {
        double shortened = Math.min(length, Math.max(least, span() / unit));
        double added = (shortened * unit - span()) / 2;
        // An end that moved by round-off could lose its tick.
        return added < 1e-9 * span()
                ? new Scale(lo, hi, log, shortened)
                : new Scale(
                        restore(straighten(lo, log) - added, log),
                        restore(straighten(hi, log) + added, log),
                        log,
                        shortened);
    }

    /** This scale with {@code fraction} of its span added at the top. */
    public Scale raised(double fraction) {
        return new Scale(lo, restore(straighten(hi, log) + fraction * span(), log), log, length);
    }
}
