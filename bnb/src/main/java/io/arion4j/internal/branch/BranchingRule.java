package io.arion4j.internal.branch;

import io.arion4j.internal.bound.Node;

/** Chooses the variable to split, or leaves that to the next rule. It is called from many threads at once. */
@FunctionalInterface
interface BranchingRule {
    int NO_CHOICE = -1;

    /** A variable that can be split, or {@link #NO_CHOICE}. The point is the node's, within its box. */
    int choose(Node node, double[] point, Candidates candidates);
}
