package io.arion4j.internal.bound.polyhedral.lifted;

/** The inequality Σ weights[k]·z[columns[k]] ≥ level. It holds in the node that made it, and in all below. Immutable. */
public final class Cut {
    /** The slot of a cut that stands for integrality. */
    public static final int NO_SLOT = -1;

    public final int[] columns;
    public final double[] weights;
    public final double level;

    /** The base slot whose nonlinearity the cut stands for. */
    public final int slot;

    public Cut(int[] columns, double[] weights, double level, int slot) {
        this.columns = columns;
        this.weights = weights;
        this.level = level;
        this.slot = slot;
    }

    /** By how much a point misses the cut; negative if it does not. */
    public double violation(double[] z) {
        double violation = level;
        for (int k = 0; k < columns.length; k++) {
            violation -= weights[k] * z[columns[k]];
        }
        return violation;
    }

    long bytes() {
        return 72 + 12L * columns.length;
    }
}
