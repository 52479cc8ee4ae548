package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.Node;

/** Bounds the nodes of a heuristic's own search, without the costly steps. It serves one thread, between batches. */
public final class Diver {
    private final NodeSolver solver;

    Diver(NodeSolver solver) {
        this.solver = solver;
    }

    /** Bounds a node from its legacy. */
    public void enter(Node node, double cutoff) {
        solver.enter(node, cutoff);
    }

    /** Bounds a part of the last node, which was left open, on the LP as it stands. */
    public void descend(Node child, double cutoff) {
        solver.descend(child, cutoff);
    }

    /** A running count of work, in about nanoseconds. */
    public long work() {
        return solver.work();
    }
}
