package io.arion4j.internal.bound.polyhedral;

/** One thing to do with a node's LP. Each thread has its own. */
interface LpStep {
    @FunctionalInterface
    interface Factory {
        LpStep create(Workbench bench);
    }

    /** Whether a node at this depth gets the step. */
    default boolean isDue(int depth) {
        return true;
    }

    /** Whether the step is due at this depth only while its {@link Payoff} says so. */
    default boolean isSpeculative(int depth) {
        return false;
    }

    /** Works on the bench's node, and returns false once that is closed. */
    boolean apply();
}
