package io.arion4j.kernels.pdlp;

import static io.arion4j.kernels.pdlp.Lp.section;

/**
 * Takes an LP into PDLP's scaled form, and its result back out. The box becomes [−1, 1]ⁿ, and each row gets a
 * 1-norm of at most 1.
 *
 * <p>The LP lies at {@code at} and its state at {@code to}, each with its own stride.
 */
public final class PdlpScaling {
    private static final double TINY = 1e-30;
    private static final double LARGEST_WARM_START = 1e6;

    private PdlpScaling() {}

    /** Sets up the state, with the LP's point and multipliers as the first iterate. */
    public static void start(
            int[] shape, double[] lp, int at, int stride, double[] state, int to, int step, double iterationLimit) {
        double farthestEnd = scaleColumns(shape, lp, at, stride, state, to, step);
        double floor = centerRows(shape, lp, at, stride, state, to, step);
        int verdict = iterationLimit < PdlpStep.PERIOD ? PdlpState.DECLINED : PdlpState.RUNNING;
        verdict = Math.min(Lp.LARGEST - farthestEnd, floor + Lp.INFINITE) > 0 ? verdict : PdlpState.DECLINED;
        if (verdict == PdlpState.RUNNING) {
            scaleRows(shape, lp, at, stride, state, to, step, floor);
            PdlpStepSizes.choose(shape, state, to, step);
        }
        state[to + PdlpState.VERDICT * step] = verdict;
        state[to + PdlpState.ITERATIONS * step] = 0;
        state[to + PdlpState.EPOCH * step] = 0;
        state[to + PdlpState.WEIGHT * step] = 1;
        state[to + PdlpState.RESTART_RESIDUAL * step] = Lp.INFINITE;
        state[to + PdlpState.LAST_RESIDUAL * step] = Lp.INFINITE;
    }

    /** Scales the point, parks the box's center and radius in two free sections, and returns its farthest end. */
    private static double scaleColumns(int[] shape, double[] lp, int at, int stride, double[] state, int to, int step) {
        int variables = shape[LpShape.VARIABLES];
        int anchor = section(shape, PdlpState.X_ANCHOR, to, step);
        int iterate = section(shape, PdlpState.X, to, step);
        double farthestEnd = 0;
        for (int j = 0; j < variables; j++) {
            double lower = clamp(lp[section(shape, Lp.LOWER, at, stride) + j * stride], Lp.LARGEST);
            double upper = clamp(lp[section(shape, Lp.UPPER, at, stride) + j * stride], Lp.LARGEST);
            double center = 0.5 * (lower + upper);
            double radius = 0.5 * (upper - lower);
            double point = clamp(lp[section(shape, Lp.POINT, at, stride) + j * stride], Lp.LARGEST);
            farthestEnd = Math.max(farthestEnd, Math.max(Math.abs(lower), Math.abs(upper)));
            state[section(shape, PdlpState.X_NEXT, to, step) + j * step] = center;
            state[section(shape, PdlpState.X_REFLECTED, to, step) + j * step] = radius;
            double x = clamp((point - center) / Math.max(radius, TINY), 1);
            state[anchor + j * step] = x;
            state[iterate + j * step] = x;
        }
        state[anchor + variables * step] = 0;
        state[iterate + variables * step] = 0;
        return farthestEnd;
    }

    /**
     * Writes each row about the box's center, and chooses the origin and unit of t from the objective's value there and
     * its floor: the best bound that one row gives. Returns that floor.
     */
    private static double centerRows(int[] shape, double[] lp, int at, int stride, double[] state, int to, int step) {
        int center = section(shape, PdlpState.X_NEXT, to, step);
        int radius = section(shape, PdlpState.X_REFLECTED, to, step);
        int value = section(shape, Lp.VALUE, at, stride);
        int a = section(shape, PdlpState.A, to, step);
        double origin = -Lp.INFINITE;
        double floor = -Lp.INFINITE;
        double widest = TINY;
        for (int i = 0; i < shape[LpShape.ROWS]; i++) {
            double middle = lp[section(shape, Lp.OFFSET, at, stride) + i * stride];
            double spread = 0;
            int end = LpShape.variablesEnd(shape, i);
            for (int e = LpShape.rowStart(shape, i); e < end; e++) {
                int j = LpShape.column(shape, e);
                double scaled = lp[value + e * stride] * state[radius + j * step];
                middle += lp[value + e * stride] * state[center + j * step];
                spread += Math.abs(scaled);
                state[a + e * step] = scaled;
            }
            state[section(shape, PdlpState.B, to, step) + i * step] = middle;
            state[section(shape, PdlpState.ROW_NORM, to, step) + i * step] = spread;
            if (LpShape.kind(shape, i) == LpShape.OBJECTIVE) {
                origin = Math.max(origin, middle);
                floor = Math.max(floor, middle - spread);
                widest = Math.max(widest, spread);
            }
        }
        state[to + PdlpState.T_ORIGIN * step] = origin;
        state[to + PdlpState.T_UNIT * step] = 0.5 * (origin - floor > TINY ? origin - floor : widest);
        return floor;
    }

