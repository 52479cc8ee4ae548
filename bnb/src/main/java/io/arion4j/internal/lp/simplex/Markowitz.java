package io.arion4j.internal.lp.simplex;

import java.util.Arrays;

/**
 * Gaussian elimination that keeps the factors sparse: of the entries that are large in their rows, the pivot is one with
 * a small (row count − 1)·(column count − 1). Rows hold the values, and columns only the pattern.
 */
final class Markowitz {
    /** A pivot is at least this share of the largest entry of its row. */
    private static final double THRESHOLD = 0.1;

    /** How many rows and columns are searched once there is a pivot. */
    private static final int PATIENCE = 3;

    private final Triangulation factors;
    private final Buckets rowsByCount = new Buckets();
    private final Buckets columnsByCount = new Buckets();

    // By row.
    private int[][] variablesOf = {};
    private double[][] valuesOf = {};
    private int[] rowLength = {};

    /** The largest magnitude of each row. */
    private double[] largest = {};

    // By variable.
    private int[][] rowsOf = {};
    private int[] columnLength = {};

    /** The pivot row's entries; zero between steps. */
    private double[] spread = {};

    private long[] visit = {};
    private long visits;
    private int greatestCount;
    private int bestRow;
    private int bestVariable;
    private long bestCost;

    Markowitz(Triangulation factors) {
        this.factors = factors;
    }

    /** Eliminates the rows that have no slot and the variables with a positive count, as far as there are pivots. */
    void eliminate(ScaledLp lp, int[] counts) {
        for (int left = load(lp, counts); left > 0 && findPivot(); left--) {
            step(bestRow, bestVariable);
        }
    }

