package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.run.Learner;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/**
 * Decides which speculative steps the nodes get. A level of the tree doubles the work and closes some share of the gap. A step
 * pays if the levels that its own share saves are worth more than the work that it adds. One that does not is still tried now
 * and then.
 *
 * <p>It changes only between batches, in the order of their nodes, so what a node reads does not depend on the threads.
 */
final class Payoff implements Learner {
    /** The step of a sample that covers all that a node got. It follows the node's other samples. */
    static final int WHOLE_NODE = -1;

    /** A search that ends within this much work, in about nanoseconds, gets no speculative step. */
    private static final long GRACE = 30_000_000;

    /** The share of all work for a step that does not pay. */
    private static final double TRIAL_SHARE = 0.012;

    /** About how many samples a mean covers. */
    private static final int MEMORY = 100;

    /** What a step's gain counts for, against that of a split. Part of it shows only in the nodes below. */
    private static final double TRUST = 3;

    /** A step closed a share of the gap for some work. */
    record Sample(int step, double share, long work) {}

    private static final class Mean implements Learner {
        double share;
        double work;
        long totalWork;
        int count;

        void add(double nextShare, long nextWork) {
            count = Math.min(count + 1, MEMORY);
            share += (nextShare - share) / count;
            work += (nextWork - work) / count;
            totalWork += nextWork;
        }

        @Override
        public void teach(DoubleConsumer out) {
            out.accept(share);
            out.accept(work);
            out.accept((double) totalWork);
            out.accept(count);
        }

        @Override
        public void learn(DoubleSupplier in) {
            share = in.getAsDouble();
            work = in.getAsDouble();
            totalWork = (long) in.getAsDouble();
            count = (int) in.getAsDouble();
        }
    }

    /** Of the nodes without their speculative steps. */
    private final Mean plain = new Mean();

    private final Mean[] steps;
    private final boolean[] allowed;

    /** What the speculative steps of the node in hand have left of its gap, and their work. */
    private double shareLeft = 1;

    private long speculativeWork;

    Payoff(int stepCount) {
        steps = new Mean[stepCount];
        Arrays.setAll(steps, _ -> new Mean());
        allowed = new boolean[stepCount];
    }

    boolean allows(int step) {
        return allowed[step];
    }

    void record(Sample sample) {
        if (sample.step() != WHOLE_NODE) {
            steps[sample.step()].add(Math.min(1, TRUST * sample.share()), sample.work());
            shareLeft *= 1 - sample.share();
            speculativeWork += sample.work();
            return;
        }
        if (shareLeft > 0) {
            plain.add(Math.max(0, 1 - (1 - sample.share()) / shareLeft), sample.work() - speculativeWork);
        }
        shareLeft = 1;
        speculativeWork = 0;
    }

    /** Decides for the next batch, after that much work in all. */
    void review(long work) {
        for (int k = 0; k < steps.length; k++) {
            Mean step = steps[k];
            double levelsSaved = step.share / (plain.share + 1e-3);
            boolean pays = StrictMath.pow(2, levelsSaved) > 1 + step.work / plain.work;
            allowed[k] = work > GRACE && (pays || step.totalWork < TRIAL_SHARE * work);
        }
    }

    @Override
    public void teach(DoubleConsumer out) {
        plain.teach(out);
        for (Mean step : steps) {
            step.teach(out);
        }
    }

    @Override
    public void learn(DoubleSupplier in) {
        plain.learn(in);
        for (Mean step : steps) {
            step.learn(in);
        }
    }
}
