package io.arion4j.internal.run;

/** Why a solve ended, in MathOptInterface's words. */
public enum Termination {
    OPTIMAL,
    INFEASIBLE,
    /** The objective improves beyond a bound that was assumed, so the model may be unbounded. */
    NORM_LIMIT,
    /** The gap is open, and no box is left that can be split. */
    SLOW_PROGRESS,
    TIME_LIMIT,
    NODE_LIMIT,
    ITERATION_LIMIT,
    MEMORY_LIMIT,
    INTERRUPTED
}
