package io.arion4j.internal.interval;

import static io.arion4j.internal.interval.Rounding.EPSILON;
import static io.arion4j.internal.interval.Rounding.INF;
import static io.arion4j.internal.interval.Rounding.TINY;
import static io.arion4j.internal.interval.Rounding.down;
import static io.arion4j.internal.interval.Rounding.up;

import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Forward-backward interval propagation. Afterwards, every feasible point of the box whose objective is at most the
 * cutoff has each slot within {@link #ranges}. A sweep visits only the slots that something has changed for.
 */
public final class Propagator {
    /** Narrowing a range by less than this share of its width is not passed on. */
    private static final double NOTABLE = 0.02;

    public final Ranges ranges;

    private final Tape tape;
    private final boolean[] whole;
    private final double[] strides;
    private final UnivariateParts parts;
    private final double[] lower;
    private final double[] upper;
    private final double[] out = new double[2];

    /** The range has changed since the slot's users last read it. */
    private final boolean[] changed;

    /** The range is narrower than the operands imply, so it may narrow them in turn. */
    private final boolean[] binding;

    private boolean empty;
    private boolean everythingChanged;
    private boolean variableChanged;

    public Propagator(Tape tape, boolean[] integer, UnivariateParts parts) {
        this.tape = tape;
        this.whole = WholeSlots.of(tape, integer);
        strides = WholeSlots.strides(tape, whole);
        this.parts = parts;
        ranges = new Ranges(tape);
        lower = ranges.lower;
        upper = ranges.upper;
        changed = new boolean[tape.slotCount()];
        binding = new boolean[tape.slotCount()];
    }

    /** One that takes each operation on its own, and so costs little to set up. */
    public static Propagator plain(Tape tape, boolean[] integer) {
        return new Propagator(tape, integer, new UnivariateParts(tape, new UnivariateIndex(tape, integer, false)));
    }

    /** Starts on a box, from the ranges of an ancestor if there are any. */
    public void load(double[] boxLower, double[] boxUpper, @Nullable Ranges inherited, double cutoff) {
        empty = false;
        if (inherited == null) {
            ranges.clear();
        } else {
            ranges.copyFrom(inherited);
        }
        for (int j = 0; j < boxLower.length; j++) {
            narrow(j, boxLower[j], boxUpper[j]);
        }
        narrow(tape.row(Tape.OBJECTIVE).slot(), -INF, cutoff);
        for (int i = 1; i < tape.rowCount(); i++) {
            narrow(tape.row(i).slot(), tape.row(i).lower(), tape.row(i).upper());
        }
        everythingChanged = true;
    }

    /** Sweeps until little changes, with at most {@code rounds} backward sweeps. Returns false if nothing is left. */
    public boolean propagate(int rounds) {
        forward();
        for (int round = 0; round < rounds && !empty; round++) {
            variableChanged = false;
            backward();
            forward();
            if (!variableChanged) {
                break;
            }
        }
        return !empty;
    }

    /** Whether the slot takes only whole values. */
    public boolean isWhole(int slot) {
        return whole[slot];
    }

    /** Copies the variables' ranges out. */
    public void store(double[] boxLower, double[] boxUpper) {
        System.arraycopy(lower, 0, boxLower, 0, boxLower.length);
        System.arraycopy(upper, 0, boxUpper, 0, boxUpper.length);
    }

    /** Intersects a slot's range with an interval, whose NaN ends say nothing. Returns whether that was notable. */
    public boolean narrow(int slot, double least, double most) {
        double oldLower = lower[slot];
        double oldUpper = upper[slot];
        if (!(least > oldLower) && !(most < oldUpper)) {
            return false;
        }

        double newLower = least > oldLower ? (whole[slot] ? roundInward(slot, least, 1) : least) : oldLower;
        double newUpper = most < oldUpper ? (whole[slot] ? roundInward(slot, most, -1) : most) : oldUpper;
        if (newLower > newUpper || newLower == INF || newUpper == -INF) {
            empty = true;
            return true;
        }
        lower[slot] = newLower;
        upper[slot] = newUpper;
        double width = newUpper - newLower;
        double threshold = NOTABLE * (width < INF ? width : 1 + Math.min(Math.abs(newLower), Math.abs(newUpper)));
        boolean notable = newLower - oldLower > threshold || oldUpper - newUpper > threshold;
        if (notable) {
            changed[slot] = true;
            binding[slot] = true;
            variableChanged |= slot < tape.variableCount();
        }
        return notable;
    }

    /** The first value that a whole-valued slot can take, from an end in the direction ±1. */
    private double roundInward(int slot, double end, double direction) {
        double next = Math.ceil(direction * end);
        double stride = strides[slot];
        if (stride > 1 && Math.abs(next) + Math.abs(tape.offset(slot)) + stride < 0x1p53) {
            double distance = (direction * tape.offset(slot) - next) % stride;
            next += distance < 0 ? distance + stride : distance;
        }
        return direction * next + 0.0;
    }

    private void forward() {
        double[] image = ranges.image;
        for (int slot = tape.variableCount(); slot < lower.length && !empty; slot++) {
            if (!everythingChanged && !readsChange(slot)) {
                continue;
            }
            empty = !ranges.image(slot) || (parts.hasLooseRange(slot) && !parts.tightenImage(slot, ranges, image));
            if (!empty) {
                narrow(slot, image[0], image[1]);
                binding[slot] = lower[slot] > image[0] || upper[slot] < image[1];
            }
        }
        everythingChanged = false;
        Arrays.fill(changed, false);
    }

    private boolean readsChange(int slot) {
        for (int k = tape.operandCount(slot) - 1; k >= 0; k--) {
            if (changed[tape.operand(slot, k)]) {
                return true;
            }
        }
        return false;
    }

    private void backward() {
        for (int slot = lower.length - 1; slot >= tape.variableCount() && !empty; slot--) {
            if (!binding[slot]) {
                continue;
            }
            binding[slot] = false;
            double least = lower[slot] - TINY;
            double most = upper[slot] + TINY;
            if (parts.hasLooseRange(slot)) {
                narrowTo(parts.source(slot), parts.preimage(slot, ranges, out));
            }
            switch (tape.opcode(slot)) {
                case Opcode.LINEAR -> narrowTerms(slot, least, most);
                case Opcode.PRODUCT -> {
                    narrowFactor(tape.operand(slot, 0), tape.operand(slot, 1), least, most);
                    narrowFactor(tape.operand(slot, 1), tape.operand(slot, 0), least, most);
                }
                case Opcode.CURVE -> {
                    int x = tape.operand(slot, 0);
                    narrowTo(x, tape.curve(slot).preimage(lower[x], upper[x], tape.parameter(slot), least, most, out));
                }
                default -> {
                    narrowRival(slot, tape.operand(slot, 0), tape.operand(slot, 1));
                    narrowRival(slot, tape.operand(slot, 1), tape.operand(slot, 0));
                }
            }
        }
    }

    private void narrowTo(int slot, boolean found) {
        if (found) {
            narrow(slot, out[0], out[1]);
        } else {
            empty = true;
        }
    }

    /** kᵢxᵢ lies in [least, most] less the range of the other terms. */
    private void narrowTerms(int slot, double least, double most) {
        int count = tape.operandCount(slot);
        double sumLower = tape.offset(slot);
        double sumUpper = sumLower;
        double lowerSize = Math.abs(sumLower) + Math.abs(most);
        double upperSize = Math.abs(sumLower) + Math.abs(least);
        int infiniteLower = 0;
        int infiniteUpper = 0;
        for (int k = 0; k < count; k++) {
            double weight = tape.coefficient(slot, k);
            int x = tape.operand(slot, k);
            double low = weight * (weight > 0 ? lower[x] : upper[x]);
            double high = weight * (weight > 0 ? upper[x] : lower[x]);
            if (low == -INF) {
                infiniteLower++;
            } else {
                sumLower += low;
                lowerSize += Math.abs(low);
            }
            if (high == INF) {
                infiniteUpper++;
            } else {
                sumUpper += high;
                upperSize += Math.abs(high);
            }
        }
        double roomAbove = most - sumLower + (count + 3) * EPSILON * lowerSize;
        double roomBelow = least - sumUpper - (count + 3) * EPSILON * upperSize;
        for (int k = 0; k < count; k++) {
            double weight = tape.coefficient(slot, k);
            int x = tape.operand(slot, k);
            double low = weight * (weight > 0 ? lower[x] : upper[x]);
            double high = weight * (weight > 0 ? upper[x] : lower[x]);
            double termMost =
                    infiniteLower == 0 ? roomAbove + low : infiniteLower == 1 && low == -INF ? roomAbove : INF;
            double termLeast =
                    infiniteUpper == 0 ? roomBelow + high : infiniteUpper == 1 && high == INF ? roomBelow : -INF;
            if (termMost < high || termLeast > low) {
                narrow(
                        x,
                        down((weight > 0 ? termLeast : termMost) / weight),
                        up((weight > 0 ? termMost : termLeast) / weight));
            }
        }
    }

    /** x·y lies in [least, most]. The two signs of y are taken apart, which leaves out the gap around a pole. */
    private void narrowFactor(int x, int y, double least, double most) {
        if (lower[y] <= 0 && upper[y] >= 0 && least <= 0 && most >= 0) {
            return;
        }
        out[0] = INF;
        out[1] = -INF;
        if (upper[y] > 0) {
            includeQuotient(x, least, most, Math.max(lower[y], 0), upper[y]);
        }
        if (lower[y] < 0) {
            includeQuotient(x, -most, -least, Math.max(-upper[y], 0), -lower[y]);
        }
        narrowTo(x, out[0] <= out[1]);
    }

    /** Adds [least, most] / [near, far] within x's range to {@link #out}, for 0 ≤ near ≤ far. */
    private void includeQuotient(int x, double least, double most, double near, double far) {
        double from = Math.max(lower[x], least == 0 ? 0 : down(least / (least > 0 ? far : near)) - TINY);
        double to = Math.min(upper[x], most == 0 ? 0 : up(most / (most > 0 ? near : far)) + TINY);
        if (from <= to) {
            out[0] = Math.min(out[0], from);
            out[1] = Math.max(out[1], to);
        }
    }

    /** An operand of a minimum is at least the minimum, and equals it if its rival cannot; likewise a maximum. */
    private void narrowRival(int slot, int x, int rival) {
        if (tape.opcode(slot) == Opcode.MIN) {
            narrow(x, lower[slot], lower[rival] > upper[slot] ? upper[slot] : INF);
        } else {
            narrow(x, upper[rival] < lower[slot] ? lower[slot] : -INF, upper[slot]);
        }
    }
}
