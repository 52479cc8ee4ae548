package io.arion4j.internal.hybrid;

import io.arion4j.internal.bound.Node;
import io.arion4j.internal.contract.Monotonicity;
import io.arion4j.internal.contract.Propagator;
import io.arion4j.internal.contract.Ranges;
import io.arion4j.internal.contract.UnivariateParts;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Technique;
import io.arion4j.internal.solve.SolveContext;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bounds one node at a time, with the cheap techniques first. Nothing carries over from one node to the next. */
final class NodeSolver {
    private static final double INF = Double.POSITIVE_INFINITY;

    /** Another round of cuts is worth it while a round closes this share of the gap to the cutoff. */
    private static final double WORTHWHILE_GAIN = 0.05;

    /** How many times the usual rounds the root gets. */
    private static final int ROOT_EFFORT = 5;

    private final HybridModel model;
    private final SolveContext context;
    private final Propagator propagator;
    private final Ranges ranges;
    private final @Nullable Monotonicity monotonicity;
    private final @Nullable SubgradientTightening subgradients;
    private final NodeLp lp;
    private final Separator separator;
    private final LpTightening tightening;
    private final Blame blame;
    private final int objectiveSlot;
    private final int propagationDepth;
    private final int propagationRounds;
    private final int cutRounds;
    private final double leastAbsoluteGain;
    private final double leastRelativeGain;
    private final int tighteningDepth;
    private final int tighteningRounds;
    private final int reducedCostDepth;
    private final boolean inherits;
    private final boolean blames;

    private Node node = new Node(new double[0], new double[0], 0, 0);
    private double searchCutoff;

    /** Lower than the search's if the objective takes only whole values, none of which lies between the two. */
    private double cutoff;

    NodeSolver(HybridModel model, SolveContext context) {
        this.model = model;
        this.context = context;
        Options options = context.options();
        Tape tape = model.component.eased;
        UnivariateParts parts = new UnivariateParts(tape, model.parts);
        propagator = new Propagator(tape, model.component.integer, parts);
        ranges = propagator.ranges;
        monotonicity = options.uses(Technique.MONOTONICITY) && model.isBounded()
                ? new Monotonicity(model.component, model.lower, model.upper)
                : null;
        subgradients = options.get(Options.SUBGRAD_TIGHTEN) ? new SubgradientTightening(model.probe) : null;
        lp = new NodeLp(model.lifting);
        separator = new Separator(lp, ranges, model.parts, parts);
        tightening = new LpTightening(lp, separator, propagator, context);
        blame = new Blame(lp, ranges, separator.relaxation);
        objectiveSlot = tape.row(Tape.OBJECTIVE).slot();
        propagationDepth = options.get(Options.CP_DEPTH);
        propagationRounds = options.get(Options.CP_REPETITIONS);
        cutRounds = options.cutRounds();
        leastAbsoluteGain = options.isSet(Options.CUT_TOLERANCE_ABS) ? options.get(Options.CUT_TOLERANCE_ABS) : 0;
        leastRelativeGain = options.isSet(Options.CUT_TOLERANCE_REL) ? options.get(Options.CUT_TOLERANCE_REL) : 0;
        tighteningDepth = options.get(Options.OBBT_DEPTH);
        tighteningRounds = options.get(Options.OBBT_REPETITIONS);
        reducedCostDepth = options.get(Options.DBBT_DEPTH);
        inherits = options.uses(Technique.INHERITANCE);
        blames = options.uses(Technique.VIOLATION_BRANCHING);
    }

    long lps() {
        return lp.solves();
    }

