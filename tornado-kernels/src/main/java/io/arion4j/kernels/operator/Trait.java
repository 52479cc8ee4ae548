package io.arion4j.kernels.operator;

/** What is true of a {@link Curve}'s shape. Each has one of the first eight, which say how it bends. */
enum Trait {
    CONVEX,
    CONCAVE,
    /** Convex up to the inflection and concave after it, as tanh. */
    CONVEX_CONCAVE,
    /** Concave up to the inflection and convex after it, as x³. */
    CONCAVE_CONVEX,
    /** Convex within a quarter turn of each trough, as sin. */
    WAVE,
    /** Convex between the inflection's mirror image and the inflection, concave outside, and even but for a line. */
    WELL,
    /** Constant on either side of a rise at zero. */
    JUMP,
    STRAIGHT,

    /** It has its one local minimum at zero. */
    LEAST_AT_ZERO,

    /** Its second derivative has a minimum at zero. For other curves, |f″| has no minimum between inflections. */
    FLATTEST_AT_ZERO,

    // The ends of its domain.
    FROM_MINUS_ONE,
    FROM_ZERO,
    FROM_ONE,
    UP_TO_ONE,
    UP_TO_TWO,

    // A bound on its magnitude.
    WITHIN_ONE,
    WITHIN_TWO
}
