package io.arion4j.internal.branch;

import io.arion4j.internal.bound.Node;

/** The integer that the bounder advises, if it is still fractional. */
final class Advised implements BranchingRule {
    @Override
    public int choose(Node node, double[] point, Candidates candidates) {
        int j = node.legacy instanceof Advice advice ? advice.variable() : NO_CHOICE;
        if (j == Advice.MOST_BLAMED) {
            return new MostBlamed(false).choose(node, point, candidates);
        }
        return j != NO_CHOICE && candidates.isFractional(j, point[j]) ? j : NO_CHOICE;
    }
}
