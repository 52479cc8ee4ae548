package io.arion4j.internal.lp.simplex;

import java.util.Arrays;

/** The point and the multipliers of an {@link ActiveSet}, kept up to date as the simplex method moves. */
final class Vertex {
    /** Where a column rests when its cost points at an infinite bound. */
    private static final double FAR = 1e10;

    final Constraints constraints;
    final ActiveSet active;
    final double[] cost;
    final double[] x;

    /** By position: cost = Σ multiplier · normal. At an optimum, side · multiplier ≥ 0. */
    final double[] multiplier;

    /** By position: +1 at the lower side, −1 at the upper side, 0 for a free column that rests at zero. */
    final double[] side;

    /** By constraint: its value at x. Kept for the inactive ones only. */
    double[] activity;

    /** By inactive constraint: its rate of change along the loaded edge. */
    double[] rate;

    private final double[] residual;

    Vertex(Constraints constraints) {
        this.constraints = constraints;
        active = new ActiveSet(constraints);
        int n = constraints.columns;
        cost = new double[n];
        x = new double[n];
        multiplier = new double[n];
        side = new double[n];
        residual = new double[n];
        activity = new double[constraints.capacity()];
        rate = new double[constraints.capacity()];
    }

    void admit(int constraint) {
        active.admit(constraint);
        if (activity.length <= constraint) {
            activity = Arrays.copyOf(activity, constraints.capacity());
            rate = Arrays.copyOf(rate, constraints.capacity());
        }
    }

    /** The value at which the constraint in a position is held. */
    double level(int at) {
        int constraint = active.member[at];
        double lower = constraints.lower[constraint];
        double upper = constraints.upper[constraint];
        double level = side[at] > 0 ? lower : side[at] < 0 ? upper : Math.max(lower, Math.min(upper, 0));
        return Double.isFinite(level) ? level : level < 0 ? Math.min(upper, 0) - FAR : Math.max(lower, 0) + FAR;
    }

    /** Moves x back onto the active constraints, after their bounds changed or rounding drifted. */
    void settlePoint() {
        for (int at = 0; at < x.length; at++) {
            int constraint = active.member[at];
            double miss = level(at) - constraints.dot(constraint, x);
            if (Math.abs(miss) > 0.01 * constraints.tolerance[constraint]) {
                active.loadEdge(at);
                ActiveSet.addScaled(x, miss, active.edge);
            }
        }
        for (int c = 0; c < constraints.count; c++) {
            activity[c] = constraints.dot(c, x);
        }
    }

    /** One step of iterative refinement on cost = Σ multiplier · normal. */
    void settleMultipliers() {
        System.arraycopy(cost, 0, residual, 0, cost.length);
        for (int at = 0; at < x.length; at++) {
            if (multiplier[at] != 0) {
                int constraint = active.member[at];
                for (int k = constraints.start[constraint]; k < constraints.start[constraint + 1]; k++) {
                    residual[constraints.index[k]] -= multiplier[at] * constraints.value[k];
                }
            }
        }
        active.addExpansion(residual, multiplier);
    }

    /** Loads the edge of a position, and every inactive constraint's rate along it. */
    void lookAlong(int at) {
        active.loadEdge(at);
        System.arraycopy(active.edge, 0, rate, 0, x.length);
        for (int c = x.length; c < constraints.count; c++) {
            rate[c] = active.position[c] == ActiveSet.INACTIVE ? constraints.dot(c, active.edge) : 0;
        }
    }

    /** Moves along the loaded edge, which belongs to position {@code at}. */
    void move(int at, double step) {
        ActiveSet.addScaled(x, step, active.edge);
        for (int c = 0; c < constraints.count; c++) {
            activity[c] += step * rate[c];
        }
        activity[active.member[at]] = level(at) + step;
    }

    /** Activates the expressed constraint in place of the loaded edge's, and gives it {@code newMultiplier}. */
    void exchange(int entering, double enteringSide, int at, double newMultiplier) {
        ActiveSet.addScaled(multiplier, -newMultiplier, active.alpha);
        multiplier[at] = newMultiplier;
        side[at] = enteringSide;
        active.exchange(entering, at);
    }

    double objective() {
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            sum += cost[j] * x[j];
        }
        return sum;
    }
}
