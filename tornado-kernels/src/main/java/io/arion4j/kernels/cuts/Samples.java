package io.arion4j.kernels.cuts;

import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.pdlp.Lp;
import io.arion4j.kernels.relax.PointPass;
import io.arion4j.kernels.relax.RowTable;

/** GroupMethod's kernels for the points of a box: the relaxations at each, and the MultiSobol scan over them. */
public final class Samples {
    private Samples() {}

    /** Stores every side's relaxation at point p, using a lane's scratch space. */
    public static void evaluate(
            int[] code,
            double[] numbers,
            int[] rows,
            int[] plan,
            double[] work,
            int from,
            int stride,
            int lane,
            int p) {
        int variables = plan[CutPlan.VARIABLES];
        int scratch = CutPlan.scratch(plan, lane, from, stride);

        for (int j = 0; j < variables; j++) {
            PointPass.setVariable(work, j, coordinate(numbers, plan, work, from, stride, j, p), scratch, stride);
        }
        PointPass.relax(code, numbers, variables, plan[CutPlan.SLOTS], work, from, stride, work, scratch, stride);
        for (int side = 0; side < plan[CutPlan.SIDES]; side++) {
            int slot = RowTable.slot(rows, CutPlan.side(plan, side, CutPlan.ROW));
            double value = PointPass.value(work, slot, CutPlan.side(plan, side, CutPlan.NEGATED), scratch, stride);
            work[values(plan, side, from, stride) + p * stride] = Math.max(value, -Rounding.LARGE);
        }
    }

    /**
     * Finds the anchor: of the points that violate the relaxed constraints least, the one with the lowest relaxed
     * objective. It becomes the LP's point. If {@code zoom} is 1, the window then shrinks around it.
     */
    public static void scan(
            double[] numbers,
            int[] plan,
            int[] shape,
            double[] lp,
            int at,
            double[] work,
            int from,
            int stride,
            int zoom) {
        int anchor = 0;
        double leastViolation = Lp.INFINITE;
        double leastObjective = Lp.INFINITE;
        for (int p = 0; p < plan[CutPlan.POINTS]; p++) {
            double violation = 0;
            for (int side = 1; side < plan[CutPlan.SIDES]; side++) {
                double excess =
                        work[values(plan, side, from, stride) + p * stride] - numbers[plan[CutPlan.LIMITS] + side];
                violation += excess > 0 ? excess : 0;
            }
            // Not values(plan, 0, ...): TornadoVM drops whatever follows a load that a constant has made dead.
            double objective = work[from + (plan[CutPlan.VALUES] + p) * stride];
            double gain = violation == leastViolation ? leastObjective - objective : leastViolation - violation;
            if (gain > 0) {
                anchor = p;
                leastViolation = violation;
                leastObjective = objective;
            }
        }
        work[from + plan[CutPlan.ANCHOR] * stride] = anchor;
        for (int j = 0; j < plan[CutPlan.VARIABLES]; j++) {
            double x = coordinate(numbers, plan, work, from, stride, j, anchor);
            double start = windowStart(plan, work, from, stride, j);
            double width = windowWidth(plan, work, from, stride, j);
            double radius = numbers[plan[CutPlan.SCAN_RADIUS]] * width;
            lp[Lp.section(shape, Lp.POINT, at, stride) + j * stride] = x;
            if (zoom == 1) {
                setWindow(
                        plan, work, from, stride, j, Math.max(start, x - radius), Math.min(start + width, x + radius));
            }
        }
    }

    /** Where a side's values at the points start. */
    static int values(int[] plan, int side, int from, int stride) {
        return from + (plan[CutPlan.VALUES] + side * plan[CutPlan.POINTS]) * stride;
    }

    /** Where a variable's coordinates in the unit cube start in the plan's numbers. */
    static int unit(int[] plan, int variable) {
        return plan[CutPlan.UNIT_POINTS] + variable * plan[CutPlan.POINTS];
    }

    public static double coordinate(
            double[] numbers, int[] plan, double[] work, int from, int stride, int variable, int point) {
        return windowStart(plan, work, from, stride, variable)
                + windowWidth(plan, work, from, stride, variable) * numbers[unit(plan, variable) + point];
    }

    static void setWindow(int[] plan, double[] work, int from, int stride, int variable, double start, double end) {
        work[from + (plan[CutPlan.WINDOW] + 2 * variable) * stride] = start;
        work[from + (plan[CutPlan.WINDOW] + 2 * variable + 1) * stride] = end - start;
    }

    static double windowStart(int[] plan, double[] work, int from, int stride, int variable) {
        return work[from + (plan[CutPlan.WINDOW] + 2 * variable) * stride];
    }

    static double windowWidth(int[] plan, double[] work, int from, int stride, int variable) {
        return work[from + (plan[CutPlan.WINDOW] + 2 * variable + 1) * stride];
    }
}
