package io.arion4j.kernels.pdlp;

import static io.arion4j.kernels.pdlp.Lp.section;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link PdlpStep} on as many interleaved states as a vector has lanes, with the same operations in the same order. No
 * vector passes between these methods, because one that crosses a call that is not inlined is allocated.
 */
final class SimdPdlpStep {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
    static final int LANES = S.length();

    private final int[] shape;
    private final SimdProduct byRows;
    private final SimdProduct byColumns;

    /** For the rows that the shape now uses. Threads may share it. */
    SimdPdlpStep(int[] shape) {
        this.shape = shape;
        byRows = SimdProduct.byRows(shape);
        byColumns = SimdProduct.byColumns(shape);
    }

    /** Every phase of a cycle but the check. Until the last of them, the two pulls hold c and c + Aᵀy. */
    void period(double[] state) {
        int cost = at(PdlpState.OBJECTIVE_PULL);
        int t = cost + shape[LpShape.VARIABLES] * LANES;
        Arrays.fill(state, cost, t, 0);
        Arrays.fill(state, t, t + LANES, 1);
        for (int iteration = 0; iteration < PdlpStep.PERIOD; iteration++) {
            byColumns.multiplyAdd(state, at(PdlpState.Y), cost, at(PdlpState.CONSTRAINT_PULL));
            primal(shape, state);
            advance(shape, state, PdlpState.X, shape[LpShape.COLUMNS], iteration);
            byRows.multiplyAdd(state, at(PdlpState.X_REFLECTED), at(PdlpState.B), at(PdlpState.ACTIVITY));
            dual(shape, state);
            advance(shape, state, PdlpState.Y, shape[LpShape.ROWS], iteration);
        }
        pull(state, true, PdlpState.OBJECTIVE_PULL);
        pull(state, false, PdlpState.CONSTRAINT_PULL);
        byRows.multiplyAdd(state, at(PdlpState.X_NEXT), at(PdlpState.B), at(PdlpState.ACTIVITY));
    }

    private int at(int section) {
        return section(shape, section, 0, LANES);
    }

    /** Aᵀ·Y_NEXT over the objective rows or over the others, with ACTIVITY as scratch space. */
    private void pull(double[] state, boolean objective, int out) {
        int y = at(PdlpState.ACTIVITY);
        int rows = 0;
        Arrays.fill(state, y, y + shape[LpShape.ROWS] * LANES, 0);
        for (int i = 0; i < shape[LpShape.ROWS]; i++) {
            if ((LpShape.kind(shape, i) == LpShape.OBJECTIVE) == objective) {
                System.arraycopy(state, at(PdlpState.Y_NEXT) + i * LANES, state, y + i * LANES, LANES);
                rows++;
            }
        }
        Arrays.fill(state, at(out), at(out) + shape[LpShape.COLUMNS] * LANES, 0);
        if (rows > 0) {
            byColumns.multiplyAdd(state, y, at(out), at(out));
        }
    }

    private static void primal(int[] shape, double[] state) {
        int variables = shape[LpShape.VARIABLES];
        int x = section(shape, PdlpState.X, 0, LANES);
        int slope = section(shape, PdlpState.CONSTRAINT_PULL, 0, LANES);
        int steps = section(shape, PdlpState.STEP, 0, LANES);
        int out = section(shape, PdlpState.X_NEXT, 0, LANES);
        DoubleVector inverseWeight = broadcast(S, 1.0).div(fromArray(S, state, PdlpState.WEIGHT * LANES));
        for (int j = 0; j <= variables; j++) {
            double most = j < variables ? 1 : Lp.LARGEST;
            DoubleVector step = fromArray(S, state, steps + j * LANES).mul(inverseWeight);
            DoubleVector next =
                    fromArray(S, state, x + j * LANES).sub(step.mul(fromArray(S, state, slope + j * LANES)));
            next.min(broadcast(S, most)).max(broadcast(S, -most)).intoArray(state, out + j * LANES);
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
            next.max(least).intoArray(state, out + i * LANES);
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
}
