package io.arion4j.kernels.lp;

import static io.arion4j.kernels.lp.Lp.section;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** {@link PdlpStep} on as many interleaved states as a vector has lanes, with the same operations in the same order. */
final class SimdPdlpStep {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();

    private SimdPdlpStep() {}

    /** Every phase of a cycle but the check. */
    static void period(int[] shape, double[] state) {
        for (int iteration = 0; iteration < PdlpStep.PERIOD; iteration++) {
            primal(shape, state, iteration);
            dual(shape, state, iteration);
        }
        pulls(shape, state);
        activities(shape, state);
    }

    private static void primal(int[] shape, double[] state, int iteration) {
        int variables = shape[LpShape.VARIABLES];
        int a = section(shape, PdlpState.A, 0, LANES);
        int y = section(shape, PdlpState.Y, 0, LANES);
        DoubleVector pull = pull(state, iteration);
        DoubleVector inverseWeight = all(1).div(load(state, PdlpState.WEIGHT * LANES));
        for (int j = 0; j <= variables; j++) {
            DoubleVector slope = all(j < variables ? 0 : 1);
            for (int k = LpShape.columnStart(shape, j), end = LpShape.columnEnd(shape, j); k < end; k++) {
                DoubleVector entry = load(state, a + LpShape.entryAt(shape, k) * LANES);
                slope = slope.add(entry.mul(load(state, y + LpShape.rowAt(shape, k) * LANES)));
            }
            int item = j * LANES;
            double most = j < variables ? 1 : Lp.LARGEST;
            DoubleVector step =
                    load(state, section(shape, PdlpState.STEP, item, LANES)).mul(inverseWeight);
            DoubleVector next =
                    load(state, section(shape, PdlpState.X, item, LANES)).sub(step.mul(slope));
            next = next.blend(all(most), all(most).lt(next));
            advance(shape, state, PdlpState.X, item, next.blend(all(-most), next.lt(all(-most))), pull);
        }
    }

    private static void dual(int[] shape, double[] state, int iteration) {
        int a = section(shape, PdlpState.A, 0, LANES);
        int x = section(shape, PdlpState.X_REFLECTED, 0, LANES);
        DoubleVector pull = pull(state, iteration);
        DoubleVector weight = load(state, PdlpState.WEIGHT * LANES);
        for (int i = 0; i < shape[LpShape.ROWS]; i++) {
            int item = i * LANES;
            // The loop stays here: a vector returned from a call that is not inlined would be allocated.
            DoubleVector activity = load(state, section(shape, PdlpState.B, item, LANES));
            for (int e = LpShape.rowStart(shape, i), end = LpShape.rowStart(shape, i + 1); e < end; e++) {
                activity =
                        activity.add(load(state, a + e * LANES).mul(load(state, x + LpShape.column(shape, e) * LANES)));
            }
            DoubleVector next =
                    load(state, section(shape, PdlpState.Y, item, LANES)).add(weight.mul(activity));
            DoubleVector least = all(LpShape.kind(shape, i) == LpShape.EQUALITY ? -Lp.LARGEST : 0);
            advance(shape, state, PdlpState.Y, item, next.blend(least, next.lt(least)), pull);
        }
    }

    private static void advance(
            int[] shape, double[] state, int iterate, int item, DoubleVector next, DoubleVector pull) {
        int current = section(shape, iterate, item, LANES);
        DoubleVector reflected = next.add(next).sub(load(state, current));
        DoubleVector anchor = load(state, section(shape, iterate + 1, item, LANES));
        reflected.add(pull.mul(anchor.sub(reflected))).intoArray(state, current);
        next.intoArray(state, section(shape, iterate + 2, item, LANES));
        reflected.intoArray(state, section(shape, iterate + 3, item, LANES));
    }

    private static void pulls(int[] shape, double[] state) {
        int a = section(shape, PdlpState.A, 0, LANES);
        int y = section(shape, PdlpState.Y_NEXT, 0, LANES);
        for (int j = 0; j <= shape[LpShape.VARIABLES]; j++) {
            DoubleVector objective = all(0);
            DoubleVector constraint = all(0);
            for (int k = LpShape.columnStart(shape, j), end = LpShape.columnEnd(shape, j); k < end; k++) {
                int i = LpShape.rowAt(shape, k);
                DoubleVector term =
                        load(state, a + LpShape.entryAt(shape, k) * LANES).mul(load(state, y + i * LANES));
                if (LpShape.kind(shape, i) == LpShape.OBJECTIVE) {
                    objective = objective.add(term);
                } else {
                    constraint = constraint.add(term);
                }
            }
            objective.intoArray(state, section(shape, PdlpState.OBJECTIVE_PULL, j * LANES, LANES));
            constraint.intoArray(state, section(shape, PdlpState.CONSTRAINT_PULL, j * LANES, LANES));
        }
    }

    private static void activities(int[] shape, double[] state) {
        int a = section(shape, PdlpState.A, 0, LANES);
        int x = section(shape, PdlpState.X_NEXT, 0, LANES);
        for (int i = 0; i < shape[LpShape.ROWS]; i++) {
            DoubleVector activity = load(state, section(shape, PdlpState.B, i * LANES, LANES));
            for (int e = LpShape.rowStart(shape, i), end = LpShape.rowStart(shape, i + 1); e < end; e++) {
                activity =
                        activity.add(load(state, a + e * LANES).mul(load(state, x + LpShape.column(shape, e) * LANES)));
            }
            activity.intoArray(state, section(shape, PdlpState.ACTIVITY, i * LANES, LANES));
        }
    }

    private static DoubleVector pull(double[] state, int iteration) {
        return all(1).div(load(state, PdlpState.EPOCH * LANES).add(all(iteration + 2)));
    }

    private static DoubleVector load(double[] state, int index) {
        return DoubleVector.fromArray(SPECIES, state, index);
    }

    private static DoubleVector all(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }
}
