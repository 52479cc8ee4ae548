package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import java.util.Arrays;

/** Gathers a cut term by term, and adds it to the LP if it is violated enough. */
final class CutWriter {
    /** A cut must miss the point by this share of what its left side can vary. */
    private static final double LEAST_VIOLATION = 1e-4;

    private static final double GREATEST_WIDTH = 100;

    private final NodeLp lp;
    private final int[] columns;
    private final double[] weights;
    private int size;
    private long added;

    CutWriter(NodeLp lp) {
        this.lp = lp;
        columns = new int[2 * lp.lifting.columnCount() + 1];
        weights = new double[columns.length];
    }

    long added() {
        return added;
    }

    void append(int column, double weight) {
        if (weight != 0) {
            columns[size] = column;
            weights[size++] = weight;
        }
    }

    /** Ends the cut: its terms add up to at least {@code level}. It stands for the nonlinearity of a base slot. */
    void atLeast(double level, int slot, double[] z) {
        if (isViolated(columns, weights, size, level, z)) {
            lp.add(new Cut(Arrays.copyOf(columns, size), Arrays.copyOf(weights, size), level, slot));
            added++;
        }
        size = 0;
    }

    /** Takes a finished cut. */
    void add(Cut cut, double[] z) {
        if (isViolated(cut.columns, cut.weights, cut.columns.length, cut.level, z)) {
            lp.add(cut);
            added++;
        }
    }

    private boolean isViolated(int[] columns, double[] weights, int size, double level, double[] z) {
        double activity = 0;
        double reach = 0;
        double magnitude = Math.abs(level);
        for (int k = 0; k < size; k++) {
            double width = lp.upper[columns[k]] - lp.lower[columns[k]];
            double variation = Math.abs(weights[k]) * (width < GREATEST_WIDTH ? width : GREATEST_WIDTH);
            reach = variation > reach ? variation : reach;
            activity += weights[k] * z[columns[k]];
            magnitude += Math.abs(weights[k] * z[columns[k]]);
        }
        return level - activity > LEAST_VIOLATION * reach + 1e-11 * magnitude && Double.isFinite(level);
    }
}
