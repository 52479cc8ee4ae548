package io.arion4j.kernels.cuts;

import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.pdlp.LpShape;
import io.arion4j.kernels.relax.BoxPass;
import io.arion4j.kernels.relax.CutSweep;
import io.arion4j.kernels.relax.PointPass;
import io.arion4j.kernels.relax.RowTable;

/**
 * The kernels that write one side's cuts for a round into the LP, and choose the point of each next one.
 *
 * <p>The first cut is at the LP's point, and KelleyMethod has no other. GroupMethod goes on greedily among its points,
 * where the <i>model</i> is the maximum of the cuts so far. For a constraint it takes the point at which the model lies
 * farthest below the relaxation. For the objective it takes the one at which their sum is least, since that is where the LP's
 * minimum would otherwise escape to. It stops when the model is exact at every point.
 */
public final class Cuts {
    private static final int LP_POINT = -1;
    private static final int NO_POINT = -2;

    /** A model this close to the relaxation, relative to its size, is exact. */
    private static final double EXACT = 1e-9;

    private Cuts() {}

    /** Relaxes the side's row at the point of one of its cuts, if it has so many. */
    public static void relax(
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
            int side,
            int cut,
            int lane) {
        int row = CutPlan.side(plan, side, CutPlan.ROW);
        double greatest = -BoxPass.floor(
                work, RowTable.slot(rows, row), 1 - CutPlan.side(plan, side, CutPlan.NEGATED), from, stride);
        int firstPick = (side == 0 ? 1 : greatest - numbers[plan[CutPlan.LIMITS] + side]) > 0 ? LP_POINT : NO_POINT;
        int pick = cut == 0 ? firstPick : (int) work[picks(plan, side, from, stride)];
        work[picks(plan, side, from, stride)] = pick;
        if (Math.min(pick - NO_POINT, CutPlan.side(plan, side, CutPlan.CUTS) - cut) > 0) {
            relaxRow(
                    code,
                    numbers,
                    rows,
                    plan,
                    shape,
                    lp,
                    at,
                    work,
                    from,
                    stride,
                    row,
                    pick,
                    CutPlan.scratch(plan, lane, from, stride));
        }
    }

    /** Writes the cut for the point that the same lane has just relaxed. */
    public static void write(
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
            int side,
            int round,
            int cut,
            int lane) {
        int row = CutPlan.side(plan, side, CutPlan.ROW);
        int negated = CutPlan.side(plan, side, CutPlan.NEGATED);
        int cuts = CutPlan.side(plan, side, CutPlan.CUTS);
        int firstRow = CutPlan.side(plan, side, CutPlan.FIRST_LP_ROW) + round * plan[CutPlan.ROWS_PER_ROUND];
        int point = CutPlan.scratch(plan, lane, from, stride);
        int sweep = point + plan[CutPlan.SLOTS] * PointPass.FIELDS * stride;
        double limit = numbers[plan[CutPlan.LIMITS] + side];
        if (cut < cuts) {
            int lpRow = firstRow + cut;
            double offset = -Lp.INFINITE;
            if (work[picks(plan, side, from, stride)] != NO_POINT) {
                offset = CutSweep.cut(
                                code, numbers, rows, row, negated, work, from, stride, work, point, stride, work, sweep,
                                stride)
                        - limit;
                int value = Lp.section(shape, Lp.VALUE, at, stride);
                for (int e = LpShape.rowStart(shape, lpRow); e < LpShape.variablesEnd(shape, lpRow); e++) {
                    lp[value + e * stride] = CutSweep.slope(work, LpShape.column(shape, e), sweep, stride);
                }
            }
            Lp.finishRow(shape, lp, at, stride, lpRow, offset);
        }
    }

