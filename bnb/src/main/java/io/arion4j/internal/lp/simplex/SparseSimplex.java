package io.arion4j.internal.lp.simplex;

import io.arion4j.Status;
import java.util.function.BooleanSupplier;

/** The simplex method on a sparse LU factorization. The cost of a pivot follows the nonzeros that it touches. */
public final class SparseSimplex implements Simplex {
    private final int columns;
    private final Constraints constraints;
    private final ScaledLp lp;
    private final Tableau tableau;
    private final SparsePhases phases;
    private final TableauCopy copy;
    private final double[] point;

    // What has changed since the last solve.
    private boolean newRows;

    private boolean newCost;

    /** A long solve ends as unfinished once {@code mustStop} says so. */
    public SparseSimplex(int columns, BooleanSupplier mustStop) {
        this.columns = columns;
        constraints = new Constraints(columns);
        lp = new ScaledLp(constraints);
        tableau = new Tableau(lp);
        tableau.reserve();
        phases = new SparsePhases(tableau, mustStop);
        copy = new TableauCopy(tableau);
        point = new double[columns];
    }

    @Override
    public void reset(double[] cost, double[] lower, double[] upper) {
        constraints.count = columns;
        for (int j = 0; j < columns; j++) {
            constraints.setBounds(j, lower[j], upper[j]);
            tableau.place(j, Math.abs(lower[j]) <= Math.abs(upper[j]) ? 1 : -1);
            point[j] = 0;
        }
        lp.scaleColumns();
        setCost(cost);
        newCost = false;
        newRows = true;
        tableau.hasShifts = false;
        tableau.work += 25L * columns;
    }

    @Override
    public int addRow(int[] indices, double[] values, int from, int to, double lower, double upper) {
        int v = constraints.add(indices, values, from, to, lower, upper);
        tableau.reserve();
        tableau.place(v, 0);
        tableau.work += 30 + 7L * (to - from);
        newRows = true;
        return v - columns;
    }

    @Override
    public void removeRows(boolean[] marked) {
        int kept = columns;
        for (int v = columns; v < constraints.count; v++) {
            if (marked[v - columns]) {
                lp.rows.truncate(Math.min(lp.rows.count, v - columns));
            } else {
                if (kept < v) {
                    constraints.move(v, kept);
                    tableau.basic[kept] = tableau.basic[v];
                    tableau.side[kept] = tableau.side[v];
                    tableau.weight[kept] = tableau.weight[v];
                    tableau.x[kept] = tableau.x[v];
                    tableau.reducedCost[kept] = tableau.reducedCost[v];
                    tableau.shift[kept] = tableau.shift[v];
                    lp.unit[kept] = lp.unit[v];
                }
                kept++;
            }
        }
        constraints.count = kept;
        newRows = true;
    }

    @Override
    public void setBounds(int column, double lower, double upper) {
        if (lower < constraints.lower[column] || upper > constraints.upper[column]) {
            forgetScaledRows();
        }
        loadBounds(column, lower, upper);
    }

    private void forgetScaledRows() {
        lp.rows.truncate(0);
        newRows = true;
    }

    private void loadBounds(int column, double lower, double upper) {
        constraints.setBounds(column, lower, upper);
        lp.loadBounds(column);
    }

    @Override
    public void setCost(double[] cost) {
        System.arraycopy(cost, 0, phases.cost, 0, columns);
        lp.loadCost(cost);
        newCost = true;
    }

    @Override
    public Status solve(double cutoff, int maxPivots) {
        prepare();
        Status status = phases.solve(cutoff, tableau.pivots + maxPivots, newCost);
        newCost = false;
        for (int j = 0; j < columns; j++) {
            point[j] = tableau.x[j] * lp.unit[j];
        }
        return status;
    }

    /** Brings the factor and the reduced costs up to date. */
    private void prepare() {
        if (newRows) {
            lp.scaleRows(tableau.basic);
            tableau.work += 4L * lp.rows.size;
        }
        if (newRows || tableau.factor.isWorn()) {
            tableau.refactor();
        }
        tableau.dropShifts();
        tableau.settleReducedCosts();
        newRows = false;
    }

    /**
     * A proven bound for the LP with narrower bounds on one column: +∞ if that is infeasible. The LP must have been solved
     * since its rows last grew. It keeps its basis and point, but not its {@link #certificate}.
     */
    public double probe(int column, double lower, double upper, double cutoff, int maxPivots) {
        double oldLower = constraints.lower[column];
        double oldUpper = constraints.upper[column];
        if (newRows || tableau.hasShifts) {
            prepare();
            tableau.settlePoint();
        }
        copy.save();
        loadBounds(column, lower, upper);
        if (!tableau.basic[column]) {
            tableau.settlePoint();
        }
        double bound = phases.probe(cutoff, tableau.pivots + Math.min(maxPivots, tableau.factor.room() - 1));
        loadBounds(column, oldLower, oldUpper);
        copy.restore();
        return bound;
    }

    /**
     * Finds the combination of rows that holds a basic column, and no other, with weight 1. The LP must have been solved as
     * it stands.
     *
     * @return how many rows and multipliers it has written; 0 if the column is not basic
     */
    public int isolate(int column, int[] rows, double[] multipliers) {
        if (!tableau.basic[column]) {
            return 0;
        }
        tableau.loadInverseRow(column);
        SparseVector found = tableau.inverseRow;
        for (int k = 0; k < found.count; k++) {
            rows[k] = found.index[k];
            multipliers[k] = found.value[rows[k]] * lp.unit[column] / lp.unit[lp.slack(rows[k])];
        }
        return found.count;
    }

    @Override
    public Certificate certificate() {
        return phases.certificate;
    }

    @Override
    public double[] point() {
        return point;
    }

    @Override
    public double multiplier(int row) {
        return phases.multiplier(row);
    }

    @Override
    public boolean isActive(int row) {
        return !tableau.basic[columns + row];
    }

    @Override
    public int rowCount() {
        return constraints.count - columns;
    }

    @Override
    public long pivots() {
        return tableau.pivots;
    }

    @Override
    public long work() {
        return tableau.work + tableau.factor.work();
    }

    @Override
    public byte[] basis() {
        byte[] sides = new byte[constraints.count];
        for (int v = 0; v < sides.length; v++) {
            sides[v] = (byte) (tableau.basic[v] ? 0 : tableau.side[v] < 0 ? -1 : 1);
        }
        return sides;
    }

    @Override
    public void restore(byte[] sides) {
        for (int v = 0; v < constraints.count; v++) {
            tableau.place(v, v < sides.length ? sides[v] : 0);
        }
        forgetScaledRows();
    }
}
