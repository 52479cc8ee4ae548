package io.arion4j.kernels.relax;

import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.operator.Formulas;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Row;
import io.arion4j.kernels.tape.Tape;

/**
 * The rows of a tape as one {@code int[]}, for device code. Row r has {@link #WIDTH} integers at {@code r * WIDTH}. At
 * its {@link #START} come its slots as in {@link Row#slots()}, variables first, and then one flag per variable: 0 if
 * the variable's slope in a cut is exact, and 1 if it is rounded.
 */
public final class RowTable {
    public static final int START = 0;
    public static final int VARIABLE_COUNT = 1;
    public static final int SLOT_COUNT = 2;

    /** A bound on the relative error of the row's reverse sweep, in units of {@link Rounding#EPSILON}. */
    static final int ROUNDINGS = 3;

    public static final int WIDTH = 4;

    private static final int ROUNDINGS_PER_CURVE = (int) (Formulas.ERROR / Rounding.EPSILON);

    private RowTable() {}

    public static int[] of(Tape tape) {
        int length = tape.rowCount() * WIDTH;
        for (int r = 0; r < tape.rowCount(); r++) {
            length += tape.row(r).slots().length + tape.row(r).variables().length;
        }
        int[] table = new int[length];
        int[] lastRounded = new int[tape.slotCount()];
        int[] curveDepth = new int[tape.slotCount()];
        int next = tape.rowCount() * WIDTH;
        for (int r = 0; r < tape.rowCount(); r++) {
            Row row = tape.row(r);
            int edges = 0;
            table[r * WIDTH + START] = next;
            for (int slot : row.slots()) {
                table[next++] = slot;
                boolean exact = slot == row.slot() && tape.opcode(slot) == Opcode.LINEAR;
                int depth = 0;
                for (int k = 0; k < tape.operandCount(slot); k++) {
                    int operand = tape.operand(slot, k);
                    depth = Math.max(depth, curveDepth[operand]);
                    lastRounded[operand] = exact ? lastRounded[operand] : r + 1;
                    edges++;
                }
                curveDepth[slot] = depth + (tape.opcode(slot) == Opcode.CURVE ? 1 : 0);
            }
            for (int variable : row.variables()) {
                table[next++] = lastRounded[variable] == r + 1 ? 1 : 0;
            }
            table[r * WIDTH + VARIABLE_COUNT] = row.variables().length;
            table[r * WIDTH + SLOT_COUNT] = row.slots().length;
            table[r * WIDTH + ROUNDINGS] = 4 + 2 * edges + ROUNDINGS_PER_CURVE * curveDepth[row.slot()];
        }
        return table;
    }

    /** The slot that holds a row's value. */
    public static int slot(int[] table, int row) {
        return table[table[row * WIDTH + START] + table[row * WIDTH + SLOT_COUNT] - 1];
    }

    /** A row's k-th variable. */
    public static int variable(int[] table, int row, int k) {
        return table[table[row * WIDTH + START] + k];
    }
}
