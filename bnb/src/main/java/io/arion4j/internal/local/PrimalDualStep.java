package io.arion4j.internal.local;

/**
 * The Newton step on the barrier problem's optimality conditions. With the slacks and multipliers eliminated, it is
 *
 * <pre>
 * (∇²L + Σ + δ + JᵀDJ)·dx = −(∇f + b + Jᵀ(y + Dq))     D = 1/(1/Σₛ + γ)
 * dy = D·(J·dx + q)                                     q = c − s − (y − bₛ)/Σₛ
 * ds = (y + dy − bₛ)/Σₛ
 * </pre>
 *
 * where b is the barrier's gradient, and Σₛ = ∞ for an equality. The small γ makes dependent rows harmless. The matrix
 * is positive definite exactly when the full KKT matrix has the right inertia, so δ is raised until it is.
 */
final class PrimalDualStep {
    /** γ and the least δ are these shares of the barrier weight, so that early steps are the most cautious. */
    private static final double REGULARIZATION_SHARE = 1e-4;

    private static final double SHIFT_SHARE = 1e-2;
    private static final double SMALLEST_REGULARIZATION = 1e-8;
    private static final double SMALLEST_SHIFT = 1e-12;
    private static final double FIRST_SHIFT = 1e-4;
    private static final double LARGEST_SHIFT = 1e20;

    /** A step of more units than this comes from a nearly singular matrix, unless δ is already large. */
    private static final double LONGEST_STEP = 30;

    private static final double LARGE_SHIFT = 0.1;

    /** The step in the variables, followed by the step in the slacks. */
    final double[] primal;

    private final Nlp nlp;
    private final Scaling scaling;
    private final NewtonSystem system;
    private final Iterate iterate;
    private final double[] multiplierStep;
    private final double[] rowWeights;
    private final double[] offsets;
    private final double[] estimates;
    private final double[] diagonal;
    private final double[] rightSide;

    /** The last δ that had to be raised, in the objective's unit. */
    private double lastShift;

    private double slope;

    PrimalDualStep(Nlp nlp, Scaling scaling, NewtonSystem system, Iterate iterate) {
        this.nlp = nlp;
        this.scaling = scaling;
        this.system = system;
        this.iterate = iterate;
        primal = new double[nlp.lower.length];
        multiplierStep = new double[nlp.rowSlot.length];
        rowWeights = new double[nlp.rowSlot.length];
        offsets = new double[nlp.rowSlot.length];
        estimates = new double[nlp.rowSlot.length];
        diagonal = new double[nlp.variableCount];
        rightSide = new double[nlp.variableCount];
    }

    void reset() {
        lastShift = 0;
    }

    /** Factors the system at the iterate and solves it for the given c − s. False means that there is no step. */
    boolean compute(double[] residuals) {
        double relativeBarrier = iterate.relativeBarrier();
        double regularization =
                Math.max(SMALLEST_REGULARIZATION, REGULARIZATION_SHARE * relativeBarrier) / iterate.objectiveUnit;
        for (int i = 0; i < nlp.rowCount; i++) {
            int k = nlp.variableCount + i;
            rowWeights[i] = 1 / (compliance(k) + regularization * scaling.unit[k] * scaling.unit[k]);
        }
        system.set(1, iterate.multipliers, rowWeights);
        double least = Math.max(SMALLEST_SHIFT, SHIFT_SHARE * relativeBarrier);
        double shift = least;
        while (!factor(shift) || !solve(residuals) || (shift < LARGE_SHIFT && stretch() > LONGEST_STEP)) {
            if (!(shift <= LARGEST_SHIFT) || nlp.effort.mustStop()) {
                return false;
            }
            if (lastShift == 0) {
                shift = Math.max(30 * shift, FIRST_SHIFT);
            } else {
                shift = Math.max(6 * shift, lastShift / 3);
            }
        }
        if (shift > least) {
            lastShift = shift;
        }
        return true;
    }

    /** The step's largest move of a variable, in its unit. */
    private double stretch() {
        double stretch = 0;
        for (int j = 0; j < nlp.variableCount; j++) {
            if (Math.abs(primal[j]) > stretch * scaling.unit[j]) {
                stretch = Math.abs(primal[j]) / scaling.unit[j];
            }
        }
        return stretch;
    }

