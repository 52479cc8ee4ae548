package io.arion4j.internal.run;

import org.jspecify.annotations.Nullable;

/**
 * What a cluster has done for a solve.
 *
 * @param executors the most that were there at once
 * @param tasks those whose outcomes were merged
 */
public record ClusterCounts(int executors, long tasks, long rounds) {
    public ClusterCounts plus(@Nullable ClusterCounts other) {
        return other == null
                ? this
                : new ClusterCounts(Math.max(executors, other.executors), tasks + other.tasks, rounds + other.rounds);
    }
}
