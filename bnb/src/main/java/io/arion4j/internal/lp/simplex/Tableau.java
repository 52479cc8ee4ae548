package io.arion4j.internal.lp.simplex;

import java.util.Arrays;

/** A basis of a {@link ScaledLp} with its point and reduced costs, and the row and column of the pivot in hand. */
final class Tableau {
    /** A reduced cost of the wrong sign that counts as none. */
    static final double OPTIMALITY = 1e-9;

    /** What an entry costs in a sum of rows, against one in the product with a column. */
    private static final int ROW_COST = 3;

    final ScaledLp lp;
    final BasisFactor factor;

    // By variable.
    boolean[] basic = {};
    double[] x = {};

    /** A slack's is its row's multiplier. */
    double[] reducedCost = {};

    /** +1 at the lower bound and −1 at the upper one; 0 if basic, or free and at rest. */
    byte[] side = {};

    /** What has been added to the cost, to keep the basis dual feasible or to break ties. */
    double[] shift = {};

    /** The squared norm of a basic variable's row of B⁻¹, as far as it is known. */
    double[] weight = {};

    boolean hasShifts;

    /** By row: the leaving variable's row of B⁻¹. */
    final SparseVector inverseRow = new SparseVector();

    /** By nonbasic variable: that row of B⁻¹A. */
    final SparseVector row = new SparseVector();

    /** By basic variable: the entering column of B⁻¹A. */
    final SparseVector column = new SparseVector();

    final SparseVector scratch = new SparseVector();
    long pivots;
    long work;

    /** The entries of the nonbasic columns at the last factorization. */
    private int nonbasicEntries;

    Tableau(ScaledLp lp) {
        this.lp = lp;
        factor = new BasisFactor(lp);
    }

    void reserve() {
        int capacity = lp.constraints.capacity();
        if (x.length < capacity) {
            basic = Arrays.copyOf(basic, capacity);
            x = Arrays.copyOf(x, capacity);
            reducedCost = Arrays.copyOf(reducedCost, capacity);
            side = Arrays.copyOf(side, capacity);
            shift = Arrays.copyOf(shift, capacity);
            weight = Arrays.copyOf(weight, capacity);
            inverseRow.reserve(capacity);
            row.reserve(capacity);
            column.reserve(capacity);
            scratch.reserve(capacity);
        }
    }

    /** Gives a variable a fresh state: basic if {@code restingSide} is 0. */
    void place(int v, int restingSide) {
        basic[v] = restingSide == 0;
        side[v] = (byte) restingSide;
        x[v] = 0;
        reducedCost[v] = 0;
        shift[v] = 0;
        weight[v] = 1;
    }

    /** Factors the basis, and mends it if it is singular. */
    void refactor() {
        factor.factor(basic);
        nonbasicEntries = 0;
        for (int v = 0; v < lp.variableCount(); v++) {
            if (basic[v] != factor.holds(v)) {
                place(v, !basic[v] ? 0 : x[v] - lp.lower[v] <= lp.upper[v] - x[v] ? 1 : -1);
            }
            nonbasicEntries += basic[v] ? 0 : lp.columns.length(v);
        }
    }

    /** Puts the nonbasic variables on their bounds, and solves for the others. */
    void settlePoint() {
        for (int v = 0; v < lp.variableCount(); v++) {
            x[v] = basic[v] ? 0 : rest(v);
            if (x[v] != 0) {
                addColumn(v, -x[v]);
            }
        }
        factor.solve(scratch, false);
        for (int k = 0; k < scratch.count; k++) {
            x[scratch.index[k]] = scratch.value[scratch.index[k]];
        }
        work += 5L * lp.variableCount();
    }

    /** The value of a nonbasic variable, which changes sides if its own has no bound. */
    double rest(int v) {
        if (!Double.isFinite(side[v] > 0 ? lp.lower[v] : lp.upper[v]) || side[v] == 0) {
            side[v] = (byte) (Double.isFinite(lp.lower[v]) ? 1 : Double.isFinite(lp.upper[v]) ? -1 : 0);
        }

        return side[v] > 0 ? lp.lower[v] : side[v] < 0 ? lp.upper[v] : 0;
    }

    /** Computes the reduced costs anew, from the costs and their shifts. */
    void settleReducedCosts() {
        int variables = lp.variableCount();
        for (int v = 0; v < variables; v++) {
            reducedCost[v] = lp.cost[v] + shift[v];
            if (basic[v] && reducedCost[v] != 0) {
                factor.addToVariable(v, reducedCost[v]);
            }
        }
        factor.solveTransposed(scratch, false);
        Lines rows = lp.rows;
        for (int k = 0; k < scratch.count; k++) {
            int i = scratch.index[k];
            double multiplier = scratch.value[i];
            for (int e = rows.start[i]; e < rows.start[i + 1]; e++) {
                reducedCost[rows.index[e]] -= multiplier * rows.value[e];
            }
            work += rows.length(i);
        }
        for (int v = 0; v < variables; v++) {
            reducedCost[v] = basic[v] ? 0 : reducedCost[v];
        }
        work += 4L * variables;
    }

