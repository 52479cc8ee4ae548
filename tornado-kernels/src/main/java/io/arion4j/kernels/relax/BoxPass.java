package io.arion4j.kernels.relax;

import static io.arion4j.kernels.math.Rounding.LARGE;
import static io.arion4j.kernels.math.Rounding.TINY;
import static io.arion4j.kernels.math.Rounding.UNBOUNDED;

import io.arion4j.kernels.math.Rounding;
import io.arion4j.kernels.operator.Envelope;
import io.arion4j.kernels.operator.Ranges;
import io.arion4j.kernels.tape.Opcode;
import io.arion4j.kernels.tape.Tape;

/**
 * The work that depends on the box alone, as device code: each slot's range, and the estimators to choose from.
 *
 * <p>A box takes {@link #FIELDS} doubles per slot. Field f of slot s is {@code box[at + (s * FIELDS + f) * stride]}, so
 * {@code at} = the box's index and {@code stride} = the batch's capacity put the batch innermost. The caller writes the
 * {@link #LOWER} and {@link #UPPER} of each variable, through {@link Rounding#saturate}, then calls {@link #ranges} and
 * {@link #envelopes}. A bound of ±{@link Rounding#UNBOUNDED} is infinite.
 *
 * <p>Every kernel of this package estimates from below only. Side 0 is about a slot and side 1 about its negation. A
 * curve's side is an {@link Envelope}; that of a product, min or max is two planes, each two slopes and an intercept.
 */
public final class BoxPass {
    public static final int LOWER = 0;
    public static final int UPPER = 1;

    /** Where side 0 starts. Side 1 follows it. */
    public static final int SIDES = 2;

    public static final int SIDE_FIELDS = Envelope.FIELDS;
    public static final int PLANE_FIELDS = 3;

    public static final int FIELDS = SIDES + 2 * SIDE_FIELDS;

    /** Small enough that no sum of such terms overflows. */
    private static final double LARGEST_TERM = 1e298;

    private BoxPass() {}

    /** The index of a slot's field. */
    public static int index(int slot, int field, int at, int stride) {
        return at + (slot * FIELDS + field) * stride;
    }

    /** The least value of a slot (side 0) or of its negation (side 1). */
    public static double floor(double[] box, int slot, int side, int at, int stride) {
        return (1 - 2 * side) * box[index(slot, side, at, stride)];
    }

    /**
     * Bounds the slots in [fromSlot, toSlot), none of them a variable.
     *
     * @return false if some slot is undefined on the whole box; the later passes are then safe to run, but meaningless
     */
    public static boolean ranges(
            int[] code, double[] constants, int fromSlot, int toSlot, double[] box, int at, int stride) {
        boolean defined = true;
        for (int slot = fromSlot; slot < toSlot; slot++) {
            int opcode = code[slot * Tape.WIDTH];
            int first = code[slot * Tape.WIDTH + Tape.FIRST];
            int second = code[slot * Tape.WIDTH + Tape.SECOND];
            int constant = code[slot * Tape.WIDTH + Tape.CONSTANT];
            int out = index(slot, LOWER, at, stride);
            if (opcode == Opcode.LINEAR) {
                for (int side = 0; side < 2; side++) {
                    double floor = linearFloor(code, first, second, constants, constant, side, box, at, stride);
                    box[out + side * stride] = (1 - 2 * side) * floor;
                }
            } else {
                double xLower = box[index(first, LOWER, at, stride)];
                double xUpper = box[index(first, UPPER, at, stride)];
                if (opcode == Opcode.CURVE) {
                    defined &= Ranges.enclose(second, constants[constant], xLower, xUpper, box, out, stride);
                } else {
                    double yLower = box[index(second, LOWER, at, stride)];
                    double yUpper = box[index(second, UPPER, at, stride)];
                    if (opcode == Opcode.PRODUCT) {
                        box[out] = productFloor(xLower, xUpper, yLower, yUpper);
                        box[out + stride] = -productFloor(-xUpper, -xLower, yLower, yUpper);
                    } else if (opcode == Opcode.MIN) {
                        box[out] = Math.min(xLower, yLower);
                        box[out + stride] = Math.min(xUpper, yUpper);
                    } else {
                        box[out] = Math.max(xLower, yLower);
                        box[out + stride] = Math.max(xUpper, yUpper);
                    }
                }
            }
        }
        return defined;
    }

