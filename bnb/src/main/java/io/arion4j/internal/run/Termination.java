package io.arion4j.internal.run;

/** Why a solve ended, in MathOptInterface's words. */
public enum Termination {
    OPTIMAL,
    INFEASIBLE,
    /** The objective improves as far out as it was followed, or towards a pole, so the model may be unbounded. */
    NORM_LIMIT,
    /** The gap is open, and no box is left that can be split. */
    SLOW_PROGRESS,
    TIME_LIMIT,
    NODE_LIMIT,
    ITERATION_LIMIT,
    MEMORY_LIMIT,
    INTERRUPTED,
    /** No point is exactly feasible. The solution is within the tolerance, and nothing is proven of it. */
    ALMOST_OPTIMAL
}
