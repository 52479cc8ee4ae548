package io.arion4j.kernels.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The objective or a constraint of a {@link Tape}. Its arrays must not be modified. */
public final class Row {
    private final TapeBuilder.Output output;
    private final int[] slots;
    private final int[] variables;
    private final boolean linear;

    private Row(Tape tape, TapeBuilder.Output output, int[] slots) {
        this.output = output;
        this.slots = slots;
        int variableCount = 0;
        while (variableCount < slots.length && slots[variableCount] < tape.variableCount()) {
            variableCount++;
        }
        this.variables = Arrays.copyOf(slots, variableCount);
        int operations = slots.length - variableCount;
        this.linear = operations == 0 || (operations == 1 && tape.opcode(output.slot()) == Opcode.LINEAR);
    }

    /** Finds the slots that each output depends on. */
    static List<Row> trace(Tape tape, List<TapeBuilder.Output> outputs) {
        List<Row> rows = new ArrayList<>();
        int[] lastVisit = new int[tape.slotCount()];
        int[] found = new int[tape.slotCount()];
        for (TapeBuilder.Output output : outputs) {
            int visit = rows.size() + 1;
            int count = 0;
            found[count++] = output.slot();
            for (int next = 0; next < count; next++) {
                for (int k = 0; k < tape.operandCount(found[next]); k++) {
                    int operand = tape.operand(found[next], k);
                    if (lastVisit[operand] != visit) {
                        lastVisit[operand] = visit;
                        found[count++] = operand;
                    }
                }
            }
            int[] slots = Arrays.copyOf(found, count);
            Arrays.sort(slots);
            rows.add(new Row(tape, output, slots));
        }
        return List.copyOf(rows);
    }

    /** The slot that holds the row's value. */
    public int slot() {
        return output.slot();
    }

    /** The least value allowed, or −∞. */
    public double lower() {
        return output.lower();
    }

    /** The greatest value allowed, or +∞. */
    public double upper() {
        return output.upper();
    }

    /** Every slot that the row depends on, ascending: its variables first and its own slot last. */
    public int[] slots() {
        return slots;
    }

    /** The variables that the row depends on, ascending. */
    public int[] variables() {
        return variables;
    }

    /** Whether the row is a variable, or one linear instruction over variables. */
    public boolean isLinear() {
        return linear;
    }
}
