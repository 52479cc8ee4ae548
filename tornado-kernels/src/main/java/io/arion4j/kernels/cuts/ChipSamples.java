package io.arion4j.kernels.cuts;

import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.relax.PointPass;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;

/**
 * {@link Samples#evaluate} for a thread that keeps its values on the chip. The two values of a slot lie in a cell, which
 * is used again once the slot has been read for the last time.
 *
 * <p>The table {@code cells} is the tape's code with cells for operands, then the cell of each slot, and then that of each
 * side's row.
 */
public final class ChipSamples {
    public static final int CELLS = 16;

    private ChipSamples() {}

    /** The table, or none if the tape has too many values in use at once. */
    static int[] table(Tape tape, int[] sideSlots) {
        int[] lastReader = new int[tape.slotCount()];
        for (int slot = 0; slot < lastReader.length; slot++) {
            lastReader[slot] = Math.max(slot, tape.variableCount() - 1);
            for (int k = 0; k < tape.operandCount(slot); k++) {
                lastReader[tape.operand(slot, k)] = slot;
            }
        }
        for (int slot : sideSlots) {
            lastReader[slot] = lastReader.length;
        }
        int start = tape.code().length;
        int[] table = Arrays.copyOf(tape.code(), start + lastReader.length + sideSlots.length);
        int[] busyUntil = new int[CELLS];
        Arrays.fill(busyUntil, -1);
        for (int slot = 0; slot < lastReader.length; slot++) {
            int cell = 0;
            while (cell < CELLS && busyUntil[cell] >= slot) {
                cell++;
            }
            if (cell == CELLS) {
                return new int[0];
            }
            busyUntil[cell] = lastReader[slot];
            table[start + slot] = cell;
            int operands = slot * Tape.WIDTH + Tape.FIRST;
            for (int k = 0; k < tape.operandCount(slot); k++) {
                table[(tape.opcode(slot) == Opcode.LINEAR ? table[operands] : operands) + k] =
                        table[start + tape.operand(slot, k)];
            }
        }
        for (int side = 0; side < sideSlots.length; side++) {
            table[start + lastReader.length + side] = table[start + sideSlots[side]];
        }
        return table;
    }

    public static int cellOf(int[] cells, int[] plan, int slot) {
        return cells[plan[CutPlan.CELL_TABLE] + slot];
    }

    /** Where a side's value is, if each cell takes two places. */
    public static int placeOf(int[] cells, int[] plan, int side) {
        return 2 * cellOf(cells, plan, plan[CutPlan.SLOTS] + side) + CutPlan.side(plan, side, CutPlan.NEGATED);
    }

    public static void store(int[] plan, double[] work, int from, int stride, int side, int point, double value) {
        work[Samples.values(plan, side, from, stride) + point * stride] = Math.max(value, -Rounding.LARGE);
    }

    /** What a device's kernel does for one point, on the JVM. */
    public static void evaluate(
            int[] cells, double[] numbers, int[] plan, double[] work, int from, int stride, int point) {
        double[] values = new double[CELLS * PointPass.FIELDS];
        for (int j = 0; j < plan[CutPlan.VARIABLES]; j++) {
            PointPass.setVariable(values, j, Samples.coordinate(numbers, plan, work, from, stride, j, point), 0, 1);
        }
        for (int slot = plan[CutPlan.VARIABLES]; slot < plan[CutPlan.SLOTS]; slot++) {
            PointPass.relaxSlot(cells, numbers, slot, cellOf(cells, plan, slot), work, from, stride, values, 0, 1);
        }
        for (int side = 0; side < plan[CutPlan.SIDES]; side++) {
            int place = placeOf(cells, plan, side);
            store(plan, work, from, stride, side, point, PointPass.value(values, place / 2, place % 2, 0, 1));
        }
    }
}
