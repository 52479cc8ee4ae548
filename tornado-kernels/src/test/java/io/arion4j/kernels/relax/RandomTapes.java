package io.arion4j.kernels.relax;

import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.operator.Samples;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;

/** Random compositions of every instruction, with shared slots. Each slot is a row. */
final class RandomTapes {
    static final int VARIABLES = 3;

    private static final Curve[] CURVES = Curve.values();

    private RandomTapes() {}

    static Tape tape(Samples samples) {
        TapeBuilder builder = new TapeBuilder(VARIABLES);
        int slotCount = VARIABLES + 2 + samples.below(7);
        for (int slot = VARIABLES; slot < slotCount; slot++) {
            int a = slot - 1 - samples.below(Math.min(slot, 3));
            int b = (a + 1 + samples.below(slot - 1)) % slot;
            Curve curve = CURVES[samples.below(samples.below(2) == 0 ? 8 : CURVES.length)];
            double weight = samples.below(3) == 0 ? -1 : samples.scaled(-2, 2);
            int added =
                    switch (samples.below(10)) {
                        case 0, 1, 2 -> builder.linear(samples.below(3), new int[] {a, b}, new double[] {1, weight});
                        case 3, 4 -> builder.product(a, samples.below(9) == 0 ? a : b);
                        case 5 -> samples.below(2) == 0 ? builder.min(a, b) : builder.max(a, b);
                        default -> builder.curve(curve, a, samples.parameter(curve));
                    };
            builder.constrain(added, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        return builder.build(slotCount - 1);
    }

    /** The lower bounds and the upper bounds. */
    static double[][] box(Samples samples) {
        double[][] box = new double[2][VARIABLES];
        boolean ordinary = samples.below(2) == 0;
        for (int j = 0; j < VARIABLES; j++) {
            double start = samples.between(-3, 2);
            double[] interval = ordinary ? new double[] {start, start + samples.between(0, 4)} : samples.interval();
            box[0][j] = interval[0];
            box[1][j] = interval[1];
        }
        return box;
    }

    static double[] point(Samples samples, double[][] box) {
        double[] point = new double[VARIABLES];
        for (int j = 0; j < VARIABLES; j++) {
            point[j] = samples.inside(box[0][j], box[1][j]);
        }
        return point;
    }

    /** Every slot's value, or no values if one of them is undefined or overflows. */
    static double[] evaluate(Tape tape, double[] point) {
        double[] values = new double[tape.slotCount()];
        for (int slot = 0; slot < values.length; slot++) {
            int count = tape.operandCount(slot);
            double a = count == 0 ? 0 : values[tape.operand(slot, 0)];
            double b = count == 0 ? 0 : values[tape.operand(slot, count - 1)];
            values[slot] = switch (tape.opcode(slot)) {
                case Opcode.VARIABLE -> point[slot];
                case Opcode.LINEAR -> tape.offset(slot) + tape.coefficient(slot, 0) * a + tape.coefficient(slot, 1) * b;
                case Opcode.PRODUCT -> a * b;
                case Opcode.MIN -> Math.min(a, b);
                case Opcode.MAX -> Math.max(a, b);
                default -> tape.curve(slot).value(a, tape.parameter(slot));
            };
            if (!(Math.abs(values[slot]) < 1e295)) {
                return new double[0];
            }
        }
        return values;
    }
}
