package io.arion4j.internal.bound.polyhedral.lifted;

/** The inequality Σ weights[k]·z[columns[k]] ≥ level. It holds in the node that made it, and in all below. */
public final class Cut {
    final int[] columns;
    final double[] weights;
    final double level;

    /** The base slot whose nonlinearity the cut stands for. */
    final int slot;

    public Cut(int[] columns, double[] weights, double level, int slot) {
        this.columns = columns;
        this.weights = weights;
        this.level = level;
        this.slot = slot;
    }

    long bytes() {
        return 72 + 12L * columns.length;
    }
}
