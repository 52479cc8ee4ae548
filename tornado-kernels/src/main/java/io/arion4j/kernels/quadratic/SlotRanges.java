package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;

/**
 * A range for each slot of a tape, which holds at every point that matters in any box that will be bounded.
 *
 * @param binding the slots whose range says more than their operands' ranges do
 */
@SuppressWarnings("ArrayRecordComponent") // They are only read.
public record SlotRanges(double[] lower, double[] upper, boolean[] binding) {
    /** Ranges that say nothing yet. */
    public static SlotRanges unbounded(Tape tape) {
        int count = tape.slotCount();
        SlotRanges ranges = new SlotRanges(new double[count], new double[count], new boolean[count]);
        Arrays.fill(ranges.lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(ranges.upper, Double.POSITIVE_INFINITY);
        return ranges;
    }
}
