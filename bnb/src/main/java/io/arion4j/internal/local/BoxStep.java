package io.arion4j.internal.local;

import java.util.Arrays;

/** A damped Newton step that stays in the box: variables that would leave it stop at their bound. */
final class BoxStep {
    private static final int MAX_PASSES = 3;

    /** The step, which ends within the box. */
    final double[] step;

    private final Nlp nlp;
    private final Scaling scaling;
    private final NewtonSystem system;
    private final double[] diagonal;
    private final double[] rightSide;
    private final double[] pinnedStep;

    BoxStep(Nlp nlp, Scaling scaling, NewtonSystem system) {
        this.nlp = nlp;
        this.scaling = scaling;
        this.system = system;
        step = new double[nlp.variableCount];
        diagonal = new double[nlp.variableCount];
        rightSide = new double[nlp.variableCount];
        pinnedStep = new double[nlp.variableCount];
    }

    /**
     * Roughly minimizes gradientᵀd + ½dᵀMd + ½·damping·‖d/unit‖² over the box, where M is the system's matrix. False
     * means that this is not convex, and so needs more damping.
     */
    boolean compute(double[] x, double[] gradient, double damping) {
        Arrays.fill(pinnedStep, 0);
        for (int j = 0; j < step.length; j++) {
            boolean blocked = (x[j] == nlp.lower[j] && gradient[j] >= 0) || (x[j] == nlp.upper[j] && gradient[j] <= 0);
            diagonal[j] =
                    blocked || nlp.isFixed(j) ? NewtonSystem.PINNED : damping / (scaling.unit[j] * scaling.unit[j]);
            rightSide[j] = -gradient[j];
        }
        for (int pass = 1; ; pass++) {
            if (!system.factor(diagonal) || !system.solve(rightSide, step)) {
                return false;
            }
            if (!pinLeavers(x) || pass == MAX_PASSES || nlp.effort.mustStop()) {
                return true;
            }
            double[] product = system.multiply(pinnedStep);
            for (int j = 0; j < step.length; j++) {
                rightSide[j] = -gradient[j] - product[j];
            }
        }
    }

    /** The first-order change along the step. */
    double slope(double[] gradient) {
        double slope = 0;
        for (int j = 0; j < step.length; j++) {
            slope += gradient[j] * step[j];
        }
        return slope;
    }

    /** Sets trial = x + length·step. A full step lands exactly on the bounds that stopped it. */
    void move(double[] x, double length, double[] trial) {
        for (int j = 0; j < step.length; j++) {
            if (length == 1 && pinnedStep[j] != 0) {
                trial[j] = pinnedStep[j] < 0 ? nlp.lower[j] : nlp.upper[j];
            } else {
                trial[j] = nlp.clamp(j, x[j] + length * step[j]);
            }
        }
    }

    private boolean pinLeavers(double[] x) {
        boolean found = false;
        for (int j = 0; j < step.length; j++) {
            double target = x[j] + step[j];
            if (target < nlp.lower[j] || target > nlp.upper[j]) {
                pinnedStep[j] = nlp.clamp(j, target) - x[j];
                diagonal[j] = NewtonSystem.PINNED;
                found = true;
            }
            if (diagonal[j] == NewtonSystem.PINNED) {
                step[j] = pinnedStep[j];
            }
        }
        nlp.effort.add(10L * step.length);
        return found;
    }
}
