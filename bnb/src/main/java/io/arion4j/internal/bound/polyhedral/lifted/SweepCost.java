package io.arion4j.internal.bound.polyhedral.lifted;

import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;

/** What one pass over a tape costs, for counting work in about nanoseconds. */
public final class SweepCost {
    private static final int PER_TERM = 3;
    private static final int PER_OPERATION = 12;
    private static final int PER_CURVE = 50;

    private SweepCost() {}

    public static long of(Tape tape) {
        long cost = 50;
        for (int slot = 0; slot < tape.slotCount(); slot++) {
            cost += switch (tape.opcode(slot)) {
                case Opcode.VARIABLE -> PER_TERM;
                case Opcode.LINEAR -> PER_OPERATION + PER_TERM * tape.operandCount(slot);
                case Opcode.CURVE -> PER_CURVE;
                default -> PER_OPERATION;
            };
        }
        return cost;
    }
}
