package io.arion4j.internal.local;

import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;

/** The slots that a curve confines to its domain, as √u confines u to [0, ∞), and which of them a solve has left. */
final class Domains {
    /** How far inside a domain to aim, so that rounding does not cross the edge. */
    static final double INSET = 1e-13;

    final int[] slots;
    final double[] lower;
    final double[] upper;

    /** Whether a point outside each domain has been evaluated. */
    final boolean[] crossed;

    Domains(Tape tape) {
        int[] found = new int[tape.slotCount()];
        lower = new double[tape.slotCount()];
        upper = new double[tape.slotCount()];
        int count = 0;
        double[] domain = new double[2];
        double all = Double.POSITIVE_INFINITY;
        for (int slot = tape.variableCount(); slot < tape.slotCount(); slot++) {
            if (tape.opcode(slot) == Opcode.CURVE
                    && tape.curve(slot).preimage(-all, all, tape.parameter(slot), -all, all, domain)
                    && (domain[0] > -all || domain[1] < all)) {
                found[count] = tape.operand(slot, 0);
                lower[count] = domain[0];
                upper[count++] = domain[1];
            }
        }
        slots = Arrays.copyOf(found, count);
        crossed = new boolean[count];
    }

    void noteCrossings(TapeEvaluator values) {
        for (int d = 0; d < slots.length; d++) {
            double value = values.value(slots[d]);
            crossed[d] |= value < lower[d] || value > upper[d];
        }
    }
}
