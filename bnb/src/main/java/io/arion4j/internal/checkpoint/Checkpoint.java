package io.arion4j.internal.checkpoint;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state of a search. Objective values are those of a minimization.
 *
 * @param incumbent the best point, in the order of the problem's variables
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are shared with the search, since there can be millions.
public record Checkpoint(
        double absoluteTolerance,
        double relativeTolerance,
        long iterations,
        double @Nullable [] incumbent,
        List<Part> parts) {

    /** Whether the incumbent has that many variables, and the parts list only such, ascending and each once. */
    boolean suits(int variableCount) {
        boolean[] listed = new boolean[variableCount];
        for (Part part : parts) {
            int previous = -1;
            for (int j : part.variables()) {
                if (j <= previous || j >= variableCount || listed[j]) {
                    return false;
                }
                listed[j] = true;
                previous = j;
            }
        }
        return incumbent == null || incumbent.length == variableCount;
    }

    /**
     * An independent part of the problem. Each box below lists the lower ends of its variables, then the upper ends.
     *
     * @param variables their indices in the problem
     * @param offset the constant that this part's objective takes from the problem's
     * @param tree null if the part's root has not been bounded
     */
    public record Part(
            int[] variables, double offset, @Nullable Tree tree) {}

    /**
     * The search of one part.
     *
     * @param whole a box that holds every point that matters
     * @param searched the bounded box within it that the tree covers
     * @param root what was left of that after bounding it
     * @param closedBound the least bound of the boxes that are no longer open
     */
    public record Tree(
            double[] whole, double[] searched, double[] root, double closedBound, long nodes, List<Leaf> open) {}

    /** An open node. It needs nothing but the problem to be searched. */
    public record Leaf(double bound, int depth, double volume, double[] box) {}
}
