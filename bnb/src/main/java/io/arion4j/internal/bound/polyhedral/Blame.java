package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.polyhedral.lifted.Lifting;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.kernels.relax.BoxRelaxation;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;

/**
 * Scores the variables for branching. Each link is blamed for how wrong the LP's point has it, weighted by what that
 * is worth to the bound, and passes the blame down to its operands according to how wide they are.
 */
final class Blame implements LpStep {
    /** The weight of a violation that the bound does not depend on. */
    static final double IDLE_SHARE = 0.1;

    private final Workbench bench;
    private final LinkErrors errors;
    private final Lifting lifting;
    private final Tape base;
    private final Ranges ranges;
    private final BoxRelaxation relaxation;

    private final double[] blame;
    private final double[] unplaced;
    private final double[] looseness;

    Blame(Workbench bench) {
        this.bench = bench;
        errors = new LinkErrors(bench);
        lifting = bench.lp.lifting;
        base = lifting.base;
        ranges = bench.ranges;
        relaxation = bench.separation.relaxation;

        unplaced = new double[lifting.tape.slotCount()];

        blame = new double[base.slotCount()];
        looseness = new double[base.slotCount()];
    }

    @Override
    public boolean apply() {
        bench.node.merits = merits(bench.model.scales, bench.cutoff - bench.node.bound());
        return true;
    }

    /** The merit of each variable, for the LP's last solve. {@code scales} holds the variables' widths at the root. */
    private double[] merits(double[] scales, double gap) {
        errors.measure();
        Arrays.fill(unplaced, 0);
        weighLinks(gap);
        Arrays.fill(blame, 0);
        placeOnNonlinearSlots();
        measureLooseness(scales);
        for (int slot = blame.length - 1; slot >= base.variableCount(); slot--) {
            if (blame[slot] > 0) {
                passDown(slot);
            }
        }
        return Arrays.copyOf(blame, base.variableCount());
    }

    private void weighLinks(double gap) {
        // Errors that are small beside the gap to close cannot be what holds the bound down.
        double costlyTotal = Double.MIN_NORMAL + (Double.isFinite(gap) ? gap : 0);
        double idleTotal = Double.MIN_NORMAL;
        for (int i = 0; i < errors.violation.length; i++) {
            costlyTotal += errors.violation[i] * errors.weight[i];
            idleTotal += errors.violation[i];
        }
        bench.explainedShare = errors.nonconvexCost() / costlyTotal;
        for (int i = 0; i < errors.violation.length; i++) {
            int slot = lifting.tape.row(lifting.links.get(i).row()).slot();
            unplaced[slot] +=
                    errors.violation[i] * errors.weight[i] / costlyTotal + IDLE_SHARE * errors.violation[i] / idleTotal;
        }
    }

    /** A sum is exact, so its blame goes to its terms, by the gaps between their relaxations. */
    private void placeOnNonlinearSlots() {
        Tape tape = lifting.tape;
        for (int slot = unplaced.length - 1; slot >= tape.variableCount(); slot--) {
            if (unplaced[slot] == 0) {
                continue;
            }
            double total = 0;
            for (int k = 0; tape.opcode(slot) == Opcode.LINEAR && k < tape.operandCount(slot); k++) {
                total += gap(slot, k);
            }
            if (total == 0) {
                blame[lifting.origin[slot]] += unplaced[slot];
                continue;
            }
            for (int k = 0; k < tape.operandCount(slot); k++) {
                unplaced[tape.operand(slot, k)] += unplaced[slot] * gap(slot, k) / total;
            }
        }
    }

    private double gap(int sum, int operand) {
        double gap = relaxation.gap(lifting.tape.operand(sum, operand));
        return gap > 0 ? Math.abs(lifting.tape.coefficient(sum, operand)) * Math.min(gap, 1e100) : 0;
    }

    /** For each slot: about what share of their root ranges its variables still span. */
    private void measureLooseness(double[] scales) {
        for (int slot = 0; slot < looseness.length; slot++) {
            looseness[slot] = slot < scales.length ? Math.min(ranges.width(slot), 1e100) / scales[slot] : 0;
            for (int k = 0; k < base.operandCount(slot); k++) {
                looseness[slot] = Math.max(looseness[slot], looseness[base.operand(slot, k)]);
            }
        }
    }

    private void passDown(int slot) {
        double total = 0;
        for (int k = 0; k < base.operandCount(slot); k++) {
            total += share(slot, k);
        }
        for (int k = 0; total > 0 && k < base.operandCount(slot); k++) {
            blame[base.operand(slot, k)] += blame[slot] * share(slot, k) / total;
        }
    }

    private double share(int slot, int k) {
        int operand = base.operand(slot, k);
        return base.opcode(slot) == Opcode.LINEAR
                ? Math.abs(base.coefficient(slot, k)) * Math.min(ranges.width(operand), 1e100)
                : looseness[operand];
    }
}
