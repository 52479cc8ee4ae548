package io.arion4j.internal.bound.batched;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.branch.Branching;
import io.arion4j.internal.option.Options;
import io.arion4j.kernels.quadratic.BoxLanes;

/** Chooses where to split a record's box, from the merits that its lane has found. */
final class Splitter {
    /** A variable this many times narrower than another, each against its root range, has to wait. */
    private static final double MAX_IMBALANCE = 1e3;

    private final Branching branching;
    private final double[] inverseScales;
    private final boolean usesMerits;

    Splitter(Branching branching, Box root, Options options) {
        this.branching = branching;
        inverseScales = root.scales();
        for (int j = 0; j < inverseScales.length; j++) {
            inverseScales[j] = branching.allows(j) ? 1 / inverseScales[j] : 0;
        }
        usesMerits = options.uses(Branching.BY_VIOLATION);
    }

    /** Writes the split into the record at {@code at}. Returns false if its box is too small to have one. */
    boolean split(double[] records, int at, BoxLanes lanes, int lane) {
        int n = inverseScales.length;
        int box = at + Page.BOX;
        boolean hasMerits = usesMerits && lanes.isProven(lane);
        int widest = -1;
        double widestSpan = 0;
        int best = -1;
        double bestSpan = 0;
        double bestScore = 0;
        for (int j = 0; j < n; j++) {
            double lower = records[box + j];
            double upper = records[box + n + j];
            double span = Box.isSplittable(lower, upper) ? (upper - lower) * inverseScales[j] : 0;
            double merit = hasMerits ? lanes.merit(j)[lane] : 0;
            if (span > widestSpan) {
                widest = j;
                widestSpan = span;
            }
            // The span's share in the score keeps boxes from growing thin on a merit that a split does not lower.
            if (merit * merit * span > bestScore) {
                best = j;
                bestSpan = span;
                bestScore = merit * merit * span;
            }
        }
        int j = bestSpan * MAX_IMBALANCE > widestSpan ? best : widest;
        if (j >= 0) {
            records[at + Page.VARIABLE] = j;
            records[at + Page.SPLIT] =
                    branching.splitPoint(j, records[box + j], records[box + n + j], records[box + 2 * n + j]);
        }
        return j >= 0;
    }
}
