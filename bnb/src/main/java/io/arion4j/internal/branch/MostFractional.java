package io.arion4j.internal.branch;

import io.arion4j.internal.bound.Node;

/** The fractional integer with the best product of fraction and pseudocost. */
final class MostFractional implements BranchingRule {
    /** What the relaxation's error counts for beside the fraction. */
    private static final double BLAME_WEIGHT = 10;

    @Override
    public int choose(Node node, double[] point, Candidates candidates) {
        double[] merits = node.merits;
        int best = NO_CHOICE;
        double bestScore = 0;
        for (int j = 0; j < point.length; j++) {
            double fraction = Math.abs(point[j] - Math.rint(point[j]));
            double score =
                    (fraction + (merits == null ? 0 : BLAME_WEIGHT * merits[j])) * candidates.pseudocosts.gain(j);
            if (candidates.isFractional(j, point[j]) && score > bestScore) {
                bestScore = score;
                best = j;
            }
        }
        return best;
    }
}
