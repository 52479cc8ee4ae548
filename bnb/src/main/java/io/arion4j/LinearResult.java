package io.arion4j;

/** The outcome of one {@link LinearProgram}. Immutable. */
public final class LinearResult {
    private final Status status;
    private final double bound;
    private final double[] point;

    LinearResult(Status status, double bound, double[] point) {
        this.status = status;
        this.bound = bound;
        this.point = point;
    }

    /**
     * {@return why work on the program ended} It is {@link Status#OPTIMAL}, {@link Status#INFEASIBLE}, {@link
     * Status#TIME_LIMIT}, {@link Status#INTERRUPTED}, or {@link Status#SLOW_PROGRESS} if no solver met the tolerances.
     */
    public Status status() {
        return status;
    }

    /**
     * {@return a cost that no feasible point falls below, whatever the status and with rounding accounted for} For an
     * optimal program it is the optimum, to within the tolerances. For an infeasible one it is infinity.
     */
    public double bound() {
        return bound;
    }

    /**
     * {@return the last point, in a new array} It lies in the box. If the program is optimal, it is a solution to
     * within the tolerances.
     */
    public double[] point() {
        return point.clone();
    }
}
