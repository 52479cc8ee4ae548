package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.polyhedral.lifted.Affine;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.interval.Propagator;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.internal.option.Options;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Optimization-based tightening: each operand of a nonlinear operation is minimized and maximized over the LP, with the
 * objective held below the cutoff. An end that some LP point has already reached is skipped.
 */
final class LpTightening implements LpStep {
    private static final int TARGETS_PER_VARIABLE = 4;

    /** Another round follows one that shrank some range by this share. */
    private static final double WORTHWHILE_GAIN = 0.1;

    /** The work for the root's tightening, in about nanoseconds. Each level below gets a quarter of the one above. */
    private static final long ROOT_BUDGET = 200_000_000;

    /** After this much work without a range that shrank notably, it gives up. */
    private static final long PATIENCE = 25_000_000;

    /** On an LP with this many columns, it must look worthwhile, and the root shares it between two threads. */
    private static final int LARGE = 150;

    /** The share of the gap that the relaxation's slack must explain. */
    private static final double NOTABLE_ERRORS = 0.01;

    private final Workbench bench;
    private final NodeLp lp;
    private final Propagator propagator;
    private final Ranges ranges;
    private final CutRounds cutRounds;
    private final LinkErrors errors;
    private final int mostDepth;
    private final boolean goesDeeper;
    private final int rootRounds;
    private final List<Integer> slots = new ArrayList<>();
    private final List<Affine> forms = new ArrayList<>();

    /** Two for each target: its lower end, then its upper end. */
    private final boolean[] settled;

    /** The bench's work at which the node's budget is spent. */
    private long deadline;

    private @Nullable LpTightening helper;

    LpTightening(Workbench bench) {
        this.bench = bench;
        lp = bench.lp;
        propagator = bench.propagator;
        ranges = bench.ranges;
        errors = new LinkErrors(bench);
        cutRounds = new CutRounds(bench);
        mostDepth = bench.context.options().get(Options.OBBT_DEPTH);
        goesDeeper = bench.model.domain.isBounded() && !bench.context.options().isSet(Options.OBBT_DEPTH);
        rootRounds = bench.context.options().get(Options.OBBT_REPETITIONS);
        Tape tape = lp.lifting.base;
        boolean[] wanted = operandsOfNonlinearSlots(tape);
        for (int slot = 0; slot < wanted.length && slots.size() < TARGETS_PER_VARIABLE * tape.variableCount(); slot++) {
            Affine form = lp.lifting.affine(slot);
            // Probing and branching settle a binary for less.
            boolean binary = slot < tape.variableCount()
                    && bench.model.getsIntegerTechniques
                    && bench.model.component.integer[slot]
                    && bench.model.scales[slot] <= 1;
            if (wanted[slot] && form != null && !binary) {
                slots.add(slot);
                forms.add(form);
            }
        }
        settled = new boolean[2 * slots.size()];
    }

    /** The variables under any nonlinear operation, and the direct operands that are not a function of one slot. */
    private static boolean[] operandsOfNonlinearSlots(Tape tape) {
        boolean[] under = new boolean[tape.slotCount()];
        boolean[] wanted = new boolean[tape.slotCount()];
        for (int slot = tape.slotCount() - 1; slot >= 0; slot--) {
            boolean nonlinear = tape.opcode(slot) != Opcode.LINEAR;
            for (int k = 0; k < tape.operandCount(slot); k++) {
                int operand = tape.operand(slot, k);
                under[operand] |= nonlinear || under[slot];
                wanted[operand] |=
                        operand < tape.variableCount() ? under[operand] : nonlinear && tape.operandCount(operand) > 1;
            }
        }
        return wanted;
    }

    @Override
    public boolean isDue(int depth) {
        return (depth < mostDepth || goesDeeper) && !bench.isDiving && !slots.isEmpty();
    }

    @Override
    public boolean isSpeculative(int depth) {
        return depth >= mostDepth;
    }

