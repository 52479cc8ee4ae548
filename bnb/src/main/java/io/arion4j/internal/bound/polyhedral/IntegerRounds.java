package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.polyhedral.lifted.Cut;
import io.arion4j.internal.bound.polyhedral.lifted.Inheritance;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.bound.polyhedral.separate.Findings;
import io.arion4j.internal.bound.polyhedral.separate.IntegerSeparation;
import java.util.ArrayList;
import java.util.List;

/** At the root, adds rounds of integer cuts while they raise the bound. Those that did their part go to the pool. */
final class IntegerRounds implements LpStep {
    /** In about nanoseconds. */
    private static final long BUDGET = 400_000_000;

    private static final int MOST_ROUNDS = 50;
    private static final int PATIENCE = 3;

    /** A round must add this share to what the earlier ones have gained. */
    private static final double WORTHWHILE_GAIN = 0.005;

    /** Cuts that together close less than this share of the gap are taken out again. */
    private static final double WORTH_KEEPING = 0.01;

    /** The pool holds the cuts that were active in this many of the last rounds. */
    private static final int POOLED_ROUNDS = 5;

    private final Workbench bench;
    private final NodeLp lp;

    IntegerRounds(Workbench bench) {
        this.bench = bench;
        lp = bench.lp;
    }

    @Override
    public boolean isDue(int depth) {
        return depth == 0 && bench.model.getsIntegerTechniques;
    }

    @Override
    public boolean apply() {
        IntegerSeparation separation = new IntegerSeparation(lp, bench.propagator, bench.context);
        double first = lp.solve(bench.cutoff);
        if (!bench.raise(first)) {
            return false;
        }
        Inheritance before = lp.bequeath(null, 0);
        double gap = Math.min(bench.cutoff - first, 1 + Math.abs(first));
        List<List<Cut>> active = new ArrayList<>();
        double bound = first;
        long deadline = bench.work() + BUDGET;
        for (int stalls = 0; stalls < PATIENCE && active.size() < MOST_ROUNDS; ) {
            if (bench.work() + separation.work() > deadline
                    || bench.context.mustStop()
                    || !addCuts(bench, separation)) {
                break;
            }
            double raised = lp.solve(bench.cutoff);
            if (!bench.raise(raised)) {
                return false;
            }
            stalls = raised - bound > WORTHWHILE_GAIN * (raised - first) + 1e-4 * gap ? 0 : stalls + 1;
            bound = Math.max(bound, raised);
            active.add(lp.activeCuts());
        }
        bench.spend(separation.work());
        if (bound - first > WORTH_KEEPING * gap) {
            pool(active.subList(Math.max(0, active.size() - POOLED_ROUNDS), active.size()));
        } else {
            lp.start(bench.ranges, before);
        }
        return new CutRounds(bench).apply();
    }

    /** Cuts the LP's point off with integer cuts and with those on nonlinear terms, and returns whether there were any. */
    static boolean addCuts(Workbench bench, IntegerSeparation separation) {
        List<Cut> cuts = separation.separate(bench.implications);
        bench.lp.dropIdleCuts();
        for (Cut cut : cuts) {
            bench.lp.add(cut);
        }
        return bench.separation.separate(bench.lp.point()) || !cuts.isEmpty();
    }

    private void pool(List<List<Cut>> rounds) {
        List<Cut> pool = rounds.stream()
                .flatMap(List::stream)
                .filter(cut -> cut.slot == Cut.NO_SLOT)
                .distinct()
                .toList();
        bench.separation.findings = new Findings(pool, bench.separation.findings.indicators());
    }
}
