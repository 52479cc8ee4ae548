package io.arion4j.internal.local;

/** Minimizes a smooth objective over the box, by damped Newton steps with a backtracking line search. */
final class ProjectedNewton {
    private static final int MAX_ITERATIONS = 300;
    private static final int MAX_BACKTRACKS = 8;
    private static final double SUFFICIENT_DECREASE = 1e-4;

    /** The relative decrease of the objective below which a step is the last. */
    private static final double TOLERANCE = 1e-12;

    /** The damping is measured in the objective's unit. */
    private static final double FIRST_DAMPING = 0.3;

    private static final double SMALLEST_DAMPING = 1e-16;
    private static final double[] NO_ROWS = {};

    private final Nlp nlp;
    private final Scaling scaling;
    private final NewtonSystem system;
    private final BoxStep boxStep;
    private final Incumbent incumbent;
    private final double[] trial;
    private double damping;

    ProjectedNewton(Nlp nlp, Scaling scaling, NewtonSystem system, Incumbent incumbent) {
        this.nlp = nlp;
        this.scaling = scaling;
        this.system = system;
        this.incumbent = incumbent;
        boxStep = new BoxStep(nlp, scaling, system);
        trial = new double[nlp.variableCount];
    }

    /** Descends from x, where the problem has just been evaluated. */
    void minimize(double[] x) {
        nlp.differentiate();
        scaling.update(x);
        damping = FIRST_DAMPING * scaling.objectiveUnit();
        double smallestObjective = Math.min(1, scaling.objectiveUnit());
        for (int iteration = 0; iteration < MAX_ITERATIONS && damping > 0; iteration++) {
            system.set(1, NO_ROWS, NO_ROWS);
            if (!descend(x, TOLERANCE * Math.max(smallestObjective, Math.abs(nlp.objective())))) {
                break;
            }
            nlp.differentiate();
            scaling.update(x);
            damping = Math.max(damping, SMALLEST_DAMPING * scaling.objectiveUnit());
        }
        incumbent.offer(x);
    }

    /** Takes a step, and tells whether another is worthwhile. It leaves the problem evaluated at x. */
    private boolean descend(double[] x, double tolerance) {
        double objective = nlp.objective();
        double[] gradient = system.adjoint;
        for (; Double.isFinite(damping) && !nlp.effort.mustStop(); damping *= 5) {
            if (!boxStep.compute(x, gradient, damping)) {
                continue;
            }
            double slope = boxStep.slope(gradient);
            if (!(slope <= tolerance)) {
                continue;
            }
            double length = 1;
            for (int backtracks = 0; backtracks <= MAX_BACKTRACKS; backtracks++, length /= 3) {
                boxStep.move(x, length, trial);
                if (nlp.evaluate(trial)
                        && nlp.objective() < objective + SUFFICIENT_DECREASE * length * Math.min(0, slope)) {
                    System.arraycopy(trial, 0, x, 0, trial.length);
                    damping *= backtracks == 0 ? 0.1 : 1 + backtracks;
                    return -slope > tolerance || objective - nlp.objective() > tolerance;
                }
                if (-slope <= tolerance) {
                    nlp.evaluate(x);
                    return false;
                }
            }
            damping *= 100;
        }
        nlp.evaluate(x);
        return false;
    }
}
