package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.polyhedral.lifted.Affine;
import io.arion4j.internal.bound.polyhedral.separate.Collapse;
import io.arion4j.internal.bound.polyhedral.separate.Findings;
import io.arion4j.internal.bound.polyhedral.separate.Implication;
import io.arion4j.internal.bound.polyhedral.separate.Indicators;
import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * At the root, fixes each binary at 0 and at 1, and propagates. What holds both ways narrows the ranges. What holds one way
 * is kept for implied-bound and perspective cuts.
 */
final class Probing implements LpStep {
    /** In about nanoseconds. */
    private static final long BUDGET = 150_000_000;

    private static final int ROUNDS = 5;
    private static final int MOST_IMPLICATIONS = 200_000;

    /** An end must differ by this share of its range between the two values. */
    private static final double NOTABLE = 0.02;

    private final Workbench bench;

    Probing(Workbench bench) {
        this.bench = bench;
    }

    @Override
    public boolean isDue(int depth) {
        return depth == 0 && bench.model.getsIntegerTechniques;
    }

    @Override
    public boolean apply() {
        Tape tape = bench.lp.lifting.base;
        Ranges common = new Ranges(tape);
        Ranges[] cases = {new Ranges(tape), new Ranges(tape)};
        common.copyFrom(bench.ranges);
        List<Collapse> collapses = new ArrayList<>();
        long deadline = bench.work() + BUDGET;
        for (int j : binaries()) {
            if (bench.work() > deadline || bench.context.mustStop()) {
                break;
            }
            if (common.width(j) == 1 && !probe(j, common, cases, collapses)) {
                return bench.close();
            }
        }
        bench.propagator.load(bench.node.lower, bench.node.upper, common, bench.cutoff);
        bench.hasCostlyRanges = true;
        if (!bench.propagate()) {
            return false;
        }
        bench.lp.updateBounds(bench.ranges);
        Indicators indicators = Indicators.of(bench.lp.lifting, collapses, bench.ranges);
        bench.separation.findings = new Findings(List.of(), indicators);
        return new CutRounds(bench).apply();
    }

    /** The most fractional ones first. */
    private List<Integer> binaries() {
        List<Integer> binaries = new ArrayList<>();
        for (int j = 0; j < bench.model.component.size(); j++) {
            if (bench.model.component.integer[j] && bench.ranges.lower[j] == 0 && bench.ranges.upper[j] == 1) {
                binaries.add(j);
            }
        }
        double[] z = bench.lp.point();
        binaries.sort(Comparator.comparingDouble(j -> Math.abs(z[j] - 0.5)));
        return binaries;
    }

    /** Narrows the common ranges, and returns false if neither value is possible. */
    private boolean probe(int j, Ranges common, Ranges[] cases, List<Collapse> collapses) {
        boolean zero = propagate(j, 0, common, cases[0]);
        boolean one = propagate(j, 1, common, cases[1]);
        if (!zero || !one) {
            common.copyFrom(cases[zero ? 0 : 1]);
            return zero || one;
        }
        for (int slot = 0; slot < common.lower.length; slot++) {
            common.lower[slot] = Math.min(cases[0].lower[slot], cases[1].lower[slot]);
            common.upper[slot] = Math.max(cases[0].upper[slot], cases[1].upper[slot]);
            if (slot != j) {
                double width = common.width(slot);
                imply(slot, 1, j, cases[0].upper[slot], cases[1].upper[slot], width);
                imply(slot, -1, j, -cases[0].lower[slot], -cases[1].lower[slot], width);
            }
        }
        if (!bench.lp.lifting.links.isEmpty()) {
            collapses.add(new Collapse(j, 0, cases[0], common));
            collapses.add(new Collapse(j, 1, cases[1], common));
        }
        return true;
    }

    private boolean propagate(int j, int value, Ranges common, Ranges result) {
        Propagator propagator = bench.propagator;
        propagator.load(bench.node.lower, bench.node.upper, common, bench.cutoff);
        propagator.narrow(j, value, value);
        boolean possible = propagator.propagate(ROUNDS);
        result.copyFrom(bench.ranges);
        bench.spend(3 * bench.model.sweepCost);
        return possible;
    }

    private void imply(int slot, int sign, int binary, double atZero, double atOne, double width) {
        if (Math.abs(atZero - atOne) > NOTABLE * width + 1e-6 && bench.implications.size() < MOST_IMPLICATIONS) {
            Affine form = bench.lp.lifting.affine(slot);
            if (form != null) {
                bench.implications.add(new Implication(form, sign, binary, atZero, atOne));
            }
        }
    }
}
