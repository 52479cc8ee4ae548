package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.run.Learner;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/**
 * How far the bound has risen for each unit by which an integer was rounded down or up. It changes only between batches, in
 * the order of their nodes, so what a node reads does not depend on the threads.
 */
final class GainHistory implements Learner {
    /** The bound rose by {@code rate} for each unit that a variable moved. */
    record Gain(int variable, boolean up, double rate) {}

    /** Down and then up, for each variable. */
    private final double[] sums;

    private final int[] counts;
    private double total;
    private int totalCount;

    /** Whether trial branchings are within their share of the work. */
    boolean affordsTrials = true;

    GainHistory(int variables) {
        sums = new double[2 * variables];
        counts = new int[2 * variables];
    }

    void record(Gain gain) {
        int at = 2 * gain.variable() + (gain.up() ? 1 : 0);
        sums[at] += gain.rate();
        counts[at]++;
        total += gain.rate();
        totalCount++;
    }

    /** The mean rate, or that of all variables if this one has none yet. */
    double rate(int variable, boolean up) {
        int at = 2 * variable + (up ? 1 : 0);
        return counts[at] > 0 ? sums[at] / counts[at] : totalCount > 0 ? total / totalCount : 1;
    }

    /** How often the rarer direction has been seen. */
    int experience(int variable) {
        return Math.min(counts[2 * variable], counts[2 * variable + 1]);
    }

    @Override
    public void teach(DoubleConsumer out) {
        for (int at = 0; at < sums.length; at++) {
            out.accept(sums[at]);
            out.accept(counts[at]);
        }
    }

    @Override
    public void learn(DoubleSupplier in) {
        total = 0;
        totalCount = 0;
        for (int at = 0; at < sums.length; at++) {
            sums[at] = in.getAsDouble();
            counts[at] = (int) in.getAsDouble();
            total += sums[at];
            totalCount += counts[at];
        }
    }
}
