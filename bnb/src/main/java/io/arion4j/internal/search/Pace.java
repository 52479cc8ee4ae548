package io.arion4j.internal.search;

/**
 * Limits on a tree's steps, by which a task keeps its open nodes few.
 *
 * @param parents the most nodes that a step splits for the default LP
 * @param batchedParents the same for the bounders that need wide batches
 */
record Pace(boolean depthFirst, long parents, long batchedParents) {
    static final Pace FREE = new Pace(false, Long.MAX_VALUE, Long.MAX_VALUE);
}
