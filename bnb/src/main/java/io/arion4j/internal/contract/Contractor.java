package io.arion4j.internal.contract;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.presolve.Component;

/** Narrows a box by some argument that propagation does not make. Each thread has its own. */
public interface Contractor {
    /** Makes a contractor for the boxes within a domain. */
    @FunctionalInterface
    interface Factory {
        Contractor create(Component component, Box domain);
    }

    /** Narrows the propagator's ranges, and returns whether that is worth propagating. */
    boolean contract(Propagator propagator);
}
