package io.arion4j.internal.local;

/**
 * A primal-dual interior-point method with exact Hessians, after Wächter and Biegler, "On the implementation of an
 * interior-point filter line-search algorithm for large-scale nonlinear programming" (2006).
 */
final class InteriorPoint {
    private static final int MAX_ITERATIONS = 150;

    /** The last barrier weight, relative to the objective. */
    private static final double LAST_BARRIER = 1e-10;

    /** A barrier problem is solved when its optimality error is at most this multiple of the barrier weight. */
    private static final double CENTRALITY = 10;

    /** A step is slow if its length, or its relative change of an infeasibility that matters, is less than this. */
    private static final double SLOW = 0.03;

    private static final int MAX_SLOW_STEPS = 5;

    /** The most steps that are taken in one set of units. */
    private static final int RESCALING_PERIOD = 10;

    /** How much kinks are rounded off, in their operands' unit, per unit of the relative barrier weight. */
    private static final double SMOOTHING = 30;

    private final Nlp nlp;
    private final Scaling scaling;
    private final Incumbent incumbent;
    private final Iterate iterate;
    private final PrimalDualStep step;
    private final FilterLineSearch lineSearch;
    private double smallestObjectiveUnit;

    InteriorPoint(Nlp nlp, Scaling scaling, NewtonSystem system, Incumbent incumbent) {
        this.nlp = nlp;
        this.scaling = scaling;
        this.incumbent = incumbent;
        iterate = new Iterate(nlp, scaling);
        step = new PrimalDualStep(nlp, scaling, system, iterate);
        lineSearch = new FilterLineSearch(nlp, iterate, step, MAX_ITERATIONS);
    }

    /**
     * Moves x, which is strictly inside the box and where the problem has just been evaluated, and tells whether it
     * ends near a local minimum. The first barrier weight is relative to the objective's unit.
     */
    boolean minimize(double[] x, double firstBarrier, double margin) {
        nlp.differentiate();
        scaling.update(x);
        smallestObjectiveUnit = scaling.objectiveUnit() > 0 ? Math.min(1, scaling.objectiveUnit()) : 1;
        iterate.objectiveUnit = Math.max(smallestObjectiveUnit, scaling.objectiveUnit());
        iterate.barrier = firstBarrier * iterate.objectiveUnit;
        iterate.start(x, margin);
        step.reset();
        beginBarrierProblem();
        boolean converged = followCentralPath();
        System.arraycopy(iterate.primal, 0, x, 0, nlp.variableCount);
        return converged;
    }

    private boolean followCentralPath() {
        int slowSteps = 0;
        int stepsInUnits = 0;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double objective = lineSearch.objective();
            double infeasibility = lineSearch.infeasibility();
            double length = lineSearch.advance();
            if (length == 0) {
                break;
            }
            if (!nlp.hasKinks) {
                incumbent.offerInPassing(iterate.primal);
            }
            nlp.differentiate();
            nlp.effort.add(500 + 60L * iterate.size);
            slowSteps = isSlow(length, infeasibility) ? slowSteps + 1 : 0;
            if (slowSteps == MAX_SLOW_STEPS) {
                break;
            }
            if (isSettled(length, objective) || iterate.optimalityError() <= CENTRALITY * iterate.barrier) {
                if (iterate.barrier <= 2 * lastBarrier()) {
                    return true;
                }
                double shrink = Math.clamp(Math.sqrt(iterate.relativeBarrier()), 1e-3, 0.1);
                iterate.barrier = Math.max(lastBarrier(), shrink * iterate.barrier);
            } else if (++stepsInUnits < RESCALING_PERIOD) {
                continue;
            }
            stepsInUnits = 0;
            beginBarrierProblem();
        }
        return iterate.barrier <= 1e3 * lastBarrier() && lineSearch.infeasibility() < 1e-6;
    }

    /** Whether the last step did little toward the constraints, as happens in an infeasible box. */
    private boolean isSlow(double length, double infeasibilityBefore) {
        boolean flat = Math.abs(lineSearch.infeasibility() - infeasibilityBefore) < SLOW * infeasibilityBefore;
        return infeasibilityBefore > 1e-6 && (length < SLOW || (flat && !incumbent.isFeasible()));
    }

    /** Whether a long step changed next to nothing. At a degenerate point the multipliers may never converge. */
    private boolean isSettled(double length, double objectiveBefore) {
        return length > 0.1
                && Math.abs(objectiveBefore - lineSearch.objective()) <= 0.3 * iterate.barrier
                && lineSearch.infeasibility() < Math.max(1e-7, CENTRALITY * iterate.relativeBarrier());
    }

    private void beginBarrierProblem() {
        scaling.update(iterate.primal);
        iterate.objectiveUnit = Math.max(Math.max(smallestObjectiveUnit, iterate.barrier), scaling.objectiveUnit());
        if (nlp.hasKinks) {
            scaling.operandUnits(SMOOTHING * iterate.relativeBarrier(), iterate.smoothing);
            nlp.evaluate(iterate.primal, iterate.smoothing);
            nlp.differentiate();
        }
        lineSearch.reset();
    }

    private double lastBarrier() {
        return LAST_BARRIER * Math.max(smallestObjectiveUnit, Math.abs(lineSearch.objective()));
    }
}