    @Override
    public boolean apply() {
        if (isPointless()) {
            return true;
        }
        bench.hasCostlyRanges = true;
        int rounds = bench.node.depth == 0 ? rootRounds : Math.min(rootRounds, 1);
        deadline = bench.work() + (ROOT_BUDGET >> Math.min(2 * bench.node.depth, 8));
        double gain = 1;
        for (int round = 0; round < rounds && gain >= WORTHWHILE_GAIN && bench.work() < deadline; round++) {
            gain = bench.isAlone && bench.node.depth == 0 && lp.lower.length >= LARGE
                    ? tightenInHalves()
                    : tighten(0, settled.length);
            if (!(gain < Double.POSITIVE_INFINITY ? bench.propagate() : bench.close())) {
                return false;
            }
            lp.updateBounds(ranges);
            if (!cutRounds.apply()) {
                return false;
            }
        }
        return true;
    }

    /** Narrower ranges help only where the relaxation is not exact. In a large convex model they cost much, and gain nothing. */
    private boolean isPointless() {
        if (lp.lower.length < LARGE
                || isSpeculative(bench.node.depth)
                || slots.stream().anyMatch(slot -> Double.isInfinite(ranges.width(slot)))) {
            return false;
        }
        errors.measure();
        return !errors.hasIdleSlack() && errors.nonconvexCost() < NOTABLE_ERRORS * bench.gap(bench.node.bound());
    }

    /** The same as for all ends at once, with the second half on another bench and thread. The halves share the budget. */
    private double tightenInHalves() {
        if (helper == null) {
            helper = new LpTightening(new Workbench(bench.model, bench.context));
        }
        LpTightening other = helper;
        long before = other.bench.work();
        long half = (deadline - bench.work()) / 2;
        other.bench.join(bench);
        other.deadline = before + half;
        deadline -= half;
        double[] gains = new double[2];
        int middle = settled.length / 2;
        bench.context
                .workers()
                .forEach(
                        2,
                        (_, item) ->
                                gains[item] = item == 0 ? tighten(0, middle) : other.tighten(middle, settled.length));
        deadline += half;
        bench.spend(other.bench.work() - before);
        for (int slot = 0; slot < ranges.lower.length; slot++) {
            propagator.narrow(slot, other.ranges.lower[slot], other.ranges.upper[slot]);
        }
        return Math.max(gains[0], gains[1]);
    }

    /** Returns the greatest share by which a range shrank, or +∞ if the node holds nothing below the cutoff. */
    private double tighten(int from, int to) {
        lp.holdObjectiveBelow(bench.cutoff);
        Arrays.fill(settled, false);
        settle();
        double greatestGain = 0;
        long lastGain = bench.work();
        for (int end = from;
                end < to && bench.work() < Math.min(deadline, lastGain + PATIENCE) && !bench.context.mustStop();
                end++) {
            if (settled[end]) {
                continue;
            }
            int slot = slots.get(end / 2);
            double direction = end % 2 == 0 ? 1 : -1;
            double before = ranges.width(slot);
            lp.aimAt(forms.get(end / 2), direction);
            double bound = lp.solve(Double.POSITIVE_INFINITY);
            if (bound == Double.POSITIVE_INFINITY) {
                return bound;
            }
            settle();
            if (propagator.narrow(slot, direction > 0 ? bound : Double.NaN, direction < 0 ? -bound : Double.NaN)) {
                bench.spend(bench.model.sweepCost);
                if (!propagator.propagate(1)) {
                    return Double.POSITIVE_INFINITY;
                }
                lp.updateBounds(ranges);
                bench.separation.refresh();
                lastGain = ranges.width(slot) < (1 - WORTHWHILE_GAIN) * before ? bench.work() : lastGain;
                greatestGain = Math.max(greatestGain, Double.isFinite(before) ? 1 - ranges.width(slot) / before : 1);
            }
        }
        lp.aimAt(lp.lifting.objective, 1);
        return greatestGain;
    }

    private void settle() {
        for (int target = 0; target < slots.size(); target++) {
            int slot = slots.get(target);
            double value = forms.get(target).valueAt(lp.point());
            double width = ranges.width(slot);
            double near = Double.isFinite(width) ? 0.02 * width + 1e-9 * (1 + Math.abs(value)) : 0;
            settled[2 * target] |= value <= ranges.lower[slot] + near;
            settled[2 * target + 1] |= value >= ranges.upper[slot] - near;
        }
    }
}
