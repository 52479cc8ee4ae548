package io.arion4j.internal.branch;

import io.arion4j.internal.run.Learner;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/** Remembers how much of the gap splitting each variable has closed. Recent splits count most. */
public final class Pseudocosts implements Learner {
    /** About how many splits of a variable its average covers. */
    private static final int MEMORY = 50;

    private final double[] gains;
    private final int[] counts;
    private double meanGain = 0.5;
    private int count;

    Pseudocosts(int variables) {
        gains = new double[variables];
        counts = new int[variables];
    }

    /** Records a split from the bounds of the parent and its two children. */
    public void record(int variable, double parent, double first, double second, double cutoff) {
        double gap = Double.isFinite(cutoff) ? cutoff - parent : 1 + Math.abs(parent);
        if (!(gap > 0 && Double.isFinite(gap))) {
            return;
        }

        double gain = Math.sqrt(closed(first - parent, gap) * closed(second - parent, gap));
        counts[variable] = Math.min(counts[variable] + 1, MEMORY);
        gains[variable] += (gain - gains[variable]) / counts[variable];
        count = Math.min(count + 1, 4 * MEMORY);
        meanGain += (gain - meanGain) / count;
    }

    /** Never quite zero, so that a split that helps only one child still counts. */
    private static double closed(double rise, double gap) {
        return 0.01 + Math.min(rise / gap, 1);
    }

    /** The expected gain. A variable that has seldom been split gets the benefit of the doubt. */
    double gain(int variable) {
        return (counts[variable] * gains[variable] + 2 * meanGain) / (counts[variable] + 1);
    }

    @Override
    public void teach(DoubleConsumer out) {
        for (int j = 0; j < gains.length; j++) {
            out.accept(gains[j]);
            out.accept(counts[j]);
        }
        out.accept(meanGain);
        out.accept(count);
    }

    @Override
    public void learn(DoubleSupplier in) {
        for (int j = 0; j < gains.length; j++) {
            gains[j] = in.getAsDouble();
            counts[j] = (int) in.getAsDouble();
        }
        meanGain = in.getAsDouble();
        count = (int) in.getAsDouble();
    }
}
