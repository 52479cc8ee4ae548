package io.arion4j.internal.interval;

import static io.arion4j.internal.interval.Rounding.EPSILON;
import static io.arion4j.internal.interval.Rounding.INF;

import io.arion4j.kernels.tape.Tape;

/**
 * Enclosures of univariate parts on the cells [k·2ᵉ, (k + 1)·2ᵉ]. A cell's data depend on the cell alone, so what the
 * cache holds never changes a result.
 */
final class CellCache {
    /** The function stays within BAND of the chord from LEFT to RIGHT, and between LEAST and MOST. */
    static final int LEFT = 0;

    static final int RIGHT = 1;
    static final int BAND = 2;
    static final int LEAST = 3;
    static final int MOST = 4;

    /** The level whose cell k is the point k alone. */
    static final int POINT = 2000;

    private static final int FIELDS = 5;

    private final UnivariateIndex index;
    private final Ranges ranges;
    private final Slopes slopes;
    private final int mask;

    /** Two for each entry: the slot with the level, and the cell's number. */
    private final long[] keys;

    private final double[] data;

    CellCache(Tape tape, UnivariateIndex index) {
        this.index = index;
        ranges = new Ranges(tape);
        slopes = new Slopes(tape);
        int entries = Integer.highestOneBit(Math.clamp(2048L * index.slots().length, 1, 1 << 16));
        mask = entries - 1;
        keys = new long[2 * entries];
        data = new double[FIELDS * entries];
    }

    double[] data() {
        return data;
    }

    /** Where the cell's fields start in {@link #data}. */
    int cell(int slot, int level, long number) {
        long key = ((long) slot << 12) + 2048 + level;
        int entry = (int) (((key * 0x9E3779B97F4A7C15L) >>> 40) + number) & mask;
        if (keys[2 * entry] != key || keys[2 * entry + 1] != number) {
            keys[2 * entry] = key;
            keys[2 * entry + 1] = number;
            double width = level == POINT ? 0 : Math.scalb(1.0, level);
            double from = level == POINT ? (double) number : (double) number * width;
            enclose(slot, from, from + width, FIELDS * entry);
        }
        return FIELDS * entry;
    }

    private void enclose(int slot, double from, double to, int at) {
        int[] cone = index.cone(slot);
        boolean defined = evaluate(cone, from, to);
        data[at + LEAST] = defined ? ranges.lower[slot] : INF;
        data[at + MOST] = defined ? ranges.upper[slot] : -INF;
        data[at + BAND] = INF;
        if (!defined || from == to || !slopes.differentiate(cone, 1, ranges) || !evaluate(cone, from, from)) {
            return;
        }
        double left = ranges.lower[slot];
        double doubt = ranges.width(slot);
        if (!evaluate(cone, to, to)) {
            return;
        }
        double right = ranges.lower[slot];
        doubt += ranges.width(slot) + 8 * EPSILON * (Math.abs(left) + Math.abs(right));
        double leastSlope = slopes.lower[cone[0]];
        double greatestSlope = slopes.upper[cone[0]];
        // With slopes in [s, S] over a width h, a function strays from its chord by at most h·(S − s)/4.
        double band = 0.2500001 * (to - from) * (greatestSlope - leastSlope) + doubt;
        if (band < INF) {
            data[at + LEFT] = left;
            data[at + RIGHT] = right;
            data[at + BAND] = band;
            if (leastSlope >= 0 || greatestSlope <= 0) {
                data[at + LEAST] = Math.max(data[at + LEAST], Math.min(left, right) - doubt);
                data[at + MOST] = Math.min(data[at + MOST], Math.max(left, right) + doubt);
            }
        }
    }

    private boolean evaluate(int[] cone, double from, double to) {
        ranges.lower[cone[0]] = from;
        ranges.upper[cone[0]] = to;
        for (int i = 1; i < cone.length; i++) {
            if (!ranges.evaluate(cone[i])) {
                return false;
            }
        }
        return true;
    }
}
