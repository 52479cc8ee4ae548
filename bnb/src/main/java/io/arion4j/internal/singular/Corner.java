package io.arion4j.internal.singular;

import io.arion4j.internal.interval.Interval;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.Map;
import java.util.TreeMap;

/** Finds what must vanish together with a sum of terms of one sign. That keeps a/(a + b) within [0, 1] at a = b = 0. */
public final class Corner {
    private static final int MAX_DEPTH = 4;

    /** A slot's magnitude is at most factor·|sum|^power. */
    public record Limit(double factor, double power) {}

    private final Tape tape;
    private final Ranges ranges;
    private final Map<Integer, Limit> limits = new TreeMap<>();

    private Corner(Tape tape, Ranges ranges) {
        this.tape = tape;
        this.ranges = ranges;
    }

    /** By slot, wherever the ranges hold. It is empty if the sum's terms can cancel. */
    public static Map<Integer, Limit> of(Tape tape, Ranges ranges, int sum) {
        Corner corner = new Corner(tape, ranges);
        corner.limitOperands(sum, new Limit(1, 1), MAX_DEPTH);
        return corner.limits;
    }

    private void limitOperands(int slot, Limit limit, int depth) {
        if (depth == 0 || (tape.opcode(slot) == Opcode.LINEAR && !hasOneSign(slot))) {
            return;
        }
        for (int k = 0; k < tape.operandCount(slot); k++) {
            // |slot| ≥ gain·|operand|^exponent.
            double gain = gainOf(slot, k);
            double exponent = isPower(slot) ? tape.parameter(slot) : 1;
            double factor = Interval.of(limit.factor / gain)
                            .widened()
                            .apply(Curve.POWER, 1 / exponent)
                            .upper()
                    * (1 + 1e-12);
            Limit implied = new Limit(factor, limit.power / exponent);
            Limit known = limits.get(tape.operand(slot, k));
            if (gain > 0 && (known == null || known.power < implied.power)) {
                limits.put(tape.operand(slot, k), implied);
                limitOperands(tape.operand(slot, k), implied, depth - 1);
            }
        }
    }

    /** Not positive if the slot says nothing of that operand. */
    private double gainOf(int slot, int k) {
        return switch (tape.opcode(slot)) {
            case Opcode.LINEAR -> Math.abs(tape.coefficient(slot, k));
            case Opcode.PRODUCT ->
                Math.max(ranges.lower[tape.operand(slot, 1 - k)], -ranges.upper[tape.operand(slot, 1 - k)]);
            case Opcode.CURVE -> isPower(slot) || tape.curve(slot) == Curve.ABS ? 1 : 0;
            default -> 0;
        };
    }

    private boolean isPower(int slot) {
        return tape.opcode(slot) == Opcode.CURVE && tape.curve(slot) == Curve.POWER && tape.parameter(slot) > 0;
    }

    private boolean hasOneSign(int sum) {
        Interval terms = Interval.of(tape.offset(sum));
        for (int k = 0; k < tape.operandCount(sum); k++) {
            int x = tape.operand(sum, k);
            terms = terms.hull(
                    new Interval(ranges.lower[x], ranges.upper[x]).times(Interval.of(tape.coefficient(sum, k))));
        }
        return terms.lower() >= 0 || terms.upper() <= 0;
    }
}
