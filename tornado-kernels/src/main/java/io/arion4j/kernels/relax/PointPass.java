package io.arion4j.kernels.relax;

import static io.arion4j.kernels.math.Rounding.LARGE;
import static io.arion4j.kernels.math.Rounding.TINY;
import static io.arion4j.kernels.math.Rounding.UNBOUNDED;

import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.operator.Envelope;
import io.arion4j.kernels.operator.Formulas;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;

/**
 * The McCormick relaxations at one point of a box, as device code. For each side of each nonlinear slot it picks the
 * affine estimator, in terms of the slot's operands, that is greatest at the point. Any choice is valid on the whole
 * box, so rounding here only affects tightness, and the point need not be inside the ranges.
 *
 * <p>A point takes {@link #FIELDS} doubles per slot, laid out as in {@link BoxPass} with an offset and a stride of its
 * own. The caller writes each coordinate with {@link #setVariable}, calls {@link #relax}, and reads {@link #value}.
 */
public final class PointPass {
    static final int VALUE = 0;
    static final int FIRST_SLOPE = 1;
    static final int SECOND_SLOPE = 2;
    static final int INTERCEPT = 3;
    static final int SIDE_FIELDS = 4;

    public static final int FIELDS = 2 * SIDE_FIELDS;

    private PointPass() {}

    /** The index of the first field of a slot's side. */
    static int index(int slot, int side, int at, int stride) {
        return at + (slot * FIELDS + side * SIDE_FIELDS) * stride;
    }

    public static void setVariable(double[] point, int variable, double x, int at, int stride) {
        point[index(variable, 0, at, stride)] = limit(x);
        point[index(variable, 1, at, stride)] = limit(-x);
    }

    /**
     * The convex relaxation of a slot (side 0), or its negated concave relaxation (side 1), up to rounding. A value
     * below −{@link Rounding#LARGE} means that there is none.
     */
    public static double value(double[] point, int slot, int side, int at, int stride) {
        return point[index(slot, side, at, stride)];
    }

    /** Relaxes the slots in [fromSlot, toSlot), none of them a variable, on a box that {@link BoxPass} has prepared. */
    public static void relax(
            int[] code,
            double[] constants,
            int fromSlot,
            int toSlot,
            double[] box,
            int boxAt,
            int boxStride,
            double[] point,
            int at,
            int stride) {
        for (int slot = fromSlot; slot < toSlot; slot++) {
            relaxSlot(code, constants, slot, slot, box, boxAt, boxStride, point, at, stride);
        }
    }

    /** Relaxes one slot into a cell of the point, which is where the code's operands are too. */
    public static void relaxSlot(
            int[] code,
            double[] constants,
            int slot,
            int cell,
            double[] box,
            int boxAt,
            int boxStride,
            double[] point,
            int at,
            int stride) {
        int opcode = code[slot * Tape.WIDTH];
        int first = code[slot * Tape.WIDTH + Tape.FIRST];
        int second = code[slot * Tape.WIDTH + Tape.SECOND];
        int constant = code[slot * Tape.WIDTH + Tape.CONSTANT];
        if (opcode == Opcode.LINEAR) {
            double under = constants[constant];
            double over = -under;
            for (int k = 0; k < second; k++) {
                double weight = constants[constant + 1 + k];
                under += term(weight, point, code[first + k], at, stride);
                over += term(-weight, point, code[first + k], at, stride);
            }
            point[index(cell, 0, at, stride)] = limit(under);
            point[index(cell, 1, at, stride)] = limit(over);
        } else if (opcode == Opcode.CURVE) {
            for (int side = 0; side < 2; side++) {
                double convex = value(point, first, 0, at, stride);
                double concave = -value(point, first, 1, at, stride);
                double floor = limit(BoxPass.floor(box, slot, side, boxAt, boxStride));
                int from = BoxPass.index(slot, BoxPass.SIDES + side * BoxPass.SIDE_FIELDS, boxAt, boxStride);
                chooseLine(
                        second,
                        constants[constant],
                        1 - 2 * side,
                        convex,
                        concave,
                        floor,
                        box,
                        from,
                        boxStride,
                        point,
                        index(cell, side, at, stride),
                        stride);
            }
        } else {
            for (int side = 0; side < 2; side++) {
                int from = BoxPass.index(slot, BoxPass.SIDES + side * BoxPass.SIDE_FIELDS, boxAt, boxStride);
                int other = from + BoxPass.PLANE_FIELDS * boxStride;
                double one = planeValue(box, from, boxStride, point, first, second, at, stride);
                double two = planeValue(box, other, boxStride, point, first, second, at, stride);
                int best = two > one ? other : from;
                double floor = limit(BoxPass.floor(box, slot, side, boxAt, boxStride));
                store(
                        Math.max(one, two),
                        box[best],
                        box[best + boxStride],
                        box[best + 2 * boxStride],
                        floor,
                        point,
                        index(cell, side, at, stride),
                        stride);
            }
        }
    }

