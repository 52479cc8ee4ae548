package io.arion4j.kernels.relax;

import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;

/**
 * The ranges, relaxations and cuts of a tape on one box, at one point at a time. Set the box, evaluate a point, then
 * ask for cuts. It takes and returns IEEE infinities, allocates nothing once built, and is not thread-safe.
 */
public final class BoxRelaxation {
    private final Tape tape;
    private final int[] rows;
    private final double[] box;
    private final double[] relaxed;
    private final double[] work;

    /** Which slots' ranges the last {@link #setRanges} changed. */
    private final boolean[] moved;

    public BoxRelaxation(Tape tape) {
        this.tape = tape;
        rows = RowTable.of(tape);
        box = new double[tape.slotCount() * BoxPass.FIELDS];
        relaxed = new double[tape.slotCount() * PointPass.FIELDS];
        work = new double[tape.slotCount() * CutSweep.FIELDS];
        moved = new boolean[tape.slotCount()];
        // Equal to no range, so that the first call describes every envelope.
        Arrays.fill(box, Double.NaN);
    }

    /**
     * Takes the bounds of the variables, and finds the range of every other slot.
     *
     * @return false if some slot is undefined on the whole box
     */
    public boolean setBox(double[] lower, double[] upper) {
        for (int j = 0; j < tape.variableCount(); j++) {
            setRange(j, lower[j], upper[j]);
        }
        boolean defined =
                BoxPass.ranges(tape.code(), tape.constants(), tape.variableCount(), tape.slotCount(), box, 0, 1);
        describeEnvelopes(tape.variableCount(), tape.slotCount());
        return defined;
    }

    /** Takes a nonempty range for every slot. Cuts then hold at the points where every slot is within its range. */
    public void setRanges(double[] slotLower, double[] slotUpper) {
        for (int slot = 0; slot < tape.slotCount(); slot++) {
            moved[slot] = setRange(slot, slotLower[slot], slotUpper[slot]);
            int opcode = tape.opcode(slot);
            if (opcode != Opcode.VARIABLE
                    && opcode != Opcode.LINEAR
                    && (moved[tape.operand(slot, 0)] || moved[tape.operand(slot, tape.operandCount(slot) - 1)])) {
                describeEnvelopes(slot, slot + 1);
            }
        }
    }

    public double lower(int slot) {
        return Rounding.hostLower(box[BoxPass.index(slot, BoxPass.LOWER, 0, 1)]);
    }

    public double upper(int slot) {
        return Rounding.hostUpper(box[BoxPass.index(slot, BoxPass.UPPER, 0, 1)]);
    }

    /** Relaxes every row at a point, which need not be within the ranges. */
    public void evaluate(double[] point) {
        for (int j = 0; j < tape.variableCount(); j++) {
            PointPass.setVariable(relaxed, j, point[j], 0, 1);
        }
        PointPass.relax(
                tape.code(), tape.constants(), tape.variableCount(), tape.slotCount(), box, 0, 1, relaxed, 0, 1);
    }

    /** The convex relaxation at the point, up to rounding, or −∞. */
    public double convex(int row) {
        return orNone(PointPass.value(relaxed, RowTable.slot(rows, row), 0, 0, 1));
    }

    /** The concave relaxation at the point, up to rounding, or +∞. */
    public double concave(int row) {
        return -orNone(PointPass.value(relaxed, RowTable.slot(rows, row), 1, 0, 1));
    }

    /** The concave less the convex relaxation of any slot at the point, or +∞. */
    public double gap(int slot) {
        return -orNone(PointPass.value(relaxed, slot, 1, 0, 1)) - orNone(PointPass.value(relaxed, slot, 0, 0, 1));
    }

    /**
     * Finds a cut row(x) ≥ constant + coefficients·x that holds on the whole box, rounding included. At the point it is
     * at least {@link #convex}, up to rounding.
     *
     * @param coefficients receives the slopes, in the order of the row's variables
     * @return the constant, or −∞ if there is no cut
     */
    public double underestimate(int row, double[] coefficients) {
        return cut(row, 0, coefficients);
    }

    /** As {@link #underestimate}, for row(x) ≤ constant + coefficients·x, with +∞ if there is no cut. */
    public double overestimate(int row, double[] coefficients) {
        return cut(row, 1, coefficients);
    }

    private double cut(int row, int side, double[] coefficients) {
        double sign = 1 - 2 * side;
        double constant =
                CutSweep.cut(tape.code(), tape.constants(), rows, row, side, box, 0, 1, relaxed, 0, 1, work, 0, 1);
        int[] variables = tape.row(row).variables();
        for (int k = 0; k < variables.length; k++) {
            coefficients[k] = sign * CutSweep.slope(work, variables[k], 0, 1);
        }
        return sign * orNone(constant);
    }

    /** Returns whether the range is new. */
    private boolean setRange(int slot, double lower, double upper) {
        int at = BoxPass.index(slot, BoxPass.LOWER, 0, 1);
        double oldLower = box[at];
        double oldUpper = box[at + 1];
        box[at] = Rounding.saturate(lower);
        box[at + 1] = Rounding.saturate(upper);
        return Double.compare(box[at], oldLower) != 0 || Double.compare(box[at + 1], oldUpper) != 0;
    }

    private void describeEnvelopes(int fromSlot, int toSlot) {
        BoxPass.envelopes(tape.code(), tape.constants(), fromSlot, toSlot, box, 0, 1);
    }

    private static double orNone(double value) {
        return value > -Rounding.LARGE ? value : Double.NEGATIVE_INFINITY;
    }
}
