package io.arion4j.internal.lp;

import java.util.function.BooleanSupplier;

/** A simplex code that solves a batch's LPs one at a time. It is opened, used and closed on one thread. */
public interface HostSolver extends AutoCloseable {
    /** The service that an adapter implements. */
    interface Provider {
        /** A solver for LPs with this many columns, t included. */
        HostSolver open(int columns);
    }

    /**
     * Solves an LP, from its basis if it has one, until it is done, its bound reaches {@code cutoff}, or {@code stop}
     * says so. The result must not depend on earlier calls.
     *
     * @return false if another solver might do better
     */
    boolean solve(HostLp lp, double cutoff, BooleanSupplier stop);

    @Override
    void close();
}
