package io.arion4j.kernels.pdlp;

import static io.arion4j.kernels.pdlp.Lp.section;

/**
 * PDLP's iteration: a PDHG step T, reflected and pulled towards an anchor as in Lu and Yang's restarted Halpern method.
 *
 * <pre>
 * x⁺ = clamp(x − (τ/ω)·(c + Aᵀy))      y⁺ = clamp(y + ω·(A·(2x⁺ − x) + b))
 * z ← λ·(2·T(z) − z) + (1 − λ)·anchor,  λ = (k + 1)/(k + 2), k iterations after a restart
 * </pre>
 *
 * <p>The work on an LP is a cycle of phases. Any number of lanes can share a phase, with a barrier after it, and the
 * result does not depend on their number.
 */
public final class PdlpStep {
    /** The iterations from one {@link PdlpCheck} to the next. */
    public static final int PERIOD = 16;

    /** The phases of a cycle: a primal and a dual one for each iteration, then the products, then the check. */
    public static final int PHASES = 2 * PERIOD + 2;

    private PdlpStep() {}

    /** Does one lane's share of a phase, unless the LP has ended. {@code settings} is a {@link PdlpSettings#code}. */
    public static void phase(
            int[] shape, double[] settings, double[] state, int at, int stride, int phase, int lane, int lanes) {
        if (state[at + PdlpState.VERDICT * stride] == PdlpState.RUNNING) {
            if (phase < 2 * PERIOD) {
                double k = state[at + PdlpState.EPOCH * stride] + (phase >> 1);
                double pull = 1 / (k + 2);
                if ((phase & 1) == 0) {
                    primal(shape, state, at, stride, pull, lane, lanes);
                } else {
                    dual(shape, state, at, stride, pull, lane, lanes);
                }
            } else if (phase == 2 * PERIOD) {
                products(shape, state, at, stride, lane, lanes);
            } else if (lane == 0) {
                PdlpCheck.check(shape, settings, state, at, stride);
            }
        }
    }

    /** Every phase of a cycle but the check, on one state that fills its array. */
    static void period(int[] shape, double[] state) {
        for (int iteration = 0; iteration < PERIOD; iteration++) {
            double pull = 1 / (state[PdlpState.EPOCH] + iteration + 2);
            primal(shape, state, 0, 1, pull, 0, 1);
            dual(shape, state, 0, 1, pull, 0, 1);
        }
        products(shape, state, 0, 1, 0, 1);
    }

    private static void primal(int[] shape, double[] state, int at, int stride, double pull, int lane, int lanes) {
        int variables = shape[LpShape.VARIABLES];
        int a = section(shape, PdlpState.A, at, stride);
        int y = section(shape, PdlpState.Y, at, stride);
        double inverseWeight = 1 / state[at + PdlpState.WEIGHT * stride];
        for (int j = lane; j < shape[LpShape.COLUMNS]; j += lanes) {
            double slope = j < variables ? 0 : 1;
            for (int k = LpShape.columnStart(shape, j); k < LpShape.columnEnd(shape, j); k++) {
                slope += state[a + LpShape.entryAt(shape, k) * stride] * state[y + LpShape.rowAt(shape, k) * stride];
            }
            int item = at + j * stride;
            double most = j < variables ? 1 : Lp.LARGEST;
            double step = state[section(shape, PdlpState.STEP, item, stride)] * inverseWeight;
            double next = state[section(shape, PdlpState.X, item, stride)] - step * slope;
            advance(shape, state, PdlpState.X, item, stride, Math.max(-most, Math.min(next, most)), pull);
        }
    }

    private static void dual(int[] shape, double[] state, int at, int stride, double pull, int lane, int lanes) {
        double weight = state[at + PdlpState.WEIGHT * stride];
        for (int i = lane; i < shape[LpShape.ROWS]; i += lanes) {
            int item = at + i * stride;
            double activity = activity(shape, state, at, stride, i, PdlpState.X_REFLECTED);
            double next = state[section(shape, PdlpState.Y, item, stride)] + weight * activity;
            double least = LpShape.kind(shape, i) == LpShape.EQUALITY ? -Lp.LARGEST : 0;
            advance(shape, state, PdlpState.Y, item, stride, Math.max(least, next), pull);
        }
    }

    /** The Halpern update of one coordinate. Its anchor, image and reflection are the sections after its own. */
    private static void advance(
            int[] shape, double[] state, int iterate, int item, int stride, double next, double pull) {
        double reflected = next + next - state[section(shape, iterate, item, stride)];
        double anchor = state[section(shape, iterate + 1, item, stride)];
        state[section(shape, iterate, item, stride)] = reflected + pull * (anchor - reflected);
        state[section(shape, iterate + 2, item, stride)] = next;
        state[section(shape, iterate + 3, item, stride)] = reflected;
    }

    private static double activity(int[] shape, double[] state, int at, int stride, int row, int point) {
        int a = section(shape, PdlpState.A, at, stride);
        int x = section(shape, point, at, stride);
        double sum = state[section(shape, PdlpState.B, at, stride) + row * stride];
        for (int e = LpShape.rowStart(shape, row); e < LpShape.rowStart(shape, row + 1); e++) {
            sum += state[a + e * stride] * state[x + LpShape.column(shape, e) * stride];
        }
        return sum;
    }

    /** The products with A that the check needs. */
    private static void products(int[] shape, double[] state, int at, int stride, int lane, int lanes) {
        int a = section(shape, PdlpState.A, at, stride);
        int y = section(shape, PdlpState.Y_NEXT, at, stride);
        for (int j = lane; j < shape[LpShape.COLUMNS]; j += lanes) {
            double objective = 0;
            double constraint = 0;
            for (int k = LpShape.columnStart(shape, j); k < LpShape.columnEnd(shape, j); k++) {
                int i = LpShape.rowAt(shape, k);
                double term = state[a + LpShape.entryAt(shape, k) * stride] * state[y + i * stride];
                if (LpShape.kind(shape, i) == LpShape.OBJECTIVE) {
                    objective += term;
                } else {
                    constraint += term;
                }
            }
            state[section(shape, PdlpState.OBJECTIVE_PULL, at, stride) + j * stride] = objective;
            state[section(shape, PdlpState.CONSTRAINT_PULL, at, stride) + j * stride] = constraint;
        }
        for (int i = lane; i < shape[LpShape.ROWS]; i += lanes) {
            state[section(shape, PdlpState.ACTIVITY, at, stride) + i * stride] =
                    activity(shape, state, at, stride, i, PdlpState.X_NEXT);
        }
    }
}
