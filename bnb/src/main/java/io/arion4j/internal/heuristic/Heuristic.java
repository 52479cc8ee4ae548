package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import java.util.List;

/** Looks for feasible points after a batch of nodes. It runs on the solving thread, and counts work, not time. */
interface Heuristic {
    @FunctionalInterface
    interface Factory {
        Heuristic create(Trials trials);
    }

    /**
     * Tries points, or asks for local solves, through its {@link Trials}.
     *
     * @param nodes what is left open of the batch
     * @param bounded the size of the batch
     * @param box the domain
     */
    void run(List<Node> nodes, int bounded, Box box);
}
