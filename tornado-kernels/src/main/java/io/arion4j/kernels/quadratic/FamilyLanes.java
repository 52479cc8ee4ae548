package io.arion4j.kernels.quadratic;

import io.arion4j.kernels.lane.Lanes;
import io.arion4j.kernels.lane.SimdLanes;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** One thread's means of summing a {@link Family} over one box after another. */
final class FamilyLanes {
    private final Family family;
    private final int boxInputs;
    private final SimdLanes lanes;

    /** For each number of the summary, a running sum in each lane. */
    private final double[][] sums;

    FamilyLanes(Family family, int variables) {
        this.family = family;
        boxInputs = 3 * variables;
        lanes = new SimdLanes(family.program, BoxProgram.MOST_LANES);
        sums = new double[Summary.size(variables)][BoxProgram.MOST_LANES];
    }

    /** Reads one lane's box and hint, and writes its summary to the inputs from {@code first} on. False if stopped. */
    boolean summarize(Lanes boxes, int box, int first, BooleanSupplier mustStop) {
        for (int input = 0; input < boxInputs; input++) {
            Arrays.fill(lanes.input(input), boxes.input(input)[box]);
        }
        for (double[] sum : sums) {
            Arrays.fill(sum, 0);
        }
        for (int term = 0; term < family.size; term += BoxProgram.MOST_LANES) {
            int count = Math.min(BoxProgram.MOST_LANES, family.size - term);
            for (int column = 0; column < family.columns.size(); column++) {
                System.arraycopy(family.columns.get(column), term, lanes.input(boxInputs + column), 0, count);
            }
            if (!lanes.run(count, mustStop)) {
                return false;
            }
            for (int k = 0; k < sums.length; k++) {
                accumulate(sums[k], lanes.output(k), count);
            }
        }
        for (int k = 0; k < sums.length; k++) {
            double total = 0;
            for (double part : sums[k]) {
                total += part;
            }
            boxes.input(first + k)[box] = total;
        }
        return true;
    }

    private static void accumulate(double[] sum, double[] terms, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += terms[i];
        }
    }
}