    /** Describes both sides of each nonlinear slot in [fromSlot, toSlot), from its operands' ranges alone. */
    public static void envelopes(
            int[] code, double[] constants, int fromSlot, int toSlot, double[] box, int at, int stride) {
        for (int slot = fromSlot; slot < toSlot; slot++) {
            if (code[slot * Tape.WIDTH] == Opcode.CURVE) {
                int x = code[slot * Tape.WIDTH + Tape.FIRST];
                Envelope.describe(
                        curve(code, slot),
                        parameter(code, constants, slot),
                        box[index(x, LOWER, at, stride)],
                        box[index(x, UPPER, at, stride)],
                        box,
                        index(slot, SIDES, at, stride),
                        stride);
            } else {
                beginEnvelopes(code, constants, slot, box, at, stride);
            }
        }
    }

    private static int curve(int[] code, int slot) {
        return code[slot * Tape.WIDTH + Tape.SECOND];
    }

    private static double parameter(int[] code, double[] constants, int slot) {
        return constants[code[slot * Tape.WIDTH + Tape.CONSTANT]];
    }

    /** Stores {@link Envelope#findTouch} at {@code touches + number * stride}. A slot has four numbers, two for each side. */
    public static void findTouch(
            int[] code, double[] constants, int number, double[] box, int at, int stride, int touches) {
        int slot = number / 4;
        int side = number / 2 % 2;
        if (code[slot * Tape.WIDTH] == Opcode.CURVE) {
            int x = code[slot * Tape.WIDTH + Tape.FIRST];
            box[touches + number * stride] = Envelope.findTouch(
                    curve(code, slot),
                    parameter(code, constants, slot),
                    1 - 2 * side,
                    box[index(x, LOWER, at, stride)],
                    box[index(x, UPPER, at, stride)],
                    number % 2,
                    box,
                    index(slot, SIDES + side * SIDE_FIELDS, at, stride),
                    stride);
        }
    }

    /** Completes one side of a curve from its touches. A slot has two numbers. */
    public static void finishEnvelope(
            int[] code, double[] constants, int number, double[] box, int at, int stride, int touches) {
        int slot = number / 2;
        int side = number % 2;
        if (code[slot * Tape.WIDTH] == Opcode.CURVE) {
            int x = code[slot * Tape.WIDTH + Tape.FIRST];
            Envelope.finish(
                    curve(code, slot),
                    parameter(code, constants, slot),
                    1 - 2 * side,
                    box[index(x, LOWER, at, stride)],
                    box[index(x, UPPER, at, stride)],
                    box[touches + 2 * number * stride],
                    box[touches + (2 * number + 1) * stride],
                    box,
                    index(slot, SIDES + side * SIDE_FIELDS, at, stride),
                    stride);
        }
    }

    /** Describes both sides of a slot, but leaves a curve's to be finished. */
    public static void beginEnvelopes(int[] code, double[] constants, int slot, double[] box, int at, int stride) {
        int opcode = code[slot * Tape.WIDTH];
        if (opcode != Opcode.LINEAR) {
            int first = code[slot * Tape.WIDTH + Tape.FIRST];
            int second = code[slot * Tape.WIDTH + Tape.SECOND];
            int out = index(slot, SIDES, at, stride);
            double xLower = box[index(first, LOWER, at, stride)];
            double xUpper = box[index(first, UPPER, at, stride)];
            if (opcode == Opcode.CURVE) {
                Envelope.findArcs(second, parameter(code, constants, slot), xLower, xUpper, box, out, stride);
            } else {
                double yLower = box[index(second, LOWER, at, stride)];
                double yUpper = box[index(second, UPPER, at, stride)];
                if (opcode == Opcode.PRODUCT) {
                    productPlanes(xLower, xUpper, yLower, yUpper, box, out, stride);
                } else {
                    extremumPlanes(opcode == Opcode.MAX ? 0 : 1, xLower, xUpper, yLower, yUpper, box, out, stride);
                }
            }
        }
    }

    /** The floor of one side of a linear slot. It is exact, and so keeps its sign, when no operation rounds. */
    private static double linearFloor(
            int[] code,
            int terms,
            int count,
            double[] constants,
            int offset,
            int side,
            double[] box,
            int at,
            int stride) {
        double sum = (1 - 2 * side) * constants[offset];
        double error = 0;
        for (int k = 0; k < count; k++) {
            double weight = constants[offset + 1 + k];
            double least = floor(box, code[terms + k], side ^ (weight < 0 ? 1 : 0), at, stride);
            double term = Math.abs(weight) * least;
            // A term too large or too small for its error to be found is replaced by a lower one.
            if (Math.abs(term) + Math.abs(least) + Math.abs(weight) > LARGEST_TERM) {
                error = least < 0 ? UNBOUNDED : error;
                term = Rounding.clamp(0.5 * term, 0, LARGEST_TERM);
            } else if (Math.abs(term) > Rounding.LEAST_SPLIT) {
                error += Math.abs(Rounding.productError(Math.abs(weight), least));
            } else {
                term = least < 0 ? -2 * Rounding.LEAST_SPLIT : 0;
            }
            error += Math.abs(Rounding.sumError(sum, term));
            sum += term;
        }
        double floor = error == 0 ? sum : sum - (2 * error + Math.abs(sum) * Rounding.EPSILON);
        return error < UNBOUNDED ? Rounding.saturate(floor) : -UNBOUNDED;
    }

