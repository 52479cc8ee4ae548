package io.arion4j.internal.local;

/** The best point that one solve has met. */
final class Incumbent {
    /** The violation up to which a polished point is feasible. It is half of what the search accepts. */
    static final double FEASIBLE = 5e-7;

    /** The same for a point on the way, whose objective could owe much to its violation. */
    private static final double FEASIBLE_IN_PASSING = 1e-12;

    /** The relative cost of a unit of violation, so that no point wins by leaning on the tolerance. */
    private static final double VIOLATION_PRICE = 1e3;

    private final Nlp nlp;
    private final double[] point;
    private double objective;
    private double violation;
    private boolean feasible;

    Incumbent(Nlp nlp) {
        this.nlp = nlp;
        this.point = new double[nlp.variableCount];
    }

    void reset(double[] start) {
        System.arraycopy(start, 0, point, 0, point.length);
        objective = Double.POSITIVE_INFINITY;
        violation = Double.POSITIVE_INFINITY;
        feasible = false;
    }

    /** Considers a point that a method ends at, where the problem has just been evaluated without smoothing. */
    void offer(double[] x) {
        offer(x, FEASIBLE);
    }

    private void offer(double[] x, double tolerance) {
        double newViolation = nlp.values.violation();
        double newObjective = nlp.objective();
        boolean better = newViolation <= tolerance
                ? !feasible || score(newObjective, newViolation) < score(objective, violation)
                : !feasible && newViolation < violation;
        if (better) {
            System.arraycopy(x, 0, point, 0, point.length);
            objective = newObjective;
            violation = newViolation;
            feasible = newViolation <= tolerance;
        }
    }

    /** Likewise for a point that a method will move on from. */
    void offerInPassing(double[] x) {
        offer(x, FEASIBLE_IN_PASSING);
    }

    boolean isFeasible() {
        return feasible;
    }

    LocalResult result() {
        return new LocalResult(point.clone(), objective, violation, nlp.effort.work());
    }

    private static double score(double objective, double violation) {
        return objective + (1 + Math.abs(objective)) * VIOLATION_PRICE * violation;
    }
}
