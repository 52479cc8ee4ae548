package io.arion4j.internal.bound.polyhedral.lifted;

/** A solve's monitor that is also shown the LP of each node, so that a benchmark can record them. */
public interface LpObserver {
    /** Called on the node's thread, with the LP loaded and not yet solved. {@code basis} is its parent's, or empty. */
    void starting(NodeLp lp, byte[] basis);
}
