package io.arion4j.internal.bound.polyhedral;

import io.arion4j.internal.bound.polyhedral.lifted.Lifting;
import io.arion4j.internal.bound.polyhedral.lifted.Lifting.Link;
import io.arion4j.internal.bound.polyhedral.lifted.NodeLp;
import io.arion4j.internal.interval.Ranges;
import io.arion4j.kernels.relax.BoxRelaxation;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;

/** How wrong the point of the LP's last solve has each link, and what that is worth to the bound. */
final class LinkErrors {
    private static final double HUGE = 1e20;

    // By link.
    final double[] violation;
    final double[] weight;

    /** The part of the violation that no cut of the link's own removes: only narrower ranges do. */
    private final double[] nonconvex;

    private final NodeLp lp;
    private final Lifting lifting;
    private final Ranges ranges;
    private final BoxRelaxation relaxation;
    private final double[] values;
    private final double[] multipliers;

    LinkErrors(Workbench bench) {
        lp = bench.lp;
        lifting = lp.lifting;
        ranges = bench.ranges;
        relaxation = bench.separation.relaxation;
        values = new double[lifting.tape.slotCount()];
        multipliers = new double[lifting.base.slotCount()];
        violation = new double[lifting.links.size()];
        weight = new double[violation.length];
        nonconvex = new double[violation.length];
    }

    /** The relaxation must have been evaluated at the LP's point. */
    void measure() {
        evaluate(lp.point());
        Arrays.fill(multipliers, 0);
        lp.addMultipliers(multipliers);
        for (int i = 0; i < violation.length; i++) {
            Link link = lifting.links.get(i);
            boolean hasColumn = link.column() != Lifting.NO_COLUMN;
            double value = values[lifting.tape.row(link.row()).slot()];
            double excess = value - (hasColumn ? values[link.column()] : 0);
            double width = Math.min(ranges.width(link.slot()), HUGE);
            double miss = Double.isFinite(excess) ? Math.max(excess - link.upper(), link.lower() - excess) : width;
            double noise = 1e-9 * Math.abs(Double.isFinite(value) ? value : 0) + 1e-7 * Math.min(width, 1);
            violation[i] = miss > noise ? Math.min(miss, HUGE) : 0;
            weight[i] = multipliers[link.slot()]
                    + (hasColumn ? Math.abs(lp.certificate().leastReducedCost(link.column())) : 0);
            double slack = excess > link.upper()
                    ? value - relaxation.convex(link.row())
                    : relaxation.concave(link.row()) - value;
            nonconvex[i] = slack <= noise ? 0 : slack < violation[i] ? slack : violation[i];
        }
    }

    /** About how far the bound would rise if the relaxation were exact. */
    double nonconvexCost() {
        double cost = 0;
        for (int i = 0; i < nonconvex.length; i++) {
            cost += nonconvex[i] * weight[i];
        }
        return cost;
    }

    /** Whether the point makes use of the relaxation's slack in a link on which the bound does not yet depend. */
    boolean hasIdleSlack() {
        for (int i = 0; i < nonconvex.length; i++) {
            if (nonconvex[i] > 0 && weight[i] == 0) {
                return true;
            }
        }
        return false;
    }

    /** The lifted tape at the LP's point, with each operand pulled into its range. */
    private void evaluate(double[] z) {
        Tape tape = lifting.tape;
        System.arraycopy(z, 0, values, 0, z.length);
        for (int slot = z.length; slot < values.length; slot++) {
            if (tape.opcode(slot) == Opcode.LINEAR) {
                values[slot] = tape.offset(slot);
                for (int k = 0; k < tape.operandCount(slot); k++) {
                    values[slot] += tape.coefficient(slot, k) * values[tape.operand(slot, k)];
                }
                continue;
            }
            double a = inRange(tape.operand(slot, 0));
            double b = inRange(tape.operand(slot, tape.operandCount(slot) - 1));
            values[slot] = switch (tape.opcode(slot)) {
                case Opcode.CURVE -> tape.curve(slot).value(a, tape.parameter(slot));
                case Opcode.PRODUCT -> a * b;
                case Opcode.MIN -> Math.min(a, b);
                default -> Math.max(a, b);
            };
        }
    }

    private double inRange(int liftedSlot) {
        int slot = lifting.origin[liftedSlot];
        return Math.max(ranges.lower[slot], Math.min(ranges.upper[slot], values[liftedSlot]));
    }
}
