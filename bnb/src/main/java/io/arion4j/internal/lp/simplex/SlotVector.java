package io.arion4j.internal.lp.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The vector that a {@link BasisFactor} solves for, by slot. A sweep visits only the slots whose bits are set, so its cost
 * follows the nonzeros of its result. Where that is expected to be dense, it scans all slots instead.
 */
final class SlotVector {
    /** A smaller entry counts as zero. The matrix is scaled to entries of about 1. */
    static final double NEGLIGIBLE = 1e-14;

    double[] values = {};

    /** Whether the sweeps scan, and keep no bits. */
    boolean scans;

    /** In about nanoseconds. */
    long work;

    private long[] bits = {};

    void reserve(int slots) {
        if (values.length < slots) {
            values = new double[slots];
            bits = new long[slots / Long.SIZE + 1];
        }
    }

    void add(int slot, double value) {
        values[slot] += value;
        bits[slot >> 6] |= 1L << slot;
    }

    /** Subtracts a multiple of one line. */
    void subtract(Lines lines, int line, double factor) {
        int from = lines.start[line];
        int to = lines.start[line + 1];
        int[] index = lines.index;
        double[] value = lines.value;
        if (scans) {
            for (int k = from; k < to; k++) {
                values[index[k]] -= factor * value[k];
            }
        } else {
            for (int k = from; k < to; k++) {
                add(index[k], -factor * value[k]);
            }
        }
        work += 2L * (to - from);
    }

    /** The first slot from this one on that may be nonzero, or {@code end} if there is none before that. */
    int next(int from, int end) {
        if (scans) {
            int slot = from;
            while (slot < end && values[slot] == 0) {
                slot++;
            }
            return slot;
        }
        int word = from >> 6;
        long pending = bits[word] & (-1L << from);
        while (pending == 0) {
            if (++word > end >> 6) {
                return end;
            }
            pending = bits[word];
        }
        return Math.min(end, word * Long.SIZE + Long.numberOfTrailingZeros(pending));
    }

    /**
     * Substitutes backward through the slots below {@code end}, and leaves the vector zero. Each value is multiplied by its
     * scale if there are scales, and goes to the result under its name.
     */
    void drain(Lines lines, int end, double @Nullable [] scales, int[] names, SparseVector result) {
        result.clear();
        if (scans) {
            drainByScan(lines, end, scales, names, result);
        } else {
            for (int word = end >> 6; word >= 0; word--) {
                while (bits[word] != 0) {
                    int slot = word * Long.SIZE + Long.SIZE - 1 - Long.numberOfLeadingZeros(bits[word]);
                    bits[word] &= ~(1L << slot);
                    double x = scales == null ? values[slot] : values[slot] * scales[slot];
                    values[slot] = 0;
                    if (Math.abs(x) > NEGLIGIBLE) {
                        result.append(names[slot], x);
                        subtract(lines, slot, x);
                    }
                }
            }
        }
    }

    private void drainByScan(Lines lines, int end, double @Nullable [] scales, int[] names, SparseVector result) {
        double[] own = values;
        int[] start = lines.start;
        int[] index = lines.index;
        double[] value = lines.value;
        double[] results = result.value;
        int[] listed = result.index;
        int count = 0;
        int entries = 0;
        for (int slot = end - 1; slot >= 0; slot--) {
            double x = scales == null ? own[slot] : own[slot] * scales[slot];
            own[slot] = 0;
            if (Math.abs(x) > NEGLIGIBLE) {
                results[names[slot]] = x;
                listed[count++] = names[slot];
                int to = start[slot + 1];
                entries += to - start[slot];
                for (int k = start[slot]; k < to; k++) {
                    own[index[k]] -= x * value[k];
                }
            }
        }
        result.count = count;
        work += 2L * entries;
    }

    /** Clears the bits of a vector that is zero. */
    void forget(int slots) {
        Arrays.fill(bits, 0, slots / Long.SIZE + 1, 0);
    }
}