    /** 1/Σₛ: how far slack k moves per unit of its multiplier. */
    private double compliance(int k) {
        return nlp.isFixed(k) ? 0 : 1 / Math.max(1e-100, iterate.barrierCurvature(k));
    }

    private boolean factor(double shift) {
        for (int j = 0; j < diagonal.length; j++) {
            diagonal[j] = nlp.isFixed(j)
                    ? NewtonSystem.PINNED
                    : iterate.barrierCurvature(j) + shift * iterate.objectiveUnit / (scaling.unit[j] * scaling.unit[j]);
        }
        return system.factor(diagonal);
    }

    /** Solves the factored system for the given c − s. */
    boolean solve(double[] residuals) {
        int n = nlp.variableCount;
        double[] y = iterate.multipliers;
        for (int i = 0; i < nlp.rowCount; i++) {
            offsets[i] = residuals[i] - (y[i] - iterate.barrierSlope(n + i)) * compliance(n + i);
            estimates[i] = y[i] + rowWeights[i] * offsets[i];
        }
        double[] gradient = nlp.gradient(1, estimates);
        for (int j = 0; j < n; j++) {
            rightSide[j] = -gradient[j] - iterate.barrierSlope(j);
        }
        if (!system.solve(rightSide, primal)) {
            return false;
        }
        double[] change = nlp.tangents(primal);
        for (int i = 0; i < nlp.rowCount; i++) {
            multiplierStep[i] = rowWeights[i] * (change[nlp.rowSlot[i]] + offsets[i]);
            primal[n + i] = (y[i] + multiplierStep[i] - iterate.barrierSlope(n + i)) * compliance(n + i);
        }
        slope = change[nlp.objectiveSlot];
        for (int k = 0; k < iterate.size; k++) {
            slope += iterate.barrierSlope(k) * primal[k];
        }
        return Double.isFinite(slope);
    }

    /** The barrier objective's derivative along the step. */
    double slope() {
        return slope;
    }

    /** The greatest length, up to 1, that leaves every entry a share of its distance to each bound. */
    double longestLength() {
        double reach = reach();
        double length = 1;
        for (int k = 0; k < iterate.size; k++) {
            double room = primal[k] < 0 ? iterate.primal[k] - iterate.lower[k] : iterate.upper[k] - iterate.primal[k];
            if (length * Math.abs(primal[k]) > reach * room) {
                length = reach * room / Math.abs(primal[k]);
            }
        }
        return length;
    }

    /** Moves the iterate to {@code trial}, which is the given length along the step, and its multipliers with it. */
    void take(double[] trial, double length) {
        double reach = reach();
        double dualLength = 1;
        for (int k = 0; k < iterate.size; k++) {
            double fall = -Math.min(lowerDualRate(k), upperDualRate(k));
            if (dualLength * fall > reach) {
                dualLength = reach / fall;
            }
        }
        for (int k = 0; k < iterate.size; k++) {
            iterate.lowerDual[k] *= 1 + dualLength * lowerDualRate(k);
            iterate.upperDual[k] *= 1 + dualLength * upperDualRate(k);
        }
        for (int i = 0; i < nlp.rowCount; i++) {
            iterate.multipliers[i] += length * multiplierStep[i];
        }
        System.arraycopy(trial, 0, iterate.primal, 0, iterate.size);
        iterate.alignMultipliers();
    }

    private double reach() {
        return Math.max(0.99, 1 - Math.max(1e-6, iterate.relativeBarrier()));
    }

    private double lowerDualRate(int k) {
        return dualRate(iterate.lowerDual[k], iterate.primal[k] - iterate.lower[k], primal[k]);
    }

    private double upperDualRate(int k) {
        return dualRate(iterate.upperDual[k], iterate.upper[k] - iterate.primal[k], -primal[k]);
    }

    /** dz/z, from linearizing z·distance = μ. */
    private double dualRate(double dual, double distance, double distanceStep) {
        return dual == 0 ? 0 : (iterate.barrier / dual - distanceStep) / distance - 1;
    }
}
