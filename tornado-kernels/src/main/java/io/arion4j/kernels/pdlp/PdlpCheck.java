package io.arion4j.kernels.pdlp;

import static io.arion4j.kernels.pdlp.Lp.section;

/** Decides after each period whether PDLP ends, restarts or goes on. It only steers: {@link SafeBound} proves. */
final class PdlpCheck {
    // Restart once the fixed-point residual has fallen enough, or has fallen somewhat and is rising again, or the
    // epoch has taken a large share of all iterations.
    private static final double SUFFICIENT_DECAY = 0.2;
    private static final double NECESSARY_DECAY = 0.8;
    private static final double LONGEST_EPOCH = 0.36;

    /** A residual that grows this much within an epoch shows that the steps are too long. */
    private static final double DIVERGENCE = 16;

    private static final double MOST_WEIGHT = 1e8;

    /** What an estimate must clear, relative to its size, for the safe bound to be likely to confirm it. */
    private static final double MARGIN = 1e-9;

    private PdlpCheck() {}

    static void check(int[] shape, double[] settings, double[] state, int at, int stride) {
        double iterations = state[at + PdlpState.ITERATIONS * stride] + PdlpStep.PERIOD;
        state[at + PdlpState.ITERATIONS * stride] = iterations;
        state[at + PdlpState.EPOCH * stride] += PdlpStep.PERIOD;
        int spent = iterations + PdlpStep.PERIOD > settings[PdlpSettings.ITERATION_LIMIT]
                ? PdlpState.STOPPED
                : PdlpState.RUNNING;
        int verdict = judge(shape, settings, state, at, stride, spent);
        state[at + PdlpState.VERDICT * stride] = verdict;
        if (verdict == PdlpState.RUNNING) {
            considerRestart(shape, state, at, stride);
        }
    }

    /** The verdict on the last PDHG point, or {@code otherwise} if it settles nothing. */
    private static int judge(int[] shape, double[] settings, double[] state, int at, int stride, int otherwise) {
        int variables = shape[LpShape.VARIABLES];
        double absolute = settings[PdlpSettings.ABSOLUTE_TOLERANCE];
        double relative = settings[PdlpSettings.RELATIVE_TOLERANCE];
        double combination = 0;
        double ray = 0;
        double raySize = 0;
        double objectiveExcess = -Lp.INFINITE;
        double violation = -1;
        for (int i = 0; i < shape[LpShape.ROWS]; i++) {
            int item = at + i * stride;
            int kind = LpShape.kind(shape, i);
            double norm = state[section(shape, PdlpState.ROW_NORM, item, stride)];
            double excess = norm * state[section(shape, PdlpState.ACTIVITY, item, stride)];
            double y = state[section(shape, PdlpState.Y_NEXT, item, stride)];
            double term = y * state[section(shape, PdlpState.B, item, stride)];
            combination += term;
            if (kind == LpShape.OBJECTIVE) {
                objectiveExcess = Math.max(objectiveExcess, norm > 0 ? excess : -Lp.INFINITE);
            } else {
                excess = kind == LpShape.EQUALITY ? Math.abs(excess) : excess;
                violation = Math.max(violation, excess - absolute - relative * norm);
                ray += term;
                raySize += Math.abs(y);
            }
        }
        int objectivePull = section(shape, PdlpState.OBJECTIVE_PULL, at, stride);
        for (int j = 0; j < variables; j++) {
            double pull = state[section(shape, PdlpState.CONSTRAINT_PULL, at, stride) + j * stride];
            ray -= Math.abs(pull);
            combination -= Math.abs(pull + state[objectivePull + j * stride]);
        }
        double origin = state[at + PdlpState.T_ORIGIN * stride];
        double unit = state[at + PdlpState.T_UNIT * stride];
        double weight = -state[objectivePull + variables * stride];
        double dual = weight > MARGIN ? origin + unit * (combination / Math.max(weight, MARGIN)) : -Lp.INFINITE;
        double t = state[section(shape, PdlpState.X_NEXT, at, stride) + variables * stride];
        double primal = origin + unit * t + objectiveExcess;

        double gap = primal - dual - absolute - relative * Math.abs(primal);
        double shortfall = settings[PdlpSettings.CUTOFF] - dual + MARGIN * Math.abs(dual);
        int verdict = Math.min(Math.max(gap, violation), shortfall) <= 0 ? PdlpState.CONVERGED : otherwise;
        return ray > MARGIN * raySize ? PdlpState.STOPPED : verdict;
    }

