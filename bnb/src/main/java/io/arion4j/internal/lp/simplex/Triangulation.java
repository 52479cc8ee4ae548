package io.arion4j.internal.lp.simplex;

import java.util.Arrays;

/**
 * Factors a basis as LU. Singleton columns and rows, which are most of an LP basis, need no arithmetic; {@link Markowitz}
 * takes the rest. Dependent columns are left out, and slacks fill the rows that then have no pivot.
 */
final class Triangulation {
    /** A smaller entry of the scaled matrix is never a pivot. */
    static final double LEAST_PIVOT = 1e-11;

    static final int NONE = -1;

    private final ScaledLp lp;
    private final Markowitz kernel = new Markowitz(this);

    /** By slot, the place in the order of elimination: L's column and U's row, without the diagonal. */
    final Lines lowerColumns = new Lines();

    final Lines upperRows = new Lines();

    // By slot. The factor's updates use the slots after the rows' own.
    int[] rowAt = {};
    int[] variableAt = {};
    double[] diagonal = {};

    /** The slot of each row, and of each variable; {@link #NONE} if it has none. */
    int[] slotOfRow = {};

    int[] slotOf = {};

    /** The first slots, whose columns of L are empty. */
    int singletonColumns;

    long work;

    /** By variable: how many rows without a pivot it is in, if it is a basic one that has no pivot; else 0. */
    private int[] columnCount = {};

    private int[] rowCount = {};
    private int[] queue = {};
    private int slots;

    Triangulation(ScaledLp lp) {
        this.lp = lp;
    }

    /** Factors the marked variables, however many they are. Those that get a slot are the basis. */
    void factor(boolean[] basic, int spareSlots) {
        int rows = lp.rows.count;
        int variables = lp.variableCount();
        if (rowAt.length < rows + spareSlots || slotOf.length < variables) {
            rowAt = new int[2 * rows + spareSlots];
            variableAt = new int[rowAt.length];
            diagonal = new double[rowAt.length];
            slotOfRow = new int[rowAt.length];
            rowCount = new int[rowAt.length];
            slotOf = new int[variables + rowAt.length];
            columnCount = new int[slotOf.length];
            queue = new int[slotOf.length];
        }
        Arrays.fill(slotOfRow, 0, rows, NONE);
        Arrays.fill(slotOf, 0, variables, NONE);
        lowerColumns.truncate(0);
        upperRows.truncate(0);
        slots = 0;
        takeSingletonColumns(basic);
        singletonColumns = slots;
        takeSingletonRows();
        if (slots < rows) {
            kernel.eliminate(lp, columnCount);
        }
        for (int row = 0; row < rows && slots < rows; row++) {
            if (slotOfRow[row] == NONE) {
                pivot(row, lp.slack(row), -1);
            }
        }
        lowerColumns.renumber(slotOfRow);
        upperRows.renumber(slotOf);
        work += 4L * lp.rows.size + 20L * rows + 2L * variables + 4L * (lowerColumns.size + upperRows.size);
    }

    /** Ends a step, whose entries of L (by row) and U (by variable) have been added. */
    void pivot(int row, int variable, double value) {
        rowAt[slots] = row;
        variableAt[slots] = variable;
        diagonal[slots] = value;
        slotOfRow[row] = slots;
        slotOf[variable] = slots++;
        columnCount[variable] = 0;
        lowerColumns.close();
        upperRows.close();
    }

    private void takeSingletonColumns(boolean[] basic) {
        Lines rows = lp.rows;
        Lines columns = lp.columns;
        int queued = 0;
        // Slacks come first, so that each keeps its own row.
        for (int v = lp.variableCount() - 1; v >= 0; v--) {
            columnCount[v] = basic[v] ? columns.length(v) : 0;
            queue[queued] = v;
            queued += columnCount[v] == 1 ? 1 : 0;
        }
        for (int next = 0; next < queued; next++) {
            int v = queue[next];
            if (columnCount[v] != 1) {
                continue;
            }
            int at = columns.start[v];
            while (slotOfRow[columns.index[at]] != NONE) {
                at++;
            }
            if (Math.abs(columns.value[at]) > LEAST_PIVOT) {
                int row = columns.index[at];
                columnCount[v] = 0;
                for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
                    int other = rows.index[k];
                    if (columnCount[other] > 0) {
                        upperRows.add(other, rows.value[k]);
                        if (--columnCount[other] == 1) {
                            queue[queued++] = other;
                        }
                    }
                }
                pivot(row, v, columns.value[at]);
            }
        }
    }

    private void takeSingletonRows() {
        Lines rows = lp.rows;
        Lines columns = lp.columns;
        int queued = 0;
        for (int row = 0; row < rows.count; row++) {
            int count = 0;
            for (int k = rows.start[row]; slotOfRow[row] == NONE && k < rows.start[row + 1]; k++) {
                count += columnCount[rows.index[k]] > 0 ? 1 : 0;
            }
            rowCount[row] = count;
            queue[queued] = row;
            queued += count == 1 ? 1 : 0;
        }
        for (int next = 0; next < queued; next++) {
            int row = queue[next];
            if (rowCount[row] != 1) {
                continue;
            }
            int at = rows.start[row];
            while (columnCount[rows.index[at]] == 0) {
                at++;
            }
            if (Math.abs(rows.value[at]) > LEAST_PIVOT) {
                int v = rows.index[at];
                rowCount[row] = 0;
                for (int k = columns.start[v]; k < columns.start[v + 1]; k++) {
                    int other = columns.index[k];
                    if (rowCount[other] > 0) {
                        lowerColumns.add(other, columns.value[k] / rows.value[at]);
                        if (--rowCount[other] == 1) {
                            queue[queued++] = other;
                        }
                    }
                }
                pivot(row, v, rows.value[at]);
            }
        }
    }
}