    void bound(Node next, double nextCutoff) {
        node = next;
        searchCutoff = nextCutoff;
        cutoff = nextCutoff;
        Inheritance inherited = node.legacy instanceof Inheritance legacy ? legacy : Inheritance.NOTHING;
        propagator.load(node.lower, node.upper, inherited.ranges, cutoff);
        if (!contract()) {
            return;
        }
        if (propagator.isWhole(objectiveSlot)) {
            cutoff =
                    Math.min(cutoff, ranges.upper[objectiveSlot] + 1e-3 + 1e-9 * Math.abs(ranges.upper[objectiveSlot]));
        }
        lp.start(ranges, inherited);
        if (!(boundFreeColumns() && cut())) {
            return;
        }
        boolean tightens = node.depth < tighteningDepth;
        if (tightens && !tighten()) {
            return;
        }
        double[] point = Arrays.copyOf(lp.point(), node.lower.length);
        node.merits = blames ? blame.merits(model.scales, cutoff - node.bound()) : null;
        if (node.depth < reducedCostDepth
                && OptimalityTightening.apply(lp, lp.withOffset(lp.certificate().bound()), cutoff, propagator)
                && !propagate()) {
            return;
        }
        if (propagate()) {
            propagator.store(node.lower, node.upper);
            node.setPoint(point);
            node.legacy = bequeath(tightens, inherited);
        }
    }

    /** The interval techniques. Like each step below, it returns false once the node is closed. */
    private boolean contract() {
        return propagate()
                && (subgradients == null || !subgradients.tighten(propagator) || propagate())
                && (monotonicity == null || !monotonicity.contract(propagator) || propagate());
    }

    private boolean propagate() {
        int rounds = node.depth > propagationDepth ? 0 : propagationRounds * (node.depth == 0 ? ROOT_EFFORT : 1);
        return raise(propagator.propagate(rounds) ? ranges.lower[objectiveSlot] : INF);
    }

    private boolean raise(double bound) {
        node.raiseBound(bound);
        if (node.bound() >= cutoff) {
            node.raiseBound(searchCutoff);
        }
        return node.bound() < cutoff;
    }

    private boolean boundFreeColumns() {
        if (node.depth > 0 || model.isBounded()) {
            return true;
        }
        if (!(UnboundedColumns.bound(lp, propagator, cutoff, context) ? propagate() : raise(INF))) {
            return false;
        }
        lp.updateBounds(ranges);
        return true;
    }

    /** Kelley's method: solves the LP and cuts off its point, while that pays. */
    private boolean cut() {
        separator.refresh();
        double previous = -INF;
        int stalls = 0;
        for (int round = 0; ; round++) {
            double bound = lp.solve(cutoff);
            if (!raise(bound)) {
                return false;
            }
            double gap = Double.isFinite(cutoff) ? cutoff - bound : 0.1 * Math.abs(bound);
            double leastGain = Math.max(leastAbsoluteGain, leastRelativeGain * Math.abs(bound));
            double worthwhile = WORTHWHILE_GAIN * gap / (node.depth == 0 ? ROOT_EFFORT * ROOT_EFFORT : 1);
            stalls = bound - previous > Math.max(leastGain, worthwhile) ? 0 : stalls + 1;
            previous = bound;
            // A degenerate LP can take a few rounds to move at all.
            int patience = node.depth == 0 ? ROOT_EFFORT : bound <= ranges.lower[objectiveSlot] ? 2 : 1;
            boolean spent = round >= (long) cutRounds * (node.depth == 0 ? ROOT_EFFORT : 1) || stalls >= patience;
            if (spent || context.mustStop()) {
                separator.relaxation.evaluate(lp.point());
                return true;
            }
            lp.dropIdleCuts();
            if (separator.separate(lp.point()) == 0) {
                return true;
            }
        }
    }

    private boolean tighten() {
        for (int round = 0; round < (node.depth == 0 ? tighteningRounds : Math.min(tighteningRounds, 1)); round++) {
            double gain = tightening.tighten(cutoff);
            if (!(gain < INF ? propagate() : raise(INF))) {
                return false;
            }
            lp.updateBounds(ranges);
            if (!cut()) {
                return false;
            }
            if (gain < 0.1) {
                break;
            }
        }
        return true;
    }

    private Inheritance bequeath(boolean ownRanges, Inheritance inherited) {
        if (!inherits) {
            return Inheritance.NOTHING;
        }
        if (!ownRanges) {
            return lp.bequeath(inherited.ranges, 0);
        }
        Ranges copy = new Ranges(model.component.eased);
        copy.copyFrom(ranges);
        return lp.bequeath(copy, 16L * copy.lower.length);
    }
}
