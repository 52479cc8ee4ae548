package io.arion4j.internal.bound.polyhedral;

import static io.arion4j.internal.bound.polyhedral.Workbench.ROOT_EFFORT;

import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.option.Options;

/** Kelley's method: solves the LP and cuts off its point, while that pays. */
final class CutRounds implements LpStep {
    /** Another round of cuts is worth it while a round closes this share of the gap to the cutoff. */
    private static final double WORTHWHILE_GAIN = 0.05;

    /** No round starts after this much work, in about nanoseconds. */
    private static final long BUDGET = 1_000_000_000;

    private final Workbench bench;
    private final int mostRounds;
    private final double leastAbsoluteGain;
    private final double leastRelativeGain;

    CutRounds(Workbench bench) {
        this.bench = bench;
        Options options = bench.context.options();
        mostRounds = options.cutRounds();
        leastAbsoluteGain = options.isSet(Options.CUT_TOLERANCE_ABS) ? options.get(Options.CUT_TOLERANCE_ABS) : 0;
        leastRelativeGain = options.isSet(Options.CUT_TOLERANCE_REL) ? options.get(Options.CUT_TOLERANCE_REL) : 0;
    }

    @Override
    public boolean apply() {
        NodeLp lp = bench.lp;
        int effort = bench.node.depth == 0 ? ROOT_EFFORT : 1;
        bench.separation.refresh();
        double previous = Double.NEGATIVE_INFINITY;
        int stalls = 0;
        long deadline = bench.work() + BUDGET;
        for (int round = 0; ; round++) {
            double bound = lp.solve(bench.cutoff);
            if (!bench.raise(bound)) {
                return false;
            }
            double gap = Double.isFinite(bench.cutoff) ? bench.cutoff - bound : 0.1 * Math.abs(bound);
            double leastGain = Math.max(leastAbsoluteGain, leastRelativeGain * Math.abs(bound));
            double worthwhile = WORTHWHILE_GAIN * gap / (effort * effort);
            stalls = bound - previous > Math.max(leastGain, worthwhile) ? 0 : stalls + 1;
            previous = bound;
            // A degenerate LP can take a few rounds to move at all.
            int patience = Math.max(effort, bound <= bench.intervalBound() ? 2 : 1);
            if (round >= (long) mostRounds * effort
                    || stalls >= patience
                    || bench.work() > deadline
                    || bench.context.mustStop()) {
                bench.separation.relaxation.evaluate(lp.point());
                return true;
            }
            lp.dropIdleCuts();
            if (!bench.separation.separate(lp.point())) {
                return true;
            }
        }
    }
}
