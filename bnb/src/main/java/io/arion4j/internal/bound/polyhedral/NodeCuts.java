package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.polyhedral.separate.IntegerSeparation;
import org.jspecify.annotations.Nullable;

/**
 * Below a root whose integer cuts were worth keeping, adds more while they pay. They rest on the node's bounds, so only its
 * own subtree inherits them.
 */
final class NodeCuts implements LpStep {
    private static final int ROUNDS = 3;

    /** A round must close this share of the gap that is left. */
    private static final double WORTHWHILE_GAIN = 0.03;

    private final Workbench bench;
    private @Nullable IntegerSeparation separation;

    NodeCuts(Workbench bench) {
        this.bench = bench;
    }

    @Override
    public boolean isSpeculative(int depth) {
        return true;
    }

    @Override
    public boolean isDue(int depth) {
        return depth > 0
                && bench.model.getsIntegerTechniques
                && !bench.separation.findings.pool().isEmpty();
    }

    @Override
    public boolean apply() {
        if (separation == null) {
            separation = new IntegerSeparation(bench.lp, bench.propagator, bench.context);
        }
        long before = separation.work();
        double bound = bench.lp.solve(bench.cutoff);
        boolean open = bench.raise(bound);
        boolean pays = true;
        for (int round = 0; round < ROUNDS && open && pays && IntegerRounds.addCuts(bench, separation); round++) {
            double raised = bench.lp.solve(bench.cutoff);
            open = bench.raise(raised);
            pays = raised - bound >= WORTHWHILE_GAIN * bench.gap(bound);
            bound = raised;
        }
        bench.spend(separation.work() - before);
        if (open) {
            bench.separation.relaxation.evaluate(bench.lp.point());
        }
        return open;
    }
}
