package io.arion4j;

/** Why a solve ended, in the words of MathOptInterface. A later release may add to them. */
public enum Status {
    /** The bound proves that the solution is globally optimal, to within the tolerances. */
    OPTIMAL,
    /** No point satisfies the constraints. */
    INFEASIBLE,
    /** The objective improves as far out as it was followed, or towards a pole, so the model may be unbounded. */
    NORM_LIMIT,
    /** The gap is open, and no box is left that can be split. */
    SLOW_PROGRESS,
    /** Time ran out with the gap open. */
    TIME_LIMIT,
    /** The open nodes reached the option {@code node_limit}. */
    NODE_LIMIT,
    /** The batches reached the option {@code iteration_limit}. */
    ITERATION_LIMIT,
    /** Memory ran out with the gap open. */
    MEMORY_LIMIT,
    /** The listener, or an interrupt of the calling thread, stopped the solve. */
    INTERRUPTED,
    /** No point satisfies the constraints exactly. The solution is within the tolerance, but not proven to be the best. */
    ALMOST_OPTIMAL
}
