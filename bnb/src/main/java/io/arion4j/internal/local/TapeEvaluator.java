package io.arion4j.internal.local;

import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Row;
import io.arion4j.kernels.tape.Tape;

/** The value of every slot of a tape at one point. {@link Derivatives} differentiates there. Not thread-safe. */
public final class TapeEvaluator {
    private final Tape tape;
    private final double[] values;
    private final double[] noSmoothing;
    private double[] smoothing;
    private boolean defined;

    public TapeEvaluator(Tape tape) {
        this.tape = tape;
        this.values = new double[tape.slotCount()];
        this.noSmoothing = new double[tape.slotCount()];
        this.smoothing = noSmoothing;
    }

    /** Moves to a point, and tells whether every slot is finite there. */
    public boolean evaluate(double[] point) {
        return evaluate(point, noSmoothing);
    }

    /** Evaluates with the kinks of abs, min and max rounded off: |u| becomes √(u² + ε²), with an ε for each slot. */
    boolean evaluate(double[] point, double[] smoothing) {
        this.smoothing = smoothing;
        defined = true;
        for (int slot = 0; slot < values.length; slot++) {
            double value = slot < tape.variableCount() ? point[slot] : operation(slot);
            values[slot] = value;
            defined &= Double.isFinite(value);
        }
        return defined;
    }

    public double value(int slot) {
        return values[slot];
    }

    /** The largest amount by which a row is outside its bounds, or +∞ where the tape is undefined. */
    public double violation() {
        if (!defined) {
            return Double.POSITIVE_INFINITY;
        }
        double violation = 0;
        for (int i = Tape.OBJECTIVE + 1; i < tape.rowCount(); i++) {
            Row row = tape.row(i);
            double value = values[row.slot()];
            violation = Math.max(violation, Math.max(row.lower() - value, value - row.upper()));
        }
        return violation;
    }

    Tape tape() {
        return tape;
    }

    boolean isSmoothed(int slot) {
        return smoothing[slot] > 0;
    }

    /** |u|, with a slot's kink rounded off as at the last evaluation. */
    double magnitude(int slot, double u) {
        return isSmoothed(slot) ? Math.sqrt(u * u + smoothing[slot] * smoothing[slot]) : Math.abs(u);
    }

    private double operation(int slot) {
        int opcode = tape.opcode(slot);
        if (opcode == Opcode.LINEAR) {
            return sum(slot);
        }
        double left = values[tape.operand(slot, 0)];
        if (opcode == Opcode.CURVE) {
            Curve curve = tape.curve(slot);
            return curve == Curve.ABS ? magnitude(slot, left) : curve.value(left, tape.parameter(slot));
        }
        double right = values[tape.operand(slot, 1)];
        if (opcode == Opcode.PRODUCT) {
            return left * right;
        }
        // max(a, b) = (a + b + |a − b|)/2, so it takes on half of the rounding.
        double rounding = (magnitude(slot, left - right) - Math.abs(left - right)) / 2;
        return opcode == Opcode.MAX ? Math.max(left, right) + rounding : Math.min(left, right) - rounding;
    }

    private double sum(int slot) {
        int[] code = tape.code();
        double[] constants = tape.constants();
        int operands = code[slot * Tape.WIDTH + Tape.FIRST];
        int count = code[slot * Tape.WIDTH + Tape.SECOND];
        int offset = code[slot * Tape.WIDTH + Tape.CONSTANT];
        double sum = constants[offset];
        for (int k = 0; k < count; k++) {
            sum += constants[offset + 1 + k] * values[code[operands + k]];
        }
        return sum;
    }
}
