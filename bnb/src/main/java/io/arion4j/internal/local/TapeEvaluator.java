package io.arion4j.internal.local;

import io.arion4j.internal.ir.Judge;
import io.arion4j.kernels.operator.Curve;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Row;
import io.arion4j.kernels.tape.Tape;

/** The value of every slot of a tape at one point. {@link Derivatives} differentiates there. Not thread-safe. */
public final class TapeEvaluator {
    /** What a slot that has overflowed holds afterwards, so that its products with derivatives stay finite. */
    private static final double OVERFLOWED = 1e150;

    /** The share of a row's size by which the nearest doubles may miss it. */
    private static final double RESOLUTION = 8 * Math.ulp(1.0);

    private final Tape tape;
    private final double[] values;
    private final double[] noSmoothing;
    private double[] smoothing;
    private boolean defined;
    private boolean undefined;

    public TapeEvaluator(Tape tape) {
        this.tape = tape;
        this.values = new double[tape.slotCount()];
        this.noSmoothing = new double[tape.slotCount()];
        this.smoothing = noSmoothing;
    }

    /** Moves to a point, and tells whether the objective and the rows have values there. Overflow on the way is harmless. */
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
        undefined = false;
        if (!defined) {
            examineInfinities();
        }
        return defined;
    }

    /** Tells a pole or a point outside a domain from overflow, and from a division by what has underflowed. */
    private void examineInfinities() {
        boolean underflow = false;
        boolean known = Double.isFinite(values[tape.row(Tape.OBJECTIVE).slot()]);
        for (int slot = 0; slot < values.length; slot++) {
            double value = values[slot];
            known &= !Double.isNaN(value);
            if (tape.opcode(slot) == Opcode.PRODUCT) {
                underflow |= value == 0 && values[tape.operand(slot, 0)] != 0 && values[tape.operand(slot, 1)] != 0;
            } else if (tape.opcode(slot) == Opcode.CURVE) {
                double x = values[tape.operand(slot, 0)];
                boolean power = tape.curve(slot) == Curve.POWER;
                // No curve but a power overflows between −2 and 2, where all the poles are.
                boolean pole = Double.isInfinite(value) && (x == 0 ? !underflow : !power && Math.abs(x) <= 2);
                undefined |= pole || (Double.isNaN(value) && Double.isFinite(x));
                underflow |= value == 0 && (power ? x != 0 : Math.abs(x) > 2 && tape.curve(slot) != Curve.STEP);
            }
        }
        defined = known && !undefined;
        for (int slot = 0; defined && slot < values.length; slot++) {
            values[slot] = Double.isInfinite(values[slot]) ? Math.copySign(OVERFLOWED, values[slot]) : values[slot];
        }
    }

    /** Whether the point is on a pole or outside a domain. A point that fails by overflow is not. */
    public boolean isUndefined() {
        return undefined;
    }

    public double value(int slot) {
        return values[slot];
    }

    /**
     * The largest amount by which a row is outside its bounds, or +∞ where the tape has no value. As for the {@link Judge},
     * a small row counts in proportion to its size, and what doubles cannot resolve does not count.
     */
    public double violation() {
        if (!defined) {
            return Double.POSITIVE_INFINITY;
        }
        double violation = 0;
        for (int i = Tape.OBJECTIVE + 1; i < tape.rowCount(); i++) {
            Row row = tape.row(i);
            double value = values[row.slot()];
            if (value < row.lower() || value > row.upper()) {
                violation = Math.max(violation, violation(row.slot(), value < row.lower() ? row.lower() : row.upper()));
            }
        }
        return violation;
    }

    private double violation(int slot, double bound) {
        boolean linear = tape.opcode(slot) == Opcode.LINEAR;
        double size = Math.abs(bound) + Math.abs(linear ? tape.offset(slot) : values[slot]);
        boolean vanishes = bound == 0;
        for (int k = 0; linear && k < tape.operandCount(slot); k++) {
            double operand = Math.abs(values[tape.operand(slot, k)]);
            size += Math.abs(tape.coefficient(slot, k)) * operand;
            vanishes &= operand < Judge.ABOUT_ZERO;
        }
        double excess = Math.abs(values[slot] - bound);
        if (excess <= RESOLUTION * Math.min(size, OVERFLOWED)) {
            return 0;
        }
        return vanishes || size >= Judge.SMALL_ROW ? excess : excess * Judge.SMALL_ROW / size;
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
        double gap = Math.abs(left - right);
        double rounding = isSmoothed(slot) && gap < OVERFLOWED ? (magnitude(slot, gap) - gap) / 2 : 0;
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
