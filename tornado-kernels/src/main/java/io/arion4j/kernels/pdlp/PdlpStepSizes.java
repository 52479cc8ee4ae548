package io.arion4j.kernels.pdlp;

import static io.arion4j.kernels.pdlp.Lp.section;

/**
 * PDLP's constant step sizes τ, one for each column. PDHG converges if ‖A·√τ‖ ≤ 1. Rows have 1-norms of at most 1, so Pock
 * and Chambolle's τⱼ = 1/Σᵢ|Aᵢⱼ| ensures that, and a few power iterations find how much longer the steps can be.
 */
final class PdlpStepSizes {
    private static final int POWER_ITERATIONS = 6;

    /** The power method errs low. If this does not cover that, {@link PdlpCheck} sees the residual grow. */
    private static final double CAUTION = 0.85;

    private PdlpStepSizes() {}

    static void choose(int[] shape, double[] state, int at, int stride) {
        int a = section(shape, PdlpState.A, at, stride);
        int step = section(shape, PdlpState.STEP, at, stride);
        for (int j = 0; j < shape[LpShape.COLUMNS]; j++) {
            double norm = 1e-9;
            for (int k = LpShape.columnStart(shape, j); k < LpShape.columnEnd(shape, j); k++) {
                norm += Math.abs(state[a + LpShape.entryAt(shape, k) * stride]);
            }
            state[step + j * stride] = 1 / norm;
        }
        multiply(shape, state, at, stride, Math.max(0.998, CAUTION / squaredNorm(shape, state, at, stride)));
    }

    static void multiply(int[] shape, double[] state, int at, int stride, double factor) {
        for (int j = 0; j < shape[LpShape.COLUMNS]; j++) {
            state[section(shape, PdlpState.STEP, at, stride) + j * stride] *= factor;
        }
    }

    /** Estimates the largest eigenvalue of A·τ·Aᵀ, with X_NEXT and Y_NEXT as scratch space. */
    private static double squaredNorm(int[] shape, double[] state, int at, int stride) {
        int a = section(shape, PdlpState.A, at, stride);
        int x = section(shape, PdlpState.X_NEXT, at, stride);
        int y = section(shape, PdlpState.Y_NEXT, at, stride);
        for (int i = 0; i < shape[LpShape.ROWS]; i++) {
            // Irregular, and of both signs.
            state[y + i * stride] = (i % 31) * (i % 31 + 11) % 17 - 5.5;
        }
        double growth = 1;
        for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
            for (int j = 0; j < shape[LpShape.COLUMNS]; j++) {
                double sum = 0;
                for (int k = LpShape.columnStart(shape, j); k < LpShape.columnEnd(shape, j); k++) {
                    sum += state[a + LpShape.entryAt(shape, k) * stride] * state[y + LpShape.rowAt(shape, k) * stride];
                }
                state[x + j * stride] = sum * state[section(shape, PdlpState.STEP, at, stride) + j * stride];
            }
            double before = 1e-100;
            double after = 1e-100;
            for (int i = 0; i < shape[LpShape.ROWS]; i++) {
                double sum = 0;
                for (int e = LpShape.rowStart(shape, i); e < LpShape.rowStart(shape, i + 1); e++) {
                    sum += state[a + e * stride] * state[x + LpShape.column(shape, e) * stride];
                }
                before += state[y + i * stride] * state[y + i * stride];
                after += sum * sum;
                state[y + i * stride] = sum;
            }
            growth = Math.sqrt(after / before);
        }
        return Math.max(growth, 1e-3);
    }
}
