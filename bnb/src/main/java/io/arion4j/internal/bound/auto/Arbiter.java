package io.arion4j.internal.bound.auto;

import io.arion4j.internal.bound.Bounder;
import io.arion4j.internal.bound.Box;
import io.arion4j.internal.bound.Node;
import io.arion4j.internal.bound.batched.BatchedBounder;
import io.arion4j.internal.bound.batched.Programs;
import io.arion4j.internal.branch.Branching;
import io.arion4j.internal.option.Options;
import io.arion4j.internal.option.Switch;
import io.arion4j.internal.presolve.Component;
import io.arion4j.internal.run.SolveContext;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which bounder the nodes of one tree get. It holds a {@link Duel} each time that the counted work has grown by
 * some factor, so the duels cost a small share of the work, and neither the clock nor the thread count has a say.
 */
public final class Arbiter {
    /** The nodes of a duel. */
    public static final int SAMPLE = 12;

    /** The quadratic's cost grows with the cube of this. */
    private static final int MOST_VARIABLES = 24;

    /** From this many operands for each variable, and for each constraint, a tape is expected to suit the batched bounder. */
    private static final int OPERANDS_PER_VARIABLE = 18;

    /** On other tapes it must be this many times cheaper: a duel does not see how much the LP narrows boxes. */
    private static final int HANDICAP = 3;

    /** The LP's work before the first duel. Warming up the other bounder's code takes about as long. */
    private static final long PATIENCE = 100_000_000;

    /** The batched bounder's least work before the first duel, where it starts. */
    private static final long FIRST_TRIAL = 10_000_000;

    /** How much the work grows from one duel to the next, unless the last one changed the favourite. */
    private static final int GROWTH = 4;

    /** The work between duels is at least this many times their cost. */
    private static final int LEISURE = 20;

    private final Component component;
    private final Programs programs;
    private final Bounder lp;
    private final Branching branching;
    private final SolveContext context;
    private final double usualLpWork;
    private final boolean suitsBatches;

    private @Nullable BatchedBounder batched;
    private double compiledCutoff;
    /** That of earlier programs, and of the tasks of a cluster. */
    private long otherWork;

    private long nextDuel;
    private boolean favoursBatches;
    private boolean confirmed;

    /** The share of nodes that the batched bound closes at once, and the LP's work for one. */
    private double closedShare;

    private double lpWorkPerNode;

    /** Chooses between {@code lp} and the batched bounder, for boxes within the programs' root. */
    public Arbiter(Programs programs, Bounder lp, Branching branching, SolveContext context) {
        this.programs = programs;
        component = programs.component;
        this.lp = lp;
        this.branching = branching;
        this.context = context;
        usualLpWork = 1e4 + 150.0 * operandCount(component.eased);
        boolean eligible = isEligible(component, programs.root, context.options());
        suitsBatches = eligible
                && operandCount(component.exact)
                        >= (long) OPERANDS_PER_VARIABLE * Math.max(component.size(), component.exact.rowCount() - 1);
        favoursBatches = suitsBatches || (eligible && context.device().isNamed());
        nextDuel = !eligible
                ? Long.MAX_VALUE
                : favoursBatches ? (long) (LEISURE * SAMPLE * usualLpWork) + FIRST_TRIAL : PATIENCE;
    }

    private static boolean isEligible(Component component, Box root, Options options) {
        return options.usesDefaultBounds()
                && options.uses(Switch.BATCHED_BOUNDS)
                && root.isBounded()
                && component.size() > 0
                && component.size() <= MOST_VARIABLES;
    }

    private static long operandCount(Tape tape) {
        long count = 0;
        for (int slot = 0; slot < tape.slotCount(); slot++) {
            count += tape.operandCount(slot);
        }
        return count;
    }

    /** Takes the verdict of duels that were held elsewhere, and holds none before it has done that much work. */
    public void follow(boolean batchesWon, long quietWork) {
        favoursBatches = batchesWon;
        confirmed = true;
        nextDuel = quietWork;
    }

    /** Counts work that was done elsewhere towards the next duel. */
    public void credit(long work) {
        otherWork += work;
    }

    /** Takes the verdict of a duel, and sets the time of the next. */
    public void accept(boolean batchesWon) {
        confirmed = batchesWon == favoursBatches;
        favoursBatches = batchesWon;
        nextDuel = confirmed ? GROWTH * work() : work();
    }

    /** About the LP's work for one node, from the tape's size alone. */
    public double usualLpWork() {
        return usualLpWork;
    }

    private long work() {
        return lp.work() + otherWork + (batched == null ? 0 : batched.work());
    }

    public boolean favoursBatches() {
        return favoursBatches;
    }

    /** Whether the favourite has won a duel as the favourite. */
    public boolean isConfirmed() {
        return confirmed;
    }

    public boolean isDuelDue() {
        return work() >= nextDuel;
    }

    /** The batched bounder, if the next nodes are to get its bound alone. */
    public @Nullable BatchedBounder batchedAlone(double cutoff) {
        return favoursBatches && !isDuelDue() ? batched(cutoff) : null;
    }

    /** A program narrows its slots by the cutoff that it was compiled with, so a much lower one is worth a new program. */
    private @Nullable BatchedBounder batched(double cutoff) {
        if (batched == null || cutoff + 0.5 * Math.abs(cutoff) + 1e-3 < compiledCutoff) {
            if (batched != null) {
                otherWork += batched.work();
                batched.release();
            }
            batched = BatchedBounder.create(programs, cutoff, branching, context);
            compiledCutoff = cutoff;
            if (batched == null) {
                favoursBatches = false;
                closedShare = 0;
                nextDuel = Long.MAX_VALUE;
            }
        }
        return batched;
    }

    /** Gives the nodes the LP, after the batched bound if that closes enough of them to pay for itself. */
    public void bound(List<Node> nodes, double cutoff) {
        if (isDuelDue() && nodes.size() > 1) {
            int sample = Math.min(nodes.size(), SAMPLE);
            duel(nodes.subList(0, sample), cutoff);
            lp.bound(nodes.subList(sample, nodes.size()), cutoff);
        } else if (batched != null && closedShare * nodes.size() * lpWorkPerNode > 2 * batched.workFor(nodes.size())) {
            lp.bound(survivors(batched, nodes, cutoff), cutoff);
        } else {
            lp.bound(nodes, cutoff);
        }
    }

    private static List<Node> survivors(BatchedBounder filter, List<Node> nodes, double cutoff) {
        double[] cutoffs = new double[nodes.size()];
        Arrays.fill(cutoffs, cutoff);
        filter.bound(nodes, cutoffs);
        List<Node> open = new ArrayList<>();
        for (Node node : nodes) {
            if (node.bound() < cutoff) {
                open.add(node);
            }
        }
        return open;
    }

    private void duel(List<Node> nodes, double cutoff) {
        Duel duel = new Duel(nodes, component.integer);
        long before = work();
        lp.bound(nodes, cutoff);
        lpWorkPerNode = (double) (work() - before) / nodes.size();
        BatchedBounder rival = batched(cutoff);
        if (rival != null) {
            duel.fight(nodes, cutoff, suitsBatches ? lpWorkPerNode : lpWorkPerNode / HANDICAP, rival);
            // The favourite keeps its place unless it is clearly beaten.

            accept(
                    favoursBatches
                            ? duel.wins > duel.losses
                            : duel.wins > 2 * duel.losses && 2 * duel.wins >= duel.size());
            closedShare = (double) duel.closedAtOnce / duel.size();
            nextDuel = Math.max(nextDuel, work() + LEISURE * (work() - before));
        }
    }
}
