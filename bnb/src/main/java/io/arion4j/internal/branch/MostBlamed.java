package io.arion4j.internal.branch;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;

/** The variable that the bounder blames most for its error, weighted by its pseudocost.
 *
 * @param favoursLinks whether it favours the {@link LinkingVariables}, and has no choice without them
 */
record MostBlamed(boolean favoursLinks) implements BranchingRule {
    /** A variable this many times narrower than another, each against its root range, has to wait. */
    private static final double MAX_IMBALANCE = 1e4;

    /** What the blame of a linking variable counts for. */
    private static final double LINK_WEIGHT = 100;

    @Override
    public int choose(Node node, double[] point, Candidates candidates) {
        boolean[] links = favoursLinks ? candidates.links : null;
        if (favoursLinks && links == null) {
            return NO_CHOICE;
        }
        double[] merits = node.merits;
        int widest = candidates.widestThatMatters(node);
        if (merits == null || widest == NO_CHOICE) {
            return NO_CHOICE;
        }
        int best = NO_CHOICE;
        double bestMerit = 0;
        for (int j = 0; j < merits.length; j++) {
            boolean balanced = candidates.span(node, j) * MAX_IMBALANCE >= candidates.span(node, widest);
            double merit = merits[j] * candidates.pseudocosts.gain(j) * (links != null && links[j] ? LINK_WEIGHT : 1);
            if (merit > bestMerit
                    && candidates.allowed[j]
                    && balanced
                    && Box.isSplittable(node.lower[j], node.upper[j])) {
                bestMerit = merit;
                best = j;
            }
        }
        return best;
    }
}
