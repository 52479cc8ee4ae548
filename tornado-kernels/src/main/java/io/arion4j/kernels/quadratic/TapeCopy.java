package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import io.arion4j.kernels.tape.TapeBuilder;
import java.util.Arrays;
import java.util.List;

/** Copies chosen slots of a tape to a new one, which has the same variables and may have some more after them. */
final class TapeCopy {
    final TapeBuilder builder;

    private final Tape tape;
    private final int[] slots;

    TapeCopy(Tape tape, int moreVariables) {
        this.tape = tape;
        builder = new TapeBuilder(tape.variableCount() + moreVariables);
        slots = new int[tape.slotCount()];
        for (int j = 0; j < tape.variableCount(); j++) {
            slots[j] = j;
        }
    }

    /** The copy of a slot. */
    int slotOf(int slot) {
        return slots[slot];
    }

    /** Copies a slot whose operands have been copied, and returns the copy. */
    int add(int slot) {
        if (tape.opcode(slot) == Opcode.LINEAR) {
            return addSum(slot, new boolean[tape.operandCount(slot)], List.of());
        }
        int a = slots[tape.operand(slot, 0)];
        int b = slots[tape.operand(slot, tape.operandCount(slot) - 1)];
        slots[slot] = switch (tape.opcode(slot)) {
            case Opcode.CURVE -> builder.curve(tape.curve(slot), a, tape.parameter(slot));
            case Opcode.PRODUCT -> builder.product(a, b);
            case Opcode.MIN -> builder.min(a, b);
            default -> builder.max(a, b);
        };
        return slots[slot];
    }

    /** Copies a sum, with some terms left out and some slots of the new tape added. */
    int addSum(int slot, boolean[] leftOut, List<Integer> added) {
        int[] operands = new int[leftOut.length + added.size()];
        double[] coefficients = new double[operands.length];
        int count = 0;
        for (int k = 0; k < leftOut.length; k++) {
            if (!leftOut[k]) {
                operands[count] = slots[tape.operand(slot, k)];
                coefficients[count++] = tape.coefficient(slot, k);
            }
        }
        for (int operand : added) {
            operands[count] = operand;
            coefficients[count++] = 1;
        }
        slots[slot] =
                builder.linear(tape.offset(slot), Arrays.copyOf(operands, count), Arrays.copyOf(coefficients, count));
        return slots[slot];
    }
}
