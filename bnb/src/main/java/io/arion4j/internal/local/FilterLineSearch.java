package io.arion4j.internal.local;

/**
 * Wächter and Biegler's line search. A trial point must improve either the infeasibility θ or the barrier objective φ,
 * against the iterate and against each pair (θ, φ) in a filter of earlier ones.
 */
final class FilterLineSearch {
    private static final int MAX_BACKTRACKS = 20;
    private static final double MARGIN = 1e-5;
    private static final double SUFFICIENT_DECREASE = 1e-6;
    private static final double NEARLY_FEASIBLE = 1e-4;

    /** The factor by which θ may grow within one barrier problem. */
    private static final double LARGEST_GROWTH = 10;

    private final Nlp nlp;
    private final Iterate iterate;
    private final PrimalDualStep step;
    private final double[] residuals;
    private final double[] corrected;
    private final double[] trial;
    private final double[] filterInfeasibility;
    private final double[] filterObjective;
    private int filterSize;
    private double largestInfeasibility;
    private double infeasibility;
    private double objective;
    private double trialInfeasibility;

    FilterLineSearch(Nlp nlp, Iterate iterate, PrimalDualStep step, int maxSteps) {
        this.nlp = nlp;
        this.iterate = iterate;
        this.step = step;
        residuals = new double[nlp.rowSlot.length];
        corrected = new double[nlp.rowSlot.length];
        trial = new double[nlp.lower.length];
        filterInfeasibility = new double[maxSteps];
        filterObjective = new double[maxSteps];
    }

    /** Empties the filter, as is needed whenever the barrier or the units change. */
    void reset() {
        filterSize = 0;
        infeasibility = iterate.infeasibility(iterate.primal);
        objective = iterate.barrierObjective(iterate.primal);
        largestInfeasibility = LARGEST_GROWTH * Math.max(1, infeasibility);
    }

    /** θ at the iterate. */
    double infeasibility() {
        return infeasibility;
    }

    /** φ at the iterate. */
    double objective() {
        return objective;
    }

    /** Advances the iterate, leaves the problem evaluated there, and returns the step's length: 0 if there is none. */
    double advance() {
        int n = nlp.variableCount;
        for (int i = 0; i < nlp.rowCount; i++) {
            residuals[i] = nlp.row(i) - iterate.primal[n + i];
        }
        if (!step.compute(residuals)) {
            return 0;
        }
        double slope = step.slope();
        double length = step.longestLength();
        for (int backtracks = 0; backtracks <= MAX_BACKTRACKS && !nlp.effort.mustStop(); backtracks++, length /= 2) {
            if (tryStep(length, length * slope)) {
                return length;
            }
            if (backtracks == 0
                    && trialInfeasibility > infeasibility
                    && trialInfeasibility < Double.POSITIVE_INFINITY) {
                if (tryCorrection(length, length * slope)) {
                    return length;
                }
                if (!step.solve(residuals)) {
                    return 0;
                }
            }
        }
        return 0;
    }

    /** The second-order correction, which bends a rejected step back toward the curved constraints. */
    private boolean tryCorrection(double length, double predicted) {
        for (int i = 0; i < nlp.rowCount; i++) {
            corrected[i] = length * residuals[i] + nlp.row(i) - trial[nlp.variableCount + i];
        }
        return step.solve(corrected) && tryStep(step.longestLength(), predicted);
    }

    /** Takes a step of this length if it is acceptable, given the change in φ that was predicted. */
    private boolean tryStep(double length, double predicted) {
        trialInfeasibility = Double.POSITIVE_INFINITY;
        for (int k = 0; k < iterate.size; k++) {
            double value = iterate.primal[k] + length * step.primal[k];
            // Rounding can land on a bound, where the barrier is infinite.
            trial[k] = value > iterate.lower[k] && value < iterate.upper[k] ? value : iterate.primal[k];
        }
        nlp.effort.add(10L * iterate.size);
        if (!nlp.evaluate(trial, iterate.smoothing)) {
            return false;
        }
        followRows();
        trialInfeasibility = iterate.infeasibility(trial);
        double trialObjective = iterate.barrierObjective(trial);
        if (!Double.isFinite(trialObjective) || !passesFilter(trialObjective)) {
            return false;
        }
        double noise = 10 * Math.ulp(objective);
        boolean mustDescend = infeasibility <= NEARLY_FEASIBLE && -predicted > infeasibility * iterate.objectiveUnit;
        if (mustDescend) {
            if (trialObjective > objective + SUFFICIENT_DECREASE * predicted + noise) {
                return false;
            }
        } else {
            double infeasibilityGoal = (1 - MARGIN) * infeasibility;
            double objectiveGoal = objective - MARGIN * infeasibility * iterate.objectiveUnit + noise;
            if (trialInfeasibility >= infeasibilityGoal && trialObjective > objectiveGoal) {
                return false;
            }
            filterInfeasibility[filterSize] = infeasibilityGoal;
            filterObjective[filterSize++] = objectiveGoal;
        }
        step.take(trial, length);
        infeasibility = trialInfeasibility;
        objective = trialObjective;
        return true;
    }

    /** Moves each slack to its row's value if that is farther from the bounds, which lowers both θ and φ. */
    private void followRows() {
        for (int k = nlp.variableCount; k < iterate.size; k++) {
            double value = nlp.row(k - nlp.variableCount);
            if (!nlp.isFixed(k) && clearance(k, value) > clearance(k, trial[k])) {
                trial[k] = value;
            }
        }
    }

    private double clearance(int k, double value) {
        return Math.min(value - iterate.lower[k], iterate.upper[k] - value);
    }

    private boolean passesFilter(double trialObjective) {
        for (int entry = 0; entry < filterSize; entry++) {
            if (trialInfeasibility >= filterInfeasibility[entry] && trialObjective > filterObjective[entry]) {
                return false;
            }
        }
        return trialInfeasibility <= largestInfeasibility;
    }
}
