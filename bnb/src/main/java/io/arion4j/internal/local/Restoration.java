package io.arion4j.internal.local;

/**
 * Moves a point onto the constraints, by Levenberg–Marquardt steps on the sum of squared, scaled violations. It
 * rescues a stalled solve, polishes a converged one, and stalls within a few steps in an infeasible box.
 */
final class Restoration {
    private static final int MAX_ITERATIONS = 60;
    private static final int MAX_ATTEMPTS = 3;
    private static final int MAX_BACKTRACKS = 4;

    /** How often a step is recomputed to hold the rows that it would break. */
    private static final int MAX_PASSES = 3;

    private static final double TARGET_VIOLATION = 1e-10;
    private static final double SMALLEST_DAMPING = 1e-13;
    private static final double FIRST_CAUTION = 0.3;

    /** A step that leaves more than this share of the squared violation is slow. */
    private static final double SLOW = 0.97;

    private static final int MAX_SLOW_STEPS = 4;

    /** A barely damped step that leaves more than this share has reached a local minimum of the violation. */
    private static final double STUCK = 0.9999;

    /** After so many steps and this much work, it goes on only while each step leaves less than this share. */
    private static final int FEW_ITERATIONS = 20;

    private static final long BUDGET = 120_000_000;

    private static final double FAST = 0.3;

    private final Nlp nlp;
    private final Scaling scaling;
    private final NewtonSystem system;
    private final BoxStep boxStep;
    private final Incumbent incumbent;
    private final double[] rowValues;
    private final double[] weights;
    private final double[] multipliers;
    private final double[] zeros;
    private final double[] trial;

    /** The damping, as a multiple of the residual's norm. That keeps convergence quadratic on dependent rows. */
    private double caution;

    Restoration(Nlp nlp, Scaling scaling, NewtonSystem system, Incumbent incumbent) {
        this.nlp = nlp;
        this.scaling = scaling;
        this.system = system;
        this.incumbent = incumbent;
        boxStep = new BoxStep(nlp, scaling, system);
        rowValues = new double[nlp.rowSlot.length];
        weights = new double[nlp.rowSlot.length];
        multipliers = new double[nlp.rowSlot.length];
        zeros = new double[nlp.rowSlot.length];
        trial = new double[nlp.variableCount];
    }

    /** Moves x, and tells whether it ends feasible. */
    boolean restore(double[] x) {
        if (!nlp.evaluate(x)) {
            return false;
        }
        caution = FIRST_CAUTION;
        double violation = nlp.values.violation();
        double shareLeft = 0;
        int slowSteps = 0;
        long deadline = nlp.effort.work() + BUDGET;
        for (int iteration = 0; iteration < MAX_ITERATIONS && violation > TARGET_VIOLATION; iteration++) {
            nlp.differentiate();
            // New units change the function being minimized, so only real progress earns them.
            if (shareLeft < 0.5) {
                scaling.update(x);
            }
            shareLeft = descend(x);
            if (shareLeft >= 1) {
                nlp.evaluate(x);
                break;
            }
            violation = nlp.values.violation();
            slowSteps = shareLeft > SLOW ? slowSteps + 1 : 0;
            boolean costly = iteration >= FEW_ITERATIONS && nlp.effort.work() > deadline && shareLeft > FAST;
            if (costly || slowSteps == MAX_SLOW_STEPS || (shareLeft > STUCK && caution < 1e-2)) {
                break;
            }
        }
        incumbent.offer(x);
        return violation <= Incumbent.FEASIBLE;
    }

    /** Takes a step, and returns the share of the squared violation that is left: 1 if there is no step. */
    private double descend(double[] x) {
        double before = squaredViolation();
        for (int i = 0; i < nlp.rowCount; i++) {
            rowValues[i] = nlp.row(i);
        }
        for (int attempt = 0; attempt < MAX_ATTEMPTS && !nlp.effort.mustStop(); attempt++, caution *= 30) {
            double damping = caution * Math.max(SMALLEST_DAMPING, Math.sqrt(before));
            if (!computeStep(x, Math.max(SMALLEST_DAMPING, damping), attempt == 0 ? MAX_PASSES : 1)) {
                continue;
            }
            double length = 1;
            for (int backtracks = 0; backtracks <= MAX_BACKTRACKS; backtracks++, length /= 3) {
                boxStep.move(x, length, trial);
                double after = nlp.evaluate(trial) ? squaredViolation() : before;
                if (after < before) {
                    System.arraycopy(trial, 0, x, 0, trial.length);
                    caution *= backtracks == 0 ? 0.1 : 3 * backtracks;
                    return after / before;
                }
            }
        }
        return 1;
    }

    private boolean computeStep(double[] x, double damping, int passes) {
        for (int i = 0; i < nlp.rowCount; i++) {
            weights[i] = 0;
            multipliers[i] = 0;
            holdIfActive(i, rowValues[i]);
        }
        for (int pass = 1; ; pass++) {
            system.set(0, zeros, weights);
            if (!boxStep.compute(x, nlp.gradient(0, multipliers), damping)) {
                return false;
            }
            if (pass == passes || !holdBrokenRows()) {
                return true;
            }
        }
    }

    private boolean holdBrokenRows() {
        double[] change = nlp.tangents(boxStep.step);
        boolean found = false;
        for (int i = 0; i < nlp.rowCount; i++) {
            found |= weights[i] == 0 && holdIfActive(i, rowValues[i] + change[nlp.rowSlot[i]]);
        }
        return found;
    }

    /** Makes the step aim row i at the bound that the given value breaks, if it breaks one or the row is an equality. */
    private boolean holdIfActive(int i, double value) {
        int k = nlp.variableCount + i;
        double target = nlp.clamp(k, value);
        if (target == value && !nlp.isFixed(k)) {
            return false;
        }
        weights[i] = 1 / (scaling.unit[k] * scaling.unit[k]);
        multipliers[i] = weights[i] * (rowValues[i] - target);
        return true;
    }

    private double squaredViolation() {
        double sum = 0;
        for (int i = 0; i < nlp.rowCount; i++) {
            int k = nlp.variableCount + i;
            double excess = (nlp.row(i) - nlp.clamp(k, nlp.row(i))) / scaling.unit[k];
            sum += excess * excess;
        }
        return sum;
    }
}
