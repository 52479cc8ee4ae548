package io.arion4j.internal.multi;

import java.util.List;

/**
 * Which trade-offs between objectives to find.
 *
 * @param limit the most points
 * @param step by how much a point must improve on another in some objective, where the algorithm steps
 * @param preferences one for each objective
 */
public record Strategy(Algorithm algorithm, long limit, double step, List<Preference> preferences) {
    /** A limit that is none. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    public enum Algorithm {
        /** One point: each objective is optimized in turn, without harm to the earlier ones. */
        LEXICOGRAPHIC,
        /** That point for every order of the objectives. */
        EVERY_ORDER,
        /** One point: the weighted sums of the objectives of one priority, in turn. */
        HIERARCHICAL,
        /** For two objectives: the best second one, under a limit on the first that falls in steps. */
        EPSILON_CONSTRAINT,
        /** For two objectives: the corners of the front's convex hull. */
        DICHOTOMY,
        /** Every nondominated point, if the objectives are whole multiples of the step. */
        COMPLETE
    }

    /** A higher priority comes first. {@code tolerance} is the share of an objective that later ones may use up. */
    public record Preference(long priority, double weight, double tolerance) {}
}
