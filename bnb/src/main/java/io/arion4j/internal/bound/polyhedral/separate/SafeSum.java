package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Affine;
import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.interval.Rounding;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The inequality Σ aⱼzⱼ ≤ b over the LP's columns, under construction. Each number that is added may be the rounded
 * result of one operation. That error and those of the sums are tracked, and end up in b through the columns' bounds.
 */
final class SafeSum {
    /** A term that can vary by less than this share of the widest one is moved into the limit. */
    private static final double NEGLIGIBLE = 1e-7;

    private static final double GREATEST_WIDTH = 1e3;

    /** The columns that have been added to. */
    final int[] columns;

    int count;

    /** By column. */
    final double[] weight;

    private final NodeLp lp;
    private final double error;
    private final double[] magnitude;
    private double limit;
    private double limitMagnitude;

    SafeSum(NodeLp lp) {
        this(lp, 1);
    }

    /** For numbers that may each be the result of that many multiplications and divisions. */
    SafeSum(NodeLp lp, int operations) {
        this.lp = lp;
        error = operations * Rounding.EPSILON;
        columns = new int[lp.lower.length];
        weight = new double[columns.length];
        magnitude = new double[columns.length];
    }

    void clear() {
        while (count > 0) {
            int column = columns[--count];
            weight[column] = 0;
            magnitude[column] = 0;
        }
        limit = 0;
        limitMagnitude = 0;
    }

    void add(int column, double value) {
        if (value != 0) {
            if (magnitude[column] == 0) {
                columns[count++] = column;
            }
            weight[column] += value;
            magnitude[column] += Math.abs(value) + Math.abs(weight[column]);
        }
    }

    void add(int[] someColumns, double[] weights, double factor) {
        for (int k = 0; k < someColumns.length; k++) {
            add(someColumns[k], factor * weights[k]);
        }
    }

    /** The form's constant goes to the limit. */
    void add(Affine form, double factor) {
        add(form.indices, form.weights, factor);
        addToLimit(-factor * form.offset);
    }

    void addToLimit(double value) {
        limit += value;
        limitMagnitude += Math.abs(value) + Math.abs(limit);
    }

    /** Adds a limit that depends on a binary column: {@code ifSo} where it has the given value, and {@code ifNot} else. */
    void addToLimit(int binary, int value, double ifSo, double ifNot) {
        double atZero = value == 0 ? ifSo : ifNot;
        addToLimit(atZero);
        add(binary, atZero - (value == 0 ? ifNot : ifSo));
    }

    /**
     * Moves the negligible terms and all rounding errors into the limit, and returns that. The inequality then holds
     * exactly, with the weights as they are. The limit is not finite if a column lacks a bound.
     */
    double settle() {
        double widest = 0;
        for (int k = 0; k < count; k++) {
            widest = Math.max(widest, Math.abs(weight[columns[k]]) * Math.min(width(columns[k]), GREATEST_WIDTH));
        }
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int column = columns[k];
            double farthest = Math.max(-lp.lower[column], lp.upper[column]);
            addToLimit(error * magnitude[column] * farthest);
            if (Math.abs(weight[column]) * width(column) > NEGLIGIBLE * widest) {
                columns[kept++] = column;
            } else {
                addToLimit(-weight[column] * (weight[column] > 0 ? lp.lower[column] : lp.upper[column]));
                weight[column] = 0;
                magnitude[column] = 0;
            }
        }
        count = kept;
        return limit + 2 * error * limitMagnitude + Rounding.TINY;
    }

    private double width(int column) {
        return lp.upper[column] - lp.lower[column];
    }

    /** Settles the inequality, and returns it as a cut that stands for a base slot, if it says anything. */
    @Nullable
    Cut toCut(int slot) {
        double level = -settle();
        double[] weights = new double[count];
        for (int k = 0; k < count; k++) {
            weights[k] = -weight[columns[k]];
        }
        return count > 0 && Double.isFinite(level)
                ? new Cut(Arrays.copyOf(columns, count), weights, level, slot)
                : null;
    }
}
