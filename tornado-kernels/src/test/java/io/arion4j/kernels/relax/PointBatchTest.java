package io.arion4j.kernels.relax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.operator.Samples;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PointBatchTest {
    private static final int TAPES = Integer.getInteger("arion.test.scale", 1) * 2500;

    /** Not a multiple of any vector's length. */
    private static final int POINTS = 11;

    private final Samples samples = new Samples(7);

    @Test
    void simdEqualsScalarAndNeitherMakesNaN() {
        for (int i = 0; i < TAPES; i++) {
            Tape tape = RandomTapes.tape(samples);
            double[][] bounds = RandomTapes.box(samples);
            PointBatch simd = new VectorPointBatch(tape, POINTS);
            PointBatch scalar = PointBatch.scalar(tape, POINTS);

            // The second of two interleaved boxes.
            double[] box = new double[2 * tape.slotCount() * BoxPass.FIELDS];
            for (int j = 0; j < RandomTapes.VARIABLES; j++) {
                box[BoxPass.index(j, BoxPass.LOWER, 1, 2)] = Rounding.saturate(bounds[0][j]);
                box[BoxPass.index(j, BoxPass.UPPER, 1, 2)] = Rounding.saturate(bounds[1][j]);
                double[] coordinates = new double[POINTS];
                for (int k = 0; k < POINTS; k++) {
                    coordinates[k] = samples.inside(bounds[0][j], bounds[1][j]) / 2;
                }
                simd.setVariable(j, 1e-30, 2, coordinates, 0);
                scalar.setVariable(j, 1e-30, 2, coordinates, 0);
            }
            BoxPass.ranges(tape.code(), tape.constants(), tape.variableCount(), tape.slotCount(), box, 1, 2);
            BoxPass.envelopes(tape.code(), tape.constants(), tape.variableCount(), tape.slotCount(), box, 1, 2);
            simd.relax(box, 1, 2);
            scalar.relax(box, 1, 2);
            assertThat(Arrays.stream(box).allMatch(Double::isFinite))
                    .as("box of tape %d", i)
                    .isTrue();
            for (int row = 0; row < tape.rowCount(); row++) {
                for (int side = 0; side < 2; side++) {
                    simd.cut(row, side, box, 1, 2);
                    scalar.cut(row, side, box, 1, 2);
                    compare(i, tape, row, side, simd, scalar);
                }
            }
        }
    }

    private static void compare(int id, Tape tape, int row, int side, PointBatch simd, PointBatch scalar) {
        int slot = tape.row(row).slot();
        for (int k = 0; k < POINTS; k++) {
            checkEqual(id, "value", simd.value(slot, side, k), scalar.value(slot, side, k));
            checkEqual(id, "constant", simd.constants()[k], scalar.constants()[k]);
            for (int j : tape.row(row).variables()) {
                if (scalar.constants()[k] > -Rounding.UNBOUNDED) {
                    checkEqual(
                            id, "slope", simd.slopes()[simd.slopesAt(j) + k], scalar.slopes()[scalar.slopesAt(j) + k]);
                }
            }
        }
    }

    private static void checkEqual(int id, String what, double simd, double scalar) {
        if (simd != scalar || !Double.isFinite(simd)) {
            fail("tape %d: %s is %s with SIMD and %s without", id, what, simd, scalar);
        }
    }
}
