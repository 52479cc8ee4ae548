package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.bound.polyhedral.lifted.Lifting;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The columns of a lifting that stand for the product of two others, or for the square of one. Immutable. */
public final class Products {
    static final int NONE = -1;

    /** By column: those with which it has a product, ascending, and the products' columns. */
    final int[][] partners;

    final int[][] columns;

    private final int[] columnOfSlot;
    private final Lifting lifting;
    private int count;

    public Products(Lifting lifting) {
        this.lifting = lifting;
        int size = lifting.columnCount();
        columnOfSlot = new int[lifting.base.slotCount()];
        Arrays.fill(columnOfSlot, NONE);
        List<Map<Integer, Integer>> found = new ArrayList<>();
        for (int column = 0; column < size; column++) {
            int slot = lifting.origin[column];
            columnOfSlot[slot] = column;
            found.add(new TreeMap<>());
            if (holds(slot)) {
                found.get(factor(slot, 0)).put(factor(slot, 1), column);
                found.get(factor(slot, 1)).put(factor(slot, 0), column);
                count++;
            }
        }
        partners = new int[size][];
        columns = new int[size][];
        for (int column = 0; column < size; column++) {
            partners[column] = new int[found.get(column).size()];
            columns[column] = new int[partners[column].length];
            int next = 0;
            for (Map.Entry<Integer, Integer> product : found.get(column).entrySet()) {
                partners[column][next] = product.getKey();
                columns[column][next++] = product.getValue();
            }
        }
    }

    public int count() {
        return count;
    }

    /** Whether a base slot is one of the products. */
    boolean holds(int slot) {
        Tape base = lifting.base;
        boolean quadratic = base.opcode(slot) == Opcode.PRODUCT || Cone.isPower(base, slot, 2);
        return quadratic && columnOfSlot[slot] != NONE && factor(slot, 0) != NONE && factor(slot, 1) != NONE;
    }

    /** The column of a product's first or second factor. */
    int factor(int slot, int which) {
        return columnOfSlot[lifting.base.operand(slot, Math.min(which, lifting.base.operandCount(slot) - 1))];
    }

    /** The column of zᵢ·zⱼ, or {@link #NONE}. */
    int find(int i, int j) {
        int at = Arrays.binarySearch(partners[i], j);
        return at < 0 ? NONE : columns[i][at];
    }
}
