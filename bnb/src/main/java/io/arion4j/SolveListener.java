package io.arion4j;

/** Watches a solve, and can stop it. An exception from any of its methods ends the solve and reaches the caller. */
@FunctionalInterface
public interface SolveListener {
    /**
     * Called on the solving thread after every batch of nodes, which can be thousands of times a second.
     *
     * @param progress the state of the search
     */
    void onProgress(Progress progress);

    /**
     * Called on the solving thread with each warning. {@link Result#warnings()} has them too.
     *
     * @param message something that the user should know
     */
    default void onWarning(String message) {}

    /**
     * Polled often, from any of the solver's threads.
     *
     * @return whether to end the solve as {@link Status#INTERRUPTED}; false unless overridden
     */
    default boolean shouldStop() {
        return false;
    }
}
