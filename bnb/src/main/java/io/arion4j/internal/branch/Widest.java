package io.arion4j.internal.branch;

import io.arion4j.internal.bound.Node;

/** The variable that is widest against its root range. It has a choice whenever the node can be split. */
final class Widest implements BranchingRule {
    @Override
    public int choose(Node node, double[] point, Candidates candidates) {
        int widest = candidates.widestThatMatters(node);
        return widest != NO_CHOICE ? widest : candidates.widest(node, candidates.allowed);
    }
}