    /** The line of sign·curve's envelope at the point of [convex, concave] where the envelope is least. */
    private static void chooseLine(
            int curve,
            double p,
            double sign,
            double convex,
            double concave,
            double floor,
            double[] box,
            int from,
            int boxStride,
            double[] point,
            int out,
            int stride) {
        double firstTangent = box[from + Envelope.FIRST_TANGENT * boxStride];
        double lastTangent = box[from + Envelope.LAST_TANGENT * boxStride];
        double slope = box[from + Envelope.SLOPE * boxStride];
        double intercept = box[from + Envelope.INTERCEPT * boxStride];
        if (firstTangent <= lastTangent) {
            double argmin = box[from + Envelope.ARGMIN * boxStride];
            double t = tangentPoint(argmin, convex, concave, firstTangent, lastTangent);
            double value = Formulas.value(curve, t, p);
            double tangentSlope = sign * Formulas.slope(curve, t, p, value);
            slope = 0;
            intercept = floor;
            if (isUsable(value, tangentSlope, t - argmin, box[from + Envelope.FLAT_RADIUS * boxStride])) {
                slope = tangentSlope;
                intercept = tangentIntercept(sign * value, tangentSlope, t);
            }
        }
        store(slope * (slope < 0 ? concave : convex) + intercept, slope, 0, intercept, floor, point, out, stride);
    }

    /** The value alone of {@link #chooseLine}, from the fields of the side's {@link Envelope}. */
    public static double curveValue(
            int curve,
            double p,
            double sign,
            double convex,
            double concave,
            double floor,
            double firstTangent,
            double lastTangent,
            double argmin,
            double flatRadius,
            double lineSlope,
            double lineIntercept) {
        double slope = lineSlope;
        double intercept = lineIntercept;
        if (firstTangent <= lastTangent) {
            double t = tangentPoint(argmin, convex, concave, firstTangent, lastTangent);
            double value = Formulas.value(curve, t, p);
            double tangentSlope = sign * Formulas.slope(curve, t, p, value);
            boolean usable = isUsable(value, tangentSlope, t - argmin, flatRadius);
            slope = usable ? tangentSlope : 0;
            intercept = usable ? tangentIntercept(sign * value, tangentSlope, t) : floor;
        }
        return atLeast(floor, slope * (slope < 0 ? concave : convex) + intercept);
    }

    private static double tangentPoint(double argmin, double convex, double concave, double first, double last) {
        return Rounding.clamp(Rounding.clamp(argmin, convex, concave), first, last);
    }

    @SuppressWarnings("ShortCircuitBoolean") // TornadoVM miscompiles branches that join before their end.
    private static boolean isUsable(double value, double slope, double fromArgmin, double flatRadius) {
        return Math.abs(slope) + Math.abs(value) < LARGE & Math.abs(fromArgmin) >= flatRadius;
    }

    private static double tangentIntercept(double value, double slope, double t) {
        double rise = slope * t;
        return value - rise - ((Math.abs(value) + Math.abs(rise)) * (2 * Formulas.ERROR) + TINY);
    }

    /** An estimator's value, or the floor of the range where that is no lower. */
    public static double atLeast(double floor, double value) {
        return value < floor ? floor : value < LARGE ? value : LARGE;
    }

    private static double planeValue(
            double[] box, int plane, int boxStride, double[] point, int first, int second, int at, int stride) {
        return term(box[plane], point, first, at, stride)
                + term(box[plane + boxStride], point, second, at, stride)
                + box[plane + 2 * boxStride];
    }

    /** The convex relaxation of weight·slot. */
    private static double term(double weight, double[] point, int slot, int at, int stride) {
        return Math.abs(weight) * value(point, slot, weight < 0 ? 1 : 0, at, stride);
    }

    /** Keeps an estimator, or the constant floor of the range where that is no lower. */
    private static void store(
            double value,
            double firstSlope,
            double secondSlope,
            double intercept,
            double floor,
            double[] point,
            int out,
            int stride) {
        boolean flat = value < floor;

        point[out + FIRST_SLOPE * stride] = flat ? 0 : firstSlope;
        point[out + SECOND_SLOPE * stride] = flat ? 0 : secondSlope;
        point[out + INTERCEPT * stride] = flat ? floor : intercept;
        point[out + VALUE * stride] = atLeast(floor, value);
    }

    /** Keeps values finite, and so small upward that sums of them overflow to −∞ only, never to NaN. */
    public static double limit(double value) {
        return Math.abs(value) < LARGE ? value : Rounding.clamp(value, -UNBOUNDED, LARGE);
    }
}