    private static double productFloor(double xLower, double xUpper, double yLower, double yUpper) {
        // x·y is least where x is least if y ≥ 0, and where x is greatest if y ≤ 0.
        return Math.min(
                Rounding.productBelow(yLower < 0 ? xUpper : xLower, yLower),
                Rounding.productBelow(yUpper < 0 ? xUpper : xLower, yUpper));
    }

    /** McCormick's planes: ±(x − a)(y − b) ≥ 0 at each corner (a, b) gives ±xy ≥ ±(bx + ay − ab). */
    private static void productPlanes(
            double xLower, double xUpper, double yLower, double yUpper, double[] box, int at, int stride) {
        for (int plane = 0; plane < 4; plane++) {
            double sign = 1 - (plane & 2);
            double a = (plane & 1) == 0 ? xLower : xUpper;
            double b = ((plane + 1) & 2) == 0 ? yLower : yUpper;
            boolean finite = Math.max(Math.abs(a), Math.abs(b)) < LARGE;
            int out = at + plane * PLANE_FIELDS * stride;
            box[out] = finite ? sign * b : 0;
            box[out + stride] = finite ? sign * a : 0;
            box[out + 2 * stride] = finite ? -sign * a * b - TINY : -UNBOUNDED;
        }
    }

    /**
     * With u = ±x and v = ±y, one side is max(u, v), which is the greater of two planes. The other is −max(u, v), whose
     * envelope is two planes through three corners each (Tsoukalas and Mitsos).
     */
    private static void extremumPlanes(
            int convexSide,
            double xLower,
            double xUpper,
            double yLower,
            double yUpper,
            double[] box,
            int at,
            int stride) {
        double sign = 1 - 2 * convexSide;
        double uLower = Math.min(sign * xLower, sign * xUpper);
        double uUpper = Math.max(sign * xLower, sign * xUpper);
        double vLower = Math.min(sign * yLower, sign * yUpper);
        double vUpper = Math.max(sign * yLower, sign * yUpper);
        double extent = Math.max(Math.max(-uLower, uUpper), Math.max(-vLower, vUpper));
        double uLead = Math.min(uLower, LARGE) - Math.max(vUpper, -LARGE);
        double vLead = Math.min(vLower, LARGE) - Math.max(uUpper, -LARGE);
        for (int plane = 0; plane < 2; plane++) {
            int out = at + (convexSide * SIDE_FIELDS + plane * PLANE_FIELDS) * stride;
            box[out] = sign * (1 - plane);
            box[out + stride] = sign * plane;
            box[out + 2 * stride] = 0;

            double a = 0;
            double b = 0;
            double top = 0;
            if (Math.max(uLead, vLead) >= 0) {
                a = uLead >= 0 ? 1 : 0;
                b = 1 - a;
            } else if (extent < LARGE) {
                a = maxSlope(uLower, uUpper, plane == 0 ? vLower : vUpper);
                b = maxSlope(vLower, vUpper, plane == 0 ? uLower : uUpper);
                top = Math.max(
                                Math.max(excess(uLower, vLower, a, b), excess(uLower, vUpper, a, b)),
                                Math.max(excess(uUpper, vLower, a, b), excess(uUpper, vUpper, a, b)))
                        + (8 * Rounding.EPSILON * extent + TINY);
            } else {
                top = UNBOUNDED;
            }
            out = at + ((1 - convexSide) * SIDE_FIELDS + plane * PLANE_FIELDS) * stride;
            box[out] = -sign * a;
            box[out + stride] = -sign * b;
            box[out + 2 * stride] = -top;
        }
    }

    /** The slope of the chord of max(·, other). */
    private static double maxSlope(double lower, double upper, double other) {
        return (Math.max(upper, other) - Math.max(lower, other)) / Math.max(upper - lower, TINY);
    }

    private static double excess(double u, double v, double a, double b) {
        return Math.max(u, v) - a * u - b * v;
    }
}
