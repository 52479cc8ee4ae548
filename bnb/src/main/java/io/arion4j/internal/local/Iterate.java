package io.arion4j.internal.local;

/**
 * The state of the interior-point method. Each row has a slack, so that the constraints are c(x) − s = 0 and bounds on
 * v = (x, s). An equality's slack is fixed.
 */
final class Iterate {
    /** How far a bound's multiplier may stray from barrier/distance, as a factor. */
    private static final double DUAL_SPREAD = 1e10;

    /** How far inequalities are widened, in their units, so that the feasible set has an interior. */
    private static final double RELAXATION = 1e-11;

    /** Three numbers of this size can be multiplied without overflow. */
    private static final double HUGE = 1e100;

    /** The number of variables and slacks. */
    int size;

    /** The variables, followed by the slacks. */
    final double[] primal;

    /** The bounds that have a barrier. A fixed entry has none, so both of its bounds are infinite here. */
    final double[] lower;

    final double[] upper;
    final double[] lowerDual;
    final double[] upperDual;

    /** The rows' multipliers y. */
    final double[] multipliers;

    /** The weight μ of the logarithmic barrier. */
    double barrier;

    /** The objective's unit. */
    double objectiveUnit;

    /** How much each slot's kink is rounded off. */
    final double[] smoothing;

    private final Nlp nlp;
    private final Scaling scaling;

    Iterate(Nlp nlp, Scaling scaling) {
        this.nlp = nlp;
        this.scaling = scaling;
        smoothing = new double[nlp.slotCount()];
        primal = new double[nlp.lower.length];
        lower = new double[nlp.lower.length];
        upper = new double[nlp.lower.length];
        lowerDual = new double[nlp.lower.length];
        upperDual = new double[nlp.lower.length];
        multipliers = new double[nlp.rowSlot.length];
    }

    /** Starts at x, where the problem has been evaluated, with each slack {@code margin} units inside its bounds. */
    void start(double[] x, double margin) {
        int n = nlp.variableCount;
        size = n + nlp.rowCount;
        System.arraycopy(x, 0, primal, 0, n);
        for (int k = 0; k < size; k++) {
            lower[k] = nlp.isFixed(k) ? Double.NEGATIVE_INFINITY : nlp.lower[k];
            upper[k] = nlp.isFixed(k) ? Double.POSITIVE_INFINITY : nlp.upper[k];
            if (k >= n) {
                startSlack(k, nlp.row(k - n), margin);
                multipliers[k - n] = 0;
            }
            lowerDual[k] = barrier / (primal[k] - lower[k]);
            upperDual[k] = barrier / (upper[k] - primal[k]);
        }
        alignMultipliers();
    }

    private void startSlack(int k, double value, double margin) {
        primal[k] = nlp.clamp(k, value);
        if (!nlp.isFixed(k)) {
            double widening = Math.max(RELAXATION * Math.min(1e2, scaling.unit[k]), 8 * Math.ulp(primal[k]));
            if (k < nlp.variableCount + nlp.constraintCount) {
                lower[k] -= widening;
                upper[k] += widening;
            }
            double distance = Math.max(margin * scaling.unit[k], Math.abs(value - primal[k]));
            distance = Math.min(Math.max(distance, widening), (upper[k] - lower[k]) / 4);
            primal[k] = Math.max(lower[k] + distance, Math.min(upper[k] - distance, primal[k]));
        }
    }

    /** Keeps the bounds' multipliers near the central path, and gives each inequality the multiplier they imply. */
    void alignMultipliers() {
        for (int k = 0; k < size; k++) {
            lowerDual[k] = nearCentre(lowerDual[k], primal[k] - lower[k]);
            upperDual[k] = nearCentre(upperDual[k], upper[k] - primal[k]);
            if (k >= nlp.variableCount && !nlp.isFixed(k)) {
                multipliers[k - nlp.variableCount] = upperDual[k] - lowerDual[k];
            }
        }
    }

    private double nearCentre(double dual, double distance) {
        double centre = barrier / distance;
        return Math.max(centre / DUAL_SPREAD, Math.min(centre * DUAL_SPREAD, dual));
    }

    double relativeBarrier() {
        return barrier / objectiveUnit;
    }

    /** The barrier's derivative in entry k. */
    double barrierSlope(int k) {
        return barrier / (upper[k] - primal[k]) - barrier / (primal[k] - lower[k]);
    }

    /** Σ, the primal-dual estimate of the barrier's second derivative in entry k. */
    double barrierCurvature(int k) {
        return lowerDual[k] / (primal[k] - lower[k]) + upperDual[k] / (upper[k] - primal[k]);
    }

    /** φ = f − μ·Σ log(distance to a bound) at v, where the problem has just been evaluated. */
    double barrierObjective(double[] v) {
        // Distances are multiplied together while that is safe, which saves nearly all of the logarithms.
        double logarithm = 0;
        double product = 1;
        for (int k = 0; k < size; k++) {
            if (lower[k] > Double.NEGATIVE_INFINITY) {
                product *= Math.min(HUGE, v[k] - lower[k]);
            }
            if (upper[k] < Double.POSITIVE_INFINITY) {
                product *= Math.min(HUGE, upper[k] - v[k]);
            }
            if (product < 1 / HUGE || product > HUGE) {
                logarithm += StrictMath.log(product);
                product = 1;
            }
        }
        return nlp.objective() - barrier * (logarithm + StrictMath.log(product));
    }

    /** θ = ‖(c − s)/unit‖₁ at v, where the problem has just been evaluated. */
    double infeasibility(double[] v) {
        double sum = 0;
        for (int k = nlp.variableCount; k < size; k++) {
            sum += Math.abs(nlp.row(k - nlp.variableCount) - v[k]) / scaling.unit[k];
        }
        return sum;
    }

    /** The largest residual of the barrier problem's optimality conditions, in terms of the objective. */
    double optimalityError() {
        int n = nlp.variableCount;
        double[] gradient = nlp.gradient(1, multipliers);
        double error = 0;
        for (int k = 0; k < size; k++) {
            if (k >= n) {
                error = Math.max(error, Math.abs(nlp.row(k - n) - primal[k]) / scaling.unit[k] * objectiveUnit);
            } else if (!nlp.isFixed(k)) {
                // Near a bound, what counts is how much the objective could gain in the room that is left.
                double residual = gradient[k] - lowerDual[k] + upperDual[k];
                double room = residual > 0 ? primal[k] - lower[k] : upper[k] - primal[k];
                error = Math.max(error, Math.abs(residual) * Math.min(room, scaling.unit[k]));
            }
            if (lowerDual[k] > 0) {
                error = Math.max(error, lowerDual[k] * (primal[k] - lower[k]) - barrier);
            }
            if (upperDual[k] > 0) {
                error = Math.max(error, upperDual[k] * (upper[k] - primal[k]) - barrier);
            }
        }
        return error;
    }
}
