package io.arion4j.internal.hybrid;

import io.arion4j.internal.contract.Propagator;
import io.arion4j.internal.contract.Ranges;
import io.arion4j.internal.contract.Rounding;
import io.arion4j.internal.solve.SolveContext;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Optimization-based tightening: each operand of a nonlinear operation is minimized and maximized over the LP, with the
 * objective held below the cutoff. An end that some LP point has already reached is skipped.
 */
final class LpTightening {
    private static final int TARGETS_PER_VARIABLE = 4;

    private final NodeLp lp;
    private final Separator separator;
    private final Propagator propagator;
    private final Ranges ranges;
    private final SolveContext context;
    private final List<Integer> slots = new ArrayList<>();
    private final List<Affine> forms = new ArrayList<>();

    /** Two for each target: its lower end, then its upper end. */
    private final boolean[] settled;

    LpTightening(NodeLp lp, Separator separator, Propagator propagator, SolveContext context) {
        this.lp = lp;
        this.separator = separator;
        this.propagator = propagator;
        this.ranges = propagator.ranges;
        this.context = context;
        Tape tape = lp.lifting.base;
        boolean[] wanted = operandsOfNonlinearSlots(tape);
        for (int slot = 0; slot < wanted.length && slots.size() < TARGETS_PER_VARIABLE * tape.variableCount(); slot++) {
            Affine form = lp.lifting.affine(slot);
            if (wanted[slot] && form != null) {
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

    /** Returns the greatest share by which a range shrank, or +∞ if the node holds nothing below the cutoff. */
    double tighten(double cutoff) {
        holdObjectiveBelow(lp, cutoff);
        Arrays.fill(settled, false);
        settle();
        double greatestGain = 0;
        for (int end = 0; end < settled.length && !context.mustStop(); end++) {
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
                if (!propagator.propagate(1)) {
                    return Double.POSITIVE_INFINITY;
                }
                lp.updateBounds(ranges);
                separator.refresh();
                greatestGain = Math.max(greatestGain, Double.isFinite(before) ? 1 - ranges.width(slot) / before : 1);
            }
        }
        lp.aimAt(lp.lifting.objective, 1);
        return greatestGain;
    }

    static void holdObjectiveBelow(NodeLp lp, double cutoff) {
        Affine objective = lp.lifting.objective;
        if (Double.isFinite(cutoff) && objective.indices.length > 1) {
            double[] negated = objective.weights.clone();
            for (int k = 0; k < negated.length; k++) {
                negated[k] = -negated[k];
            }
            int slot = lp.lifting.base.row(Tape.OBJECTIVE).slot();
            lp.add(new Cut(objective.indices, negated, Rounding.down(objective.offset - cutoff), slot));
        }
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