    void dropShifts() {
        Arrays.fill(shift, 0, lp.variableCount(), 0);
        hasShifts = false;
    }

    /** Moves a variable's cost, and with it its reduced cost. */
    void shiftCost(int v, double by) {
        shift[v] += by;
        reducedCost[v] += by;
        hasShifts = true;
    }

    /** How fast the objective would fall if the variable left its bound; at most 0 at an optimum. */
    double descent(int v) {
        return lp.fixed[v] ? 0 : side[v] == 0 ? Math.abs(reducedCost[v]) : -side[v] * reducedCost[v];
    }

    /** Adds a multiple of a variable's column to the factor's right side. */
    void addColumn(int v, double times) {
        Lines columns = lp.columns;
        for (int k = columns.start[v]; k < columns.start[v + 1]; k++) {
            factor.addToRow(columns.index[k], times * columns.value[k]);
        }
        work += 3L * columns.length(v);
    }

    void loadColumn(int entering) {
        addColumn(entering, 1);
        factor.solve(column, true);
    }

    void loadInverseRow(int leaving) {
        factor.addToVariable(leaving, 1);
        factor.solveTransposed(inverseRow, true);
    }

    void loadRow(int leaving) {
        loadInverseRow(leaving);
        row.clear();
        long byRows = 0;
        for (int k = 0; k < inverseRow.count; k++) {
            byRows += lp.rows.length(inverseRow.index[k]);
        }
        if (ROW_COST * byRows > nonbasicEntries + 4L * lp.constraints.columns) {
            multiplyColumns();
        } else {
            combineRows();
        }
    }

    private void multiplyColumns() {
        for (int v = 0; v < lp.constraints.columns; v++) {
            double entry = basic[v] ? 0 : lp.columns.dot(v, inverseRow.value);
            if (entry != 0) {
                row.append(v, entry);
            }
        }
        for (int k = 0; k < inverseRow.count; k++) {
            int i = inverseRow.index[k];
            if (!basic[lp.slack(i)]) {
                row.append(lp.slack(i), -inverseRow.value[i]);
            }
        }
        work += nonbasicEntries + 3L * lp.constraints.columns + 8L * row.count;
    }

    private void combineRows() {
        Lines rows = lp.rows;
        double[] alpha = row.value;
        int[] listed = row.index;
        int count = 0;
        for (int k = 0; k < inverseRow.count; k++) {
            int i = inverseRow.index[k];
            double multiplier = inverseRow.value[i];
            for (int e = rows.start[i], end = rows.start[i + 1]; e < end; e++) {
                int v = rows.index[e];
                double sum = alpha[v] + multiplier * rows.value[e];
                listed[count] = v;
                count += Double.doubleToRawLongBits(alpha[v]) == 0 ? 1 : 0;
                // An entry that cancels stays marked as listed.
                alpha[v] = sum == 0 ? -0.0 : sum;
            }
            work += 2L * rows.length(i);
        }
        for (int k = 0; k < count; k++) {
            int v = listed[k];
            if (basic[v]) {
                alpha[v] = 0;
            } else {
                listed[row.count++] = v;
            }
        }
        work += 10L * count;
    }

    /** Whether the loaded row and column agree on the entry that they share. */
    boolean isAccurate(int leaving, int entering) {
        return Math.abs(row.value[entering] - column.value[leaving]) < 1e-6 * Math.abs(column.value[leaving]);
    }

    /** Moves the entering variable, and the basic ones along its loaded column. */
    void move(int entering, double step) {
        for (int k = 0; k < column.count; k++) {
            x[column.index[k]] -= step * column.value[column.index[k]];
        }
        x[entering] += step;
        work += 8L * column.count;
    }

    /** Pivots on the loaded row and column. */
    void exchange(int leaving, int leavingSide, int entering) {
        double dualStep = reducedCost[entering] / row.value[entering];
        for (int k = 0; dualStep != 0 && k < row.count; k++) {
            reducedCost[row.index[k]] -= dualStep * row.value[row.index[k]];
        }
        reducedCost[entering] = 0;
        reducedCost[leaving] = -dualStep;
        basic[entering] = true;
        basic[leaving] = false;
        side[entering] = 0;
        side[leaving] = (byte) leavingSide;
        factor.replace(leaving, entering, column.value[leaving]);
        work += 200;
    }

    /** A number in [1, 2) that depends on the variable alone. */
    static double jitter(int v) {
        return 1 + (((v + 1) * 0x9E3779B97F4A7C15L) >>> 11) * 0x1p-53;
    }
}
