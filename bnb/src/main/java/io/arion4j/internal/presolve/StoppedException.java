package io.arion4j.internal.presolve;

/** The solve had to stop before presolve was done. */
public final class StoppedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    StoppedException() {
        super(null, null, false, false);
    }
}