    /** Normalizes the rows and their multipliers, and leaves out the rows that cannot bind anywhere in the box. */
    private static void scaleRows(
            int[] shape, double[] lp, int at, int stride, double[] state, int to, int step, double floor) {
        int a = section(shape, PdlpState.A, to, step);
        int b = section(shape, PdlpState.B, to, step);
        int rowNorm = section(shape, PdlpState.ROW_NORM, to, step);
        double origin = state[to + PdlpState.T_ORIGIN * step];
        double unit = state[to + PdlpState.T_UNIT * step];
        for (int i = 0; i < shape[LpShape.ROWS]; i++) {
            int kind = LpShape.kind(shape, i);
            double middle = state[b + i * step];
            double spread = state[rowNorm + i * step];
            double norm = Math.max(Math.max(spread, Math.abs(middle)), TINY);
            double excess = middle + spread;
            if (kind == LpShape.OBJECTIVE) {
                state[a + (LpShape.rowStart(shape, i + 1) - 1) * step] = -unit;
                norm = spread + unit;
                excess -= floor;
                middle -= origin;
            }
            excess = kind == LpShape.EQUALITY ? middle + 1e299 : excess;
            double scale = excess >= 0 ? 1 / norm : 0;
            norm = excess >= 0 ? norm : 0;
            for (int e = LpShape.rowStart(shape, i); e < LpShape.rowStart(shape, i + 1); e++) {
                state[a + e * step] *= scale;
            }
            state[b + i * step] = middle * scale;
            state[rowNorm + i * step] = norm;
            double multiplier = lp[section(shape, Lp.MULTIPLIER, at, stride) + i * stride];
            double y = clamp(multiplier * norm / unit, LARGEST_WARM_START);
            state[section(shape, PdlpState.Y, to, step) + i * step] = y;
            state[section(shape, PdlpState.Y_ANCHOR, to, step) + i * step] = y;
        }
    }

    /** Writes the status and the iteration count to the LP. If PDLP has ended, also the point and what is proven. */
    public static void report(int[] shape, double[] lp, int at, int stride, double[] state, int to, int step) {
        int verdict = (int) state[to + PdlpState.VERDICT * step];
        double iterations = state[to + PdlpState.ITERATIONS * step];
        int status = verdict == PdlpState.CONVERGED ? Lp.SOLVED : Lp.OPEN;
        lp[at + Lp.STATUS * stride] = verdict == PdlpState.RUNNING ? Lp.RUNNING : status;
        lp[at + Lp.ITERATIONS * stride] = iterations;
        if (verdict * iterations > 0) {
            unscale(shape, lp, at, stride, state, to, step);
            SafeBound.raise(shape, lp, at, stride);
        }
        if (verdict == PdlpState.STOPPED) {
            SafeBound.checkRay(shape, lp, at, stride);
        }
    }

    private static void unscale(int[] shape, double[] lp, int at, int stride, double[] state, int to, int step) {
        for (int j = 0; j < shape[LpShape.VARIABLES]; j++) {
            double lower = lp[section(shape, Lp.LOWER, at, stride) + j * stride];
            double upper = lp[section(shape, Lp.UPPER, at, stride) + j * stride];
            double share = 0.5 + 0.5 * state[section(shape, PdlpState.X_NEXT, to, step) + j * step];
            lp[section(shape, Lp.POINT, at, stride) + j * stride] = Math.min(lower + share * (upper - lower), upper);
        }
        double unit = state[to + PdlpState.T_UNIT * step];
        for (int i = 0; i < shape[LpShape.ROWS]; i++) {
            double y = state[section(shape, PdlpState.Y_NEXT, to, step) + i * step];
            double norm = state[section(shape, PdlpState.ROW_NORM, to, step) + i * step];
            lp[section(shape, Lp.MULTIPLIER, at, stride) + i * stride] = y * unit / Math.max(norm, TINY);
        }
    }

    private static double clamp(double value, double most) {
        return Math.max(-most, Math.min(value, most));
    }
}
