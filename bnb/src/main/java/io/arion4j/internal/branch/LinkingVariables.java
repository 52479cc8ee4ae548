package io.arion4j.internal.branch;

import io.arion4j.internal.presolve.Partition;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * Finds a few variables without which a model would fall into many blocks, as the parameters of a fit with errors in its
 * variables do, or the first stage of a stochastic program. Splitting one of them tightens all blocks at once, while splits in
 * different blocks multiply.
 */
final class LinkingVariables {
    private static final int MOST_LINKS = 6;
    private static final int FEWEST_BLOCKS = 4;

    private LinkingVariables() {}

    /** By variable; null if there are none. */
    static boolean @Nullable [] of(Tape tape) {
        int n = tape.variableCount();
        if (n < 3 * FEWEST_BLOCKS) {
            return null;
        }
        int[] uses = uses(tape);
        boolean[] links = new boolean[n];
        for (int count = 1; count <= MOST_LINKS && 4 * count <= n; count++) {
            int busiest = 0;
            for (int j = 0; j < n; j++) {
                busiest = uses[j] > uses[busiest] ? j : busiest;
            }
            links[busiest] = true;
            uses[busiest] = -1;
            if (blocksWithout(links, tape) >= FEWEST_BLOCKS) {
                return links;
            }
        }
        return null;
    }

    /** How often each slot is an operand, itself or through functions of it alone. */
    private static int[] uses(Tape tape) {
        int[] uses = new int[tape.slotCount()];
        for (int slot = uses.length - 1; slot >= 0; slot--) {
            for (int k = 0; k < tape.operandCount(slot); k++) {
                uses[tape.operand(slot, k)] += tape.operandCount(slot) == 1 ? Math.max(1, uses[slot]) : 1;
            }
        }
        return uses;
    }

    /** How many blocks of the greatest size the other variables would fill. The objective's own sum ties nothing. */
    private static int blocksWithout(boolean[] links, Tape tape) {
        int objective = tape.row(Tape.OBJECTIVE).slot();
        Partition partition = new Partition(tape.slotCount());
        boolean[] local = new boolean[tape.slotCount()];
        for (int slot = 0; slot < local.length; slot++) {
            local[slot] = slot < links.length && !links[slot];
            boolean ties = slot != objective || tape.opcode(slot) != Opcode.LINEAR;
            for (int k = 0; ties && k < tape.operandCount(slot); k++) {
                if (local[tape.operand(slot, k)]) {
                    local[slot] = true;
                    partition.join(slot, tape.operand(slot, k));
                }
            }
        }
        int[] sizes = new int[local.length];
        int largest = 1;
        int total = 0;
        for (int j = 0; j < links.length; j++) {
            if (!links[j]) {
                largest = Math.max(largest, ++sizes[partition.find(j)]);
                total++;
            }
        }
        return total / largest;
    }
}
