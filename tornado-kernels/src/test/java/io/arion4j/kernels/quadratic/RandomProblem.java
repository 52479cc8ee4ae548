package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.operator.Samples;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A random tape over every operator, with constraints and slot ranges that hold near a planted point. */
final class RandomProblem {
    static final int VARIABLES = 3;

    private static final double INF = Double.POSITIVE_INFINITY;
    private static final Curve[] CURVES = Curve.values();

    final Tape tape;
    final SlotRanges ranges;
    final double[] planted = new double[VARIABLES];

    /** Minimizes a random combination of the variables and of the slots that {@code body} writes. */
    RandomProblem(Samples samples, Function<TapeBuilder, Integer> body, boolean constrained) {
        Arrays.setAll(planted, j -> samples.between(-2, 2));
        TapeBuilder builder = new TapeBuilder(VARIABLES);
        int last = body.apply(builder);
        double[] weights = {samples.scaled(-3, 0), samples.scaled(-3, 0), samples.scaled(-9, 0), samples.scaled(0, 0.3)
        };
        int objective = builder.linear(0, new int[] {0, 1, 2, last}, weights);
        Tape free = builder.build(objective);
        double[] values = evaluate(free, planted);
        ranges = SlotRanges.unbounded(free);
        for (int k = 0; constrained && values.length > 0 && k < 4; k++) {
            int slot = VARIABLES + samples.below(objective - VARIABLES);
            double lower = samples.below(3) == 0 ? -INF : values[slot] - Math.abs(samples.scaled(-2, 1));
            double upper = samples.below(3) == 0 ? INF : values[slot] + Math.abs(samples.scaled(-2, 1));
            if (k % 2 == 0) {
                builder.constrain(slot, lower, upper);
            } else {
                ranges.lower()[slot] = lower;
                ranges.upper()[slot] = upper;
                ranges.binding()[slot] = samples.below(2) == 0;
            }
        }
        tape = builder.build(objective);
    }

    /** Writes a few operations after the slots that there are, and returns the last. */
    static int operations(Samples samples, TapeBuilder builder) {
        int last = VARIABLES - 1;
        for (int left = 2 + samples.below(9); left > 0; left--) {
            int a = last - samples.below(3);
            int b = (a + 1 + samples.below(last)) % (last + 1);
            Curve curve = CURVES[samples.below(samples.below(2) == 0 ? 8 : CURVES.length)];
            last = switch (samples.below(11)) {
                case 0, 1, 2 ->
                    builder.linear(samples.below(3), new int[] {a, b}, new double[] {1, samples.scaled(-2, 1)});
                case 3, 4 -> builder.product(a, samples.below(9) == 0 ? a : b);
                case 5 -> samples.below(2) == 0 ? builder.min(a, b) : builder.max(a, b);
                case 6 -> builder.curve(Curve.POWER, a, 2);
                default -> builder.curve(curve, a, samples.parameter(curve));
            };
        }
        return last;
    }

    /** Writes a few dense layers, each of four to six units of any kind, and returns their output. */
    static int network(Samples samples, TapeBuilder builder) {
        int[] layer = {builder.curve(Curve.POWER, 0, 2), builder.product(1, 2)};
        for (int depth = 1 + samples.below(3); depth > 0; depth--) {
            int[] inputs = layer;
            layer = new int[4 + samples.below(3)];
            Arrays.setAll(layer, _ -> unit(samples, builder, weighted(samples, builder, inputs), inputs[0]));
        }
        return weighted(samples, builder, layer);
    }

    private static int weighted(Samples samples, TapeBuilder builder, int[] inputs) {
        double[] weights = new double[inputs.length];
        Arrays.setAll(weights, _ -> samples.between(-0.6, 0.6));
        return builder.linear(samples.between(-1, 1), inputs, weights);
    }

    private static int unit(Samples samples, TapeBuilder builder, int sum, int other) {
        return switch (samples.below(7)) {
            case 0 -> builder.min(sum, other);
            case 1 -> builder.max(other, sum);
            case 2 -> builder.product(sum, other);
            case 3 -> builder.curve(Curve.POWER, sum, 2);
            case 4 -> builder.curve(Curve.ABS, sum);
            default -> builder.curve(Curve.TANH, sum);
        };
    }

    /** The objective, or +∞ at a point that does not matter. */
    double objectiveAt(double[] point) {
        double[] values = evaluate(tape, point);
        IntUnaryOperator slotOf = row -> tape.row(row).slot();
        boolean matters = values.length > 0
                && IntStream.range(0, values.length)
                        .allMatch(slot -> values[slot] >= ranges.lower()[slot] && values[slot] <= ranges.upper()[slot])
                && IntStream.range(1, tape.rowCount())
                        .allMatch(row ->
                                values[slotOf.applyAsInt(row)] >= tape.row(row).lower()
                                        && values[slotOf.applyAsInt(row)]
                                                <= tape.row(row).upper());
        return matters ? values[slotOf.applyAsInt(Tape.OBJECTIVE)] : INF;
    }

    /** Every slot's value, or no values if one of them is undefined or overflows. */
    private static double[] evaluate(Tape tape, double[] point) {
        double[] values = Arrays.copyOf(point, tape.slotCount());
        for (int slot = VARIABLES; slot < values.length; slot++) {
            int count = tape.operandCount(slot);
            double a = values[tape.operand(slot, 0)];
            double b = values[tape.operand(slot, count - 1)];
            values[slot] = switch (tape.opcode(slot)) {
                case Opcode.LINEAR -> sum(tape, slot, values);
                case Opcode.PRODUCT -> a * b;
                case Opcode.MIN -> Math.min(a, b);
                case Opcode.MAX -> Math.max(a, b);
                default -> tape.curve(slot).value(a, tape.parameter(slot));
            };
            if (!Double.isFinite(values[slot])) {
                return new double[0];
            }
        }
        return values;
    }

    private static double sum(Tape tape, int slot, double[] values) {
        double sum = tape.offset(slot);
        for (int k = 0; k < tape.operandCount(slot); k++) {
            sum += tape.coefficient(slot, k) * values[tape.operand(slot, k)];
        }
        return sum;
    }

    /** The lower and the upper ends of a box: ordinary, small around the planted point, or odd in any way. */
    double[][] box(Samples samples) {
        double[][] box = new double[2][VARIABLES];
        int kind = samples.below(4);
        double width = Math.abs(kind == 0 ? samples.scaled(-9, 0) : samples.scaled(-1.5, 0.8));
        for (int j = 0; j < VARIABLES; j++) {
            double centre = kind < 2 ? planted[j] : samples.between(-3, 3);
            double[] ends = kind == 3 && samples.below(2) == 0
                    ? samples.interval()
                    : new double[] {centre - samples.between(0, width), centre + samples.between(0, width)};
            box[0][j] = Math.clamp(ends[0], -1e300, 1e300);
            box[1][j] = Math.clamp(ends[1], -1e300, 1e300);
        }
        return box;
    }
}
