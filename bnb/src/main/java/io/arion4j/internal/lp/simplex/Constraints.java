package io.arion4j.internal.lp.simplex;

import java.util.Arrays;

/**
 * The constraints lower ≤ aᵀx ≤ upper of an LP, stored sparsely. The first {@code columns} of them are the variables'
 * own bounds, with unit normals, so that the simplex method treats bounds and rows alike.
 */
final class Constraints {
    /** Wider columns count as this wide, so that tolerances stay tight on huge boxes. */
    private static final double GREATEST_SCALE = 1e3;

    final int columns;
    int count;
    int[] start;
    int[] index;
    double[] value;
    double[] lower;
    double[] upper;

    /** How far each constraint's value can move over the box; it stands in for scaling the LP. */
    double[] scale;

    /** The violation that counts as none. */
    double[] tolerance;

    Constraints(int columns) {
        this.columns = columns;
        int capacity = 2 * columns + 16;
        start = new int[capacity + 1];
        index = new int[4 * capacity];
        value = new double[4 * capacity];
        lower = new double[capacity];
        upper = new double[capacity];
        scale = new double[capacity];
        tolerance = new double[capacity];
        for (int j = 0; j < columns; j++) {
            index[j] = j;
            value[j] = 1;
            start[j + 1] = j + 1;
        }
        count = columns;
    }

    int capacity() {
        return lower.length;
    }

    void setBounds(int column, double least, double most) {
        lower[column] = least;
        upper[column] = most;
        double distanceFromZero = Math.max(0, Math.max(least, -most));
        // A range that touches zero says nothing of the column's units, which are then taken to be 1.
        double magnitude = distanceFromZero > 1e-30 ? distanceFromZero : 1;
        scale[column] = Math.max(Math.min(most - least, GREATEST_SCALE), 1e-7 * magnitude);
        tolerance[column] = 1e-9 * scale[column] + 1e-13 * distanceFromZero;
    }

    int add(int[] indices, double[] values, int from, int to, double least, double most) {
        if (count == capacity()) {
            start = Arrays.copyOf(start, 2 * count + 1);
            lower = Arrays.copyOf(lower, 2 * count);
            upper = Arrays.copyOf(upper, 2 * count);
            scale = Arrays.copyOf(scale, 2 * count);
            tolerance = Arrays.copyOf(tolerance, 2 * count);
        }
        int at = start[count];
        if (at + to - from > index.length) {
            index = Arrays.copyOf(index, 2 * (at + to - from));
            value = Arrays.copyOf(value, index.length);
        }
        double reach = Double.MIN_NORMAL;
        double noise = 0;
        for (int k = from; k < to; k++) {
            int column = indices[k];
            double size = Math.abs(values[k]);
            if (size != 0) {
                index[at] = column;
                value[at++] = values[k];
                reach = Math.max(reach, size * scale[column]);
                noise += size * tolerance[column];
            }
        }
        lower[count] = least;
        upper[count] = most;
        scale[count] = reach;
        tolerance[count] = noise;
        start[count + 1] = at;
        return count++;
    }

    /** Copies a row to an earlier place, right after the rows that stay. */
    void move(int from, int to) {
        int length = start[from + 1] - start[from];
        System.arraycopy(index, start[from], index, start[to], length);
        System.arraycopy(value, start[from], value, start[to], length);
        start[to + 1] = start[to] + length;
        lower[to] = lower[from];
        upper[to] = upper[from];
        scale[to] = scale[from];
        tolerance[to] = tolerance[from];
    }

    double dot(int constraint, double[] x) {
        double sum = 0;
        for (int k = start[constraint]; k < start[constraint + 1]; k++) {
            sum += value[k] * x[index[k]];
        }
        return sum;
    }

    /** Whether the constraint leaves no room to move, so that its multiplier may have either sign. */
    boolean isEquality(int constraint) {
        return upper[constraint] - lower[constraint] <= tolerance[constraint];
    }
}
