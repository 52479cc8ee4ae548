package io.arion4j.internal.bound.polyhedral.lifted;

/** Chooses between the dense and the sparse simplex method, from the size of a lifting's LP. */
public final class LpChoice {
    /** Below this many columns, a dense pivot is the cheaper one whatever the rows hold. */
    private static final int FEWEST_SPARSE_COLUMNS = 100;

    /** The same with many integers, whose cuts and trial branchings only the sparse method supports. */
    private static final int MANY_INTEGERS = 30;

    /** The dense method suits an LP whose nonzeros would fill this share of its inverse. */
    private static final double DENSE_SHARE = 0.2;

    private LpChoice() {}

    /** {@code maxDenseColumns} is what there is memory for. */
    public static boolean isSparse(Lifting lifting, int integers, int maxDenseColumns) {
        int columns = lifting.columnCount();
        if (columns > maxDenseColumns || integers >= MANY_INTEGERS) {
            return true;
        }
        // A basis holds at most one row for each column, and a link of k variables up to k cuts.
        double entries = 0;
        for (Lifting.LinearRow row : lifting.linearRows) {
            entries += row.form().indices.length;
        }
        entries *= Math.min(1, columns / (lifting.linearRows.size() + 1.0));
        for (Lifting.Link link : lifting.links) {
            int variables = lifting.tape.row(link.row()).variables().length;
            entries += (1.0 + variables) * (lifting.isElementary(link) ? 1 : variables);
        }
        return columns >= FEWEST_SPARSE_COLUMNS && entries < DENSE_SHARE * columns * columns;
    }
}
