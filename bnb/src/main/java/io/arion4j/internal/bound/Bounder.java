package io.arion4j.internal.bound;

import io.arion4j.internal.run.LpCounts;
import java.util.List;

/** Proves lower bounds for batches of nodes. The results never depend on the number of threads. */
public interface Bounder {
    /**
     * Raises each node's bound and sets its point. Work on a node may end once its bound reaches {@code cutoff}. If the
     * solve is stopped meanwhile, nodes keep whatever has been proven.
     */
    void bound(List<Node> batch, double cutoff);

    LpCounts lps();

    /** The counted work so far, in about nanoseconds; 0 from a bounder that is never weighed against another. */
    default long work() {
        return 0;
    }

    /** The most nodes that its device takes at once; 0 if none is at work. */
    default int widestBatch() {
        return 0;
    }
}
