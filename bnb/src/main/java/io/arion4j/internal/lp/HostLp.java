package io.arion4j.internal.lp;

import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.LpBatch;
import io.arion4j.kernels.pdlp.LpShape;
import io.arion4j.kernels.pdlp.SafeBound;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One LP of a batch as a simplex code sees it: minimize the last column, over bounds and sparse rows ≤ or = a limit.
 * The solver hands back a point and multipliers, never a bound. One instance serves one thread, for one LP after another.
 */
public final class HostLp {
    // The LP. Dropped rows are left out, and the others keep their order.
    public final double[] lower;
    public final double[] upper;
    public final int[] rowStart;
    public final int[] columns;
    public final double[] values;
    public final double[] limit;

    /**
     * For each column and then each row: +1 if it is held at its lower side, −1 at its upper side, else 0. It may lack
     * the newest rows.
     */
    public byte @Nullable [] basis;

    private final LpBatch batch;
    private final int[] shape;
    private final int[] origin;
    private int lp;
    private int rowCount;

    public HostLp(LpBatch batch) {
        this.batch = batch;
        shape = batch.shape().code();
        int rows = batch.shape().rowCapacity();
        lower = new double[batch.shape().variables() + 1];
        upper = new double[lower.length];
        rowStart = new int[rows + 1];
        columns = new int[batch.shape().entries()];
        values = new double[columns.length];
        limit = new double[rows];
        origin = new int[rows];
    }

    public void load(int index) {
        lp = index;
        for (int j = 0; j < lower.length - 1; j++) {
            lower[j] = batch.lower(lp, j);
            upper[j] = batch.upper(lp, j);
        }
        rowCount = 0;
        int entries = 0;
        int value = batch.at(lp, Lp.VALUE);
        for (int i = 0; i < batch.shape().rows(); i++) {
            if (!batch.isDropped(lp, i)) {
                for (int e = LpShape.rowStart(shape, i); e < LpShape.rowStart(shape, i + 1); e++) {
                    if (batch.records()[value + e] != 0) {
                        columns[entries] = LpShape.column(shape, e);
                        values[entries++] = batch.records()[value + e];
                    }
                }
                origin[rowCount] = i;
                limit[rowCount] = -batch.offset(lp, i);
                rowStart[++rowCount] = entries;
            }
        }
        boundObjective();
    }

    /** Gives t bounds that cut nothing off, so that the first basis is dual feasible. With no objective row, t is 0. */
    private void boundObjective() {
        int t = lower.length - 1;
        double floor = Double.NEGATIVE_INFINITY;
        double reach = -1;
        for (int row = 0; row < rowCount; row++) {
            if (LpShape.kind(shape, origin[row]) == LpShape.OBJECTIVE) {
                double least = -limit[row];
                double size = Math.abs(least);
                for (int e = rowStart[row]; e < rowStart[row + 1] - 1; e++) {
                    int j = columns[e];
                    least += Math.min(values[e] * lower[j], values[e] * upper[j]);
                    size += Math.abs(values[e]) * Math.max(-lower[j], upper[j]);
                }
                floor = Math.max(floor, least);
                reach = Math.max(reach, size);
            }
        }
        lower[t] = reach < 0 ? 0 : floor - 1 - 1e-3 * Math.abs(floor);
        upper[t] = reach < 0 ? 0 : 2 * reach + 1;
    }

    public int columnCount() {
        return lower.length;
    }

    public int rowCount() {
        return rowCount;
    }

    public boolean isEquality(int row) {
        return LpShape.kind(shape, origin[row]) == LpShape.EQUALITY;
    }

    /** Takes a solution, and what its multipliers prove. A multiplier is negative where a row is at its limit. */
    public void accept(IntToDoubleFunction point, IntToDoubleFunction multipliers) {
        for (int j = 0; j < lower.length - 1; j++) {
            batch.setPoint(lp, j, point.applyAsDouble(j));
        }
        setMultipliers(multipliers);
        SafeBound.raise(shape, batch.records(), batch.at(lp), 1);
    }

    /** What has been proven so far. */
    public double bound() {
        return batch.bound(lp);
    }

    /** Checks a ray, signed like multipliers, and returns whether it proves that the LP is infeasible. */
    public boolean acceptRay(IntToDoubleFunction ray) {
        setMultipliers(ray);
        SafeBound.checkRay(shape, batch.records(), batch.at(lp), 1);
        return batch.status(lp) == Lp.INFEASIBLE;
    }

    /** For a solver that has checked its ray with the same care. */
    public void markInfeasible() {
        batch.setStatus(lp, Lp.INFEASIBLE);
    }

    private void setMultipliers(IntToDoubleFunction multipliers) {
        int first = batch.at(lp, Lp.MULTIPLIER);
        Arrays.fill(batch.records(), first, first + batch.shape().rows(), 0);
        for (int row = 0; row < rowCount; row++) {
            batch.setMultiplier(lp, origin[row], -multipliers.applyAsDouble(row));
        }
    }
}
