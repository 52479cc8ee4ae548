package io.arion4j.internal.bound.polyhedral.lifted;

import io.arion4j.internal.interval.UnivariateIndex;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;

/**
 * Chooses the slots that become LP columns. A column lets the LP see that two rows hold the same term, and lets a few
 * cuts on each term stand for many cuts on their sum. But every column slows every pivot, so a model of few variables and
 * many operations is better left in its own space.
 */
public final class ColumnChoice {
    /** Every nonlinear slot is a column if there are at most this many for each variable. */
    private static final int ALL_PER_VARIABLE = 6;

    /** Failing that, the shared ones and the univariate parts are, if they are this few. */
    private static final int SOME_PER_VARIABLE = 4;

    /** So many products of two integers do not count. */
    private static final int MOST_INTEGER_PRODUCTS = 5000;

    private ColumnChoice() {}

    /** By slot. The variables are always columns. */
    public static boolean[] choose(Tape tape, boolean[] integer, UnivariateIndex parts) {
        int n = tape.variableCount();
        boolean[] all = variablesOnly(tape);
        boolean[] some = variablesOnly(tape);
        int[] uses = uses(tape);
        int allCount = 0;
        int someCount = 0;
        int integerProducts = 0;
        for (int slot = n; slot < all.length; slot++) {
            all[slot] = tape.opcode(slot) != Opcode.LINEAR;
            some[slot] = all[slot] && (uses[slot] > 1 || parts.hasLooseRelaxation(slot));
            allCount += all[slot] ? 1 : 0;
            integerProducts += isIntegerProduct(tape, slot, integer) ? 1 : 0;
            someCount += some[slot] ? 1 : 0;
        }
        if (allCount - Math.min(integerProducts, MOST_INTEGER_PRODUCTS) <= ALL_PER_VARIABLE * (n + 2)) {
            return all;
        }
        return someCount <= SOME_PER_VARIABLE * (n + 2) ? some : variablesOnly(tape);
    }

    /** With a column, such a product is exact at whole values, and cuts can tie it to others. */
    private static boolean isIntegerProduct(Tape tape, int slot, boolean[] integer) {
        boolean fits = tape.opcode(slot) == Opcode.PRODUCT;
        for (int k = 0; fits && k < 2; k++) {
            fits = tape.operand(slot, k) < integer.length && integer[tape.operand(slot, k)];
        }
        return fits;
    }

    public static boolean[] variablesOnly(Tape tape) {
        boolean[] columns = new boolean[tape.slotCount()];
        Arrays.fill(columns, 0, tape.variableCount(), true);
        return columns;
    }

    private static int[] uses(Tape tape) {
        int[] uses = new int[tape.slotCount()];
        for (int i = 0; i < tape.rowCount(); i++) {
            uses[tape.row(i).slot()]++;
        }
        for (int slot = 0; slot < uses.length; slot++) {
            for (int k = 0; k < tape.operandCount(slot); k++) {
                uses[tape.operand(slot, k)]++;
            }
        }
        return uses;
    }
}
