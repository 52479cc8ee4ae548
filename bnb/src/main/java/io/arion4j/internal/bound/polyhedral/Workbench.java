package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.lifted.Inheritance;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.bound.polyhedral.separate.Separation;
import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.internal.interval.UnivariateParts;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.Statistics;
import io.arion4j.kernels.tape.Tape;

/** The node that one thread is bounding, with its ranges and its LP. */
final class Workbench {
    /** How many times the usual rounds the root gets. */
    static final int ROOT_EFFORT = 5;

    final PolyhedralModel model;
    final SolveContext context;
    final Propagator propagator;
    final Ranges ranges;
    final NodeLp lp;
    final Separation separation;

    Node node = new Node(new double[0], new double[0], 0, 0);

    /** Lower than the search's if the objective takes only whole values, none of which lies between the two. */
    double cutoff;

    /** Whether the ranges hold work that the node's children could not cheaply repeat. */
    boolean hasCostlyRanges;

    private final int objectiveSlot;
    private final int propagationDepth;
    private final int propagationRounds;
    private final Statistics.Tally propagations;
    private double searchCutoff;
    private long work;

    Workbench(PolyhedralModel model, SolveContext context) {
        this.model = model;
        this.context = context;
        Tape tape = model.component.eased;
        UnivariateParts parts = new UnivariateParts(tape, model.parts);
        propagator = new Propagator(tape, model.component.integer, parts);
        ranges = propagator.ranges;
        lp = new NodeLp(model.lifting, model.sparse, context::mustStop);
        separation = new Separation(lp, ranges, model.parts, parts, context);
        objectiveSlot = tape.row(Tape.OBJECTIVE).slot();
        propagationDepth = context.options().get(Options.CP_DEPTH);
        propagationRounds = context.options().get(Options.CP_REPETITIONS);
        propagations = context.statistics().tally(Statistics.Kind.CONTRACTOR, "propagation");
    }

    void load(Node next, Inheritance inherited, double nextCutoff) {
        node = next;
        searchCutoff = nextCutoff;
        cutoff = nextCutoff;
        hasCostlyRanges = false;
        spend(500 + model.sweepCost);
        propagator.load(node.lower, node.upper, inherited.ranges, cutoff);
    }

    void startLp(Inheritance inherited) {
        if (propagator.isWhole(objectiveSlot)) {
            double most = ranges.upper[objectiveSlot];
            cutoff = Math.min(cutoff, most + 1e-3 + 1e-9 * Math.abs(most));
        }
        lp.start(ranges, inherited);
    }

    /** All the work done at this bench, in about nanoseconds. */
    long work() {
        return work + lp.work() + separation.work();
    }

    void spend(long moreWork) {
        work += moreWork;
    }

    /** The lower end of the objective's range. */
    double intervalBound() {
        return ranges.lower[objectiveSlot];
    }

    /** Returns false once the node is closed, as {@link #raise} does. */
    boolean propagate() {
        long start = System.nanoTime();
        int rounds = node.depth > propagationDepth ? 0 : propagationRounds * (node.depth == 0 ? ROOT_EFFORT : 1);
        boolean open = propagator.propagate(rounds) ? raise(intervalBound()) : close();
        spend(model.sweepCost);
        propagations.record(start, open ? 0 : 1);
        return open;
    }

    /** Takes a proven bound, and returns whether the node is still open. */
    boolean raise(double bound) {
        node.raiseBound(bound);
        if (node.bound() >= cutoff) {
            node.raiseBound(searchCutoff);
        }
        return node.bound() < cutoff;
    }

    /** Records that the node holds nothing below the cutoff, and returns false. */
    boolean close() {
        return raise(Double.POSITIVE_INFINITY);
    }
}
