package io.arion4j.kernels.cuts;

import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.LpShape;
import io.arion4j.kernels.relax.BoxPass;
import io.arion4j.kernels.relax.RowTable;

/**
 * The first kernel for a box. In this package an LP's record lies at {@code at} and its work record at {@code from},
 * and {@code code}, {@code numbers}, {@code rows}, {@code plan} and {@code shape} are the arrays of a {@link CutPlan}.
 */
public final class BoxSetup {
    private BoxSetup() {}

    /**
     * Bounds the slots from {@code first} up to {@code end}. Before the first slots it opens the window on the whole box,
     * and after the last it takes what the ranges prove and writes the linear rows.
     */
    public static void ranges(
            int[] code,
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] shape,
            double[] lp,
            int at,
            double[] work,
            int from,
            int stride,
            int first,
            int end) {
        if (first == plan[CutPlan.VARIABLES]) {
            open(plan, shape, lp, at, work, from, stride);
        }
        if (!BoxPass.ranges(code, numbers, first, end, work, from, stride)) {
            lp[at + Lp.STATUS * stride] = Lp.INFEASIBLE;
        }
        if (end == plan[CutPlan.SLOTS]) {
            conclude(numbers, rows, plan, shape, lp, at, work, from, stride);
        }
    }

    private static void open(int[] plan, int[] shape, double[] lp, int at, double[] work, int from, int stride) {
        lp[at + Lp.STATUS * stride] = Lp.OPEN;
        for (int j = 0; j < plan[CutPlan.VARIABLES]; j++) {
            double lower = lp[Lp.section(shape, Lp.LOWER, at, stride) + j * stride];
            double upper = lp[Lp.section(shape, Lp.UPPER, at, stride) + j * stride];
            double point = lp[Lp.section(shape, Lp.POINT, at, stride) + j * stride];
            work[BoxPass.index(j, BoxPass.LOWER, from, stride)] = lower;
            work[BoxPass.index(j, BoxPass.UPPER, from, stride)] = upper;
            // Along an unbounded edge the points stay near the LP's first point.
            double reach = upper - lower < Lp.INFINITE ? Lp.INFINITE : 1 + Math.abs(point);
            Samples.setWindow(
                    plan, work, from, stride, j, Math.max(lower, point - reach), Math.min(upper, point + reach));
        }
    }

    private static void conclude(
            double[] numbers,
            int[] rows,
            int[] plan,
            int[] shape,
            double[] lp,
            int at,
            double[] work,
            int from,
            int stride) {
        double excess = lp[at + Lp.STATUS * stride] == Lp.INFEASIBLE ? 1 : 0;
        for (int side = 1; side < plan[CutPlan.SIDES]; side++) {
            int slot = RowTable.slot(rows, CutPlan.side(plan, side, CutPlan.ROW));
            double least = BoxPass.floor(work, slot, CutPlan.side(plan, side, CutPlan.NEGATED), from, stride);
            excess = Math.max(excess, least - numbers[plan[CutPlan.LIMITS] + side]);
        }
        lp[at + Lp.STATUS * stride] = excess > 0 ? Lp.INFEASIBLE : Lp.OPEN;
        lp[at + Lp.RANGE_BOUND * stride] = BoxPass.floor(work, RowTable.slot(rows, 0), 0, from, stride);
        writeLinearRows(numbers, plan, shape, lp, at, stride);
    }

    private static void writeLinearRows(double[] numbers, int[] plan, int[] shape, double[] lp, int at, int stride) {
        int value = Lp.section(shape, Lp.VALUE, at, stride);
        for (int i = 0; i < plan[CutPlan.LINEAR_ROWS]; i++) {
            for (int e = LpShape.rowStart(shape, i); e < LpShape.rowStart(shape, i + 1); e++) {
                lp[value + e * stride] = numbers[plan[CutPlan.LINEAR_VALUES] + e];
            }
            Lp.finishRow(shape, lp, at, stride, i, numbers[plan[CutPlan.LINEAR_OFFSETS] + i]);
        }
    }
}
