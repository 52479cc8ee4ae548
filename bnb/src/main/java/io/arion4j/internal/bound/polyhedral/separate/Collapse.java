package io.arion4j.internal.bound.polyhedral.separate;

import io.arion4j.internal.interval.Ranges;
import java.util.Arrays;

/** Where a binary has the value {@code off}, each of these slots shrinks to about a point. Immutable. */
public final class Collapse {
    final int binary;
    final int off;

    /** Ascending. */
    final int[] slots;

    final double[] lower;
    final double[] upper;

    /** Compares the ranges in which the binary is fixed with those in which it is free. */
    public Collapse(int binary, int off, Ranges fixed, Ranges free) {
        this.binary = binary;
        this.off = off;
        int[] found = new int[free.lower.length];
        int count = 0;
        for (int slot = 0; slot < found.length; slot++) {
            found[count] = slot;
            count += fixed.width(slot) < 1e-6 * Math.min(free.width(slot), 1e3) ? 1 : 0;
        }
        slots = Arrays.copyOf(found, count);
        lower = new double[count];
        upper = new double[count];
        for (int k = 0; k < count; k++) {
            lower[k] = fixed.lower[slots[k]];
            upper[k] = fixed.upper[slots[k]];
        }
    }

    /** A slot's place in the arrays; negative if it does not collapse. */
    int find(int slot) {
        return Arrays.binarySearch(slots, slot);
    }
}
