package io.arion4j.internal.interval;

import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;

/** Finds the slots that take only whole values, so that their ranges can be rounded inward. */
public final class WholeSlots {
    private WholeSlots() {}

    /** By slot, given which variables are integers. */
    public static boolean[] of(Tape tape, boolean[] integer) {
        boolean[] whole = Arrays.copyOf(integer, tape.slotCount());
        for (int slot = tape.variableCount(); slot < whole.length; slot++) {
            boolean linear = tape.opcode(slot) == Opcode.LINEAR;
            whole[slot] =
                    linear ? isWhole(tape.offset(slot)) : tape.opcode(slot) != Opcode.CURVE || keepsWhole(tape, slot);
            for (int k = 0; k < tape.operandCount(slot); k++) {
                whole[slot] &= whole[tape.operand(slot, k)] && (!linear || isWhole(tape.coefficient(slot, k)));
            }
            whole[slot] |= tape.opcode(slot) == Opcode.CURVE
                    && (tape.curve(slot) == Curve.STEP || tape.curve(slot) == Curve.SIGN);
        }
        return whole;
    }

    /** By slot: the distance between the values of a whole-valued sum, which is 3 for 6a − 9b + 1, and otherwise 1. */
    static double[] strides(Tape tape, boolean[] whole) {
        double[] strides = new double[tape.slotCount()];
        for (int slot = 0; slot < strides.length; slot++) {
            double divisor = 0;
            for (int k = 0; whole[slot] && tape.opcode(slot) == Opcode.LINEAR && k < tape.operandCount(slot); k++) {
                for (double rest = Math.abs(tape.coefficient(slot, k)); rest > 0; ) {
                    double remainder = divisor % rest;
                    divisor = rest;
                    rest = remainder;
                }
            }
            strides[slot] = Math.max(divisor, 1);
        }
        return strides;
    }

    private static boolean keepsWhole(Tape tape, int slot) {
        double exponent = tape.parameter(slot);
        return tape.curve(slot) == Curve.ABS || (tape.curve(slot) == Curve.POWER && exponent > 0 && isWhole(exponent));
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value);
    }
}
