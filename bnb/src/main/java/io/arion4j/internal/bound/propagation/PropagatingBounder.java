package io.arion4j.internal.bound.propagation;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.interval.UnivariateIndex;
import io.arion4j.internal.interval.UnivariateParts;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.Statistics;
import io.arion4j.internal.singular.Expansion;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.List;

/** Narrows each box by interval propagation, and by series at a pole or a 0/0, and passes the nodes that survive to another bounder. */
public final class PropagatingBounder implements Bounder {
    private final Component component;
    private final Bounder next;
    private final SolveContext context;
    private final Propagator[] propagators;
    private final Statistics.Tally tally;
    private final int objectiveSlot;

    public PropagatingBounder(Component component, SolveContext context, Bounder next) {
        this.component = component;
        this.next = next;
        this.context = context;
        tally = context.statistics().tally(Statistics.Kind.BOUNDER, "propagation");
        Tape tape = component.eased;
        objectiveSlot = tape.row(Tape.OBJECTIVE).slot();
        UnivariateIndex index =
                new UnivariateIndex(tape, component.integer, context.options().uses(Switch.UNIVARIATE_PARTS));
        propagators = new Propagator[context.workers().count()];
        for (int worker = 0; worker < propagators.length; worker++) {
            propagators[worker] = new Propagator(tape, component.integer, new UnivariateParts(tape, index));
        }
    }

    @Override
    public void bound(List<Node> batch, double cutoff) {
        context.workers()
                .forEach(batch.size(), (worker, item) -> contract(propagators[worker], batch.get(item), cutoff));
        List<Node> survivors = new ArrayList<>();
        for (Node node : batch) {
            if (node.bound() < cutoff) {
                survivors.add(node);
            }
        }
        if (!survivors.isEmpty()) {
            next.bound(survivors, cutoff);
        }
    }

    private void contract(Propagator propagator, Node node, double cutoff) {
        if (context.mustStop()) {
            return;
        }
        long start = System.nanoTime();
        Options options = context.options();
        propagator.load(node.lower, node.upper, null, cutoff);
        int rounds = node.depth <= options.get(Options.CP_DEPTH) ? options.get(Options.CP_REPETITIONS) : 0;
        boolean open = propagator.propagate(rounds);
        if (open && Expansion.narrowAll(component.eased, component.singularities, propagator)) {
            open = propagator.propagate(rounds);
        }
        if (open) {
            propagator.store(node.lower, node.upper);
            node.raiseBound(propagator.ranges.lower[objectiveSlot]);
        } else {
            node.raiseBound(Double.POSITIVE_INFINITY);
        }
        tally.record(start, node.bound() < cutoff ? 0 : 1);
    }

    @Override
    public int widestBatch() {
        return next.widestBatch();
    }

    @Override
    public LpCounts lps() {
        return next.lps();
    }
}
