package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import java.util.List;

/** Tries each node's point as it is, and polishes the best by a local solve if it is a new incumbent. */
record NodePoints(Trials trials) implements Heuristic {
    @Override
    public void run(List<Node> nodes, int bounded, Box box) {
        double[] improved = trials.evaluate(nodes);
        if (improved != null) {
            trials.solveFrom(improved);
        }
    }
}
