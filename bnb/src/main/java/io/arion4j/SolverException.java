package io.arion4j;

/**
 * The solver cannot take on a model, or cannot honour a setting: a constant in the model is undefined, say, or the
 * device that was asked for is missing. A solve that runs and ends badly gives a {@link Status} instead.
 */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SolverException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }
}
