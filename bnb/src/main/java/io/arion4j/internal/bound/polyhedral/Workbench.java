package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.polyhedral.lifted.Inheritance;
import io.arion4j.internal.bound.polyhedral.lifted.LpObserver;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.bound.polyhedral.separate.Findings;
import io.arion4j.internal.bound.polyhedral.separate.Implication;
import io.arion4j.internal.bound.polyhedral.separate.Products;
import io.arion4j.internal.bound.polyhedral.separate.Separation;
import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.internal.interval.UnivariateParts;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.internal.run.Statistics;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    /** Lower than the search's if the objective takes only values on a grid, none of which lies between the two. */
    double cutoff;

    /** Whether the ranges hold work that the node's children could not cheaply repeat. */
    boolean hasCostlyRanges;

    /** Whether the node is the only one of its batch, so that the other threads are idle. */
    boolean isAlone;

    /** Whether the node is a heuristic's. */
    boolean isDiving;

    Inheritance inherited = Inheritance.NOTHING;

    /** What probing has found in this node. */
    final List<Implication> implications = new ArrayList<>();

    /** The share of the gap that the slack of the relaxation explains. */
    double explainedShare;

    /** The integer that the node should be split on. */
    Bequest.@Nullable Choice choice;

    /** What this node has shown about branching, and the work of its trial branchings. */
    final List<GainHistory.Gain> gains = new ArrayList<>();

    long trialWork;

    private final int objectiveSlot;
    private final ObjectiveGrid grid;
    private final int propagationDepth;
    private final int propagationRounds;
    private final Statistics.Tally propagations;
    private @Nullable Products products;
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
        grid = new ObjectiveGrid(tape, propagator);
        propagationDepth = context.options().get(Options.CP_DEPTH);
        propagationRounds = context.options().get(Options.CP_REPETITIONS);
        propagations = context.statistics().tally(Statistics.Kind.CONTRACTOR, "propagation");
    }

    void load(Node next, double nextCutoff, boolean dives) {
        isDiving = dives;
        inherited = next.legacy instanceof Bequest parent ? parent.inheritance : Inheritance.NOTHING;
        separation.findings = next.legacy instanceof Bequest parent ? parent.findings : Findings.NONE;
        begin(next, nextCutoff);
        spend(model.sweepCost);
        propagator.load(node.lower, node.upper, inherited.ranges, cutoff);
    }

    /** Takes up another bench's node, with its ranges and its LP, so as to share the work on it. */
    void join(Workbench other) {
        separation.findings = other.separation.findings;
        begin(Box.of(other.node).node(other.node.bound(), other.node.depth), other.cutoff);
        propagator.load(node.lower, node.upper, other.ranges, cutoff);
        lp.start(ranges, other.lp.bequeath(null, 0));
        lp.solve(Double.POSITIVE_INFINITY);
        separation.refresh();
    }

    /** Goes on to a part of the node's box, keeping the ranges and the LP. */
    void narrowTo(Node child, double nextCutoff) {
        begin(child, nextCutoff);
        for (int j = 0; j < child.lower.length; j++) {
            propagator.narrow(j, child.lower[j], child.upper[j]);
        }
        propagator.narrow(objectiveSlot, Double.NaN, cutoff);
        roundCutoff();
    }

    private void begin(Node next, double nextCutoff) {
        node = next;
        searchCutoff = nextCutoff;
        cutoff = nextCutoff;
        hasCostlyRanges = false;
        choice = null;
        implications.clear();
        gains.clear();
        trialWork = 0;
        spend(500);
    }

    void startLp() {
        roundCutoff();
        lp.start(ranges, inherited);
        if (context.monitor() instanceof LpObserver observer) {
            observer.starting(lp, inherited.basis);
        }
    }

    private void roundCutoff() {
        cutoff = Math.min(cutoff, grid.cutoff(ranges));
    }

    /** Notes that moving an integer by a distance raised the bound. A closed child shows only that it reached the cutoff. */
    void observe(int variable, boolean up, double distance, double before, double after) {
        double rate = (Math.min(after, cutoff) - before) / Math.max(distance, after >= cutoff ? 0.5 : 0.01);
        if (Double.isFinite(rate)) {
            gains.add(new GainHistory.Gain(variable, up, Math.max(rate, 0)));
        }
    }

    Products products() {
        if (products == null) {
            products = new Products(lp.lifting);
        }
        return products;
    }

    /** All the work done at this bench, in about nanoseconds. */
    long work() {
        return work + lp.work() + separation.work();
    }

    void spend(long moreWork) {
        work += moreWork;
    }

    /** What a bound still lacks, or without a cutoff a guess at that. */
    double gap(double bound) {
        return Double.isFinite(cutoff) ? cutoff - bound : 1 + Math.abs(bound);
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