    /** Returns the number of rows. */
    private int load(ScaledLp lp, int[] counts) {
        Lines rows = lp.rows;
        reserve(rows.count, lp.variableCount());
        int columnTotal = 0;
        for (int v = 0; v < lp.variableCount(); v++) {
            columnLength[v] = 0;
            columnTotal += counts[v] > 0 ? 1 : 0;
        }
        greatestCount = Math.max(columnTotal, rows.count - factors.upperRows.count);
        rowsByCount.reset(rows.count, greatestCount);
        columnsByCount.reset(lp.variableCount(), greatestCount);
        int rowTotal = 0;
        for (int row = 0; row < rows.count; row++) {
            if (factors.slotOfRow[row] == Triangulation.NONE) {
                rowLength[row] = 0;
                largest[row] = 0;
                for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
                    if (counts[rows.index[k]] > 0) {
                        insert(row, rows.index[k], rows.value[k]);
                    }
                }
                rowsByCount.add(row, rowLength[row]);
                rowTotal++;
            }
        }
        for (int v = 0; v < lp.variableCount(); v++) {
            if (columnLength[v] > 0) {
                columnsByCount.add(v, columnLength[v]);
            }
        }
        return rowTotal;
    }

    private void reserve(int rows, int variables) {
        if (rowLength.length < rows) {
            variablesOf = new int[2 * rows][0];
            valuesOf = new double[2 * rows][0];
            rowLength = new int[2 * rows];
            largest = new double[2 * rows];
        }
        if (columnLength.length < variables) {
            rowsOf = new int[variables + rows][0];
            columnLength = new int[variables + rows];
            spread = new double[variables + rows];
            visit = new long[variables + rows];
        }
    }

    private void insert(int row, int v, double value) {
        int length = rowLength[row]++;
        if (length == variablesOf[row].length) {
            variablesOf[row] = Arrays.copyOf(variablesOf[row], 2 * length + 4);
            valuesOf[row] = Arrays.copyOf(valuesOf[row], 2 * length + 4);
        }
        variablesOf[row][length] = v;
        valuesOf[row][length] = value;
        largest[row] = Math.abs(value) > largest[row] ? Math.abs(value) : largest[row];
        if (columnLength[v] == rowsOf[v].length) {
            rowsOf[v] = Arrays.copyOf(rowsOf[v], 2 * columnLength[v] + 4);
        }
        rowsOf[v][columnLength[v]++] = row;
    }

    private boolean findPivot() {
        bestCost = Long.MAX_VALUE;
        int searched = 0;
        for (int count = 1; count <= greatestCount; count++) {
            long unbeatable = (long) (count - 1) * (count - 1);
            for (int v = columnsByCount.first(count); v != Buckets.END; v = columnsByCount.next(v)) {
                for (int k = 0; k < count; k++) {
                    int row = rowsOf[v][k];
                    if ((long) (rowLength[row] - 1) * (count - 1) < bestCost) {
                        consider(row, find(variablesOf[row], v));
                    }
                }
                if (bestCost <= unbeatable || (++searched > PATIENCE && bestCost < Long.MAX_VALUE)) {
                    return true;
                }
            }
            for (int row = rowsByCount.first(count); row != Buckets.END; row = rowsByCount.next(row)) {
                for (int k = 0; k < count; k++) {
                    consider(row, k);
                }
                if (bestCost <= unbeatable || (++searched > PATIENCE && bestCost < Long.MAX_VALUE)) {
                    return true;
                }
            }
        }
        return bestCost < Long.MAX_VALUE;
    }

    private void consider(int row, int k) {
        int v = variablesOf[row][k];
        double size = Math.abs(valuesOf[row][k]);
        long cost = (long) (rowLength[row] - 1) * (columnLength[v] - 1);
        boolean stable = size >= THRESHOLD * largest[row] || columnLength[v] == 1;
        if (cost < bestCost && stable && size > Triangulation.LEAST_PIVOT) {
            bestCost = cost;
            bestRow = row;
            bestVariable = v;
        }
    }

    private static int find(int[] items, int item) {
        int at = 0;
        while (items[at] != item) {
            at++;
        }
        return at;
    }

    private void step(int pivotRow, int pivotVariable) {
        rowsByCount.remove(pivotRow);
        columnsByCount.remove(pivotVariable);
        double pivot = takeOut(pivotRow, pivotVariable);
        int[] variables = variablesOf[pivotRow];
        int length = rowLength[pivotRow];
        for (int k = 0; k < length; k++) {
            int v = variables[k];
            spread[v] = valuesOf[pivotRow][k];
            factors.upperRows.add(v, spread[v]);
            columnsByCount.remove(v);
            int at = find(rowsOf[v], pivotRow);
            rowsOf[v][at] = rowsOf[v][--columnLength[v]];
        }
        for (int k = 0; k < columnLength[pivotVariable]; k++) {
            int row = rowsOf[pivotVariable][k];
            if (row != pivotRow) {
                rowsByCount.remove(row);
                double multiplier = takeOut(row, pivotVariable) / pivot;
                factors.lowerColumns.add(row, multiplier);
                subtract(row, multiplier, variables, length);
                rowsByCount.add(row, rowLength[row]);
            }
        }
        for (int k = 0; k < length; k++) {
            spread[variables[k]] = 0;
            columnsByCount.add(variables[k], columnLength[variables[k]]);
        }
        factors.pivot(pivotRow, pivotVariable, pivot);
        factors.work += 150 + 30L * length;
    }

    /** Removes an entry from its row, and returns it. */
    private double takeOut(int row, int v) {
        int at = find(variablesOf[row], v);
        int last = --rowLength[row];
        double value = valuesOf[row][at];
        variablesOf[row][at] = variablesOf[row][last];
        valuesOf[row][at] = valuesOf[row][last];
        return value;
    }

    /** row −= multiplier × the pivot row. */
    private void subtract(int row, double multiplier, int[] pivotVariables, int pivotLength) {
        int[] variables = variablesOf[row];
        double[] values = valuesOf[row];
        long stamp = ++visits;
        double most = 0;
        for (int k = rowLength[row] - 1; k >= 0; k--) {
            values[k] -= multiplier * spread[variables[k]];
            visit[variables[k]] = stamp;
            most = Math.abs(values[k]) > most ? Math.abs(values[k]) : most;
        }
        largest[row] = most;
        for (int k = 0; k < pivotLength; k++) {
            if (visit[pivotVariables[k]] != stamp) {
                insert(row, pivotVariables[k], -multiplier * spread[pivotVariables[k]]);
            }
        }
        factors.work += 30 + 2L * (rowLength[row] + pivotLength);
    }
}
