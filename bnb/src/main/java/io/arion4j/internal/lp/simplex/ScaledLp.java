package io.arion4j.internal.lp.simplex;

import java.util.Arrays;

/**
 * {@link Constraints} in the form Ax − s = 0, with bounds on x and s alone. Variable v is constraint v's value over its
 * unit. The units are powers of two near the columns' widths and the rows' reaches, so scaling is exact.
 */
final class ScaledLp {
    /** The violation that counts as none, scaled; for a large unit it is less, down to a hundredth. */
    private static final double FEASIBILITY = 1e-7;

    /** A column that is this near to zero says nothing of its unit, which is then 1. */
    private static final double VANISHING = 1e-7;

    final Constraints constraints;

    /** Both hold the slacks' entries too. */
    final Lines rows = new Lines();

    final Lines columns = new Lines();

    // By variable.
    double[] unit = {};
    double[] lower = {};
    double[] upper = {};
    double[] tolerance = {};
    double[] cost = {};

    /** Whether the variable has no room to move, so that its reduced cost may have either sign. */
    boolean[] fixed = {};

    /** What a scaled cost of 1 stands for. */
    double costUnit = 1;

    /** The part of a row's value that is left out of its variable. */
    private double[] fixedPart = {};

    /** Where a column is in the row being scaled, since a cut may name it twice. */
    private final int[] place;

    ScaledLp(Constraints constraints) {
        this.constraints = constraints;
        place = new int[constraints.columns];
        reserve();
    }

    int variableCount() {
        return constraints.count;
    }

    int slack(int row) {
        return constraints.columns + row;
    }

    private void reserve() {
        int capacity = constraints.capacity();
        if (unit.length < capacity) {
            unit = Arrays.copyOf(unit, capacity);
            lower = Arrays.copyOf(lower, capacity);
            upper = Arrays.copyOf(upper, capacity);
            tolerance = Arrays.copyOf(tolerance, capacity);
            cost = Arrays.copyOf(cost, capacity);
            fixed = Arrays.copyOf(fixed, capacity);
            fixedPart = Arrays.copyOf(fixedPart, capacity);
        }
    }

    /** Chooses the columns' units from their present bounds. */
    void scaleColumns() {
        for (int j = 0; j < constraints.columns; j++) {
            double distanceFromZero = Math.max(constraints.lower[j], -constraints.upper[j]);
            double size = Math.max(constraints.scale[j], Math.min(0.1 * distanceFromZero, 1e6));
            unit[j] = size > VANISHING ? powerOfTwo(size) : 1;
            loadBounds(j);
        }
        rows.truncate(0);
    }

    private static double powerOfTwo(double x) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(x) & 0x7FF0_0000_0000_0000L);
    }

    /**
     * Takes in the rows that are new since {@link #rows} was last complete. Fixed nonbasic columns, and inactive rows that the
     * bounds imply, are left out. So the rows must be taken in anew if the basis is replaced or a bound is widened.
     */
    void scaleRows(boolean[] basic) {
        reserve();
        for (int v = slack(rows.count); v < constraints.count; v++) {
            scaleRow(v, basic);
            rows.add(v, -1);
            rows.close();
            cost[v] = 0;
        }
        columns.transpose(rows, constraints.count);
    }

    private void scaleRow(int v, boolean[] basic) {
        int first = rows.size;
        double reach = 1e-100;
        double least = 0;
        double most = 0;
        double constant = 0;
        for (int k = constraints.start[v]; k < constraints.start[v + 1]; k++) {
            int j = constraints.index[k];
            double entry = constraints.value[k] * unit[j];
            reach = Math.abs(entry) > reach ? Math.abs(entry) : reach;
            least += entry * (entry > 0 ? lower[j] : upper[j]);
            most += entry * (entry > 0 ? upper[j] : lower[j]);
            if (fixed[j] && !basic[j]) {
                constant += entry * lower[j];
            } else if (place[j] >= first && place[j] < rows.size && rows.index[place[j]] == j) {
                rows.value[place[j]] += entry;
            } else {
                place[j] = rows.size;
                rows.add(j, entry);
            }
        }
        unit[v] = powerOfTwo(reach);
        double noise = 1e-10 * reach;
        boolean implied = basic[v] && least >= constraints.lower[v] - noise && most <= constraints.upper[v] + noise;
        fixedPart[v] = implied ? Math.max(constraints.lower[v], Math.min(constraints.upper[v], 0)) : constant;
        rows.size = implied ? first : rows.size;
        double reciprocal = 1 / unit[v];
        for (int k = first; k < rows.size; k++) {
            rows.value[k] *= reciprocal;
        }
        loadBounds(v);
    }

    void loadBounds(int v) {
        double least = constraints.lower[v];
        double most = constraints.upper[v];
        double reciprocal = 1 / unit[v];
        lower[v] = (least - fixedPart[v]) * reciprocal;
        upper[v] = (most - fixedPart[v]) * reciprocal;
        double distanceFromZero = least > 0 ? least : most < 0 ? -most : 0;
        double share = unit[v] < 10 ? 1 : unit[v] < 1000 ? 10 * reciprocal : 0.01;
        tolerance[v] = FEASIBILITY * share + 1e-12 * distanceFromZero * reciprocal;
        fixed[v] = least == most;
    }

    /** Scales the costs so that a typical one is about 1. */
    void loadCost(double[] original) {
        long exponents = 0;
        int count = 0;
        double largest = 1e-100;
        for (int j = 0; j < original.length; j++) {
            if (original[j] != 0 && !fixed[j]) {
                double size = Math.abs(original[j]) * unit[j];
                exponents += Math.getExponent(size);
                count++;
                largest = size > largest ? size : largest;
            }
        }
        costUnit = count == 0 ? 1 : Math.max(Math.scalb(1.0, (int) (exponents / count)), powerOfTwo(1e-4 * largest));
        double reciprocal = 1 / costUnit;
        for (int j = 0; j < original.length; j++) {
            cost[j] = original[j] * unit[j] * reciprocal;
        }
    }
}
