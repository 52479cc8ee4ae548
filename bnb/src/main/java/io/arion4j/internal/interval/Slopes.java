package io.arion4j.internal.interval;

import static io.arion4j.internal.interval.Rounding.INF;
import static io.arion4j.internal.interval.Rounding.TINY;
import static io.arion4j.internal.interval.Rounding.down;
import static io.arion4j.internal.interval.Rounding.up;

import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;

/**
 * Reverse-mode differentiation in interval arithmetic. It encloses the generalized gradient of one slot at every point
 * whose slots lie in the given ranges, kinks on the ranges' ends included.
 */
public final class Slopes {
    public final double[] lower;
    public final double[] upper;

    private final Tape tape;
    private final double[] local = new double[2];

    public Slopes(Tape tape) {
        this.tape = tape;
        lower = new double[tape.slotCount()];
        upper = new double[tape.slotCount()];
    }

    /**
     * Differentiates the last of {@code slots} by each of them. The first {@code inputs} count as independent.
     *
     * @return false if some operation has no finite slope, as at a pole, a jump or the edge of a domain
     */
    public boolean differentiate(int[] slots, int inputs, Ranges ranges) {
        for (int slot : slots) {
            lower[slot] = 0;
            upper[slot] = 0;
        }
        lower[slots[slots.length - 1]] = 1;
        upper[slots[slots.length - 1]] = 1;
        for (int i = slots.length - 1; i >= inputs; i--) {
            int slot = slots[i];
            boolean linear = tape.opcode(slot) == Opcode.LINEAR;
            for (int k = tape.operandCount(slot) - 1; k >= 0; k--) {
                int x = tape.operand(slot, k);
                if (linear) {
                    double weight = tape.coefficient(slot, k);
                    lower[x] = down(lower[x] + down(weight * (weight > 0 ? lower[slot] : upper[slot])));
                    upper[x] = up(upper[x] + up(weight * (weight > 0 ? upper[slot] : lower[slot])));
                    continue;
                }
                partial(slot, k, ranges);
                if (!(local[0] > -INF && local[1] < INF)) {
                    return false;
                }
                lower[x] = down(lower[x] + Rounding.productLower(lower[slot], upper[slot], local[0], local[1]));
                upper[x] = up(upper[x] + Rounding.productUpper(lower[slot], upper[slot], local[0], local[1]));
            }
        }
        return true;
    }

    private void partial(int slot, int operand, Ranges ranges) {
        int x = tape.operand(slot, operand);
        switch (tape.opcode(slot)) {
            case Opcode.PRODUCT -> {
                local[0] = ranges.lower[tape.operand(slot, 1 - operand)];
                local[1] = ranges.upper[tape.operand(slot, 1 - operand)];
            }
            case Opcode.CURVE -> {
                local[0] = -INF;
                tape.curve(slot)
                        .slopeRange(
                                down(ranges.lower[x]) - TINY, up(ranges.upper[x]) + TINY, tape.parameter(slot), local);
            }
            default -> {
                int rival = tape.operand(slot, 1 - operand);
                boolean below = ranges.upper[x] < ranges.lower[rival];
                boolean above = ranges.lower[x] > ranges.upper[rival];
                boolean minimum = tape.opcode(slot) == Opcode.MIN;
                local[0] = (minimum ? below : above) ? 1 : 0;
                local[1] = (minimum ? above : below) ? 0 : 1;
            }
        }
    }
}
