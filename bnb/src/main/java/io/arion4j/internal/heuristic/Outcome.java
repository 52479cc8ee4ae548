package io.arion4j.internal.heuristic;

import io.arion4j.internal.heuristic.PointFinder.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * What a heuristic's own search came to.
 *
 * @param best the best point, if one beat the cutoff
 * @param work in about nanoseconds
 * @param exhausted whether its whole box was searched
 */
record Outcome(@Nullable Candidate best, long work, boolean exhausted) {
    /** Of a search that ends in one candidate. */
    static Outcome of(@Nullable Candidate candidate, double cutoff, long work) {
        return new Outcome(candidate != null && candidate.objective < cutoff ? candidate : null, work, false);
    }
}
