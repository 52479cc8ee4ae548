package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Value;
import java.util.Arrays;

/** A running sum for each slot. Terms wait until there are enough to fill an instruction. */
final class SlotSums {
    private static final int TERMS_PER_INSTRUCTION = 4;

    private final Value[][] parts;
    private final int[] counts;

    SlotSums(int slots) {
        parts = new Value[slots][TERMS_PER_INSTRUCTION];
        counts = new int[slots];
    }

    void add(int slot, Value term) {
        if (term.isZero()) {
            return;
        }
        parts[slot][counts[slot]++] = term;
        if (counts[slot] == TERMS_PER_INSTRUCTION) {
            add(slot, take(slot));
        }
    }

    /** Returns the sum, and starts it again from zero. */
    Value take(int slot) {
        Value sum = Value.sum(Arrays.copyOf(parts[slot], counts[slot]));
        counts[slot] = 0;
        return sum;
    }
}
