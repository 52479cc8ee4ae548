package io.arion4j.internal.branch;

import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;

/** Finds the slots that some nonlinear operation depends on. */
public final class NonlinearSlots {
    private NonlinearSlots() {}

    public static boolean[] of(Tape tape) {
        boolean[] nonlinear = new boolean[tape.slotCount()];
        for (int slot = nonlinear.length - 1; slot >= 0; slot--) {
            for (int k = 0; k < tape.operandCount(slot); k++) {
                nonlinear[tape.operand(slot, k)] |= nonlinear[slot] || tape.opcode(slot) != Opcode.LINEAR;
            }
        }
        return nonlinear;
    }
}
