package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.option.Options;
import java.util.List;

/** A local solve from each node above {@code upper_bounding_depth}. */
record ShallowSolves(Trials trials) implements Heuristic {
    @Override
    public void run(List<Node> nodes, int bounded, Box box) {
        int depth = trials.context.options().get(Options.UPPER_BOUNDING_DEPTH);
        for (Node node : nodes) {
            if (node.depth < depth && (trials.affordsBlindStarts() || (node.depth == 0 && !trials.hasIntegers))) {
                trials.solveFrom(node.pointInBox());
            }
        }
    }
}
