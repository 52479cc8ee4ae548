package io.arion4j.internal.local;

/** The best point that one solve has met. */
final class Incumbent {
    /** The violation up to which points compete by objective. It is half of what the search accepts. */
    static final double FEASIBLE = 5e-7;

    /** The relative cost of a unit of violation, so that no point wins by leaning on the tolerance. */
    private static final double VIOLATION_PRICE = 1e3;

    private final Nlp nlp;
    private final double[] point;
    private double objective;
    private double violation;

    Incumbent(Nlp nlp) {
        this.nlp = nlp;
        this.point = new double[nlp.variableCount];
    }

    void reset(double[] start) {
        System.arraycopy(start, 0, point, 0, point.length);
        objective = Double.POSITIVE_INFINITY;
        violation = Double.POSITIVE_INFINITY;
    }

    /** Considers x, at which the problem has just been evaluated without smoothing. */
    void offer(double[] x) {
        double newViolation = nlp.values.violation();
        double newObjective = nlp.objective();
        boolean better = (newViolation <= FEASIBLE && isFeasible())
                ? score(newObjective, newViolation) < score(objective, violation)
                : newViolation < violation;
        if (better) {
            System.arraycopy(x, 0, point, 0, point.length);
            objective = newObjective;
            violation = newViolation;
        }
    }

    boolean isFeasible() {
        return violation <= FEASIBLE;
    }

    LocalResult result() {
        return new LocalResult(point.clone(), objective, violation, nlp.effort.work());
    }

    private static double score(double objective, double violation) {
        return objective + (1 + Math.abs(objective)) * VIOLATION_PRICE * violation;
    }
}
