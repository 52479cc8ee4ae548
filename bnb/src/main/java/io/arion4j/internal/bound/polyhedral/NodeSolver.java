package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.lifted.Inheritance;
import io.arion4j.internal.contract.Contractor;
import io.arion4j.internal.contract.Contractors;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.run.Counted;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Bounds one node at a time, with the cheap techniques first. Nothing carries over from one node to the next. */
final class NodeSolver {
    /** What bounding a node has cost, in about nanoseconds, and what it has shown about branching. */
    record Report(long work, long trialWork, List<GainHistory.Gain> gains, List<Payoff.Sample> samples) {}

    private final PolyhedralBounder owner;
    private final Workbench bench;
    private final List<Counted<Contractor>> contractors;
    private final List<Counted<LpStep>> steps;
    private final boolean inherits;

    /** What the speculative steps have done in this node. */
    private final List<Payoff.Sample> samples = new ArrayList<>();

    NodeSolver(PolyhedralBounder owner, PolyhedralModel model, SolveContext context) {
        this.owner = owner;
        bench = new Workbench(model, context);
        contractors = context.enlist(
                Statistics.Kind.CONTRACTOR, Contractors.ALL, factory -> factory.create(model.component, model.domain));
        steps = context.enlist(Statistics.Kind.LP_STEP, LpSteps.ALL, factory -> factory.create(bench));
        inherits = context.options().uses(Switch.INHERITANCE);
    }

    long lps() {
        return bench.lp.solves();
    }

    long work() {
        return bench.work();
    }

    Report bound(Node node, double cutoff, boolean isAlone) {
        bench.isAlone = isAlone;
        long before = bench.work();
        Bequest parent = node.legacy instanceof Bequest bequest ? bequest : null;
        Bequest.Choice split = parent == null || parent.variable() < 0 ? null : parent.choice;
        boolean up = split != null && node.lower[split.variable()] > split.value();
        boolean down = split != null && node.upper[split.variable()] < split.value();
        double inherited = node.bound();
        samples.clear();
        bench.load(node, cutoff, false);
        if (bench.propagate() && contract()) {
            bench.startLp();
            finish();
        }
        if (parent != null && split != null && (up || down)) {
            double distance = up ? Math.ceil(split.value()) - split.value() : split.value() - Math.floor(split.value());
            bench.observe(split.variable(), up, distance, parent.bound, node.bound());
        }
        if (parent != null || !samples.isEmpty()) {
            samples.add(sample(Payoff.WHOLE_NODE, inherited, before));
        }
        return new Report(bench.work() - before, bench.trialWork, List.copyOf(bench.gains), List.copyOf(samples));
    }

    /** See {@link Diver#enter}. */
    void enter(Node node, double cutoff) {
        bench.load(node, cutoff, true);
        if (bench.propagate()) {
            bench.startLp();
            finish();
        }
    }

    /** See {@link Diver#descend}. */
    void descend(Node child, double cutoff) {
        bench.narrowTo(child, cutoff);
        if (bench.propagate()) {
            bench.lp.updateBounds(bench.ranges);
            bench.lp.dropIdleCuts();
            finish();
        }
    }

    private boolean contract() {
        for (Counted<Contractor> contractor : contractors) {
            long start = System.nanoTime();
            boolean narrowed = contractor.part().contract(bench.propagator);
            bench.spend(bench.model.sweepCost);
            contractor.tally().record(start, narrowed ? 1 : 0);
            if (narrowed && !bench.propagate()) {
                return false;
            }
        }
        return true;
    }

    /** Takes the LP through its steps, and gives a node that stays open its box, point and legacy. */
    private void finish() {
        if (runSteps() && bench.propagate()) {
            Node node = bench.node;
            bench.propagator.store(node.lower, node.upper);
            node.setPoint(Arrays.copyOf(bench.lp.point(), node.lower.length));
            Inheritance inheritance = inherits ? bequeath() : Inheritance.NOTHING;
            node.legacy = new Bequest(owner, inheritance, bench.separation.findings, bench.choice, node.bound());
        }
    }

    private boolean runSteps() {
        boolean open = true;
        for (int k = 0; k < steps.size() && open; k++) {
            LpStep step = steps.get(k).part();
            boolean speculative = step.isSpeculative(bench.node.depth);
            if ((!speculative || (bench.model.payoff.allows(k) && !bench.isDiving)) && step.isDue(bench.node.depth)) {
                long start = System.nanoTime();
                long work = bench.work();
                double bound = bench.node.bound();
                open = step.apply();
                steps.get(k).tally().record(start, open ? 0 : 1);
                if (speculative) {
                    samples.add(sample(k, bound, work));
                }
            }
        }
        return open;
    }

    private Payoff.Sample sample(int step, double boundBefore, long workBefore) {
        double share = (Math.min(bench.node.bound(), bench.cutoff) - boundBefore) / bench.gap(boundBefore);
        return new Payoff.Sample(step, share > 0 ? Math.min(share, 1) : 0, bench.work() - workBefore);
    }

    private Inheritance bequeath() {
        if (!bench.hasCostlyRanges) {
            return bench.lp.bequeath(bench.inherited.ranges, 0);
        }
        Ranges copy = new Ranges(bench.model.component.eased);
        copy.copyFrom(bench.ranges);
        return bench.lp.bequeath(copy, 16L * copy.lower.length);
    }
}