    /** Takes the cut that was just written into the side's model, and picks the point of the next. */
    public static void choose(
            double[] numbers,
            int[] plan,
            int[] shape,
            double[] lp,
            int at,
            double[] work,
            int from,
            int stride,
            int side,
            int cut) {
        int pick = (int) work[picks(plan, side, from, stride)];
        if (Math.min(pick - NO_POINT, CutPlan.side(plan, side, CutPlan.CUTS) - 1 - cut) > 0) {
            int lpRow = CutPlan.side(plan, side, CutPlan.FIRST_LP_ROW) + cut;
            raiseModel(numbers, plan, shape, lp, at, work, from, stride, side, lpRow, cut);
            work[picks(plan, side, from, stride)] = nextPoint(plan, work, from, stride, side, pick);
        }
    }

    private static int picks(int[] plan, int side, int from, int stride) {
        return from + (plan[CutPlan.PICKS] + side) * stride;
    }

    /** The point pass on a row's own slots alone. */
    private static void relaxRow(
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
            int row,
            int pick,
            int point) {
        int start = rows[row * RowTable.WIDTH + RowTable.START];
        int variables = rows[row * RowTable.WIDTH + RowTable.VARIABLE_COUNT];
        for (int k = 0; k < variables; k++) {
            int j = rows[start + k];
            double x = pick == LP_POINT
                    ? lp[Lp.section(shape, Lp.POINT, at, stride) + j * stride]
                    : Samples.coordinate(numbers, plan, work, from, stride, j, pick);
            PointPass.setVariable(work, j, x, point, stride);
        }
        for (int k = variables; k < rows[row * RowTable.WIDTH + RowTable.SLOT_COUNT]; k++) {
            int slot = rows[start + k];
            PointPass.relaxSlot(code, numbers, slot, slot, work, from, stride, work, point, stride);
        }
    }

    /** Takes a new cut into the side's model at every point. */
    private static void raiseModel(
            double[] numbers,
            int[] plan,
            int[] shape,
            double[] lp,
            int at,
            double[] work,
            int from,
            int stride,
            int side,
            int lpRow,
            int cut) {
        int points = plan[CutPlan.POINTS];
        int value = Lp.section(shape, Lp.VALUE, at, stride);
        int model = models(plan, side, from, stride);
        int first = LpShape.rowStart(shape, lpRow);
        int end = LpShape.variablesEnd(shape, lpRow);
        double constant =
                lp[Lp.section(shape, Lp.OFFSET, at, stride) + lpRow * stride] + numbers[plan[CutPlan.LIMITS] + side];
        for (int e = first; e < end; e++) {
            constant +=
                    lp[value + e * stride] * Samples.windowStart(plan, work, from, stride, LpShape.column(shape, e));
        }
        for (int p = 0; p < points; p++) {
            double height = constant;
            for (int e = first; e < end; e++) {
                int j = LpShape.column(shape, e);
                height += lp[value + e * stride]
                        * Samples.windowWidth(plan, work, from, stride, j)
                        * numbers[Samples.unit(plan, j) + p];
            }
            work[model + p * stride] = Math.max(height, cut == 0 ? -Rounding.LARGE : work[model + p * stride]);
        }
    }

    private static int nextPoint(int[] plan, double[] work, int from, int stride, int side, int last) {
        int values = Samples.values(plan, side, from, stride);
        int model = models(plan, side, from, stride);
        int used = last == LP_POINT ? (int) work[from + plan[CutPlan.ANCHOR] * stride] : last;
        work[model + used * stride] = Lp.INFINITE;
        int best = NO_POINT;
        double bestScore = -Lp.INFINITE;
        for (int p = 0; p < plan[CutPlan.POINTS]; p++) {
            double value = work[values + p * stride];
            double modelled = work[model + p * stride];
            double gap = value - modelled;
            double score = side == 0 ? -(value + modelled) : gap;
            score = gap > EXACT * Math.abs(value) ? score : -Lp.INFINITE;
            if (score > bestScore) {
                bestScore = score;
                best = p;
            }
        }
        return best;
    }

    private static int models(int[] plan, int side, int from, int stride) {
        return from + (plan[CutPlan.MODELS] + side * plan[CutPlan.POINTS]) * stride;
    }
}
