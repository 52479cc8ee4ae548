package io.arion4j;

import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.relax.BoxPass;
import io.arion4j.kernels.relax.PointBatch;
import io.arion4j.kernels.tape.Row;
import io.arion4j.kernels.tape.Tape;

/** One thread's scratch space for a {@link Relaxation}. It passes a box's points through the kernels a block at a time. */
final class BoxRelaxer {
    private static final int BLOCK = 64;

    private final Tape tape;
    private final Row row;
    private final double[] box;
    private final PointBatch batch;
    private final double[] coordinates = new double[BLOCK];

    BoxRelaxer(Tape tape) {
        this.tape = tape;
        row = tape.row(Tape.OBJECTIVE);
        box = new double[tape.slotCount() * BoxPass.FIELDS];
        batch = PointBatch.create(tape, BLOCK);
    }

    RelaxedBox relax(double[] lower, double[] upper, double[][] points) {
        int variables = tape.variableCount();
        for (int j = 0; j < variables; j++) {
            box[BoxPass.index(j, BoxPass.LOWER, 0, 1)] = Rounding.saturate(lower[j]);
            box[BoxPass.index(j, BoxPass.UPPER, 0, 1)] = Rounding.saturate(upper[j]);
        }
        RelaxedBox.Side convex = new RelaxedBox.Side(points.length, variables, Double.NEGATIVE_INFINITY);
        RelaxedBox.Side concave = new RelaxedBox.Side(points.length, variables, Double.POSITIVE_INFINITY);
        if (!BoxPass.ranges(tape.code(), tape.constants(), variables, tape.slotCount(), box, 0, 1)) {
            return new RelaxedBox(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, convex, concave);
        }
        BoxPass.envelopes(tape.code(), tape.constants(), variables, tape.slotCount(), box, 0, 1);
        for (int first = 0; first < points.length; first += BLOCK) {
            load(points, first);
            collect(0, convex, first);
            collect(1, concave, first);
        }
        return new RelaxedBox(
                Rounding.hostLower(box[BoxPass.index(row.slot(), BoxPass.LOWER, 0, 1)]),
                Rounding.hostUpper(box[BoxPass.index(row.slot(), BoxPass.UPPER, 0, 1)]),
                convex,
                concave);
    }

    /** Relaxes the block of points that starts at {@code first}. The last point fills up a short block. */
    private void load(double[][] points, int first) {
        for (int j = 0; j < tape.variableCount(); j++) {
            for (int i = 0; i < BLOCK; i++) {
                coordinates[i] = points[Math.min(first + i, points.length - 1)][j];
            }
            batch.setVariable(j, 0, 1, coordinates, 0);
        }
        batch.relax(box, 0, 1);
    }

    /** The kernels see side 1, the concave one, as the convex side of the negated expression. */
    private void collect(int side, RelaxedBox.Side results, int first) {
        double sign = 1 - 2 * side;
        batch.cut(Tape.OBJECTIVE, side, box, 0, 1);
        for (int i = 0; i < Math.min(BLOCK, results.values.length - first); i++) {
            double value = batch.value(row.slot(), side, i);
            if (value > -Rounding.LARGE && batch.constants()[i] > -Rounding.LARGE) {
                results.values[first + i] = sign * value;
                int at = (first + i) * tape.variableCount();
                for (int j : row.variables()) {
                    results.slopes[at + j] = sign * batch.slopes()[batch.slopesAt(j) + i];
                }
            }
        }
    }
}
