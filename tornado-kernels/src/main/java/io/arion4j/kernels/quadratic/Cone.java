package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The operations that one term of a sum depends on, in an order that follows from their structure alone. */
final class Cone {
    /** A larger term is likely to share most of its operations with the others, as the steps of an integration do. */
    private static final int MOST_SLOTS = 256;

    /** Each after its operands, and the term's own last. */
    final int[] slots;

    /** Equal for two terms that differ only in the magnitudes of their sums' numbers. */
    final DoubleBuffer shape;

    final double weight;

    private Cone(int[] slots, DoubleBuffer shape, double weight) {
        this.slots = slots;
        this.shape = shape;
        this.weight = weight;
    }

    /** Traces the cones of one tape. */
    static final class Tracer {
        private final Tape tape;

        /** For each slot of the cone being traced, one more than its position. */
        private final int[] places;

        private final int[] found = new int[MOST_SLOTS];
        private final DoubleBuffer shape = DoubleBuffer.allocate(16 * MOST_SLOTS);
        private int count;

        Tracer(Tape tape) {
            this.tape = tape;
            places = new int[tape.slotCount()];
        }

        /** The cone of weight × the slot, or null if it is too large. */
        @Nullable
        Cone trace(int slot, double weight) {
            count = 0;
            shape.clear().put(Math.signum(weight));
            boolean fits = slot >= tape.variableCount() && visit(slot, 0);
            for (int i = 0; i < count; i++) {
                places[found[i]] = 0;
            }
            return fits
                    ? new Cone(
                            Arrays.copyOf(found, count),
                            DoubleBuffer.wrap(Arrays.copyOf(shape.array(), shape.position())),
                            weight)
                    : null;
        }

        private boolean visit(int slot, int depth) {
            if (slot < tape.variableCount() || places[slot] > 0) {
                return true;
            }
            int operands = tape.operandCount(slot);
            for (int k = 0; k < operands; k++) {
                if (depth == MOST_SLOTS || !visit(tape.operand(slot, k), depth + 1)) {
                    return false;
                }
            }
            if (count == MOST_SLOTS || shape.remaining() < 4 + 2 * operands) {
                return false;
            }
            describe(slot);
            found[count++] = slot;
            places[slot] = count;
            return true;
        }

        @SuppressWarnings("EnumOrdinal") // Any number that tells the curves apart will do.
        private void describe(int slot) {
            shape.put(tape.opcode(slot)).put(tape.operandCount(slot));
            if (tape.opcode(slot) == Opcode.CURVE) {
                shape.put(tape.curve(slot).ordinal()).put(tape.parameter(slot));
            }
            for (int k = 0; k < tape.operandCount(slot); k++) {
                int x = tape.operand(slot, k);
                shape.put(x < tape.variableCount() ? x : -places[x]);
                shape.put(tape.opcode(slot) == Opcode.LINEAR ? Math.signum(tape.coefficient(slot, k)) : 0);
            }
        }
    }
}
