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
import java.util.Arrays;
import java.util.List;

/** Bounds one node at a time, with the cheap techniques first. Nothing carries over from one node to the next. */
final class NodeSolver {
    private final Workbench bench;
    private final List<Counted<Contractor>> contractors;
    private final List<Counted<LpStep>> steps;
    private final boolean inherits;

    NodeSolver(PolyhedralModel model, SolveContext context) {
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

    void bound(Node node, double cutoff) {
        Inheritance inherited = node.legacy instanceof Inheritance legacy ? legacy : Inheritance.NOTHING;
        bench.load(node, inherited, cutoff);
        if (bench.propagate() && contract() && solveLp(inherited) && bench.propagate()) {
            bench.propagator.store(node.lower, node.upper);
            node.setPoint(Arrays.copyOf(bench.lp.point(), node.lower.length));
            node.legacy = inherits ? bequeath(inherited) : Inheritance.NOTHING;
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

    private boolean solveLp(Inheritance inherited) {
        bench.startLp(inherited);
        for (Counted<LpStep> step : steps) {
            if (step.part().isDue(bench.node.depth)) {
                long start = System.nanoTime();
                boolean open = step.part().apply();
                step.tally().record(start, open ? 0 : 1);
                if (!open) {
                    return false;
                }
            }
        }
        return true;
    }

    private Inheritance bequeath(Inheritance inherited) {
        if (!bench.hasCostlyRanges) {
            return bench.lp.bequeath(inherited.ranges, 0);
        }
        Ranges copy = new Ranges(bench.model.component.eased);
        copy.copyFrom(bench.ranges);
        return bench.lp.bequeath(copy, 16L * copy.lower.length);
    }
}
