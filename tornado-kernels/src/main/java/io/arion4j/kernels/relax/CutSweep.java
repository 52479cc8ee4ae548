package io.arion4j.kernels.relax;

import static io.arion4j.kernels.math.Rounding.LARGE;
import static io.arion4j.kernels.math.Rounding.UNBOUNDED;

import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;

/**
 * Turns the estimators that {@link PointPass} chose into a cut, as device code: ±row(x) ≥ constant + slopes·x on the
 * whole box, rounding included, with + for side 0 and − for side 1.
 *
 * <p>The sweep starts from ±row and replaces each slot, last first, by its estimator on the side that the sign of its
 * weight calls for. The uses of a shared slot cancel before it is replaced, so the cut is at least as high at the point
 * as the McCormick relaxation, and is its subgradient where nothing cancels.
 *
 * <p>Beside each weight goes its mass: the same sum with every term taken positive. The weight is within γ·mass of what
 * exact arithmetic would give, so the cut's error depends on the variables' bounds and on no other slot's range.
 *
 * <p>The work array takes {@link #FIELDS} doubles per slot, laid out as in {@link BoxPass}. A sweep touches only its
 * row's slots, and leaves the slopes there for {@link #slope}.
 */
public final class CutSweep {
    static final int WEIGHT = 0;
    static final int MASS = 1;

    public static final int FIELDS = 2;

    /** Times γ, more than underflow of the weights can cost where the slots are finite doubles. */
    static final double UNDERFLOW_MASS = 1e-7;

    private CutSweep() {}

    static int index(int slot, int field, int at, int stride) {
        return at + (slot * FIELDS + field) * stride;
    }

    /** The last cut's slope in one of its row's variables, named by its index in the tape. */
    public static double slope(double[] work, int variable, int at, int stride) {
        return work[index(variable, WEIGHT, at, stride)];
    }

    /** Returns the cut's constant, or −{@link Rounding#UNBOUNDED} if there is no cut. The slopes are always finite. */
    public static double cut(
            int[] code,
            double[] constants,
            int[] rows,
            int row,
            int side,
            double[] box,
            int boxAt,
            int boxStride,
            double[] point,
            int pointAt,
            int pointStride,
            double[] work,
            int at,
            int stride) {
        int start = rows[row * RowTable.WIDTH + RowTable.START];
        int variableCount = rows[row * RowTable.WIDTH + RowTable.VARIABLE_COUNT];
        int slotCount = rows[row * RowTable.WIDTH + RowTable.SLOT_COUNT];
        double gamma = rows[row * RowTable.WIDTH + RowTable.ROUNDINGS] * Rounding.EPSILON;
        for (int i = 0; i < slotCount; i++) {
            work[index(rows[start + i], WEIGHT, at, stride)] = 0;
            work[index(rows[start + i], MASS, at, stride)] = 0;
        }
        add(work, rows[start + slotCount - 1], 1 - 2 * side, 1, at, stride);

        // The cut's constant is `constant`, less γ·`doubt`.
        double constant = 0;
        double doubt = UNDERFLOW_MASS;

        for (int i = slotCount - 1; i >= variableCount; i--) {
            int slot = rows[start + i];
            int opcode = code[slot * Tape.WIDTH];
            int first = code[slot * Tape.WIDTH + Tape.FIRST];
            int second = code[slot * Tape.WIDTH + Tape.SECOND];
            double weight = work[index(slot, WEIGHT, at, stride)];
            double mass = work[index(slot, MASS, at, stride)];
            if (mass >= LARGE) {
                doubt = UNBOUNDED;
            } else if (opcode == Opcode.LINEAR) {
                int offset = code[slot * Tape.WIDTH + Tape.CONSTANT];
                constant += weight * constants[offset];
                doubt += mass * Math.abs(constants[offset]);
                for (int k = 0; k < second; k++) {
                    double factor = constants[offset + 1 + k];
                    add(work, code[first + k], weight * factor, mass * Math.abs(factor), at, stride);
                }
            } else if (Math.abs(weight) > gamma * mass) {
                int line = PointPass.index(slot, weight < 0 ? 1 : 0, pointAt, pointStride);
                double size = Math.abs(weight);
                double intercept = point[line + PointPass.INTERCEPT * pointStride];
                constant += size * intercept;
                doubt += mass * Math.abs(intercept);
                double slope = point[line + PointPass.FIRST_SLOPE * pointStride];
                add(work, first, size * slope, mass * Math.abs(slope), at, stride);
                if (opcode != Opcode.CURVE) {
                    slope = point[line + PointPass.SECOND_SLOPE * pointStride];
                    add(work, second, size * slope, mass * Math.abs(slope), at, stride);
                }
            } else {
                // The weight's sign is in doubt, and its size at most 2γ·mass.
                doubt += mass * (2 * magnitude(box, slot, boxAt, boxStride));
            }
        }
        for (int i = 0; i < variableCount; i++) {
            int variable = rows[start + i];
            int out = index(variable, WEIGHT, at, stride);
            double mass = work[out + MASS * stride];
            double rounded = rows[start + slotCount + i];
            double lower = box[BoxPass.index(variable, BoxPass.LOWER, boxAt, boxStride)];
            double upper = box[BoxPass.index(variable, BoxPass.UPPER, boxAt, boxStride)];
            if (mass >= LARGE) {
                work[out] = 0;
                doubt = UNBOUNDED;
            } else {
                work[out] += mass * (rounded * gamma * tilt(lower, upper));
                doubt += mass * (rounded * leverage(lower, upper));
            }
        }
        double safe = constant - gamma * doubt;
        return safe > -LARGE ? safe : -UNBOUNDED;
    }

    static double magnitude(double[] box, int slot, int at, int stride) {
        return Math.max(
                -box[BoxPass.index(slot, BoxPass.LOWER, at, stride)],
                box[BoxPass.index(slot, BoxPass.UPPER, at, stride)]);
    }

    /**
     * The direction in which to move a slope by its error, so that the cut errs downward toward a far bound and only
     * the near bound matters. It is zero unless one bound is far larger than the other.
     */
    static double tilt(double lower, double upper) {
        double near = Math.min(Math.abs(lower), Math.abs(upper));
        return Math.max(-lower, upper) <= 1e6 * (1 + near) ? 0 : upper > -lower ? -1 : 1;
    }

    /** What the cut's constant must give up per unit of error in a slope, after {@link #tilt}. */
    static double leverage(double lower, double upper) {
        return tilt(lower, upper) == 0 ? Math.max(-lower, upper) : 2 * Math.min(Math.abs(lower), Math.abs(upper));
    }

    private static void add(double[] work, int slot, double weight, double mass, int at, int stride) {
        work[index(slot, WEIGHT, at, stride)] += weight;
        work[index(slot, MASS, at, stride)] += mass;
    }
}
