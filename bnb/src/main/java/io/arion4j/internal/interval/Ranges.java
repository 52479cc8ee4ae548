package io.arion4j.internal.interval;

import static io.arion4j.internal.interval.Rounding.EPSILON;
import static io.arion4j.internal.interval.Rounding.INF;

import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;
import java.util.Arrays;

/** An interval for every slot of a tape, and the rules that give a slot's interval from its operands'. */
public final class Ranges {
    public final double[] lower;
    public final double[] upper;

    /** Where {@link #image} leaves its result. */
    final double[] image = new double[2];

    private final Tape tape;

    /** Every slot starts unbounded. */
    public Ranges(Tape tape) {
        this.tape = tape;
        lower = new double[tape.slotCount()];
        upper = new double[tape.slotCount()];
        clear();
    }

    public void clear() {
        Arrays.fill(lower, -INF);
        Arrays.fill(upper, INF);
    }

    public void copyFrom(Ranges other) {
        System.arraycopy(other.lower, 0, lower, 0, lower.length);
        System.arraycopy(other.upper, 0, upper, 0, upper.length);
    }

    public double width(int slot) {
        return upper[slot] - lower[slot];
    }

    /** Sets every slot from the variables' ranges; false if the box lies outside some function's domain. */
    public boolean evaluate() {
        for (int slot = tape.variableCount(); slot < lower.length; slot++) {
            if (!evaluate(slot)) {
                return false;
            }
        }
        return true;
    }

    /** By slot, whether its range says more than its operands' ranges do. */
    public boolean[] narrowerThanImages() {
        boolean[] narrower = new boolean[lower.length];
        for (int slot = tape.variableCount(); slot < lower.length; slot++) {
            narrower[slot] = image(slot) && (lower[slot] > image[0] || upper[slot] < image[1]);
        }
        return narrower;
    }

    boolean evaluate(int slot) {
        boolean defined = image(slot);
        lower[slot] = image[0];
        upper[slot] = image[1];
        return defined;
    }

    /** Encloses the slot's operation over its operands' ranges; false if it is defined nowhere on them. */
    boolean image(int slot) {
        int opcode = tape.opcode(slot);
        if (opcode == Opcode.LINEAR) {
            linearImage(slot);
            return true;
        }
        int a = tape.operand(slot, 0);
        if (opcode == Opcode.CURVE) {
            return tape.curve(slot).range(lower[a], upper[a], tape.parameter(slot), image);
        }
        int b = tape.operand(slot, 1);
        if (opcode == Opcode.PRODUCT) {
            image[0] = Rounding.productLower(lower[a], upper[a], lower[b], upper[b]);
            image[1] = Rounding.productUpper(lower[a], upper[a], lower[b], upper[b]);
        } else if (opcode == Opcode.MIN) {
            image[0] = Math.min(lower[a], lower[b]);
            image[1] = Math.min(upper[a], upper[b]);
        } else {
            image[0] = Math.max(lower[a], lower[b]);
            image[1] = Math.max(upper[a], upper[b]);
        }
        return true;
    }

    private void linearImage(int slot) {
        int[] code = tape.code();
        double[] constants = tape.constants();
        int first = code[slot * Tape.WIDTH + Tape.FIRST];
        int count = code[slot * Tape.WIDTH + Tape.SECOND];
        int at = code[slot * Tape.WIDTH + Tape.CONSTANT];
        double least = constants[at];
        double most = least;
        double leastSize = Math.abs(least);
        double mostSize = leastSize;
        for (int k = 0; k < count; k++) {
            double weight = constants[at + 1 + k];
            double a = weight * lower[code[first + k]];
            double b = weight * upper[code[first + k]];
            double low = a < b ? a : b;
            double high = a < b ? b : a;
            least += low;
            most += high;
            leastSize += Math.abs(low);
            mostSize += Math.abs(high);
        }
        image[0] = widen(slot, least, (count + 1) * EPSILON * leastSize, -1);
        image[1] = widen(slot, most, (count + 1) * EPSILON * mostSize, 1);
    }

    private double widen(int slot, double end, double error, double outward) {
        if (!(error < INF)) {
            return outward * INF;
        }
        // x − 1 on [1, 2] must not dip below zero, where it would meet a pole or leave a domain.
        return end == 0 && error > 0 && isExact(slot, outward) ? 0 : end + outward * error;
    }

    /** Whether one end of a linear slot is computed with no rounding at all. */
    private boolean isExact(int slot, double outward) {
        double sum = tape.offset(slot);
        for (int k = 0; k < tape.operandCount(slot); k++) {
            double weight = tape.coefficient(slot, k);
            double end = (weight * outward > 0 ? upper : lower)[tape.operand(slot, k)];
            double term = weight * end;
            double next = sum + term;
            if (Math.fma(weight, end, -term) != 0 || next - sum != term || next - term != sum) {
                return false;
            }
            sum = next;
        }
        return true;
    }
}
