package io.arion4j.internal.lp.handoff;

import io.arion4j.internal.lp.HostLp;
import io.arion4j.internal.lp.HostSolver;
import io.arion4j.internal.lp.simplex.DualSimplex;
import io.arion4j.internal.lp.simplex.Simplex;
import java.util.function.BooleanSupplier;

/** The embedded dual simplex as a {@link HostSolver}. */
final class SimplexSolver implements HostSolver {
    /** The multiplications, at about n² a pivot, between two looks at the clock. */
    private static final int WORK_PER_POLL = 1 << 25;

    private final DualSimplex simplex;
    private final double[] cost;

    SimplexSolver(int columns) {
        simplex = new DualSimplex(columns);
        cost = new double[columns];
        cost[columns - 1] = 1;
    }

    @Override
    public boolean solve(HostLp lp, double cutoff, BooleanSupplier stop) {
        simplex.reset(cost, lp.lower, lp.upper);
        for (int row = 0; row < lp.rowCount(); row++) {
            double lower = lp.isEquality(row) ? lp.limit[row] : Double.NEGATIVE_INFINITY;
            simplex.addRow(lp.columns, lp.values, lp.rowStart[row], lp.rowStart[row + 1], lower, lp.limit[row]);
        }
        if (lp.basis != null) {
            simplex.restore(lp.basis);
        }
        int budget = 100 + 10 * (cost.length + lp.rowCount());
        int slice = Math.clamp(WORK_PER_POLL / ((long) cost.length * cost.length), 1, budget);
        long end = simplex.pivots() + budget;
        Simplex.Status status;
        long sliceEnd;
        do {
            sliceEnd = simplex.pivots() + slice;
            status = simplex.solve(cutoff, slice);
        } while (status == Simplex.Status.UNFINISHED
                && simplex.pivots() >= sliceEnd
                && simplex.pivots() < end
                && !stop.getAsBoolean());
        if (status == Simplex.Status.INFEASIBLE) {
            lp.markInfeasible();
        } else {
            lp.accept(j -> simplex.point()[j], simplex::multiplier);
            lp.basis = simplex.basis();
        }
        return status != Simplex.Status.UNFINISHED;
    }

    @Override
    public void close() {
        // It holds nothing but heap.
    }
}
