package org.viblang.linalg.chebyshev;

/** An interval of eigenvalues, lo ≤ hi, and its map x = cos θ onto [−1, 1]. */
record Band(double lo, double hi) {
    /** Round-off must take no eigenvalue beyond ±1, where the polynomials grow exponentially. */
    private static final double MARGIN = 1e-9;

    double centre() {
        return lo / 2 + hi / 2;
    }

    double radius() {
        return (hi / 2 - lo / 2) + MARGIN * Math.max(Math.max(-lo, hi), 0x1p-900);
    }

    /** θ, which falls from π to 0 through the band, and stays there beyond it. */
    double angle(double value) {
        return StrictMath.acos(Math.max(-1, Math.min(1, (value - centre()) / radius())));
    }
}
