package io.arion4j.internal.bound.propagation;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.run.LpCounts;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.singular.Expansion;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;
import java.util.List;

/** Bounds the boxes at a pole or a 0/0 by series, ahead of a bounder that has no contractors and would get nowhere there. */
public final class SeriesBounder implements Bounder {
    private static final int ROUNDS = 2;

    private final Component component;
    private final SolveContext context;
    private final Bounder next;
    private final Propagator[] propagators;

    /** The caller still has to close {@code next}. */
    public SeriesBounder(Component component, SolveContext context, Bounder next) {
        this.component = component;
        this.context = context;
        this.next = next;
        propagators = new Propagator[context.workers().count()];
        Arrays.setAll(propagators, _ -> Propagator.plain(component.eased, component.integer));
    }

    @Override
    public void bound(List<Node> batch, double cutoff) {
        context.workers().forEach(batch.size(), (worker, item) -> {
            if (!context.mustStop()) {
                contract(propagators[worker], batch.get(item), cutoff);
            }
        });
        next.bound(batch.stream().filter(node -> node.bound() < cutoff).toList(), cutoff);
    }

    private void contract(Propagator propagator, Node node, double cutoff) {
        propagator.load(node.lower, node.upper, null, cutoff);
        boolean open = propagator.propagate(ROUNDS);
        if (open && Expansion.narrowAll(component.eased, component.singularities, propagator)) {
            open = propagator.propagate(ROUNDS);
        }
        if (open) {
            propagator.store(node.lower, node.upper);
        }
        int objective = component.eased.row(Tape.OBJECTIVE).slot();
        node.raiseBound(open ? propagator.ranges.lower[objective] : Double.POSITIVE_INFINITY);
    }

    @Override
    public long work() {
        return next.work();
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