    private static void considerRestart(int[] shape, double[] state, int at, int stride) {
        double weight = state[at + PdlpState.WEIGHT * stride];
        double primalMove = primalDistance(shape, state, at, stride, PdlpState.X_REFLECTED);
        double dualMove = dualDistance(shape, state, at, stride, PdlpState.Y_REFLECTED);
        double residual = Math.sqrt(weight * primalMove + dualMove / weight);
        double decay = residual > state[at + PdlpState.LAST_RESIDUAL * stride] ? NECESSARY_DECAY : SUFFICIENT_DECAY;
        double progress = decay * state[at + PdlpState.RESTART_RESIDUAL * stride] - residual;
        double overtime =
                state[at + PdlpState.EPOCH * stride] - LONGEST_EPOCH * state[at + PdlpState.ITERATIONS * stride];
        double growth = residual - DIVERGENCE * state[at + PdlpState.RESTART_RESIDUAL * stride] - MARGIN;
        if (Math.max(Math.max(progress, overtime), growth) >= 0) {
            PdlpStepSizes.multiply(shape, state, at, stride, growth >= 0 ? 0.7 : 1);
            weight = rebalance(shape, state, at, stride, weight);
            residual = Math.sqrt(weight * primalMove + dualMove / weight);
            anchor(shape, state, at, stride, PdlpState.X, shape[LpShape.COLUMNS]);
            anchor(shape, state, at, stride, PdlpState.Y, shape[LpShape.ROWS]);
            state[at + PdlpState.WEIGHT * stride] = weight;
            state[at + PdlpState.RESTART_RESIDUAL * stride] = residual;
            state[at + PdlpState.EPOCH * stride] = 0;
        }
        state[at + PdlpState.LAST_RESIDUAL * stride] = residual;
    }

    /** The geometric mean of ω and ‖Δy‖/‖Δx‖ over the epoch, within a factor of 4 of ω. */
    private static double rebalance(int[] shape, double[] state, int at, int stride, double weight) {
        double primal = primalDistance(shape, state, at, stride, PdlpState.X_ANCHOR);
        double dual = dualDistance(shape, state, at, stride, PdlpState.Y_ANCHOR);
        double mean = Math.sqrt(weight * Math.sqrt((dual + 1e-40) / (primal + 1e-40)));
        double near = Math.max(0.25 * weight, Math.min(mean, 4 * weight));
        return Math.max(1 / MOST_WEIGHT, Math.min(near, MOST_WEIGHT));
    }

    /** The squared distance from X_NEXT, in the norm of the step sizes. */
    private static double primalDistance(int[] shape, double[] state, int at, int stride, int from) {
        double sum = 0;
        for (int j = 0; j < shape[LpShape.COLUMNS]; j++) {
            int item = at + j * stride;
            double move =
                    state[section(shape, PdlpState.X_NEXT, item, stride)] - state[section(shape, from, item, stride)];
            sum += move * move / state[section(shape, PdlpState.STEP, item, stride)];
        }
        return sum;
    }

    private static double dualDistance(int[] shape, double[] state, int at, int stride, int from) {
        double sum = 0;
        for (int i = 0; i < shape[LpShape.ROWS]; i++) {
            int item = at + i * stride;
            double move =
                    state[section(shape, PdlpState.Y_NEXT, item, stride)] - state[section(shape, from, item, stride)];
            sum += move * move;
        }
        return sum;
    }

    /** Makes the last PDHG point the iterate and its anchor. */
    private static void anchor(int[] shape, double[] state, int at, int stride, int iterate, int count) {
        for (int k = 0; k < count; k++) {
            int item = at + k * stride;
            double next = state[section(shape, iterate + 2, item, stride)];
            state[section(shape, iterate, item, stride)] = next;
            state[section(shape, iterate + 1, item, stride)] = next;
        }
    }
}
