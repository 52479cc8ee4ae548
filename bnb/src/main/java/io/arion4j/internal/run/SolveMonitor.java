package io.arion4j.internal.run;

import java.util.function.BooleanSupplier;

/** Watches a solve and can stop it. */
public interface SolveMonitor {
    SolveMonitor NONE = new SolveMonitor() {};

    /** A monitor that hears nothing, and stops the solve when the condition holds. */
    static SolveMonitor stoppingOn(BooleanSupplier condition) {
        return new SolveMonitor() {
            @Override
            public boolean stopRequested() {
                return condition.getAsBoolean();
            }
        };
    }

    /** Something that the user should know. Called on the solving thread. */
    default void warning(String message) {}

    /** Called on the solving thread after every batch, so it must be cheap. An exception ends the solve. */
    default void progress(Progress progress) {}

    /** Whether to end the solve as interrupted. Polled often, from any of the solver's threads. */
    default boolean stopRequested() {
        return false;
    }
}
