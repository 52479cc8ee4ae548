package io.arion4j.internal.heuristic;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.option.Switch;
import java.util.List;

/** Local solves from random points, at the root. */
record Multistart(Trials trials) implements Heuristic {
    static final Switch SWITCH = Switch.named("multistart");
    static final int STARTS = 4;

    @Override
    public void run(List<Node> nodes, int bounded, Box box) {
        for (Node node : nodes) {
            for (int k = 0; node.depth == 0 && trials.affordsBlindStarts() && k < STARTS; k++) {
                trials.solveFrom(trials.randomPoint(box));
            }
        }
    }
}
