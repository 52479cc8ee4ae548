package io.arion4j.kernels.lp;

import static io.arion4j.kernels.lp.Lp.section;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link PdlpStep} on as many interleaved states as a vector has lanes, with the same operations in the same order. No
 * vector passes between these methods, because one that crosses a call that is not inlined is allocated.
 */
final class SimdPdlpStep {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
    static final int LANES = S.length();

    private SimdPdlpStep() {}

    /** Every phase of a cycle but the check. */
    static void period(int[] shape, double[] state) {
        for (int iteration = 0; iteration < PdlpStep.PERIOD; iteration++) {
            primal(shape, state);
            advance(shape, state, PdlpState.X, shape[LpShape.COLUMNS], iteration);
            activities(shape, state, PdlpState.X_REFLECTED);
            dual(shape, state);
            advance(shape, state, PdlpState.Y, shape[LpShape.ROWS], iteration);
        }
        pulls(shape, state);
        activities(shape, state, PdlpState.X_NEXT);
    }

    private static void primal(int[] shape, double[] state) {
        int variables = shape[LpShape.VARIABLES];
        int a = section(shape, PdlpState.A, 0, LANES);
        int y = section(shape, PdlpState.Y, 0, LANES);
        int x = section(shape, PdlpState.X, 0, LANES);
        int steps = section(shape, PdlpState.STEP, 0, LANES);
        int out = section(shape, PdlpState.X_NEXT, 0, LANES);
        int entries = shape[LpShape.COLUMN_ENTRY];
        int rows = shape[LpShape.COLUMN_ROW];
        DoubleVector inverseWeight = broadcast(S, 1.0).div(fromArray(S, state, PdlpState.WEIGHT * LANES));
        for (int j = 0; j <= variables; j++) {
            DoubleVector slope = broadcast(S, j < variables ? 0.0 : 1.0);
            for (int k = LpShape.columnStart(shape, j), end = LpShape.columnEnd(shape, j); k < end; k++) {
                DoubleVector entry = fromArray(S, state, a + shape[entries + k] * LANES);
                slope = slope.add(entry.mul(fromArray(S, state, y + shape[rows + k] * LANES)));
            }
            DoubleVector most = broadcast(S, j < variables ? 1 : Lp.LARGEST);
            DoubleVector least = most.neg();
            DoubleVector step = fromArray(S, state, steps + j * LANES).mul(inverseWeight);
            DoubleVector next = fromArray(S, state, x + j * LANES).sub(step.mul(slope));
            next.blend(most, most.lt(next)).blend(least, next.lt(least)).intoArray(state, out + j * LANES);
        }
    }

    private static void activities(int[] shape, double[] state, int point) {
        int a = section(shape, PdlpState.A, 0, LANES);
        int x = section(shape, point, 0, LANES);
        int b = section(shape, PdlpState.B, 0, LANES);
        int out = section(shape, PdlpState.ACTIVITY, 0, LANES);
        int columns = shape[LpShape.ENTRY_COLUMN];
        for (int i = 0; i < shape[LpShape.ROWS]; i++) {
            DoubleVector sum = fromArray(S, state, b + i * LANES);
            for (int e = LpShape.rowStart(shape, i), end = LpShape.rowStart(shape, i + 1); e < end; e++) {
                DoubleVector entry = fromArray(S, state, a + e * LANES);
                sum = sum.add(entry.mul(fromArray(S, state, x + shape[columns + e] * LANES)));
            }
            sum.intoArray(state, out + i * LANES);
        }
    }

    private static void dual(int[] shape, double[] state) {
        int y = section(shape, PdlpState.Y, 0, LANES);
        int activity = section(shape, PdlpState.ACTIVITY, 0, LANES);
        int out = section(shape, PdlpState.Y_NEXT, 0, LANES);
        DoubleVector weight = fromArray(S, state, PdlpState.WEIGHT * LANES);
        for (int i = 0; i < shape[LpShape.ROWS]; i++) {
            DoubleVector move = weight.mul(fromArray(S, state, activity + i * LANES));
            DoubleVector next = fromArray(S, state, y + i * LANES).add(move);
            DoubleVector least = broadcast(S, LpShape.kind(shape, i) == LpShape.EQUALITY ? -Lp.LARGEST : 0);
            next.blend(least, next.lt(least)).intoArray(state, out + i * LANES);
        }
    }

    private static void advance(int[] shape, double[] state, int iterate, int count, int iteration) {
        int current = section(shape, iterate, 0, LANES);
        int anchor = section(shape, iterate + 1, 0, LANES);
        int image = section(shape, iterate + 2, 0, LANES);
        int reflection = section(shape, iterate + 3, 0, LANES);
        DoubleVector pull = broadcast(S, 1.0)
                .div(fromArray(S, state, PdlpState.EPOCH * LANES).add(iteration + 2.0));
        for (int k = 0; k < count * LANES; k += LANES) {
            DoubleVector next = fromArray(S, state, image + k);
            DoubleVector reflected = next.add(next).sub(fromArray(S, state, current + k));
            reflected
                    .add(pull.mul(fromArray(S, state, anchor + k).sub(reflected)))
                    .intoArray(state, current + k);
            reflected.intoArray(state, reflection + k);
        }
    }

    private static void pulls(int[] shape, double[] state) {
        int a = section(shape, PdlpState.A, 0, LANES);
        int y = section(shape, PdlpState.Y_NEXT, 0, LANES);
        for (int j = 0; j < shape[LpShape.COLUMNS]; j++) {
            DoubleVector objective = broadcast(S, 0.0);
            DoubleVector constraint = broadcast(S, 0.0);
            for (int k = LpShape.columnStart(shape, j), end = LpShape.columnEnd(shape, j); k < end; k++) {
                int i = LpShape.rowAt(shape, k);
                DoubleVector term = fromArray(S, state, a + LpShape.entryAt(shape, k) * LANES)
                        .mul(fromArray(S, state, y + i * LANES));
                // A branch here would leave a path that one model never takes and the next does, to be compiled again.
                double share = LpShape.kind(shape, i) == LpShape.OBJECTIVE ? 1 : 0;
                objective = objective.add(term.mul(share));
                constraint = constraint.add(term.mul(1 - share));
            }
            objective.intoArray(state, section(shape, PdlpState.OBJECTIVE_PULL, j * LANES, LANES));
            constraint.intoArray(state, section(shape, PdlpState.CONSTRAINT_PULL, j * LANES, LANES));
        }
    }
}
