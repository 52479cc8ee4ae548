package io.arion4j.internal.local;

/**
 * The derivatives of h = √(u² + ε²), which stands for |u| in abs, min and max.
 *
 * <p>The exact curvature vanishes a few ε from the kink, so Newton steps would overshoot it again and again. As in Chan,
 * Golub and Mulet's primal-dual method (1999), it is (1 − t·u/h)/h instead, where t is the slope that the last
 * derivatives predicted. That is exact once u and ε stop changing.
 */
final class Kinks {
    private final TapeEvaluator values;
    private final double[] argument;
    private final double[] slope;
    private final double[] curvature;

    Kinks(TapeEvaluator values) {
        this.values = values;
        int slotCount = values.tape().slotCount();
        argument = new double[slotCount];
        slope = new double[slotCount];
        curvature = new double[slotCount];
    }

    /** Moves a slot's kink to a new u. Without smoothing, its derivatives are exact and its past is forgotten. */
    void update(int slot, double u) {
        double magnitude = values.magnitude(slot, u);
        double predicted = Math.clamp(slope[slot] + curvature[slot] * (u - argument[slot]), -1, 1);
        argument[slot] = u;
        slope[slot] = u == 0 ? 0 : u / magnitude;
        curvature[slot] = values.isSmoothed(slot) ? (1 - predicted * slope[slot]) / magnitude : 0;
    }

    double slope(int slot) {
        return slope[slot];
    }

    double curvature(int slot) {
        return curvature[slot];
    }
}
